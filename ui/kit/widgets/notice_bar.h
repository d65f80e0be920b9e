#pragma once

#include "ui/kit/widgets/theme.h"

#include <QFrame>

class QLabel;
class QToolButton;

namespace prumo::ui {

/// A strip that tells the user something without stopping the work. It is hidden until then.
class NoticeBar final : public QFrame {
    Q_OBJECT
public:
    explicit NoticeBar(QWidget* parent = nullptr);

    /// Plain text. The first lines are shown, and the rest behind a button. No lines hide the bar.
    void tell(Tone tone, const QStringList& lines);
    [[nodiscard]] QString text() const { return m_lines.join(u'\n'); }
    [[nodiscard]] Tone tone() const { return m_tone; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showAllLines();

    QLabel* m_label;
    QToolButton* m_more;
    QStringList m_lines;
    Tone m_tone = Tone::Muted;
};

} // namespace prumo::ui
