#include "core/base/version.h"
#include "core/codes/registry.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/main/commands/commands.h"
#include "ui/window/main/main_window.h"

#include <QMenu>
#include <QMessageBox>

namespace prumo::ui {
namespace {

QString aboutText() {
    QStringList codes;
    for (const Code* code : allCodes()) {
        codes.append(toQt(code->info().name));
    }
    const QStringList paragraphs{
        MainWindow::tr("Design of reinforced-concrete columns under %1.").arg(codes.join(QStringLiteral(", "))),
        MainWindow::tr("Its rules were taken from secondary sources. It does not check fire or seismic detailing. The "
                       "engineer who uses it remains responsible for the design."),
        MainWindow::tr("Free software under the GNU General Public License, version 3 or later, with no warranty. "
                       "It uses Qt %1, QCustomPlot and Bootstrap Icons.")
            .arg(qVersion())};
    return QStringLiteral("<h3>Prumo %1</h3><p>%2</p>")
        .arg(toQt(version()), paragraphs.join(QStringLiteral("</p><p>")));
}

} // namespace

void addClosingCommands(MainWindow& window) {
    window.menu(Menu::File)->addSeparator();
    window.addCommand(
        {"quit", Menu::File, MainWindow::tr("&Quit"), MainWindow::tr("Close Prumo"), nullptr, Qt::CTRL | Qt::Key_Q},
        [&window] { window.close(); });
    window.addCommand({"about", Menu::Help, MainWindow::tr("&About Prumo"),
                       MainWindow::tr("The version, the codes and the licence"), "info-circle"},
                      [&window] { QMessageBox::about(&window, MainWindow::tr("About Prumo"), aboutText()); });
}

} // namespace prumo::ui
