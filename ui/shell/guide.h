#pragma once

#include "ui/controls/actions.h"
#include "ui/document/workspace.h"
#include "ui/panels/words_tab.h"

#include <QObject>
#include <QString>

#include <functional>
#include <optional>

namespace binduel {

class Card;
class Lessons;
class Notice;

/// Knows what comes next, in a lesson or outside one: it gives the Next command its name and its deed, so that a person
/// who only ever presses Next meets no dead end.
class Guide : public QObject {
    Q_OBJECT

public:
    Guide(Workspace& workspace, Actions& actions, Lessons& lessons, Card& card, Notice& notice, QObject* parent);

private:
    struct Next {
        QString name;
        std::function<void()> deed = {}; ///< none while it is the person's turn
        bool urged = true;
    };

    void refresh();
    /// Whether the challenge is won, every reply to the proof tried, or the replay at its end.
    bool finished() const;
    bool boardIsEmpty() const;
    QString progress(bool done) const;
    Next next(std::optional<int> lesson, bool done) const;
    Next afterLesson(int lesson) const;
    Next skipping(int lesson) const;

    Workspace& workspace_;
    Actions& actions_;
    Lessons& lessons_;
    Card& card_;
    Notice& notice_;
    std::function<void()> deed_;
    bool wasDone_ = false;
};

} // namespace binduel
