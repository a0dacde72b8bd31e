#pragma once

#include "ui/controls/actions.h"
#include "ui/controls/widgets.h"
#include "ui/document/text_shelf.h"
#include "ui/document/workspace.h"
#include "ui/panels/adversary_list.h"

#include <QFormLayout>
#include <QFrame>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QString>
#include <QWidget>

#include <map>

namespace binduel {

class AlgorithmList;
class MachineChoice;

/// Chooses the setting, or the proof with its values, and beside them the algorithm. Nothing changes until the choice
/// is valid.
class SettingPopup : public QFrame {
    Q_OBJECT

public:
    SettingPopup(Workspace& workspace, Actions& actions, TextShelf& shelf, QWidget* parent);

    void focusAlgorithm();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    using Source = AdversaryList::Source;

    void addAlgorithms(Actions& actions, QHBoxLayout& columns);
    void addSentence();
    void followSource();
    void fillPromises();
    void fillValues();
    void arrange();
    void apply();
    void startProof();
    void showError(const QString& message);

    Source source() const;
    const Construction& construction() const;
    Problem problem() const;
    PromiseKind promiseKind() const;
    /// A stream keeps its capacity, and its values are typed in that unit.
    OwnUnit unit() const;
    StreamRows streamRows() const;
    Setting typedSetting() const;

    Workspace& workspace_;
    const TextShelf& shelf_;
    Job prover_;
    StreamRows rows_; ///< of the open stream, if there is one
    QFormLayout* form_;
    AdversaryList* sources_;
    WideList* problems_;
    MachineChoice* machines_ = nullptr;
    WideList* promises_;
    std::map<Quantity, QLineEdit*> values_;
    QLineEdit* eps_;
    ProseLabel* explanation_;
    ProseLabel* error_;
    AlgorithmList* algorithms_ = nullptr; ///< none where the person is the algorithm
};

} // namespace binduel
