#include "core/adversaries/catalogue.h"
#include "tests/bench/measure.h"
#include "ui/plots/ratio_plot.h"
#include "ui/shell/main_window.h"
#include "ui/stage/stage_view.h"

#include <QApplication>
#include <QCoreApplication>
#include <QEventLoop>
#include <QProcess>
#include <QProcessEnvironment>
#include <QTest>
#include <QWheelEvent>
#include <qcustomplot.h>

#include <ctime>
#include <iostream>
#include <iterator>
#include <ostream>
#include <random>
#include <tuple>

namespace binduel {
namespace {

class PaintCounter : public QObject {
public:
    PaintCounter() { QCoreApplication::instance()->installEventFilter(this); }
    int paints = 0;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

double firstFrameOf(const QString& role) {
    QProcess child;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("BINDUEL_BENCH_CHILD", role);
    child.setProcessEnvironment(environment);
    const double time = millisecondsOf([&] {
        child.start(QCoreApplication::applicationFilePath(), QStringList());
        child.waitForReadyRead();
    });
    child.waitForFinished();
    return time;
}

void startToFirstFrame(benchmark::State& state) {
    std::vector<double> ours;
    std::vector<double> empty;
    std::vector<double> factors; // of each pair, since a machine's speed drifts within a run
    for ([[maybe_unused]] auto round : state) {
        ours.push_back(firstFrameOf("binduel"));
        empty.push_back(firstFrameOf("empty"));
        factors.push_back(ours.back() / empty.back());
    }
    state.counters = {
        {"binduel_ms", quantile(ours, 0.5)}, {"empty_ms", quantile(empty, 0.5)}, {"factor", quantile(factors, 0.5)}};
}
BENCHMARK(startToFirstFrame)->Iterations(101);

enum class Source : std::uint8_t { Stream, Grains };
enum class Zoom : std::uint8_t { None, PlotAndText };

/// Random sizes, or the replay of a proof with about that many grains.
void showGame(MainWindow& window, Source source, int items, const char* tab = nullptr) {
    window.resize(1920, 1080);
    window.show();
    Workspace& workspace = window.workspace();
    if (tab != nullptr) {
        window.findChild<QAction*>(tab)->trigger();
    }
    if (source == Source::Stream) {
        workspace.director.openStream([items] { return QString(threeDecimalStream(items)); }, "bench");
    } else {
        workspace.director.playProof(makeProof(findConstruction("T20a"), {}, Exact(1, items)));
    }
    std::ignore = QTest::qWaitFor([&] { return !workspace.document.loader().running(); }, 60'000);
    QTest::qWait(1'500); // for the autosave
    std::ignore =
        QTest::qWaitFor([&] { return !workspace.trueRatio.sharpening() && !workspace.trueRatio.sweeping(); }, 60'000);
}

/// From the change of the cursor until the window has been painted and flushed.
void scrubAndAnimate(benchmark::State& state, Source source, const char* tab, Zoom zoom) {
    MainWindow window;
    showGame(window, source, static_cast<int>(state.range(0)), tab);
    window.workspace().preferences.set(&Preferences::Values::zoom, zoom == Zoom::None ? 1 : 1.5);
    if (zoom == Zoom::PlotAndText) {
        QWidget* canvas = window.findChild<RatioPlot*>()->canvas();
        const QPointF middle = canvas->rect().center();
        QWheelEvent turn(middle, middle, {}, {0, 8 * 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(canvas, &turn);
    }
    QTest::qWait(200);
    Document& document = window.workspace().document;
    const Count items = document.game().line().length();
    auto* stage = window.findChild<StageView*>();
    std::mt19937 random(2);
    std::vector<double> scrubs;
    std::vector<double> frames;
    const auto painted = [] { QCoreApplication::sendPostedEvents(); };
    for ([[maybe_unused]] auto round : state) {
        const Count step =
            (document.game().step() + 2 + static_cast<Count>(random() % static_cast<unsigned>(items - 2))) % items;
        scrubs.push_back(millisecondsOf([&] {
            document.goToStep(step);
            painted();
        }));
        if (scrubs.size() % 100 == 0) {
            for (document.forward(Stride::Item); stage->animating(); QTest::qWait(10)) {
                frames.push_back(millisecondsOf([&] { stage->repaint(); }));
            }
        }
    }
    state.counters = {{"items", static_cast<double>(items)},
                      {"scrub_median_ms", quantile(scrubs, 0.5)},
                      {"scrub_99_ms", quantile(scrubs, 0.99)},
                      {"frame_99_ms", quantile(frames, 0.99)}};
}

const bool scrubsRegistered = [] {
    const auto add = [](const std::string& name, int items, Source source, const char* tab, Zoom zoom) {
        benchmark::RegisterBenchmark(("scrubAndAnimate/" + name).c_str(), scrubAndAnimate, source, tab, zoom)
            ->Arg(items)
            ->Iterations(1'000);
    };
    add("stream", 10, Source::Stream, nullptr, Zoom::None);
    for (const auto& [name, source] : {std::pair{"stream", Source::Stream}, {"grains", Source::Grains}}) {
        add(name, 100'000, source, nullptr, Zoom::None);
        add(std::string(name) + "/zoomed", 100'000, source, nullptr, Zoom::PlotAndText);
        for (const char* tab : {"proofTab", "mapTab", "historyTab", "boundsTab", "searchTab"}) {
            add(std::string(name) + "/" + tab, 100'000, source, tab, Zoom::None);
        }
    }
    return true;
}();

/// From a new target until the window has been painted and flushed.
void dragTheTarget(benchmark::State& state) {
    MainWindow window;
    showGame(window, Source::Grains, 20, "mapTab");
    MapState& map = window.workspace().map;
    std::vector<double> frames;
    for ([[maybe_unused]] auto round : state) {
        frames.push_back(millisecondsOf([&] {
            map.setTarget(1 + Exact(std::ssize(frames) % 100, 200));
            QCoreApplication::sendPostedEvents();
        }));
    }
    state.counters = {{"median_ms", quantile(frames, 0.5)}, {"99_ms", quantile(frames, 0.99)}};
}
BENCHMARK(dragTheTarget)->Iterations(300);

void idleForThreeSeconds(benchmark::State& state) {
    MainWindow window;
    showGame(window, Source::Stream, 10);
    for ([[maybe_unused]] auto round : state) {
        PaintCounter counter;
        QEventLoop loop;
        const std::clock_t before = std::clock();
        QTimer::singleShot(3'000, &loop, &QEventLoop::quit);
        loop.exec();
        state.counters = {{"paints", counter.paints},
                          {"cpu_ms", 1e3 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC}};
    }
}
BENCHMARK(idleForThreeSeconds)->Iterations(1);

} // namespace

int runAsChild(const std::string& role, int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setStyle("Fusion");
    const std::unique_ptr<QWidget> window(role == "empty" ? static_cast<QWidget*>(new QCustomPlot) : new MainWindow);
    window->resize(1280, 720);
    PaintCounter counter;
    window->show();
    while (counter.paints == 0) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    std::cout << "painted" << std::endl;
    return 0;
}

} // namespace binduel
