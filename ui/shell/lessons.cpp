#include "ui/shell/lessons.h"

#include "core/formats/files.h"
#include "core/formats/game_file.h"
#include "core/formats/lecture_file.h"
#include "ui/shell/menu_text.h"
#include "ui/slides/pdf_file.h"

#include <QDir>
#include <QFileInfo>
#include <QFileInfoList>
#include <QJsonDocument>
#include <QJsonValue>
#include <QSettings>

#include <algorithm>
#include <utility>

namespace binduel {
namespace {

constexpr const char* finishedSetting = "lessons/finished";

/// Game files inside the program, in teaching order, which is the order of their names.
const QFileInfoList& lessonFiles() {
    static const QFileInfoList files = QDir(":/resources/lessons").entryInfoList(QDir::Files, QDir::Name);
    return files;
}

/// Apart from the files, since counting the lessons at the start need not read them.
const QStringList& lessonTitles() {
    static const QStringList titles = [] {
        QStringList found;
        for (const QFileInfo& file : lessonFiles()) {
            found << QJsonDocument::fromJson(readFile(file.filePath()))["title"].toString();
        }
        return found;
    }();
    return titles;
}

QStringList finishedTitles() {
    return QSettings().value(finishedSetting).toStringList();
}

} // namespace

Lessons::Lessons(Workspace& workspace, Actions& actions, Notice& notice, QWidget* window)
    : QObject(window), workspace_(workspace), document_(workspace.document), actions_(actions), notice_(notice),
      menu_(new QMenu(window)) {
    menu_->setObjectName("lessonMenu");
    connect(menu_, &QMenu::aboutToShow, this, &Lessons::fillMenu);
}

void Lessons::fillMenu() {
    const QStringList finished = finishedTitles();
    menu_->clear();
    int number = 0;
    for (const QString& title : lessonTitles()) {
        ++number;
        const QString tick = finished.contains(title) ? "  ✓" : "";
        menu_->addAction(QString("%1.  %2%3").arg(number).arg(menuText(title), tick), this,
                         [this, number] { open(number); });
    }
    menu_->addSeparator();
    const auto addLecture = [this](const QString& name, const QString& text) {
        menu_->addAction(text, this, [this, name] { openLecture(name); })->setObjectName("lecture-" + name);
    };
    addLecture("online-scheduling", "A first lecture on online scheduling");
    addLecture("paper", "A 45-minute lecture on the paper");
    menu_->addAction(actions_[Command::AddToLecture]);
}

void Lessons::openLecture(const QString& name) {
    document_.loader().start([this, name](Progress& progress) {
        return [this, lecture = loadLecture(":/resources/lectures/" + name + ".md", countPages, progress)] {
            workspace_.lecture.open(lecture, {});
            notice_.inform("PageDown runs through the whole lecture.", "Present",
                           [this] { actions_[Command::Present]->trigger(); });
        };
    });
}

void Lessons::open(int number) {
    // A lesson is about the board.
    actions_[Command::LargePlot]->setChecked(false);
    actions_[Command::LargeText]->setChecked(false);
    // The game is given no file of its own, so Save asks for one.
    const auto read = [path = lessonFiles().at(number - 1).filePath()](Progress& progress) {
        return loadGame(path, progress);
    };
    // Its words need the card, which a lecture's text slide holds on to until the lesson has replaced it.
    document_.load(read, [this] { actions_[Command::EditLecture]->setChecked(false); });
}

int Lessons::count() {
    return static_cast<int>(lessonFiles().size());
}

std::optional<int> Lessons::numberOf(const QString& title) {
    if (title.isEmpty()) {
        return std::nullopt;
    }
    const auto index = static_cast<int>(lessonTitles().indexOf(title));
    return index < 0 ? std::nullopt : std::optional(index + 1);
}

void Lessons::markFinished(const QString& title) {
    if (QStringList finished = finishedTitles(); !finished.contains(title)) {
        QSettings().setValue(finishedSetting, finished << title);
    }
}

int Lessons::firstUnfinished() {
    const QStringList finished = finishedTitles();
    if (finished.isEmpty()) {
        return 1; // without reading the lessons during a first start
    }
    const auto open =
        std::ranges::find_if(lessonTitles(), [&](const QString& title) { return !finished.contains(title); });
    return static_cast<int>(open - lessonTitles().begin()) + 1;
}

} // namespace binduel
