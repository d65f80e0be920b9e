#pragma once

#include <QWidget>

class QToolButton;

namespace prumo::ui {

/// A heading that shows and hides what is under it, and remembers which.
class Fold final : public QWidget {
    Q_OBJECT
public:
    /// `id` is the same in every language.
    Fold(const QString& id, const QString& title);

    [[nodiscard]] QWidget& content() const { return *m_content; }
    void open();

private:
    QToolButton* m_heading;
    QWidget* m_content;
};

} // namespace prumo::ui
