#include "ui/views/column/results/findings_view.h"

#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/field_marks.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/results/check_figures.h"
#include "ui/views/memorial/memorial_view.h"

#include <QScrollBar>

namespace prumo::ui {
namespace {

constexpr QLatin1String actionScheme("action");
constexpr QLatin1String faultScheme("fault");
constexpr QLatin1String viewScheme("view");

QString memorialLink(const QStringList& anchors) {
    return u'#' + QString::fromLatin1(QUrl::toPercentEncoding(anchors.join(u'|')));
}

Tone toneOf(Severity severity) {
    if (severity == Severity::Note) {
        return Tone::Muted;
    }
    return severity == Severity::Failure ? Tone::Bad : Tone::Caution;
}

/// What an earthquake still lacks has its own links, to the field.
bool offersCure(const Finding& finding) {
    if (finding.culprit == Culprit::Earthquake && finding.cure == Cure::MissingInput) {
        return false;
    }
    return finding.culprit == Culprit::UnheldBars ||
           (finding.culprit != Culprit::None && finding.severity >= Severity::Failure);
}

/// "Strength 0.87 PASS · Detailing FAIL · Shear 0.31 PASS", across the table. A summary leads to its check's view.
QString rowOfChecks(const ColumnResult& result, const Wording& wording, const QPalette& palette) {
    QStringList checks;
    for (const CheckResult& each : result.checks) {
        const QString ratio = each.ratioToShow() ? u' ' + toQt(wording.ratio(each.utilisation)) : QString();
        checks << QStringLiteral("<span style='white-space:nowrap'>%1%4 <b style='color:%2'>%3</b></span>")
                      .arg(toQt(wording.text(each.label)),
                           toneColour(OutcomeText::look(each.status, wording).tone, palette).name(),
                           toQt(wording.text(namesOf(each.status).label)), ratio.toHtmlEscaped());
        if (each.summary && &each == result.checks.data()) { // strength has no view of its own
            checks.last() += QStringLiteral(" (%1)").arg(toQt(wording.text(*each.summary)).toHtmlEscaped());
        } else if (each.summary && !each.torsion) { // nor has torsion, and its figures follow
            checks.last() += QStringLiteral(" <a href='%1:%2' style='color:%3; white-space:nowrap'>%4</a>")
                                 .arg(viewScheme, toQt(each.id), toneColour(Tone::Accent, palette).name(),
                                      toQt(wording.text(*each.summary)).toHtmlEscaped());
        }
    }
    return QStringLiteral("<tr><td colspan='2'>%1</td></tr>").arg(checks.join(QStringLiteral(" · ")));
}

/// A row for each check that has figures of its own.
QString rowsOfFigures(const ColumnResult& result, const Wording& wording, const QPalette& palette) {
    QString rows;
    for (const CheckResult& each : result.checks) {
        if (const QStringList lines = CheckFigures::of(each, wording); !lines.isEmpty()) {
            rows += QStringLiteral("<tr><td colspan='2'><b style='color:%1'>%2</b>&nbsp; %3</td></tr>")
                        .arg(toneColour(OutcomeText::look(each.status, wording).tone, palette).name(),
                             toQt(wording.text(each.label)).toHtmlEscaped(),
                             lines.join(u'\n').toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
        }
    }
    return rows;
}

} // namespace

FindingsView::FindingsView(Document& document, Results& results)
    : m_document(document), m_results(results),
      m_search(new LiveResult(*this, LiveResult::Pace::Soon, [this] { findRemedy(); })) {
    setObjectName("findings");
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff); // its table rounds to a pixel too wide
    setAccessibleName(tr("Findings"));
    setTextInteractionFlags(Qt::TextBrowserInteraction | Qt::TextSelectableByKeyboard);
    setToolTip(
        tr("Click a failure to mark its cause and find a cure, or a finding's kind to see its line in the memorial"));
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this, &FindingsView::follow);
    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(results, &Results::currentChanged);
    live->follow(document, &Document::wordingChanged);
    const auto dropChoice = [this] {
        if (m_chosen) {
            choose(std::nullopt);
        }
    };
    connect(&document, &Document::currentChanged, this, dropChoice);
    connect(&document, &Document::currentChanged, this, [this] {
        const Column* current = m_document.current();
        if (current != nullptr && m_shown && m_shown->column.id != current->id) {
            verticalScrollBar()->setValue(0);
        }
    });
    connect(&document, &Document::columnsChanged, this, dropChoice); // a cure may hold the rest of the column's group
    connect(m_search, &LiveResult::failed, this, [this] {
        m_remedy.emplace();
        refresh();
    });
}

void FindingsView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void FindingsView::choose(std::optional<Finding> failure) {
    m_chosen = std::move(failure);
    m_remedy.reset();
    m_search->invalidate();
    const Fault fault = m_chosen ? faultOf(*m_chosen, m_shown->column) : Fault();
    markFields(*window(), fault.fields);
    if (m_chosen) {
        m_document.selectBars(fault.bars);
        refresh();
    }
}

void FindingsView::findRemedy() {
    if (!m_chosen) {
        return m_search->cancel();
    }
    m_search->compute([finding = *m_chosen, group = m_document.groupOf(*m_document.current()),
                       office = underCriteriaOf(m_document.project())](
                          const Progress& progress) { return remedyFor(finding, group, progress, office); },
                      [this](Remedy found) {
                          m_remedy = std::move(found);
                          refresh();
                      });
}

QString FindingsView::remedyHtml() {
    if (!m_remedy) {
        return tr("Looking for a cure…");
    }
    const Wording& wording = m_document.wording();
    if (m_remedy->change) {
        const auto actionOf = [&](const Remedy& remedy) -> FindingAction {
            const QString label = toQt(wording.text(remedy.change.value()));
            return {label, [label, columns = remedy.columns](Document& document, QWidget*) {
                        document.selectBars({});
                        document.replaceColumns(label, columns);
                    }};
        };
        std::vector actions{actionOf(*m_remedy)};
        std::ranges::transform(m_remedy->others, std::back_inserter(actions), actionOf);
        return linksTo(actions);
    }
    QStringList advice;
    for (const Message& line : m_remedy->advice) {
        advice << toQt(wording.text(line));
    }
    return "<i>" + (advice.isEmpty() ? tr("Change the marked field.") : advice.join(u' ')).toHtmlEscaped() + "</i>";
}

void FindingsView::follow(const QUrl& link) {
    if (link.scheme().isEmpty()) {
        showInMemorial(*this, link.fragment(QUrl::FullyDecoded).split(u'|'));
        return;
    }
    if (auto* frame = qobject_cast<MainWindow*>(window()); frame != nullptr && link.scheme() == viewScheme) {
        frame->showView(link.path());
        return;
    }
    const Column* current = m_document.current();
    if (current == nullptr || !m_shown || m_shown->column != m_document.toCheck(*current)) {
        return; // the findings are a moment older than the document
    }
    if (link.scheme() == faultScheme) {
        choose(m_shown->result->findings.at(link.path().toUInt()));
    } else {
        const FindingAction action = m_actions.at(link.path().toUInt()); // the list is made again while it runs
        action.run(m_document, this);
    }
}

QString FindingsView::linksTo(const std::vector<FindingAction>& actions, const QString& between) {
    QStringList links;
    for (const FindingAction& action : actions) {
        links << QStringLiteral("<a href='%1:%2' style='color:%3'>%4</a>")
                     .arg(actionScheme, QString::number(m_actions.size()), toneColour(Tone::Accent, palette()).name(),
                          action.label.toHtmlEscaped());
        m_actions.push_back(action);
    }
    return links.join(between);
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
                         const QStringList& anchors = {}, const QString& target = {}) {
        const QString colour = toneColour(tone, palette()).name();
        const QString link = QStringLiteral("<a href='%1' style='color:%2'>%3</a>")
                                 .arg(target.isEmpty() ? memorialLink(anchors) : target, colour, kind.toHtmlEscaped());
        rows +=
            QStringLiteral(
                "<tr><td style='color:%1; white-space:nowrap'><b>%2</b></td><td width='100%'>%3 %4</td></tr>")
                .arg(colour, anchors.isEmpty() ? kind.toHtmlEscaped() : link,
                     target.isEmpty() ? text.toHtmlEscaped()
                                      : QStringLiteral("<a href='%1' style='color:%2; text-decoration:none'>%3</a>")
                                            .arg(target, palette().color(QPalette::Text).name(), text.toHtmlEscaped()),
                     tailHtml);
    };
    const auto tailOf = [&](const Finding& finding) -> QString {
        const QString clause =
            finding.clause.empty()
                ? QString()
                : QStringLiteral("<span style='color:%1; white-space:nowrap'>§ %2</span>")
                      .arg(toneColour(Tone::Muted, palette()).name(), toQt(finding.clause).toHtmlEscaped());
        const QString links = linksTo(FindingActions::of(finding, outcome, wording));
        return clause + (links.isEmpty() ? "" : "<br>") + links;
    };
    for (const InputProblem& problem : outcome.problems) {
        add(Tone::Bad, tr("Bad input"), OutcomeText::problem(problem, outcome.column, wording));
    }
    if (outcome.result) {
        rows += rowOfChecks(*outcome.result, wording, palette());
        if (outcome.result->findings.empty()) {
            add(Tone::Good, tr("No findings"), tr("Every check that was made is met."));
        }
        QString figures = rowsOfFigures(*outcome.result, wording, palette()); // they follow the failures
        for (const Finding& finding : outcome.result->findings) {
            if (finding.severity < Severity::Failure) {
                rows += std::exchange(figures, {});
            }
            QString tail = tailOf(finding);
            QString target;
            if (offersCure(finding)) {
                target = QStringLiteral("%1:%2").arg(faultScheme).arg(&finding - outcome.result->findings.data());
                tail += finding == m_chosen
                            ? QStringLiteral(" <a href='%1' style='color:%2'>%3</a><br>")
                                      .arg(memorialLink(anchor::behind(outcome.column.id, finding)),
                                           toneColour(Tone::Muted, palette()).name(), tr("In the memorial")) +
                                  remedyHtml()
                            : QStringLiteral(" <a href='%1' style='color:%2; white-space:nowrap'>%3</a>")
                                  .arg(target, toneColour(Tone::Accent, palette()).name(), tr("Show the cure"));
            }
            add(toneOf(finding.severity), toQt(wording.text(finding.kind())), toQt(wording.text(finding.message)), tail,
                anchor::behind(outcome.column.id, finding), target);
        }
        rows += figures;
        for (const Unchecked& item : outcome.result->notChecked) {
            add(Tone::Muted, tr("Not checked"),
                QStringLiteral("%1: %2").arg(toQt(wording.text(item.label)), toQt(wording.text(item.reason))),
                linksTo(FindingActions::of(item, outcome.column), QStringLiteral(" · ")),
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
