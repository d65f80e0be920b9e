#pragma once

#include <QTimer>
#include <functional>

class QWidget;

namespace prumo::ui {

/// Refreshes a view that need not follow every step of a drag: many requests become one refresh a moment later, and a
/// hidden view is not refreshed until it is shown. It starts with one request.
class Refresher final : public QObject {
    Q_OBJECT
public:
    /// The view owns it.
    Refresher(QWidget& view, std::function<void()> refresh);

    void request();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void run();

    QWidget& m_view;
    std::function<void()> m_refresh;
    QTimer m_timer;
    bool m_wanted = true;
};

} // namespace prumo::ui
