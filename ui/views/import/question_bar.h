#pragma once

#include <QFrame>
#include <functional>

class QHBoxLayout;
class QLabel;

namespace prumo::ui {

/// Puts one question, with a button for each answer that takes a single click. It is hidden until then.
class QuestionBar final : public QFrame {
    Q_OBJECT
public:
    struct Answer {
        const char* id;
        QString text;
        QString tip;
        std::function<void()> give; ///< it must not call `ask` before it returns
    };

    QuestionBar();

    /// `advice` says what else answers it. Both are plain text.
    void ask(const QString& question, const QString& advice, const std::vector<Answer>& answers);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_question;
    QLabel* m_advice;
    QHBoxLayout* m_buttons;
};

} // namespace prumo::ui
