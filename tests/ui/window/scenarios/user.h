#pragma once

#include "app/gui/window_keeper.h"
#include "tests/ui/window/support/window_fixture.h"

namespace prumo::testing {

enum class Hands : std::uint8_t { Mouse, Keyboard };

/// Someone at a newly installed Prumo, in a window of 1366 × 768. They reach each control by clicking on it or by the
/// Tab key alone, and each command through its menu. What they cannot reach throws, which fails the test.
class User {
public:
    User(Hands hands, ui::Theme theme);
    User(const User&) = delete;
    User& operator=(const User&) = delete;
    ~User();

    [[nodiscard]] ui::MainWindow& window() { return m_keeper->window(); }
    [[nodiscard]] const Project& project() { return window().document().project(); }
    [[nodiscard]] const Column& column() { return *window().document().current(); }

    /// The widget or action with this object name.
    template <typename T>
    [[nodiscard]] T& find(const QString& name) {
        T* found = window().findChild<T*>(name);
        if (found == nullptr) {
            throw std::logic_error("the window has no " + name.toStdString());
        }
        return *found;
    }

    void run(const QString& command);
    /// Gives a control the focus.
    void reach(const QString& name);
    void enter(const QString& field, const QString& text);
    /// Picks the first entry of a list that holds this text.
    void choose(const QString& list, const QString& text);
    void push(const QString& button);
    void press(QKeyCombination keys);
    /// Pastes a spreadsheet's rows in place of the loads.
    void pasteLoads(const QString& rows);

    /// The toolbar's verdict and its lines of detail, once every column is checked.
    [[nodiscard]] QString verdict();
    /// Throws if the window has outgrown the screen. With PRUMO_SCREENSHOTS set, saves NAME.png in that folder.
    void look(const QString& name);

private:
    void activate();
    void reach(QWidget& control);
    void pick(QWidget& menu, QAction& entry);

    Hands m_hands;
    ui::Session m_session;
    std::unique_ptr<ui::WindowKeeper> m_keeper;
};

} // namespace prumo::testing
