#pragma once

#include "tests/support/testing.h"
#include "ui/kit/frame/main_window.h"

#include <QApplication>
#include <QComboBox>
#include <QTableView>
#include <QTimer>

namespace prumo::testing {

/// "P1": 400 × 200 mm, C30, 2.8 m, braced, eight 16 mm bars, and one design load of 600 kN. It passes under NBR 6118.
[[nodiscard]] Column sampleWindowColumn();

/// The real window at 1366 × 768, shown and active, with fresh settings and its first results in.
class WindowFixture {
public:
    explicit WindowFixture(std::vector<Column> columns = {sampleWindowColumn()});

    [[nodiscard]] ui::MainWindow& window() { return *m_window; }
    [[nodiscard]] ui::Document& document() { return m_window->document(); }
    [[nodiscard]] ui::Results& results() { return m_window->results(); }
    [[nodiscard]] const Column& column() { return *document().current(); }

    /// Closes the window, which must have no unsaved work, and opens another with the settings that it left.
    void reopenWindow();

    /// Waits until every column is checked. Panels follow a moment later, so look at them with QTRY_….
    bool settle();

    /// The widget or action with this object name. It throws, which fails the test, if there is none.
    template <typename T>
    [[nodiscard]] T& find(const QString& name) {
        T* found = m_window->findChild<T*>(name);
        if (found == nullptr) {
            throw std::logic_error("the window has no " + name.toStdString());
        }
        return *found;
    }

    /// Presses keys, such as Qt::CTRL | Qt::Key_Z, wherever the focus is.
    void press(QKeyCombination keys);

private:
    void openWindow();

    ui::Session m_session;
    std::unique_ptr<ui::MainWindow> m_window;
};

/// Replaces a field's text by typing, and presses Enter.
void typeInto(QWidget& field, const QString& text);

/// Picks the item with this text, as a user would. It throws if there is none.
void chooseItem(QComboBox& list, const QString& text);

/// The column with this heading, hidden or not. It throws if there is none.
[[nodiscard]] int columnHeaded(const QTableView& table, const QString& heading);

/// Runs `answer` on the next modal dialog of this type that opens, while the code that opened it waits.
template <typename Dialog>
void whenDialogOpens(std::function<void(Dialog&)> answer) {
    auto* timer = new QTimer(qApp);
    QObject::connect(timer, &QTimer::timeout, [timer, answer] {
        if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
            timer->stop();
            answer(*dialog);
            timer->deleteLater();
        }
    });
    timer->start(10);
}

/// Types this path into the next file dialog, and presses Enter.
void chooseFileWhenAsked(const QString& path);

/// Drags with the left button, in a few steps.
void dragMouse(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});

} // namespace prumo::testing
