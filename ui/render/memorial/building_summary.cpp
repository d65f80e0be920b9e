#include "core/check/fire_cures.h"
#include "core/check/shown_verdict.h"
#include "core/codes/finding_ids.h"
#include "core/model/storey_levels.h"
#include "core/output/result_tables.h"
#include "ui/render/memorial/building_chapters.h"
#include "ui/render/memorial/drawing_warnings.h"
#include "ui/render/text/field_names.h"

#include <algorithm>
#include <set>

namespace prumo::ui::report {
namespace {

Wording inTermsOfColumn(const Writer& out, const CheckedColumn& checked) {
    const CodeInfo* code = termsFor(checked);
    return code != nullptr ? code->inOwnTerms(out.wording()) : out.wording();
}

/// Beside a verdict that it does not explain, a ratio would mislead.
RichText ratiosBesideVerdict(const Writer& out, const CheckedColumn& checked,
                             std::span<const CheckedColumn* const> among = {}) {
    const std::optional<double> ratio = checked.result ? decidingRatio(*checked.result) : std::nullopt;
    if (checked.result && checked.result->checks.front().summary &&
        std::ranges::any_of(checked.result->combinations, &CombinationResult::exceedsMethodsLimit)) {
        return out.text(*checked.result->checks.front().summary);
    }
    return out.ratio(ratio) + (ratio ? largerRatios(out, checked, among) : RichText());
}

/// That is the only reason for its verdict, which many columns may share.
bool isOutsideFireTables(const CheckedColumn& checked) {
    return checked.result && isLimitOfFireTables(describeReason(*checked.result)) &&
           std::ranges::count(checked.result->findings, Severity::Failure, &Finding::severity) == 0;
}

RichText reasonForVerdict(const Writer& out, const CheckedColumn& checked) {
    if (isOutsideFireTables(checked)) {
        return out.text(PRUMO_TEXT("core", "outside the tabulated method in fire"));
    }
    const Writer own(inTermsOfColumn(out, checked));
    return checked.result ? own.text(describeReason(*checked.result))
                          : Writer::literal(describeProblem(checked.problems.front(), checked.column, own.wording()));
}

void writeColumnsNotPassing(Writer& out, const Building& building) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Column"))},
                                  {out.text(PRUMO_TEXT("core", "Verdict"))},
                                  {out.text(PRUMO_TEXT("core", "Utilisation")), Dimension::None},
                                  {out.text(PRUMO_TEXT("core", "Governed by"))}});
    table.alignments[2] = Qt::AlignHCenter;
    for (const std::size_t place : building.all()) {
        if (const CheckedColumn& each = building.at(place); !each.passes()) {
            table.rows.push_back({{Writer::literal(each.column.name), verdictWord(out, each),
                                   ratiosBesideVerdict(out, each), reasonForVerdict(out, each)},
                                  Tone::Bad});
        }
    }
    if (!table.rows.empty()) {
        out.heading(3, out.text(PRUMO_TEXT("core", "Columns that do not pass")));
        out.add(std::move(table));
    }
    if (std::ranges::any_of(building.columns(), isOutsideFireTables)) {
        out.remark(
            out.text(PRUMO_TEXT("core", "A column outside the tabulated method has no result in fire: use the advanced "
                                        "method. The findings of its line give the limit that it breaks.")));
    }
}

void writeSecondOpinions(Writer& out, const Building& building) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Column"))}, {out.text(PRUMO_TEXT("core", "Warning"))}});
    table.shares = {0.2, 0.8};
    for (const std::size_t place : building.all()) {
        const CheckedColumn& each = building.at(place);
        if (!each.passes()) {
            continue;
        }
        const Writer own(inTermsOfColumn(out, each));
        for (const Finding& finding : each.result->findings) {
            if (finding.severity == Severity::Warning && finding_id::isSecondOpinion(finding.message.id)) {
                table.rows.push_back({{Writer::literal(each.column.name), own.text(finding.message)}, Tone::Caution});
            }
        }
    }
    if (!table.rows.empty()) {
        out.heading(3, out.text(PRUMO_TEXT("core", "Passes that a more exact method does not confirm")));
        out.add(std::move(table));
    }
}

void writeStackingProblems(Writer& out, const Building& building) {
    std::vector<Message> problems;
    for (const Stack& stack : stacksOf(building.project())) {
        if (std::ranges::count(building.lines(), stack.name, &Building::Line::name) == 0) {
            continue;
        }
        for (Message& problem : stackingProblems(building.project(), stack)) {
            if (std::ranges::count(problems, problem) == 0) {
                problems.push_back(std::move(problem));
            }
        }
    }
    if (!problems.empty()) {
        out.heading(3, out.text(PRUMO_TEXT("core", "Lines and storeys in doubt")));
        out.introduce(out.text(
            PRUMO_TEXT("core", "Each column was checked as entered, but these put its length or its place in doubt.")));
    }
    for (const Message& problem : problems) {
        out.add(Paragraph{.text = out.text(problem), .tone = Tone::Bad, .bullet = true});
    }
}

/// "with warnings", or what their passes rest on; empty where they have no warning.
RichText reservationsOf(const Writer& out, const Building& building, const Places& places) {
    bool hasWarnings = false;
    std::set<std::string> assumed;
    for (const std::size_t place : places) {
        const CheckedColumn& each = building.at(place);
        hasWarnings = hasWarnings || each.result->hasWarnings();
        for (const Assumption& assumption : each.result->assumptions) {
            assumed.insert(inTermsOfColumn(out, each).text(assumption.asAssumed));
        }
    }
    std::string list;
    for (const std::string& each : assumed) {
        list.append(list.empty() ? "" : "; ").append(each);
    }
    if (!list.empty()) {
        return out.text(PRUMO_TEXT("core", "only with {assumptions}"), {{"assumptions", list}});
    }
    return hasWarnings ? out.text(PRUMO_TEXT("core", "with warnings")) : RichText();
}

TableBlock::Row summaryOfLine(const Writer& out, const Building& building, const std::string& name,
                              const Places& places) {
    const CheckedColumn& worst = building.at(
        *std::ranges::max_element(places, {}, [&](std::size_t place) { return gravityOf(building.at(place)); }));
    const auto passing = std::ranges::count_if(places, [&](std::size_t place) { return building.at(place).passes(); });
    RichText verdict = verdictWord(out, worst).emboldened();
    Tone tone = worst.passes() ? Tone::Plain : Tone::Bad;
    if (const RichText reservations = worst.passes() ? reservationsOf(out, building, places) : RichText();
        !reservations.isEmpty()) {
        verdict = verdict + Writer::literal(", ") + reservations;
        tone = Tone::Caution;
    }
    std::vector<const CheckedColumn*> columns;
    for (const std::size_t place : places) {
        columns.push_back(&building.at(place));
    }
    return {{Writer::literal(name).emboldened(), std::move(verdict),
             Writer::literal(std::to_string(passing) + " / " + std::to_string(places.size())),
             Writer::literal(worst.column.storey.empty() ? "–" : worst.column.storey),
             ratiosBesideVerdict(out, worst, columns),
             worst.passes() ? reasonForVerdict(out, worst) : out.text(PRUMO_TEXT("core", "see above"))},
            tone};
}

void writeSummaryOfLines(Writer& out, const Building& building) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Line"))},
                                  {out.text(PRUMO_TEXT("core", "Verdict"))},
                                  {out.text(PRUMO_TEXT("core", "Passing"))},
                                  {out.text(PRUMO_TEXT("core", "Worst storey"))},
                                  {out.text(PRUMO_TEXT("core", "Utilisation")), Dimension::None},
                                  {out.text(PRUMO_TEXT("core", "Governed by"))}});
    table.alignments[2] = Qt::AlignHCenter;
    table.alignments[4] = Qt::AlignHCenter;
    for (const Building::Line& line : building.lines()) {
        if (!line.name.empty()) {
            table.rows.push_back(summaryOfLine(out, building, line.name, line.places));
            continue;
        }
        for (const std::size_t place : line.places) {
            table.rows.push_back(summaryOfLine(out, building, building.at(place).column.name, {place}));
        }
    }
    std::ranges::stable_partition(table.rows, [](const TableBlock::Row& row) { return row.tone == Tone::Bad; });
    out.heading(3, out.text(PRUMO_TEXT("core", "Column lines")));
    out.add(std::move(table));
}

void writeRequiredFireTimes(Writer& out, const Building& building) {
    std::map<double, std::size_t> counts;
    for (const CheckedColumn& each : building.columns()) {
        if (each.column.fire) {
            ++counts[each.column.fire->required];
        }
    }
    for (const auto& [minutes, count] : counts) {
        out.add(Paragraph{out.text(PRUMO_TEXT("core", "Required fire resistance: {time}, in {count} of {all} columns."),
                                   {{"time", Quantity{minutes, Dimension::Duration}},
                                    {"count", std::to_string(count)},
                                    {"all", std::to_string(building.columns().size())}})});
    }
}

void writeWhichAreWorked(Writer& out, const Building& building, std::span<const WorkedColumn> worked) {
    if (worked.empty()) {
        return;
    }
    TableBlock table =
        out.table({{out.text(PRUMO_TEXT("core", "Worked in full"))}, {out.text(PRUMO_TEXT("core", "Why"))}});
    table.shares = {0.25, 0.75};
    table.keepWithNext = true; // so that the signature never stands alone on a page
    for (const WorkedColumn& each : worked) {
        RichText why;
        for (const Text reason : each.reasons) {
            why = why + Writer::literal(why.isEmpty() ? "" : "; ") + out.text(reason);
        }
        table.rows.push_back({{Writer::literal(building.at(each.index).column.name).emboldened(), std::move(why)}});
    }
    out.add(std::move(table));
}

} // namespace

void writeBuildingSummary(Writer& out, const Building& building, const BuildingFindings& findings,
                          std::span<const WorkedColumn> worked) {
    out.heading(2, out.text(PRUMO_TEXT("core", "Summary")));
    writePassCount(out, building.columns());
    if (const std::size_t all = building.project().columns.size(); building.columns().size() < all) {
        out.add(
            Paragraph{out.text(PRUMO_TEXT("core", "The project has {count} columns. The others are not covered here."),
                               {{"count", std::to_string(all)}}),
                      Tone::Caution});
    }
    writeRequiredFireTimes(out, building);
    writeColumnsNotPassing(out, building);
    writeSecondOpinions(out, building);
    writeStackingProblems(out, building);
    writeSummaryOfLines(out, building);
    writeDrawingWarnings(out, building);
    writeSharedWarnings(out, building, findings);
    writeSharedNotes(out, building, findings);
    writeOnce(out, building, building.all(),
              [](Writer& own, const Column&, const ColumnResult& result) { writeNotChecked(own, result); });
    writeOnce(out, building, building.all(),
              [](Writer& own, const Column&, const ColumnResult& result) { writeCheckedElsewhere(own, result); });
    writeWhichAreWorked(out, building, worked);
}

void writeBuildingGuide(Writer& out) {
    writeReadingGuide(out);
    for (const Text item : {
             PRUMO_TEXT("core", "Every column is checked in the same way, under all its combinations. The table of its "
                                "line gives the one that governs; a few columns are then worked in full, to show how."),
             PRUMO_TEXT("core", "In a line's table, each total moment is the largest about its axis, with second-order "
                                "effects, and the two need not act together. The forces under them do, and give the "
                                "section ratio. Each check has its utilisation, or else its result."),
         }) {
        out.add(Paragraph{.text = out.text(item), .bullet = true});
    }
}

} // namespace prumo::ui::report
