#include "app/commands.h"
#include "app/stop_signals.h"
#include "core/formats/files.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QFile>
#include <QHashSeed>

#include <csignal>
#include <iostream>
#include <new>

namespace binduel {
namespace {

ExitStatus showWindow(const Request& request, char** argv) {
    if (!request.file.empty() && !QFile::exists(toQt(request.file))) {
        throw InputError(
            fmt::format("{} is neither a file nor a command. See binduel --help.", inQuotes(request.file)));
    }
#ifdef Q_OS_LINUX
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw InputError("There is no display for the window. The commands in binduel --help work without one.");
    }
#endif
    int argc = 1;
    QApplication application(argc, argv);
    QApplication::setOrganizationName("BinDuel");
    QApplication::setApplicationName("BinDuel");
    QApplication::setDesktopFileName("binduel");
    onTermination(application, [] { QApplication::exit(); }); // unlike closing the window, this asks no question
    const GentleTermination termination;
    MainWindow window;
    window.showWithinScreen();
    if (!request.file.empty()) {
        window.open(toQt(request.file));
    }
    QApplication::exec();
    return ExitStatus::Done;
}

ExitStatus carryOut(const Request& request, char** argv) {
    switch (request.verb) {
    case Verb::List:
        return listCommand(request);
    case Verb::Show:
        return showCommand(request);
    case Verb::Run:
        return runCommand(request);
    case Verb::Replay:
        return replayCommand(request);
    case Verb::Verify:
        return verifyCommand(request);
    case Verb::Bounds:
        return boundsCommand(request);
    case Verb::Export:
        return exportCommand(request);
    case Verb::Worst:
        return worstCommand(request);
    case Verb::Solve:
        return solveCommand(request);
    case Verb::Check:
        return checkCommand(request);
    case Verb::Design:
        return designCommand(request);
    case Verb::Prove:
        return proveCommand(request);
    case Verb::Sweep:
        return sweepCommand(request);
    case Verb::Review:
        return reviewCommand(request);
    case Verb::Window:
        break;
    }
    return showWindow(request, argv);
}

/// An algorithm's text can fail deep in a game or a search, where its file is not known.
ExitStatus carryOutNamingFile(const Request& request, char** argv) {
    try {
        return carryOut(request, argv);
    } catch (const TextError& error) {
        throw InputError((request.algorithmId ? *request.algorithmId + ": " : "") + error.what());
    }
}

ExitStatus runProgram(int argc, char** argv) {
    QHashSeed::setDeterministicGlobalSeed(); // a PDF lists its fonts in hash order
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // a quota then fails the write, which is reported and cleaned up
#endif
    try {
        const std::optional<Request> request = parseCommandLine(argc, argv);
        const ExitStatus status = request ? carryOutNamingFile(*request, argv) : ExitStatus::Done;
        if (!std::cout.flush()) {
            throw InputError("The output could not be written.");
        }
        return status;
    } catch (const Cancelled&) {
        std::cerr << "binduel: stopped.\n";
        return ExitStatus::Interrupted;
    } catch (const std::bad_alloc&) {
        std::cerr << "binduel: There is not enough memory for that.\n";
    } catch (const std::exception& error) {
        std::cerr << "binduel: " << error.what() << '\n';
    }
    return ExitStatus::BadInput;
}

} // namespace
} // namespace binduel

int main(int argc, char** argv) {
    const binduel::ExitStatus status = binduel::runProgram(argc, argv);
    binduel::honourTermination();
    return static_cast<int>(status);
}
