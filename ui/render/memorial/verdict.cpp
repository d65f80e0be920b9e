#include "core/codes/fire/fire_wording.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/output/check_wording.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/fire_chapter.h"
#include "ui/render/memorial/seismic_chapter.h"
#include "ui/render/text/field_names.h"

namespace prumo::ui::report {
namespace {

std::optional<double> ratioToLimitOf(const CheckedColumn& checked) {
    return checked.result ? checked.result->ratioToLimit() : std::nullopt;
}

} // namespace

RichText verdictWord(const Writer& out, const CheckedColumn& checked) {
    return out.text(checked.result ? namedVerdict(*checked.result).label : PRUMO_TEXT("core", "NO RESULT"));
}

Tone toneOf(const CheckedColumn& checked) {
    return checked.passes() ? Tone::Good : Tone::Bad;
}

Tone toneOf(Severity severity) {
    if (severity >= Severity::Failure) {
        return Tone::Bad;
    }
    return severity == Severity::Warning ? Tone::Caution : Tone::Plain;
}

RichText uncheckedLabels(const Writer& out, const ColumnResult& result) {
    RichText labels;
    for (const Unchecked& item : result.notChecked) {
        labels = labels + Writer::literal(labels.isEmpty() ? "" : ", ") + out.text(item.label);
    }
    return labels;
}

RichText largerRatios(const Writer& out, const CheckedColumn& shown, std::span<const CheckedColumn* const> among) {
    RichText text;
    const CheckedColumn* nearest = &shown;
    for (const CheckedColumn* each : among) {
        nearest = shown.passes() && ratioToLimitOf(*each) > ratioToLimitOf(*nearest) ? each : nearest;
    }
    if (ratioToLimitOf(*nearest) && (nearest == &shown || ratioToLimitOf(*nearest) > shown.result->utilisation)) {
        text = Writer::literal("; ") + out.text(*nearest->result->checks.front().summary) +
               Writer::literal(nearest != &shown ? " (" + nearest->column.storey + ')' : std::string());
    }
    if (!shown.passes()) { // its verdict says what decides
        return text;
    }
    for (const auto& [id, words] : {std::pair(seismicCheckId, PRUMO_TEXT("core", "seismic {ratio}")),
                                    std::pair(torsionCheckId, PRUMO_TEXT("core", "torsion {ratio}"))}) {
        const auto ratioOf = [wanted = id](const CheckedColumn* each) {
            const CheckResult* check = each->result ? each->result->findCheck(wanted) : nullptr;
            return check != nullptr ? check->utilisation : std::nullopt;
        };
        const CheckedColumn* worst = &shown;
        for (const CheckedColumn* each : among) {
            worst = ratioOf(each) > ratioOf(worst) ? each : worst;
        }
        if (ratioOf(worst) > shown.result->utilisation) {
            text = text + Writer::literal("; ") +
                   out.text(words, {{"ratio", out.ratio(ratioOf(worst)).plain().toStdString()}}) +
                   Writer::literal(worst != &shown ? " (" + worst->column.storey + ')' : std::string());
        }
    }
    return text;
}

void writeVerdict(Writer& out, const CheckedColumn& checked) {
    out.heading(1, out.text(PRUMO_TEXT("core", "Column {name}"), {{"name", checked.column.name}}),
                {anchor::column(checked.column.id)});
    Banner banner{verdictWord(out, checked).plain(), {}, toneOf(checked)};
    if (!checked.result) {
        banner.lines.push_back(out.text(PRUMO_TEXT("core", "This column was not checked, for these reasons.")));
        out.add(std::move(banner));
        for (const InputProblem& problem : checked.problems) {
            out.add(Paragraph{.text = Writer::literal(describeProblem(problem, checked.column, out.wording())),
                              .bullet = true});
        }
        return;
    }
    const ColumnResult& result = *checked.result;
    banner.lines.push_back(out.text(PRUMO_TEXT("core", "Utilisation {utilisation}; largest section ratio {ratio}"),
                                    {{"utilisation", out.ratio(result.utilisation).plain().toStdString()},
                                     {"ratio", out.ratio(result.sectionUtilisation).plain().toStdString()}})
                               .emboldened() +
                           largerRatios(out, checked).emboldened());
    banner.lines.push_back(
        out.text(PRUMO_TEXT("core", "Governed by: {what}"), {{"what", out.wording().text(describeReason(result))}}));
    if (RichText factors = seismicFactorsLine(out, checked.column, result); !factors.isEmpty()) {
        banner.lines.push_back(std::move(factors));
    }
    for (const CheckResult* check : occasionalChecksOf(result)) {
        banner.lines.push_back(Writer::literal(checkLine(checked.column, *check, out.wording())));
    }
    if (result.fire) {
        banner.lines.push_back(fireLine(out, result) + Writer::literal(" (") +
                               out.text(describeFireMethod(*result.fire)) + Writer::literal(")"));
    }
    for (const Assumption& assumption : result.assumptions) {
        banner.lines.push_back(out.text(assumption.finding).emboldened());
    }
    if (!result.notChecked.empty()) {
        banner.lines.push_back(out.text(PRUMO_TEXT("core", "Not checked: {items}"),
                                        {{"items", uncheckedLabels(out, result).plain().toStdString()}}));
    }
    out.add(std::move(banner));
}

void writeFindings(Writer& out, const ColumnResult& result, std::size_t most) {
    if (result.findings.empty()) {
        return;
    }
    TableBlock table =
        out.table({{out.text(PRUMO_TEXT("core", "Finding"))}, {}, {out.text(PRUMO_TEXT("core", "Clause"))}});
    for (const Finding& finding : result.findings) {
        if (table.rows.size() == most) {
            const std::string left = std::to_string(result.findings.size() - most);
            table.rows.push_back({{{},
                                   out.text(PRUMO_TEXT("core", "Further findings, given in the full memorial: {count}"),
                                            {{"count", left}})},
                                  finding.severity >= Severity::Failure ? Tone::Bad : Tone::Caution});
            break;
        }
        table.rows.push_back({{out.text(finding.kind()), out.text(finding.message), Writer::literal(finding.clause)},
                              toneOf(finding.severity),
                              {anchor::finding(result.id, finding.message.id)}});
    }
    table.alignments.back() = Qt::AlignRight;
    out.add(std::move(table));
}

void writeNotChecked(Writer& out, const ColumnResult& result) {
    if (result.notChecked.empty()) {
        return;
    }
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Not checked"))}, {}});
    for (const Unchecked& item : result.notChecked) {
        table.rows.push_back({{out.text(item.label).emboldened(), out.text(item.reason)}, Tone::Caution});
    }
    out.add(std::move(table), {anchor::notChecked(result.id)});
}

void writeCheckedElsewhere(Writer& out, const ColumnResult& result) {
    if (result.checkedElsewhere.empty()) {
        return;
    }
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Checked elsewhere"))},
                                  {out.text(PRUMO_TEXT("core", "As the engineer states"))}});
    for (const auto& [item, note] : result.checkedElsewhere) {
        table.rows.push_back({{out.text(item.label).emboldened(), Writer::literal(note)}});
    }
    out.add(std::move(table));
}

} // namespace prumo::ui::report
