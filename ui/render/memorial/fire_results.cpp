#include "core/check/fire_check.h"
#include "core/check/prepared_fire.h"

#include "core/codes/finding_ids.h"
#include "core/output/result_tables.h"
#include "ui/render/fire/fire_figures.h"
#include "ui/render/memorial/figures.h"
#include "ui/render/memorial/fire_chapter.h"

#include <algorithm>
#include <numeric>

namespace prumo::ui::report {
namespace {

/// A design load's name does not tell its factor.
RichText labelInFire(const Writer& out, const Combination& combination) {
    return combination.isDesignLoad
               ? Writer::literal(out.wording().trimmed(combination.terms.front().factor, 6) + " × " + combination.name)
               : out.text(combinationLabel(combination));
}

/// The governing one, and those with the largest axial force.
std::vector<std::size_t> combinationsToList(const FireResult& result) {
    constexpr std::size_t most = 12;
    std::vector<std::size_t> listed(result.combinations.size());
    std::iota(listed.begin(), listed.end(), std::size_t{0});
    std::ranges::stable_sort(listed, std::greater{}, [&](std::size_t index) {
        return std::pair(index == result.governingCombination, result.combinations[index].actions.n);
    });
    listed.resize(std::min(listed.size(), most));
    std::ranges::sort(listed);
    return listed;
}

void repeatFinding(Writer& out, ColumnId id, const Finding& finding) {
    out.add(Paragraph{out.text(finding.message), toneOf(finding.severity)}, {anchor::step(id, finding.message.id)});
}

void writeOpinionOnTables(Writer& out, const Column& column, const ColumnResult& result) {
    if (!result.fire->passes() || PreparedFire(column).combinations().empty()) {
        return;
    }
    out.heading(3, out.text(PRUMO_TEXT("core", "Second opinion")));
    const std::vector<Finding>& findings = fireCheckOf(result).remarks.findings;
    const auto doubt = std::ranges::find_if(
        findings, [](const Finding& each) { return finding_id::isSecondOpinion(each.message.id); });
    if (doubt == findings.end()) {
        out.add(Paragraph{out.text(PRUMO_TEXT("core", "By the advanced method too, the column stands the required time "
                                                      "under its heaviest combinations."))});
        return;
    }
    repeatFinding(out, column.id, *doubt);
    out.remark(out.text(PRUMO_TEXT("core", "The verdict is that of the tabulated method, which the standard allows.")));
}

/// "1–4, 7", from rising positions.
std::string barNumbersText(std::span<const std::size_t> bars) {
    std::string text;
    for (std::size_t first = 0, last = 0; first < bars.size(); first = ++last) {
        while (last + 1 < bars.size() && bars[last + 1] == bars[last] + 1) {
            ++last;
        }
        text.append(text.empty() ? "" : ", ").append(std::to_string(bars[first] + 1));
        if (last > first) {
            text.append(last == first + 1 ? ", " : "–").append(std::to_string(bars[last] + 1));
        }
    }
    return text;
}

/// The mesh leaves bars that mirror each other a degree or so apart.
void writeBarTemperatures(Writer& out, const FireResult& result) {
    constexpr double alike = 2.0;
    const auto temperatureOf = [&](std::size_t bar) { return result.barTemperatures[bar]; };
    std::vector<std::size_t> bars(result.barTemperatures.size());
    std::iota(bars.begin(), bars.end(), std::size_t{0});
    std::ranges::sort(bars, std::greater{}, temperatureOf);
    std::vector<std::pair<RichText, RichText>> facts;
    for (auto first = bars.begin(); first != bars.end();) {
        const double hottest = temperatureOf(*first);
        const auto end =
            std::find_if(first, bars.end(), [&](std::size_t bar) { return temperatureOf(bar) < hottest - alike; });
        std::sort(first, end);
        facts.emplace_back(
            out.text(end - first == 1 ? PRUMO_TEXT("core", "Bar {number}") : PRUMO_TEXT("core", "Bars {number}"),
                     {{"number", barNumbersText({first, end})}}),
            out.quantity(hottest, Dimension::Temperature));
        first = end;
    }
    out.introduce(out.text(PRUMO_TEXT("core", "Temperatures of the bars, numbered as in the inputs. Those within "
                                              "{spread} of each other are given together, at the highest."),
                           {{"spread", Quantity{alike, Dimension::Temperature}}}));
    out.add(Writer::facts(facts, facts.size() > 4 ? 3 : 2));
}

void writeHotMember(Writer& out, const FireResult& result, const FireStudy& study) {
    if (result.utilisation > 0.0) {
        Trace sheet;
        const Traced factor =
            sheet.step({"fire.load-factor", "k_{fi}",
                        PRUMO_TEXT("core", "Factor on the loads with which the column just lasts that time")},
                       1.0 / *result.utilisation);
        sheet.step({"fire.utilisation", "u_{fi}", PRUMO_TEXT("core", "Utilisation in fire")}, 1.0 / factor);
        for (const TraceLine& line : sheet.lines()) {
            out.step(line);
        }
    }
    if (!result.planes) {
        out.remark(out.text(PRUMO_TEXT("core", "The column has failed by then, so it has no deflection or moment.")));
        return;
    }
    TableBlock table =
        out.table({{out.text(PRUMO_TEXT("core", "Plane"))},
                   {out.text(PRUMO_TEXT("core", "Largest deflection, without the bow")), Dimension::Length},
                   {out.text(PRUMO_TEXT("core", "Largest total moment")), Dimension::Moment}});
    for (const Axis axis : bothAxes) {
        const HotPlane& plane = (*result.planes)[axis];
        table.rows.push_back(
            {{out.text(PRUMO_TEXT("core", "About {axis}"), {{"axis", axisNameInFire(study, axis)}}),
              out.number(plane.deflection, Dimension::Length), out.number(plane.moment, Dimension::Moment)}});
    }
    out.add(std::move(table));
}

void writeFiguresOfFire(Writer& out, const Column& column, const FireStudy& study) {
    constexpr double half = 0.5;
    const Wording& wording = out.wording();
    const FireInstant instant = study.at(study.required);
    const Argument time{"time", Quantity{study.required, Dimension::Duration}};
    out.add(Pictures{{{figurePainter(temperatureFigure(column, study, instant, wording)), half,
                       out.text(PRUMO_TEXT("core", "Temperatures after {time}"), {time})},
                      {figurePainter(hotDiagramFigure(study, instant, governingAxisInFire(study), wording)), half,
                       out.text(PRUMO_TEXT("core", "What the section carries at first and after {time}"), {time})}},
                     200.0});
    out.add(Pictures{{{figurePainter(capacityInFireFigure(study, wording)), half,
                       out.text(PRUMO_TEXT("core", "The member's capacity, under the governing combination"))},
                      {figurePainter(deflectionInFireFigure(study, wording)), half,
                       out.text(PRUMO_TEXT("core", "Its largest deflection"))}},
                     170.0});
}

void writeAdvancedOutcome(Writer& out, const Column& column, const FireResult& result) {
    const std::variant<FireStudy, Message> studied = studyFire(column, out.partOfRun());
    if (const auto* study = std::get_if<FireStudy>(&studied)) {
        out.heading(3, out.text(PRUMO_TEXT("core", "At the required time")));
        writeHotMember(out, result, *study);

        writeBarTemperatures(out, result);
        writeFiguresOfFire(out, column, *study);
    }
}

} // namespace

const CheckResult& fireCheckOf(const ColumnResult& result) {
    return *std::ranges::find(result.checks, fireCheckId, &CheckResult::id);
}

std::string fireTimesText(const FireResult& result, const Wording& wording) {
    const std::string reached = result.resistance ? minutesText(*result.resistance, wording) : "–";
    return (result.wasCutShort() ? ">\u00a0" : "") + reached.substr(0, reached.find(' ')) + "\u00a0/ " +
           wording.trimmed(result.required, 2);
}

RichText fireLine(const Writer& out, const ColumnResult& result) {
    const CheckResult& check = fireCheckOf(result);
    return out.text(check.label) + Writer::literal(": ") +
           (check.summary ? out.text(*check.summary) : out.text(namesOf(check.status).label));
}

void writeFireCombinations(Writer& out, const FireResult& result) {
    if (result.combinations.empty()) {
        return;
    }
    const bool withMiddle = std::ranges::any_of(result.combinations, [](const Combination& each) {
        return each.actions.moments.x.mid || each.actions.moments.y.mid;
    });
    std::vector<TableColumn> columns = actionColumns(out, withMiddle);
    columns.insert(columns.begin(), {out.text(PRUMO_TEXT("core", "Combination"))});
    TableBlock table = out.table(columns);
    for (const std::size_t index : combinationsToList(result)) {
        const Combination& combination = result.combinations[index];
        std::vector<RichText> cells = actionCells(out, combination.actions.n, combination.actions.moments, withMiddle);
        cells.insert(cells.begin(), labelInFire(out, combination));
        table.rows.push_back({std::move(cells), index == result.governingCombination ? Tone::Total : Tone::Plain});
    }
    const bool listsAll = table.rows.size() == result.combinations.size();
    out.heading(3, out.text(PRUMO_TEXT("core", "Combinations in fire")));
    out.introduce(result.governing() != nullptr
                      ? out.text(PRUMO_TEXT("core", "First-order forces. The combination in bold governs."))
                      : out.text(PRUMO_TEXT("core", "First-order forces.")));
    out.add(std::move(table));
    if (!listsAll) {
        out.remark(
            out.text(PRUMO_TEXT("core", "Of {count} combinations, those with the largest axial force are listed."),
                     {{"count", std::to_string(result.combinations.size())}}));
    }
}

void writeFireOutcome(Writer& out, const Column& column, const ColumnResult& result) {
    if (result.fire->resistance && column.fire->isAdvanced()) {
        writeAdvancedOutcome(out, column, *result.fire);
    } else if (result.fire->resistance) {
        writeOpinionOnTables(out, column, result);
    } else {
        for (const Finding& finding : fireCheckOf(result).remarks.findings) {
            if (finding.severity == Severity::OutOfScope) {
                repeatFinding(out, column.id, finding);
            }
        }
        out.add(Paragraph{out.text(PRUMO_TEXT("core", "The column's fire resistance is not established.")), Tone::Bad});
    }
}

} // namespace prumo::ui::report
