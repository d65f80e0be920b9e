#include "app/cli/run.h"
#include "core/formats/files.h"

#include <QApplication>
#include <clocale>
#include <iostream>
#include <memory>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

namespace {

std::vector<std::string> argumentsInUtf8(int argc, char** argv) {
#ifdef _WIN32
    SetConsoleOutputCP(CP_UTF8);
    _setmode(_fileno(stdout), _O_BINARY);      // the same bytes as on Linux, and as in a file
    const QCoreApplication reader(argc, argv); // argv is in the local code page; Qt reads the Unicode command line
    std::vector<std::string> arguments;
    for (const QString& argument : QCoreApplication::arguments().mid(1)) {
        arguments.push_back(argument.toStdString());
    }
    return arguments;
#else
    return {argv + 1, argv + argc};
#endif
}

/// Qt warns where there is no desktop session, which the command line does not need.
void printUnlessAboutTheDesktop(QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message) {
    if (!message.startsWith(u"QStandardPaths:")) {
        std::cerr << message.toStdString() << '\n';
    }
}

} // namespace

int main(int argc, char** argv) {
    prumo::surviveFileSizeLimit();
    int programNameOnly = 1; // Qt must not take our options for its own
    std::unique_ptr<QApplication> application;
    const auto startDrawing = [&] {
#ifndef _WIN32
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
        qInstallMessageHandler(printUnlessAboutTheDesktop);
        application = std::make_unique<QApplication>(programNameOnly, argv);
        std::setlocale(LC_NUMERIC, "C");
    };
    return prumo::cli::run(argumentsInUtf8(argc, argv), std::cout, std::cerr, startDrawing);
}
