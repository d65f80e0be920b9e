#include "ui/kit/widgets/notice_bar.h"

#include "ui/kit/widgets/theme.h"

#include <QAccessible>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QToolButton>
#include <utility>

namespace prumo::ui {
namespace {
constexpr qsizetype noticeLines = 2;
constexpr qsizetype noticeCharacters = 400;
} // namespace

NoticeBar::NoticeBar(QWidget* parent)
    : QFrame(parent), m_label(new QLabel), m_more(new QToolButton), m_offer(new QToolButton) {
    setAccessibleName(tr("Notice"));
    m_label->setTextFormat(Qt::PlainText);
    m_label->setWordWrap(true);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_label->setMinimumWidth(1); // a long path must not widen the window
    m_more->setText(tr("Show all"));
    m_more->setToolTip(tr("Show the whole notice"));
    connect(m_more, &QToolButton::clicked, this, &NoticeBar::showAllLines);
    m_offer->setObjectName("notice-offer");
    m_offer->setToolTip(tr("Do what the notice advises; Undo takes it back"));
    offer({}, {});
    connect(m_offer, &QToolButton::clicked, this, [this] {
        const std::function<void()> run = m_offered; // it may replace the notice
        offer({}, {});
        run();
    });
    auto* close = new QToolButton;
    close->setIcon(icon("x-lg"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close the notice"));
    close->setToolTip(close->accessibleName());
    connect(close, &QToolButton::clicked, this, &QWidget::hide);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 2, 2, 2);
    row->addWidget(m_label, 1);
    row->addWidget(m_offer);
    row->addWidget(m_more);
    row->addWidget(close);
    hide();
}

void NoticeBar::tell(Tone tone, const QStringList& lines) {
    offer({}, {});
    m_tone = tone;
    m_lines = lines;
    const QString start = lines.mid(0, noticeLines).join(u'\n');
    m_label->setText(start.size() > noticeCharacters ? start.left(noticeCharacters - 1) + u'…' : start);
    m_more->setVisible(m_label->text() != text());
    setVisible(!lines.isEmpty());
    update();
    if (!lines.isEmpty()) {
        setAccessibleDescription(m_label->text());
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

void NoticeBar::offer(const QString& label, std::function<void()> run) {
    m_offered = std::move(run);
    m_offer->setText(label);
    m_offer->setAccessibleName(label.isEmpty() ? m_offer->toolTip() : label);
    m_offer->setVisible(!label.isEmpty());
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QColor colour = toneColour(m_tone, palette());
    painter.fillRect(0, 0, 4, height(), colour);
    colour.setAlpha(36);
    painter.fillRect(rect(), colour);
}

void NoticeBar::showAllLines() {
    QDialog dialog(this);
    dialog.setWindowTitle(accessibleName());
    dialog.resize(720, 400);
    auto* lines = new QPlainTextEdit(text());
    lines->setReadOnly(true);
    lines->setAccessibleName(accessibleName());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(lines);
    column->addWidget(buttons);
    dialog.exec();
}

} // namespace prumo::ui
