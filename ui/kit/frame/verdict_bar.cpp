#include "ui/kit/frame/verdict_bar.h"

#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QMouseEvent>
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
    connect(&document, &Document::wordingChanged, this, &VerdictBar::refresh);
    refresh();
}

QSize VerdictBar::sizeHint() const {
    return {fontMetrics().horizontalAdvance(u'0') * 40, 2 * fontMetrics().height() + 4};
}

void VerdictBar::refresh() {
    const Wording& wording = m_document.wording();
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    m_look = m_document.current() != nullptr ? OutcomeText::look(outcome.get(), wording) : VerdictLook{tr("No column")};
    QStringList lines{outcome ? OutcomeText::headline(outcome.get(), wording) : m_look.word};
    m_checks.clear();
    m_notCheckedCount = 0;
    if (outcome && outcome->result) {
        for (const CheckResult& check : outcome->result->checks) {
            VerdictLook look = OutcomeText::look(check.status, wording);
            const bool hasRatio = (m_checks.empty() || check.summary) && check.ratioToShow();
            const QString name =
                toQt(wording.text(check.label) + (hasRatio ? ' ' + wording.ratio(check.utilisation) : ""));
            const QString summary = check.summary ? toQt(wording.text(*check.summary)) : QString();
            lines << name + ": " + std::exchange(look.word, name) + (summary.isEmpty() ? QString() : ", " + summary);
            m_checks.push_back(m_results.isLagging() ? Check{toQt(check.id), {name}}
                                                     : Check{toQt(check.id), look, summary});
        }
        m_notCheckedCount = outcome->result->notChecked.size();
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
        m_look = {m_look.word};
        m_reason = tr("Out of date: checking again…");
    }

    lines << m_reason << m_warnings << m_notChecked;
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
    QRect first(left, 2, width() - left - 4, (height() - 4) / (m_checks.empty() ? 1 : 2));
    QRect second = m_checks.empty() ? first : first.translated(0, first.height());
    paintChecks(painter, first);
    const auto writeAtRight = [&](QRect& line, const QString& words, Tone tone) {
        painter.setPen(toneColour(tone, palette()));
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, words);
        line.setRight(line.right() - (words.isEmpty() ? 0 : fontMetrics().horizontalAdvance(words) + 12));
    };
    const auto fitsFirst = [&](const QString& words) {
        return fontMetrics().horizontalAdvance(words) <= first.width();
    };
    const QString notChecked =
        fitsFirst(m_notChecked) || m_notChecked.isEmpty() ? m_notChecked : tr("Not checked: %1").arg(m_notCheckedCount);
    writeAtRight(fitsFirst(notChecked) ? first : second, notChecked, Tone::Muted);
    writeAtRight(fitsFirst(m_warnings) ? first : second, m_warnings, Tone::Caution);
    painter.setPen(m_isAssumed ? toneColour(Tone::Caution, palette()) : palette().color(QPalette::WindowText));
    painter.drawText(second, Qt::AlignVCenter | Qt::TextSingleLine,
                     fontMetrics().elidedText(m_reason, Qt::ElideRight, second.width()));
    if (hasFocus()) {
        QStyleOptionFocusRect option;
        option.initFrom(this);
        style()->drawPrimitive(QStyle::PE_FrameFocusRect, &option, &painter, this);
    }
}

void VerdictBar::mousePressEvent(QMouseEvent* event) {
    const auto pressed = std::ranges::find_if(
        m_checks, [&](const Check& check) { return rectOfCheck(check.id).contains(event->pos()); });
    m_pressedCheck = pressed != m_checks.end() ? pressed->id : QString();
    QAbstractButton::mousePressEvent(event);
}

void VerdictBar::mouseReleaseEvent(QMouseEvent* event) {
    QAbstractButton::mouseReleaseEvent(event);
    m_pressedCheck.clear();
}

void VerdictBar::paintChecks(QPainter& painter, QRect& line) {
    constexpr int mark = 12;
    QFont shown = font();
    shown.setBold(true);
    m_checkRects.clear();
    for (const auto& [id, check, summary] : m_checks) {
        const QPoint start = line.topLeft();
        const QColor colour = toneColour(check.tone, palette());
        ui::icon(check.icon, colour).paint(&painter, QRect(line.left(), line.center().y() - mark / 2 + 1, mark, mark));
        line.setLeft(line.left() + mark + 4);
        painter.setFont(shown);
        painter.setPen(check.tone == Tone::Good ? palette().color(QPalette::WindowText) : colour);

        const QString inFull = summary.isEmpty() ? check.word : check.word + ": " + summary;
        const QString words = painter.fontMetrics().horizontalAdvance(inFull) <= line.width() ? inFull : check.word;
        painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine, words);
        line.setLeft(line.left() + painter.fontMetrics().horizontalAdvance(words) + 12);
        m_checkRects[id] = QRect(start, line.bottomLeft() - QPoint(6, 0));
        shown.setBold(false);
    }
    painter.setFont(font());
}

int VerdictBar::paintBadge(QPainter& painter) const {
    constexpr int margin = 10;
    constexpr int mark = 16;
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(large.pointSizeF() * 1.25);
    const int textLeft = margin + mark + 7;
    const QRect badge(0, 2, textLeft + QFontMetrics(large).horizontalAdvance(m_look.word) + margin, height() - 4);
    const QColor ink = palette().color(QPalette::Base);
    painter.setPen(Qt::NoPen);
    painter.setBrush(toneColour(m_look.tone, palette()));
    painter.drawRoundedRect(badge, 5, 5);
    ui::icon(m_look.icon, ink).paint(&painter, QRect(margin, (height() - mark) / 2, mark, mark));
    painter.setFont(large);
    painter.setPen(ink);
    painter.drawText(badge.adjusted(textLeft, 0, 0, 0), Qt::AlignVCenter, m_look.word);
    return badge.width();
}

} // namespace prumo::ui
