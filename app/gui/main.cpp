#include "core/base/version.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/main/main_window.h"

#include <QApplication>
#include <clocale>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C"); // QApplication has adopted the user's, in which strtod stops at a point
    QApplication::setOrganizationName("Prumo");
    QApplication::setApplicationName("Prumo");
    QApplication::setApplicationVersion(prumo::ui::toQt(prumo::version()));

    prumo::ui::MainWindow window;
    window.show();
    return QApplication::exec();
}
