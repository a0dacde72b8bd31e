#include "core/formats/files.h"
#include "core/formats/lecture_file.h"
#include "tests/support/drawing_faults.h"
#include "tests/support/program.h"
#include "tests/support/rows.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"
#include "ui/panels/beside_stage.h"
#include "ui/panels/present_view.h"
#include "ui/plots/bounds_plot.h"
#include "ui/slides/text_slide.h"
#include "ui/stage/stage_drawing.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QSize>
#include <QSlider>
#include <QStandardPaths>
#include <QStringEncoder>
#include <QStyle>

namespace binduel {

/// Building a lecture, keeping it, and giving it.
class WholeLectureTest : public WindowSuite {
    Q_OBJECT

    static constexpr const char* versionOne = BINDUEL_SOURCE_DIR "/tests/data/lecture-v1.binduel";

    const LectureState& lecture() const { return window->workspace().lecture; }

    static QStringList titlesOf(const Lecture& some) {
        QStringList titles;
        for (const auto& match : gamesOf(some)) {
            titles << toQt(match->notes.title);
        }
        return titles;
    }

    void openShipped(const QString& name) {
        click("lessons");
        auto* menu = find<QMenu>("lessonMenu");
        click(menu, menu->actionGeometry(menu->findChild<QAction*>("lecture-" + name)).center());
        settle();
    }

    /// What is amiss with the slide on show; empty if nothing is.
    QString faultOnScreen() const {
        const auto& screen = *find<PresentView>();
        if (const TextSlide* text = lecture().slide().text()) {
            return find("stillSlide")->isVisible()
                       ? TextSlideLayout(*text, lecture().lecture(), screen.size(), Theme::Light).problems().join(u' ')
                       : "The text is not on show.";
        }
        if (find<BesideStage>()->isVisible() != lecture().slide().match()->notes.view.has_value()) {
            return "The view is not as planned.";
        }
        if (textIn(screen.words().front().drawing, Ink::Text) != screen.title()) {
            return "The title is cut.";
        }
        const PictureLayout& layout = screen.pictureLayout();
        return captionFits(scene(), layout.caption, layout.captionLook) ? "" : "The caption is cut.";
    }

    /// By the method that each lecture states in its first note.
    static double secondsFor(const Slide& slide, const Lecture& whole) {
        static const QRegularExpression word(R"(\S+)");
        static const QRegularExpression turn(R"(The room \w+ for (\d+) minutes)");
        QString spoken = toQt(slide.notes).section(u'\n', 1);
        int steps = 0;
        if (const Match* match = slide.match()) {
            const Line& line = match->game.line();
            for (Count step = match->game.step(); step < line.length(); step = line.stopAfter(step)) {
                ++steps;
            }
        } else {
            spoken += u' ' + TextSlideLayout(*slide.text(), whole, {1'920, 1'080}, Theme::Light).plainText();
        }
        const auto words = static_cast<double>(spoken.split(word).size() - 1);
        return 60 * words / 100 + 15 * steps + 60 * turn.match(spoken).captured(1).toInt();
    }

    void buildTwoGames() {
        press("Ctrl+3, Right, Ctrl+Shift+N");
        openLesson(12);
        press("Ctrl+Shift+N");
    }

    void replayTheorem1() {
        press("Ctrl+3, Ctrl+K");
        choose("source", "Theorem 1 ");
        press("Return");
    }

private slots:
    void aLessonShowsItsWordsWhileALectureIsOpen() {
        openShipped("online-scheduling");
        const std::size_t slides = lecture().lecture().slides.size();
        openLesson(3);
        settle();
        QVERIFY(find("wordsGoal")->isVisible() && find("hint")->isVisible());
        VERIFY_CONTAINS(textOf("wordsTitle"), "push greedy");
        QCOMPARE(lecture().lecture().slides.size(), slides);
    }

    void pageDownGivesTheWholeLectureAndPageUpRetracesIt_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QSize>("size");
        for (const char* name : {"paper", "online-scheduling"}) {
            QTest::addRow("%s, on an old projector", name) << name << QSize(1'024, 768);
            QTest::addRow("%s, in a hall", name) << name << QSize(1'920, 1'080);
        }
    }

    void pageDownGivesTheWholeLectureAndPageUpRetracesIt() {
        QFETCH(const QString, name);
        QFETCH(const QSize, size);
        openShipped(name);
        press("Ctrl+Shift+A, F5");
        QTRY_COMPARE(find<PresentView>()->size(), window->screen()->size());
        find<PresentView>()->resize(size); // the screen of the tests has just one size
        const auto place = [&] { return std::pair(lecture().index(), game().step()); };
        std::vector<std::pair<std::size_t, Count>> places;
        // Past the end, nothing happens.
        for (; places.empty() || places.back() != place(); press("PgDown")) {
            const CaseName where(fmt::format("slide {}, step {}", lecture().index() + 1, game().step()));
            QVERIFY(places.empty() || lecture().index() - places.back().first <= 1);
            QCOMPARE(faultOnScreen(), QString());
            if (lecture().showing() && game().step() > 0 && game().step() == game().line().length()) {
                // Every replay is a whole stream, and a proof ends on its calculation.
                QVERIFY(game().current().promiseKept && game().current().onScript);
                QCOMPARE(scene().closing.isEmpty(), game().adversary().script() == nullptr);
            }
            places.push_back(place());
        }
        QCOMPARE(lecture().index() + 1, lecture().lecture().slides.size());
        for (; !places.empty(); places.pop_back(), press("PgUp")) {
            QCOMPARE(place(), places.back());
        }
        QVERIFY(!find("presentPrompt")->isVisible() && !window->isWindowModified());
    }

    void theNotesTellTheTime() {
        for (const auto& [name, minutes] : {std::pair("paper", 45), std::pair("online-scheduling", 35)}) {
            openShipped(name);
            const Lecture whole = lecture().lecture();
            int clock = 0;
            double counted = 0;
            int turnsOfTheRoom = 0;
            for (const Slide& slide : whole.slides) {
                const CaseName where(titleOf(slide));
                static const QRegularExpression times(R"(^Takes (\d+):(\d+), until (\d+):(\d+)\.)");
                const QRegularExpressionMatch noted = times.match(toQt(slide.notes));
                const auto secondsAt = [&](int i) {
                    return 60 * noted.captured(i).toInt() + noted.captured(i + 1).toInt();
                };
                const double needed = secondsFor(slide, whole);
                QVERIFY2(std::abs(secondsAt(1) - needed) <= 8, qPrintable(QString::number(needed)));
                clock += secondsAt(1);
                counted += needed;
                QCOMPARE(secondsAt(3), clock);
                turnsOfTheRoom += slide.match() != nullptr && slide.match()->seats != replaySeats ? 1 : 0;
            }
            QVERIFY2(counted <= 60 * minutes && counted > 60 * (minutes - 1), qPrintable(QString::number(counted)));
            QCOMPARE(turnsOfTheRoom, 3);
        }
    }

    void theRoomPlaysAndTheLectureGoesOn() {
        openShipped("online-scheduling");
        press("Ctrl+Shift+A, F5, PgDown, PgDown, PgDown, 1, 2, 1");
        QCOMPARE(ratio(), Exact(3, 2));
        press("Home, 1, 1");
        QCOMPARE(ratio(), Exact(2));
        press("PgDown, PgDown, End, PgDown");
        type("1\r1\r1\r1\r1\r1\r3\r");
        QCOMPARE(ratio(), Exact(5, 3));
        press("PgDown");
        QCOMPARE(titleOf(lecture().slide()), "Greedy’s worst stream");
    }

    void aDetourReturnsToTheLecture() {
        window->open(versionOne);
        settle();
        press("F5, End, PgDown, End, PgDown, PgDown");
        const QString caption = scene().caption;
        for (const char* detour :
             {"W, R", "W, End, PgDown", "T, 1, Return, R", "Shift+Up, R", "Shift+Up, End, PgDown"}) {
            const CaseName name(detour);
            press(detour);
            QCOMPARE(scene().caption, caption);
            QVERIFY(lecture().index() == 2 && !lecture().onDetour());
        }
    }

    void eachViewHasItsKey() {
        press("Ctrl+3, F5, Right, Right");
        const auto wordsOf = [&](const QString& name) {
            find(name)->repaint();
            return find(name)->isVisible() ? find(name)->accessibleDescription() : QString();
        };
        press("E");
        VERIFY_CONTAINS(wordsOf("theoremBeside"), "Theorem 8 Suppose");
        press("Y");
        VERIFY_CONTAINS(wordsOf("treeBeside"), "All 4 cases end at 7/6.");
        press("A");
        VERIFY_CONTAINS(wordsOf("listingBeside"), "so B₂");
        press("O");
        QVERIFY(find("boundsPlot")->isVisible());
        press("O");
        QVERIFY(!find("beside")->isVisible());
    }

    void draggingBetaKeepsTheCaseAndMovesTheBound() {
        replayTheorem1();
        press("End, W, End, Ctrl+Shift+B");
        const Bin lastBin = game().current().bin;
        auto* slider = find<QSlider>("betaSlider");
        const double middle = slider->height() / 2.0;
        const int handle =
            9 + QStyle::sliderPositionFromValue(0, slider->maximum(), slider->value(), slider->width() - 18);
        drag(slider, QPointF(handle, middle), {slider->width() * 0.4, middle});

        const Exact beta = game().setting().cap();
        QVERIFY(beta > Exact(1, 3) && beta < Exact(1, 2));
        QVERIFY(game().current().script.ended() && game().current().bin == lastBin);
        const std::vector<Series>& series = find<BoundsPlot>()->chartLayout().chart().series;
        const auto ring =
            std::find_if(series.begin(), series.end(), [](const Series& s) { return s.ink == Ink::ProofPoint; });
        QVERIFY(ring != series.end());
        QCOMPARE(ring->points.front(), QPointF(beta.toDouble(), 1 + beta.toDouble() / 4));
        press("Alt+Down");
        QCOMPARE(game().adversary().proof()->eps, Exact(1, 30));
        press("Ctrl+Z, Ctrl+Z");
        QCOMPARE(game().setting().cap(), Exact(4, 5));
    }

    void aLectureIsBuiltSavedAndExported() {
        buildTwoGames();
        click("moveUp");
        fill("gameTitle", "A <trap>");
        press("Return");
        click("removeGame");
        QCOMPARE(titlesOf(lecture().lecture()), QStringList{"Theorem 8"});
        click("noticeOffer");
        press("F2");
        type("My own words\r");
        const QString path = folder.filePath("talk.binduel");
        withFileDialog(path, [&] { press("Ctrl+S"); });
        QVERIFY(!window->isWindowModified());

        openWindow();
        window->open(path);
        settle();
        QCOMPARE(titlesOf(lecture().lecture()), QStringList({"A <trap>", "Theorem 8"}));
        QVERIFY(scene().caption.startsWith("My own words"));
        QCOMPARE(window->workspace().document.match().notes.view, SideView::Map);
        press("End, PgDown");
        QCOMPARE(game().step(), 1);

        const QString slides = folder.filePath("talk.pdf");
        click("exportLecture");
        QTRY_VERIFY_WITH_TIMEOUT(find("saveFigure")->isEnabled(), 60'000);
        withFileDialog(slides, [&] { click("saveFigure"); });
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(slides), 60'000);
        const QStringList pages = runTool("pdftotext", {slides, "-"}).out.split(u'\f', Qt::SkipEmptyParts);
        QCOMPARE(pages.size(), 4 + 4);
        QVERIFY(pages.front().contains("A <trap>") && pages.back().contains("Theorem 8"));
        VERIFY_CONTAINS(runBinduel("export " + path + " -o talk.svg").err, "exported whole");
    }

    void aLectureSurvivesACrash() {
        buildTwoGames();
        const QDir autosaves(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/autosave");
        const auto savedGames = [&] {
            const QStringList names = autosaves.entryList({"*.lecture"});
            return names.isEmpty() ? 0 : loadLecture(autosaves.filePath(names.front())).slides.size();
        };
        QTRY_COMPARE_WITH_TIMEOUT(savedGames(), 2U, 60'000);
        // What a dead window leaves behind: its files, without their lock.
        for (const QString& name : autosaves.entryList({"*.binduel", "*.lecture"})) {
            QVERIFY(QFile::copy(autosaves.filePath(name), autosaves.filePath("dead" + name)));
        }
        openWindow();
        VERIFY_CONTAINS(textOf("noticeText"), "lecture and game are safe");
        click("noticeOffer");
        QCOMPARE(lecture().lecture().slides.size(), 2U);
        QVERIFY(lecture().unsaved());
    }

    void theFileReadsBackAndNamesItsFaults() {
        const QByteArray written = writeLecture(loadLecture(versionOne));
        QCOMPARE(writeLecture(readLecture(written)), written);
        QVERIFY(claimsToBeLecture(QStringEncoder(QStringEncoder::Utf16LE).encode(QString(written))));
        const auto faultAfter = [&](const char* from, const char* to) {
            return errorOf([&] { readLecture(QByteArray(written).replace(from, to)); });
        };
        VERIFY_CONTAINS(faultAfter("lecture\",\n  \"version\": 1", "lecture\", \"version\": 3"), "newer BinDuel");
        VERIFY_CONTAINS(faultAfter("\"version\": 2", "\"version\": 4"), "newer BinDuel");
        VERIFY_CONTAINS(faultAfter("\"listing\"", "\"list\""), "games[1].view");
        VERIFY_CONTAINS(runBinduel(QString("review ") + versionOne).err, "This is a lecture");
    }
};

BINDUEL_SUITE(WholeLectureTest)

} // namespace binduel

#include "whole_lecture_test.moc"
