#include "tests/support/suite.h"

#include <QApplication>
#include <QFileInfo>
#include <QHashSeed>
#include <QTemporaryDir>

namespace binduel {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> registered;
    return registered;
}

} // namespace

bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> make) {
    return suites().emplace(QFileInfo(file).baseName(), std::move(make)).second;
}

} // namespace binduel

/// binduel_tests SUITE [Qt Test's options]
int main(int argc, char** argv) {
    // The user's own preferences, games and desktop stay out of reach.
    const QTemporaryDir home;
    QHashSeed::setDeterministicGlobalSeed();
    for (const char* name : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().toLocal8Bit());
    }
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home.filePath("bus").toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("BINDUEL_TEST_PLATFORM", "offscreen").toLocal8Bit());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("BinDuel");
    QApplication::setApplicationName("BinDuel");
    const auto suite = binduel::suites().find(QApplication::arguments().value(1));
    if (suite == binduel::suites().end()) {
        qCritical("Name a suite, such as number_test.");
        return 2;
    }
    return QTest::qExec(suite->second().get(), QApplication::arguments().mid(1));
}
