#include "ui/kit/frame/verdict_bar.h"

#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QPainter>
#include <QStyleOptionFocusRect>

namespace prumo::ui {

VerdictBar::VerdictBar(Document& document, Results& results) : m_document(document), m_results(results) {
    setObjectName("verdict");
    setAccessibleName(tr("Verdict"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    connect(&results, &Results::currentChanged, this, &VerdictBar::refresh);
    connect(&results, &Results::laggingChanged, this, &VerdictBar::refresh);
    connect(&document, &Document::unitsChanged, this, &VerdictBar::refresh);
    refresh();
}

QSize VerdictBar::sizeHint() const {
    return {fontMetrics().horizontalAdvance(u'0') * 40, 2 * fontMetrics().height() + 4};
}

void VerdictBar::refresh() {
    const Wording& wording = m_document.wording();
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    m_look = m_document.current() != nullptr ? OutcomeText::look(outcome.get(), wording) : VerdictLook{tr("No column")};
    m_headline = m_look.word;
    if (outcome && outcome->result && outcome->result->utilisation) {
        m_headline += u' ' + toQt(wording.ratio(outcome->result->utilisation));
    }
    m_reason = outcome ? OutcomeText::reason(*outcome, wording) : QString();
    m_notChecked = outcome ? OutcomeText::notChecked(*outcome, wording) : QString();
    const auto assumptions =
        outcome && outcome->result ? std::span(outcome->result->assumptions) : std::span<const Assumption>();
    const int warnings = outcome ? OutcomeText::warningCount(*outcome) : 0;
    m_isAssumed = !assumptions.empty() && !m_results.isLagging();
    if (m_isAssumed) { // it says more than the governing load, which the methods show
        m_reason = assumptions.size() == 1 ? toQt(wording.text(assumptions.front().finding))
                                           : OutcomeText::assumptions(*outcome, wording);
    }
    m_warnings = warnings > std::ssize(assumptions) ? tr("Warnings: %1").arg(warnings) : QString();
    if (outcome && m_results.isLagging()) {
        m_look = {};
        m_reason = tr("Out of date: checking again…");
    }

    QStringList lines{m_headline, m_reason, m_warnings, m_notChecked};
    lines.removeAll(QString());
    const QString all = lines.join(u'\n');
    if (all != accessibleDescription()) {
        setAccessibleDescription(all);
        setText(QString(all).replace(u'&', QStringLiteral("&&")));
        setToolTip(asRichText(
            all + "\n\n" +
            tr("The number is the utilisation: the loads over the most that the column carries. Click for the "
               "findings.")));
    }
}

void VerdictBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const int left = paintBadge(painter) + 10;
    const auto write = [&](QRect& line, const QString& words, const QColor& colour) {
        painter.setPen(colour);
        painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                         fontMetrics().elidedText(words, Qt::ElideRight, line.width()));
        line.setLeft(line.left() + (words.isEmpty() ? 0 : fontMetrics().horizontalAdvance(words) + 12));
    };
    const bool oneLine = m_warnings.isEmpty() && m_notChecked.isEmpty();
    QRect first(left, 2, width() - left - 4, (height() - 4) / (oneLine ? 1 : 2));
    QRect second = first.translated(0, first.height());
    painter.setFont(font());
    write(first, m_reason, m_isAssumed ? toneColour(Tone::Caution, palette()) : palette().color(QPalette::WindowText));
    write(second, m_warnings, toneColour(Tone::Caution, palette()));
    write(second, m_notChecked, toneColour(Tone::Muted, palette()));
    if (hasFocus()) {
        QStyleOptionFocusRect option;
        option.initFrom(this);
        style()->drawPrimitive(QStyle::PE_FrameFocusRect, &option, &painter, this);
    }
}

int VerdictBar::paintBadge(QPainter& painter) const {
    constexpr int margin = 10;
    constexpr int mark = 16;
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(large.pointSizeF() * 1.25);
    const int textLeft = margin + mark + 7;
    const QRect badge(0, 2, textLeft + QFontMetrics(large).horizontalAdvance(m_headline) + margin, height() - 4);
    const QColor ink = palette().color(QPalette::Base);
    painter.setPen(Qt::NoPen);
    painter.setBrush(toneColour(m_look.tone, palette()));
    painter.drawRoundedRect(badge, 5, 5);
    ui::icon(m_look.icon, ink).paint(&painter, QRect(margin, (height() - mark) / 2, mark, mark));
    painter.setFont(large);
    painter.setPen(ink);
    painter.drawText(badge.adjusted(textLeft, 0, 0, 0), Qt::AlignVCenter, m_headline);
    return badge.width();
}

} // namespace prumo::ui
