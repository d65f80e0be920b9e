#pragma once

#include "ui/kit/widgets/theme.h"

#include <QFrame>
#include <functional>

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
    /// Gives the present notice a button, which goes with it or once it is pressed. An empty label takes it away.
    void offer(const QString& label, std::function<void()> run);
    [[nodiscard]] QString text() const { return m_lines.join(u'\n'); }
    [[nodiscard]] Tone tone() const { return m_tone; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showAllLines();

    QLabel* m_label;
    QToolButton* m_more;
    QToolButton* m_offer;
    std::function<void()> m_offered;
    QStringList m_lines;
    Tone m_tone = Tone::Muted;
};

} // namespace prumo::ui
