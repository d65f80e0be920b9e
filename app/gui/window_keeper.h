#pragma once

#include "ui/kit/frame/main_window.h"
#include "ui/render/text/languages.h"

#include <QTimer>
#include <memory>

namespace prumo::ui {

/// Installs the language that the user chose, or else the system's. Call it before any text is made.
void installSavedLanguage();

/// Owns the main window and gives it a Language menu. Widgets keep the text that they were built with, so a change of
/// language builds a new window around the same session: the work and its undo history stay.
class WindowKeeper final : public QObject {
    Q_OBJECT
public:
    explicit WindowKeeper(Session& session);

    [[nodiscard]] MainWindow& window() { return *m_window; }

private:
    [[nodiscard]] std::unique_ptr<MainWindow> build(Session& session);
    void changeLanguage(const QString& id);
    /// A project's language is the window's too, unless the user has chosen one.
    void followProject();
    void rebuildIn(const Language& language);

    std::unique_ptr<MainWindow> m_window;
    QTimer m_whenIdle;
};

} // namespace prumo::ui
