#include "core/formats/files.h"
#include "tests/bench/measure.h"

#include <QApplication>
#include <QList>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <random>
#include <set>

namespace binduel {

double quantile(std::vector<double> samples, double share) {
    std::sort(samples.begin(), samples.end());
    return samples.at(static_cast<std::size_t>(share * static_cast<double>(samples.size() - 1)));
}

QByteArray threeDecimalStream(int items) {
    std::mt19937 random(1);
    QByteArray text = "size,hierarchy\n";
    for (int i = 0; i < items; ++i) {
        text += "0." + QByteArray::number(static_cast<int>(1 + random() % 999)).rightJustified(3, '0');
        text += random() % 4 == 0 ? ",1\n" : ",2\n";
    }
    return text;
}

std::vector<Item> itemsAddingToTwo(int count, std::int64_t denominator, unsigned seed) {
    std::mt19937_64 random(seed);
    std::set<std::int64_t> cuts{2 * denominator};
    while (std::ssize(cuts) < count) {
        cuts.insert(1 + static_cast<std::int64_t>(random() % static_cast<std::uint64_t>(2 * denominator - 1)));
    }
    std::vector<Item> items;
    items.reserve(cuts.size());
    std::int64_t previous = 0;
    for (const std::int64_t cut : cuts) {
        items.push_back({{cut - std::exchange(previous, cut), denominator}});
    }
    return items;
}

double minimumByCbc(const std::string& program, const QString& path, double& reportedMs) {
    writeFile(path, QByteArray::fromStdString(program));
    QProcess cbc;
    cbc.start("cbc", {path, "seconds", "20", "solve"});
    cbc.waitForFinished(-1);
    const QString output = cbc.readAllStandardOutput();
    reportedMs +=
        1e3 * QRegularExpression(R"(Total time.*Wallclock seconds\): +([\d.]+))").match(output).captured(1).toDouble();
    return QRegularExpression(R"(Objective value: +([\d.]+))").match(output).captured(1).toDouble();
}

void measureProgram(benchmark::State& state, const QStringList& arguments, int expectedStatus) {
    for ([[maybe_unused]] auto round : state) {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        process.start("time", QStringList{"-f", "%U %S %M", BINDUEL_PROGRAM} + arguments);
        const bool finished = process.waitForFinished(-1);
        const QList<QByteArray> figures = process.readAllStandardError().trimmed().split('\n').last().split(' ');
        if (!finished || process.exitCode() != expectedStatus || figures.size() != 3) {
            state.SkipWithError("the command did not end as expected");
            return;
        }
        state.counters["cpu_s"] = figures[0].toDouble() + figures[1].toDouble();
        state.counters["peak_MB"] = figures[2].toDouble() / 1024;
    }
}

} // namespace binduel

int main(int argc, char** argv) {
    if (const QByteArray role = qgetenv("BINDUEL_BENCH_CHILD"); !role.isEmpty()) {
        return binduel::runAsChild(role.toStdString(), argc, argv);
    }
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().toLocal8Bit());
    }
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home.filePath("bus").toLocal8Bit());
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
    return 0;
}
