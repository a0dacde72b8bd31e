#pragma once

#include "ui/controls/actions.h"
#include "ui/document/workspace.h"

#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QResizeEvent>
#include <QString>
#include <QWidget>

#include <cstdint>
#include <optional>

namespace binduel {

class CoachNotices;
class Desk;
class FileCommands;
class Guide;
class HintCommand;
class Keyboard;
class LecturePanel;
class Lessons;
class Notice;
class Presentation;
class StageView;
struct FigureOptions;
enum class ExportSubject : std::uint8_t;

/// Shows one workspace, on the desk or in Present, and binds the commands that concern the whole window.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    /// Maximised where it would reach past the screen, as on a 720p projector.
    void showWithinScreen();
    /// A game, a lecture, a text or a stream.
    void open(const QString& path);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* sizedAndStyled();
    void bindViewCommands();
    void bindLectureCommands();
    void exportFigure(ExportSubject subject);
    void bindLecturePanel(LecturePanel* panel);
    void followPresent();
    /// The one on show: the board, or that of Present.
    StageView* stage() const;
    /// What stands beside that stage.
    std::optional<SideView> viewOnShow() const;
    void showTitle();
    void applyPreferences();
    FigureOptions figureAsShown() const;
    void fitToSize();

    Workspace workspace_;
    Actions* actions_;
    Notice* notice_;
    FileCommands* files_;
    HintCommand* hints_;
    CoachNotices* coach_;
    Lessons* lessons_;
    Desk* desk_;
    Guide* guide_ = nullptr;
    Presentation* presentation_;
    Keyboard* keyboard_ = nullptr;
};

} // namespace binduel
