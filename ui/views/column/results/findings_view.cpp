#include "ui/views/column/results/findings_view.h"

#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/memorial/memorial_view.h"

#include <QScrollBar>

namespace prumo::ui {
namespace {

constexpr QLatin1String actionScheme("action");

Tone toneOf(Severity severity) {
    if (severity == Severity::Note) {
        return Tone::Muted;
    }
    return severity == Severity::Failure ? Tone::Bad : Tone::Caution;
}

Tone toneOf(CheckStatus status) {
    switch (status) {
    case CheckStatus::Pass:
        return Tone::Good;
    case CheckStatus::NotChecked:
        return Tone::Muted;
    case CheckStatus::Fail:
        return Tone::Bad;
    case CheckStatus::NeedsInput:
    case CheckStatus::OutOfScope:
        break;
    }
    return Tone::Caution;
}

/// "Strength PASS 0.87 · Detailing FAIL · Shear PASS 0.31", across the table.
QString rowOfChecks(const ColumnResult& result, const Wording& wording, const QPalette& palette) {
    QStringList checks;
    for (const CheckResult& each : result.checks) {
        const QString ratio = each.utilisation ? u' ' + toQt(wording.ratio(each.utilisation)) : QString();
        checks << QStringLiteral("<span style='white-space:nowrap'>%1 <b style='color:%2'>%3</b>%4</span>")
                      .arg(toQt(wording.text(each.label)), toneColour(toneOf(each.status), palette).name(),
                           toQt(wording.text(namesOf(each.status).label)), ratio.toHtmlEscaped());
    }
    return QStringLiteral("<tr><td colspan='2'>%1</td></tr>").arg(checks.join(QStringLiteral(" · ")));
}

} // namespace

FindingsView::FindingsView(Document& document, Results& results) : m_document(document), m_results(results) {
    setObjectName("findings");
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff); // its table rounds to a pixel too wide
    setAccessibleName(tr("Findings"));
    setTextInteractionFlags(Qt::TextBrowserInteraction | Qt::TextSelectableByKeyboard);
    setToolTip(tr("Click a finding's kind to see its line in the memorial"));
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this, &FindingsView::follow);
    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(results, &Results::currentChanged);
    live->follow(document, &Document::unitsChanged);
}

void FindingsView::follow(const QUrl& link) {
    if (link.scheme() != actionScheme) {
        showInMemorial(*this, link.fragment(QUrl::FullyDecoded).split(u'|'));
        return;
    }
    // The findings may be a moment older than the document.
    if (const Column* current = m_document.current();
        current != nullptr && m_shown && m_shown->column == m_document.toCheck(*current)) {
        const FindingAction action = m_actions.at(link.path().toUInt()); // the list is made again while it runs
        action.run(m_document, this);
    }
}

QString FindingsView::linksTo(const std::vector<FindingAction>& actions) {
    QStringList links;
    for (const FindingAction& action : actions) {
        links << QStringLiteral("<a href='%1:%2' style='color:%3'>%4</a>")
                     .arg(actionScheme, QString::number(m_actions.size()), toneColour(Tone::Accent, palette()).name(),
                          action.label.toHtmlEscaped());
        m_actions.push_back(action);
    }
    return links.join(QStringLiteral("<br>"));
}

void FindingsView::refresh() {
    m_shown = m_results.current();
    m_actions.clear();
    const QString html =
        m_shown ? QStringLiteral("<table width='100%' cellspacing='0' cellpadding='3'>%1</table>").arg(rowsOf(*m_shown))
                : QString();
    if (html != m_html) {
        m_html = html;
        const int scrolled = verticalScrollBar()->value();
        setHtml(html);
        verticalScrollBar()->setValue(scrolled);
    }
}

QString FindingsView::rowsOf(const Outcome& outcome) {
    const Wording& wording = m_document.wording();
    QString rows;
    const auto add = [&](Tone tone, const QString& kind, const QString& text, const QString& tailHtml = {},
                         const QStringList& anchors = {}) {
        const QString colour = toneColour(tone, palette()).name();
        const QString link =
            QStringLiteral("<a href='#%1' style='color:%2'>%3</a>")
                .arg(QString::fromLatin1(QUrl::toPercentEncoding(anchors.join(u'|'))), colour, kind.toHtmlEscaped());
        rows += QStringLiteral(
                    "<tr><td style='color:%1; white-space:nowrap'><b>%2</b></td><td width='100%'>%3 %4</td></tr>")
                    .arg(colour, anchors.isEmpty() ? kind.toHtmlEscaped() : link, text.toHtmlEscaped(), tailHtml);
    };
    const auto tailOf = [&](const Finding& finding) -> QString {
        if (const QString links = linksTo(FindingActions::of(finding, outcome, wording)); !links.isEmpty()) {
            return "<br>" + links;
        }
        return finding.clause.empty()
                   ? QString()
                   : QStringLiteral("<span style='color:%1; white-space:nowrap'>§ %2</span>")
                         .arg(toneColour(Tone::Muted, palette()).name(), toQt(finding.clause).toHtmlEscaped());
    };
    for (const InputProblem& problem : outcome.problems) {
        add(Tone::Bad, tr("Bad input"), OutcomeText::problem(problem, outcome.column, wording));
    }
    if (outcome.result) {
        rows += rowOfChecks(*outcome.result, wording, palette());
        if (outcome.result->findings.empty()) {
            add(Tone::Good, tr("No findings"), tr("Every check that was made is met."));
        }
        for (const Finding& finding : outcome.result->findings) {
            add(toneOf(finding.severity), toQt(wording.text(finding.kind())), toQt(wording.text(finding.message)),
                tailOf(finding), anchor::behind(outcome.column.id, finding));
        }
        for (const Unchecked& item : outcome.result->notChecked) {
            add(Tone::Muted, tr("Not checked"),
                QStringLiteral("%1: %2").arg(toQt(wording.text(item.label)), toQt(wording.text(item.reason))),
                linksTo({FindingActions::markCheckedElsewhere(item)}),
                {anchor::notChecked(outcome.column.id), anchor::column(outcome.column.id)});
        }
        for (const auto& [item, note] : outcome.result->checkedElsewhere) {
            add(Tone::Muted, tr("Elsewhere"), QStringLiteral("%1: %2").arg(toQt(wording.text(item.label)), toQt(note)),
                linksTo({FindingActions::unmark(item)}));
        }
    }
    return rows;
}

} // namespace prumo::ui
