#include "ui/views/import/question_bar.h"

#include "ui/kit/widgets/theme.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace prumo::ui {
namespace {

constexpr int questionStripeWidth = 4;
constexpr int questionTintAlpha = 36;
constexpr QMargins questionMargins{14, 8, 8, 8};

} // namespace

QuestionBar::QuestionBar() : m_question(new QLabel), m_advice(new QLabel), m_buttons(new QHBoxLayout) {
    setObjectName("import-question");
    setAccessibleName(tr("Question"));
    QFont bold = font();
    bold.setBold(true);
    m_question->setFont(bold);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(questionMargins);
    for (QLabel* label : {m_question, m_advice}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setMinimumWidth(1); // a long heading must not widen the dialog
        column->addWidget(label);
    }
    m_buttons->addStretch();
    column->addLayout(m_buttons);
    hide();
}

void QuestionBar::ask(const QString& question, const QString& advice, const std::vector<Answer>& answers) {
    qDeleteAll(findChildren<QPushButton*>());
    for (const Answer& answer : answers) {
        auto* button = new QPushButton(answer.text);
        button->setObjectName(answer.id);
        button->setToolTip(answer.tip);
        button->setAutoDefault(false); // Enter must not answer for the user
        connect(button, &QPushButton::clicked, this, answer.give);
        m_buttons->insertWidget(m_buttons->count() - 1, button);
    }
    m_question->setText(question);
    m_advice->setText(advice);
    setAccessibleDescription(question + u' ' + advice);
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void QuestionBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QColor colour = toneColour(Tone::Caution, palette());
    painter.fillRect(0, 0, questionStripeWidth, height(), colour);
    colour.setAlpha(questionTintAlpha);
    painter.fillRect(rect(), colour);
}

} // namespace prumo::ui
