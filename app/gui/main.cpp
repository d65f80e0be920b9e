#include "app/gui/autosave.h"
#include "app/gui/first_start.h"
#include "app/gui/recovery_prompt.h"
#include "app/gui/window_keeper.h"
#include "core/base/version.h"
#include "core/formats/files.h"
#include "ui/kit/document/latest_job.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/frame/project_files.h"
#include "ui/render/text/qt_wording.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFont>
#include <QLocale>
#include <clocale>
#include <cstdlib>

namespace {

int showWindow(const QStringList& files) {
    if (files.isEmpty() && prumo::ui::isFirstStart()) {
        prumo::ui::FirstStartDialog(QLocale::system()).exec();
    }
    prumo::ui::Session session;
    session.start(prumo::ui::welcomeProject(prumo::ui::officeTemplate().value_or(prumo::Project()).defaults),
                  QApplication::translate("main", "Examples"));
    prumo::ui::WindowKeeper keeper(session);
    prumo::ui::MainWindow& window = keeper.window();
    if (!files.isEmpty()) {
        window.files().open(files.first());
    }
    window.show();
    prumo::ui::Autosave autosave(session, prumo::ui::Autosave::usualFolder());
    prumo::ui::offerRecovery(window, autosave);
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    prumo::surviveFileSizeLimit();
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C"); // QApplication has adopted the user's, in which strtod stops at a point
#ifdef Q_OS_WIN
    // Qt cannot find Wine's own fonts, and would take whichever comes first.
    QFont::insertSubstitution(QApplication::font().family(), "DejaVu Sans");
    QFont::insertSubstitution("Courier New", "DejaVu Sans Mono");
#endif
    QApplication::setOrganizationName("Prumo");
    QApplication::setApplicationName("Prumo");
    QApplication::setApplicationVersion(prumo::ui::toQt(prumo::version()));
    QApplication::setDesktopFileName("prumo");
    prumo::ui::installSavedLanguage();

    QCommandLineParser arguments;
    arguments.setApplicationDescription(QApplication::translate("main", "Design of reinforced-concrete columns"));
    arguments.addHelpOption();
    arguments.addVersionOption();
    arguments.addPositionalArgument("file", QApplication::translate("main", "A project to open"), "[FILE]");
    arguments.process(application);

    const int status = showWindow(arguments.positionalArguments());
    // An analysis that cannot be interrupted would keep the program alive, unseen, and nobody wants its result.
    if (constexpr std::chrono::milliseconds patience(500); !prumo::ui::backgroundEndsWithin(patience)) {
        std::_Exit(status);
    }
    return status;
}
