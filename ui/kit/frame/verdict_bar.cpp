#include "ui/kit/frame/verdict_bar.h"

#include "core/check/fire_check.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/elision.h"
#include "ui/render/text/qt_wording.h"

#include <QFontMetricsF>
#include <QMouseEvent>
#include <QPainter>
#include <QStyleOptionFocusRect>

#include <algorithm>
#include <map>
#include <ranges>
#include <tuple>

namespace prumo::ui {
namespace {
constexpr int checkMark = 12;
constexpr int afterCheckMark = 4;
constexpr int betweenChecks = 12;
} // namespace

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
            const bool isInDoubt =
                check.id == fireCheckId && outcome->result->fire && outcome->result->fire->secondOpinion;
            if (isInDoubt) {
                look = {look.word, Tone::Caution, "exclamation-triangle-fill"};
            }
            const bool isUrgent = isInDoubt || m_checks.empty();
            const bool hasRatio = (m_checks.empty() || check.summary) && check.ratioToShow();
            const QString name =
                toQt(wording.text(check.label) + (hasRatio ? ' ' + wording.ratio(check.utilisation) : ""));
            const QString summary = check.summary ? toQt(wording.text(*check.summary)) : QString();
            lines << name + ": " + std::exchange(look.word, name) + (summary.isEmpty() ? QString() : ", " + summary);
            m_checks.push_back(m_results.isLagging() ? Check{toQt(check.id), {name}}
                                                     : Check{toQt(check.id), look, summary, isUrgent});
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
    const QStringList below = paintChecks(painter, first);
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
                     elidedSum(below.join(QStringLiteral(" · ")), QFontMetricsF(font()), second.width()));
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

int VerdictBar::widthOfNames(const std::vector<Check>& checks) const {
    QFont bold = font();
    bold.setBold(true);
    int needed = -betweenChecks;
    for (const Check& check : checks) {
        needed += checkMark + afterCheckMark + betweenChecks +
                  QFontMetrics(&check == checks.data() ? bold : font()).horizontalAdvance(check.look.word);
    }
    return needed;
}

std::vector<VerdictBar::Check> VerdictBar::checksWithin(int room) const {
    std::vector<Check> checks = m_checks;
    const auto excess = [&] { return widthOfNames(checks) - room; };
    // One count for each mark, after the names.
    std::map<Tone, int> counts;
    const auto countInstead = [&](std::vector<Check>::iterator named) {
        Check count{.look = named->look};
        count.look.word = QStringLiteral("+%1").arg(++counts[count.look.tone]);
        checks.erase(named);
        std::erase_if(checks,
                      [&](const Check& each) { return each.id.isEmpty() && each.look.tone == count.look.tone; });
        checks.insert(std::ranges::find(checks, QString(), &Check::id), std::move(count));
    };
    const auto isQuiet = [](const Check& check) { return check.summary.isEmpty() && check.look.tone == Tone::Good; };
    const auto weightOf = [](const Check& check) {
        const Tone tone = check.look.tone;
        return std::tuple(tone == Tone::Bad, tone == Tone::Caution, tone == Tone::Good);
    };
    while (checks.size() > 1 && excess() > 0) {
        const std::ranges::subrange named(checks.begin() + 1, std::ranges::find(checks, QString(), &Check::id));
        const auto quiet = std::ranges::find_if(named, isQuiet);
        if (quiet != named.end()) {
            countInstead(quiet);
        } else if (named.size() > 1) {
            countInstead(std::prev(std::ranges::min_element(named | std::views::reverse, {}, weightOf).base()));
        } else {
            break;
        }
    }
    const auto widthOf = [this](const Check& check) { return fontMetrics().horizontalAdvance(check.look.word); };
    const int digit = fontMetrics().horizontalAdvance(u'0');
    while (checks.size() > 1 && excess() > 0) {
        Check& longest = *std::ranges::max_element(checks | std::views::drop(1), {}, widthOf);
        if (widthOf(longest) < 3 * digit) {
            break;
        }
        longest.look.word = fontMetrics().elidedText(longest.look.word, Qt::ElideRight, widthOf(longest) - digit / 2);
    }
    return checks;
}

QStringList VerdictBar::paintChecks(QPainter& painter, QRect& line) {
    QFont shown = font();
    shown.setBold(true);
    m_checkRects.clear();
    const std::vector<Check> checks = checksWithin(line.width());
    int spare = line.width() - widthOfNames(checks);
    QStringList below{m_reason};
    for (const auto& [id, look, summary, isUrgent] : checks) {
        const QPoint start = line.topLeft();
        const QColor colour = toneColour(look.tone, palette());
        ui::icon(look.icon, colour)
            .paint(&painter, QRect(line.left(), line.center().y() - checkMark / 2 + 1, checkMark, checkMark));
        line.setLeft(line.left() + checkMark + afterCheckMark);
        painter.setFont(shown);
        painter.setPen(look.tone == Tone::Good ? palette().color(QPalette::WindowText) : colour);
        QString words = look.word;
        if (!summary.isEmpty()) {
            const int needed = painter.fontMetrics().horizontalAdvance(": " + summary);
            const QString named = words + ": " + summary;
            if ((isUrgent || id == checks.back().id) && needed <= spare) {
                words = named;
                spare -= needed;
            } else {
                // Beside a pass the reason is the governing load, or an assumption, which only a graver doubt precedes.
                const bool leads = isUrgent && m_look.tone == Tone::Good && (!m_isAssumed || look.tone != Tone::Good);
                below.insert(leads ? 0 : below.size(), named);
            }
        }
        painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine, words);
        line.setLeft(line.left() + painter.fontMetrics().horizontalAdvance(words) + betweenChecks);
        m_checkRects[id] = QRect(start, line.bottomLeft() - QPoint(betweenChecks / 2, 0));
        shown.setBold(false);
    }
    painter.setFont(font());
    return below;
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
