#include "tests/ui/window/support/window_fixture.h"
#include "app/gui/features.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QLineEdit>
#include <QSettings>

namespace prumo::testing {

Column sampleWindowColumn() {
    Column column;
    column.name = "P1";
    column.section.shape = Rectangle{400.0, 200.0};
    for (const double y : {-60.0, 60.0}) {
        for (const double x : {-160.0, -55.0, 55.0, 160.0}) {
            column.section.bars.push_back({x, y, 16.0});
        }
    }
    column.member = Member{.length = 2800.0};
    column.loads.push_back({.name = "ULS 1", .n = 600e3, .moments = {{10e6, 10e6}, {20e6, -10e6}}});
    return column;
}

WindowFixture::WindowFixture(std::vector<Column> columns) {
    QSettings().clear();
    m_session.start({.columns = std::move(columns)}, "Test");
    openWindow();
}

void WindowFixture::reopenWindow() {
    m_window->close();
    m_window.reset();
    openWindow();
}

void WindowFixture::openWindow() {
    m_window = std::make_unique<ui::MainWindow>(m_session, ui::allFeatures());
    m_window->resize(1366, 768);
    m_window->show();
    m_window->activateWindow();
    if (!QTest::qWaitForWindowActive(m_window.get()) || !settle()) {
        throw std::runtime_error("the window did not open");
    }
}

bool WindowFixture::settle() {
    constexpr int patienceMs = 60'000;
    return QTest::qWaitFor([this] { return results().pending() == 0; }, patienceMs);
}

void WindowFixture::press(QKeyCombination keys) {
    if (!m_window->isActiveWindow()) { // with no window manager, nothing gives it back the focus after a dialog
        m_window->activateWindow();
        std::ignore = QTest::qWaitForWindowActive(m_window.get());
    }
    QWidget* focused = QApplication::focusWidget();
    QTest::keyClick(focused != nullptr ? focused : m_window.get(), keys.key(), keys.keyboardModifiers());
}

void typeInto(QWidget& field, const QString& text) {
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Backspace);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

void chooseItem(QComboBox& list, const QString& text) {
    const int index = list.findText(text);
    if (index < 0) {
        throw std::logic_error("the list has no " + text.toStdString());
    }
    list.setCurrentIndex(index);
    emit list.activated(index);
}

int columnHeaded(const QTableView& table, const QString& heading) {
    for (int column = 0; column < table.model()->columnCount(); ++column) {
        if (table.model()->headerData(column, Qt::Horizontal) == heading) {
            return column;
        }
    }
    throw std::logic_error("the table has no " + heading.toStdString());
}

void chooseFileWhenAsked(const QString& path) {
    whenDialogOpens<QFileDialog>([path](QFileDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        // Typed keys would open the completer's list, which takes the Enter. On Windows a whole path needs its drive.
        name->setText(path.startsWith(u'/') ? QFileInfo(path).absoluteFilePath() : path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void dragMouse(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
    constexpr int steps = 4;
    QTest::mousePress(&widget, Qt::LeftButton, modifiers, from);
    for (int step = 1; step <= steps; ++step) {
        const QPointF at = from + (to - from) * step / steps;
        QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, modifiers);
        QApplication::sendEvent(&widget, &move);
        QApplication::processEvents();
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to);
}

} // namespace prumo::testing
