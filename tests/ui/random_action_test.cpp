#include "core/formats/game_file.h"
#include "tests/support/program.h"
#include "tests/support/window_driver.h"
#include "tests/support/work_ledger.h"
#include "ui/panels/history_model.h"
#include "ui/panels/tree_view.h"
#include "ui/plots/ratio_plot.h"

#include <QAbstractSlider>
#include <QApplication>
#include <QComboBox>
#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDir>
#include <QFile>
#include <QFileDialog>
#include <QFileInfo>
#include <QLineEdit>
#include <QProcess>
#include <QStandardPaths>
#include <QTableView>
#include <QThread>

#include <cmath>
#include <iterator>
#include <random>

namespace binduel {

class RandomActionTest : public WindowSuite {
    Q_OBJECT

    std::mt19937 random_;
    QTemporaryDir saves_;
    int saved_ = 0;

    int below(qsizetype count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }
    QString oneOf(const QString& options) { return options.split(u' ').at(below(options.count(u' ') + 1)); }
    QPointF somewhereIn(const QWidget* widget) {
        return QPointF(1 + below(std::max(1, widget->width() - 2)), 1 + below(std::max(1, widget->height() - 2)));
    }

    void clickIfShown(const QString& name) {
        const QList<QWidget*> all = window->findChildren<QWidget*>(name);
        if (QWidget* widget = all.value(below(all.size() + 1) / 2); widget != nullptr && widget->isVisible()) {
            // A click may land only where the widget shows; anything else would press some other control.
            if (const QPointF at = somewhereIn(widget); widget->visibleRegion().contains(at.toPoint())) {
                click(widget, at);
            }
        }
    }

    void changeSetting() {
        press("Ctrl+K");
        // Every other setting is one of the paper's, which has the most views.
        const bool twoBins = below(2) == 0;
        for (const char* name : {"source", "problem", "machines", "machineKind", "lowMachines", "promise"}) {
            if (auto* list = find<QComboBox>(name); list->isVisible()) {
                list->setCurrentIndex(twoBins && QString(name).startsWith("machine") ? 0 : below(list->count()));
            }
        }
        if (find("beta")->isVisible() && below(2) == 0) {
            fill("beta", oneOf("1/2 2/3 c g 1 7/12 0 3/2"));
        }
        press("Return");
    }

    /// Under a new name if it needs one. Any question is cancelled.
    void save() {
        QTimer poll;
        connect(&poll, &QTimer::timeout, this, [&] {
            if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
                auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
                name->setText(saves_.filePath(QString::number(++saved_)));
                QTest::keyClick(name, Qt::Key_Return);
            } else if (QWidget* question = QApplication::activeModalWidget()) {
                question->close();
            }
        });
        poll.start(10);
        press("Ctrl+S");
    }

    void writeInLecture() {
        if (QWidget* add = window->findChild<QWidget*>("addSlide"); add == nullptr || !add->isVisible()) {
            press("Esc, Ctrl+Shift+L");
        } else if (below(3) == 0) {
            pickFromMenu("addSlide", "addText");
            settle();
        } else if (QWidget* field = find(oneOf("slideText slideNotes")); field->isVisible()) {
            field->setFocus();
            type(QString::number(below(1'000)));
        }
    }

    void act() {
        const int kind = below(100);
        if (kind < 1) {
            save();
        } else if (kind < 4) {
            writeInLecture();
        } else if (kind < 52) {
            press(oneOf("Right Right Right Left Home End Shift+Right Shift+Left Space ] G W R T P N C I L H Up Down 1 "
                        "2 1 2 3 9 Alt+1 Alt+2 Alt+3 "
                        "Return Return Ctrl+Return Ctrl+Z Ctrl+Z Ctrl+Y Esc Esc"));
        } else if (kind < 62) {
            press(oneOf("Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+N F9 F2 Ctrl+Shift+P Ctrl+Shift+H Ctrl+Shift+B "
                        "Ctrl+Shift+F Ctrl+Shift+A V V V E Y A M O F5 Shift+Up Shift+Down Alt+Up Alt+Down Ctrl+Shift+N "
                        "Ctrl+Shift+L Ctrl+Shift+G Ctrl+Shift+T Ctrl+R"));
        } else if (kind < 70) {
            press("Esc");
            type(oneOf("1/3 1/2 2/3 1 .07 (c) 0 1/0 (1-L2) 3 250") + "\r");
        } else if (kind < 92) {
            clickIfShown(oneOf(
                "stage stage stage ratioPlot timeline next restart tabs tree tree history boundsPlot noticeOffer worst "
                "solve cancelSearch loadResult oppose target noticeOffer noticeSecondOffer betaSlider "
                "lectureSlides updateGame moveUp moveDown removeGame closeLecture revealTree adversaryText ownText "
                "textAction "
                "placeIn3 placeIn12 hint"));
        } else if (kind < 95) {
            drag(find("stage"), find<StageView>()->stageGeometry().algorithm.whole(laneColumn).center(),
                 somewhereIn(find("stage")));
        } else if (kind < 97) {
            changeSetting();
        } else if (kind < 99) {
            const std::vector<const Algorithm*> eligible = eligibleAlgorithms(game().setting());
            const Algorithm& chosen = *eligible.at(static_cast<std::size_t>(below(std::ssize(eligible))));
            const bool byRule = below(4) == 0 && game().setting().machines().count == 2;
            window->workspace().director.setAlgorithm(byRule ? ruleAlgorithm("s/L2 < 1 or L1 > 1") : chosen);
        } else if (const int rare = below(8); rare == 0) {
            press("Ctrl+E");
            find<QComboBox>("view")->setCurrentIndex(below(6));
            clickIfShown("copyFigure");
        } else if (rare == 2 && find("lessons")->isVisible()) {
            openLesson(1 + below(16));
        } else if (rare == 1) {
            press(oneOf("Ctrl+D F5 Ctrl+= Ctrl+-"));
        } else {
            paste(oneOf("(1/2,2),(1,2),(1/2,1) 0.01,2,70 (c,2),(g,1),(1/3,2)x9 nonsense"));
        }
        for (QWidget* front : {QApplication::activePopupWidget(), QApplication::activeModalWidget()}) {
            if (front != nullptr) {
                front->close();
            }
        }
        settle();
    }

    /// By trying every packing of the items on top of those loads.
    Exact bestObjective(std::span<const Item> items, const Loads& loads) const {
        const Setting& setting = game().setting();
        if (items.empty()) {
            Exact sum;
            for (const Bin bin : setting.bins()) {
                const Exact share = setting.problem() == Problem::Bins ? max(loads[bin], 1) : min(loads[bin], 1);
                sum = setting.problem() == Problem::Makespan ? max(sum, loads[bin]) : sum + share;
            }
            return sum;
        }
        std::vector<Exact> values;
        for (const Bin bin : setting.binsFor(items.front().hierarchy)) {
            Loads next = loads;
            next[bin] += items.front().size;
            values.push_back(bestObjective(items.subspan(1), next));
        }
        return setting.problem() == Problem::Early ? std::ranges::max(values) : std::ranges::min(values);
    }

    /// Every view against the game, and the game against its own items.
    void checkViews() {
        const Node& node = game().current();
        Loads loads;
        std::vector<Item> items;
        for (Count step = 1; step <= game().step(); ++step) {
            items.push_back(game().at(step).item);
            loads[game().at(step).bin] += items.back().size;
        }
        const Standing standing = game().standing(game().step());
        QCOMPARE(loads, node.position.loads);
        if (std::pow(game().setting().machines().count, items.size()) <= 300) {
            QCOMPARE(standing.opt.least, bestObjective(items, {}));
        }
        QCOMPARE(scene().readout.exact, standing.ratio.isExact() ? toQt(pretty(standing.ratio.least)) : QString());
        for (const auto& [packing, expected] :
             {std::pair{&scene().algorithm, loads}, std::pair{&scene().optimum, node.optimum.packed}}) {
            PerBin<double> drawn;
            for (const Block& block : packing->blocks) {
                drawn[binOfColumn(block.column)] += block.size;
            }
            QCOMPARE(packing->bins.size(), game().setting().bins().size());
            for (const Bin bin : game().setting().bins()) {
                QVERIFY(std::abs(drawn[bin] - expected[bin].toDouble()) < 1e-9 * scene().scale);
            }
        }
        QCOMPARE(find<QAbstractSlider>("timeline")->value(), game().step());
        QCOMPARE(find<QAbstractSlider>("timeline")->maximum(), game().line().length());
        // The lecture's contents take the place of the plot.
        if (game().step() > 0 && find<RatioPlot>()->isVisible() &&
            !find<StageView>()->animating()) {    // the plot waits for the item to land
            QCoreApplication::sendPostedEvents(); // it hears of the landing one turn later
            const QPointF dot = find<RatioPlot>()->chartLayout().chart().series.back().points.front();
            QVERIFY(dot.x() == static_cast<double>(game().step()) &&
                    std::abs(dot.y() - standing.ratio.least.toDouble()) < 1e-9);
        }
        if (const auto* list = window->findChild<QTableView*>(); list != nullptr && list->isVisible()) {
            const Node& listed = game()[static_cast<HistoryModel*>(list->model())->nodeAt(list->currentIndex().row())];
            QVERIFY(listed.step >= node.step && listed.item == node.item && listed.bin == node.bin);
        }
        const CaseTree* tree = window->workspace().proof.tree();
        if (const auto* view = window->findChild<TreeView*>();
            view != nullptr && tree != nullptr && node.step > 0 && node.onScript && node.script.ended()) {
            // A claim against one algorithm has only that algorithm's play in its tree.
            const Proof* proof = game().adversary().proof();
            const std::string against = proof != nullptr ? proof->construction->against : "";
            const bool mayLeaveTree =
                !against.empty() && !(node.byAlgorithm && game().policy().algorithm().isShippedAs(against));
            const CaseId leaf = view->currentCase();
            QVERIFY(leaf == CaseId::None
                        ? mayLeaveTree
                        : (*tree)[leaf].isLeaf() && (mayLeaveTree || (*tree)[leaf].least <= standing.ratio.least));
        }
    }

private slots:
    /// BINDUEL_ACTIONS and BINDUEL_SEED make it a long run.
    void theViewsAgreeAndNoWorkIsLostAfterEveryAction() {
        random_.seed(static_cast<unsigned>(qEnvironmentVariableIntValue("BINDUEL_SEED")));
        const int actions = std::max(1'500, qEnvironmentVariableIntValue("BINDUEL_ACTIONS"));
        WorkLedger ledger(window->workspace(), saves_.path());
        for (int done = 1; done <= actions; ++done) {
            ledger.watch([this] { act(); });
            checkViews();
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("after action %1").arg(done)));
            if (done % 5'000 == 0) {
                qInfo("%d actions", done);
            }
        }
        QVERIFY(ledger.noted() > actions / 50);
    }

    void aKillDuringASaveLeavesTheOldGameOrTheNew() {
        const QString path = folder.filePath("saved.binduel");
        const QString stream = folder.filePath("long.csv");
        QByteArray rows;
        for (int i = 0; i < 20'000; ++i) {
            rows += "0." + QByteArray::number(100 + i % 899) + ",2\n";
        }
        writeFile(stream, rows);
        const QStringList save{"run", "--problem", "bins", "--know", "none", stream, "--save", path};
        QCOMPARE(runTool(BINDUEL_PROGRAM, save).status, 0);
        const QByteArray fresh = readFile(path);
        const QByteArray old = writeGame(replayed("T8"));
        const QString autosaves = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/autosave";
        for (int round = 0; round < 8; ++round) {
            const bool inWindow = round % 2 == 1;
            writeFile(path, old);
            QDir(autosaves).removeRecursively();
            QProcess victim;
            victim.setStandardOutputFile(QProcess::nullDevice());
            victim.start(BINDUEL_PROGRAM, inWindow ? QStringList{stream} : save);
            // The kill comes as soon as the write has begun, or a little later.
            const auto writing = [&] {
                const QStringList names = QDir(inWindow ? autosaves : folder.path()).entryList(QDir::Files);
                return names.size() > (inWindow ? 1 : 2) || QFileInfo(path).size() != old.size();
            };
            for (const QDeadlineTimer deadline(60'000); !writing();) {
                QVERIFY(!deadline.hasExpired());
            }
            QThread::usleep(static_cast<unsigned long>(round / 2) * 400);
            victim.kill();
            victim.waitForFinished();
            QVERIFY(readFile(path) == old || readFile(path) == fresh);
            for (const QFileInfo& left : QDir(autosaves).entryInfoList({"*.binduel"})) {
                QCOMPARE(loadGame(left.filePath()).game.line().length(), 20'000);
            }
            for (const QFileInfo& temporary : QDir(folder.path()).entryInfoList({"*.binduel.*"})) {
                QFile::remove(temporary.filePath());
            }
        }
    }
};

BINDUEL_SUITE(RandomActionTest)

} // namespace binduel

#include "random_action_test.moc"
