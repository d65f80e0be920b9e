#include "core/output/drawings/drawing_file.h"

#include "core/base/polygon.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/formats/dxf/dxf_writer.h"
#include "core/formats/dxf/sketch.h"
#include "core/formats/files.h"
#include "core/output/drawings/column_views.h"
#include "core/output/result_tables.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

using cad::Layer;
using cad::Lettering;
using cad::Sketch;
using cad::textHeight;
using ScheduleRow = std::array<std::string, 7>;

std::vector<ScheduleRow> scheduleRows(const BarSchedule& schedule, const Wording& wording) {
    const auto heading = [&](Text text, Dimension dimension) {
        return fmt::format("{} ({})", wording.text(text), wording.unit(dimension).symbol);
    };
    const bool byNumber = wording.units == UnitSystem::Us;
    std::vector<ScheduleRow> rows{{wording.text(PRUMO_TEXT("core", "Mark")), wording.text(PRUMO_TEXT("core", "Kind")),
                                   byNumber ? wording.text(PRUMO_TEXT("core", "Size"))
                                            : fmt::format("Ø ({})", wording.unit(Dimension::Diameter).symbol),
                                   wording.text(PRUMO_TEXT("core", "Quantity")),
                                   heading(PRUMO_TEXT("core", "Cut"), Dimension::Length),
                                   heading(PRUMO_TEXT("core", "Total"), Dimension::MemberLength),
                                   heading(PRUMO_TEXT("core", "Mass"), Dimension::Mass)}};
    const Unit length = wording.unit(Dimension::Length);
    for (const ScheduledBar& bar : schedule.bars) {
        rows.push_back({cad::markOf(rows.size() - 1), wording.text(namesOf(bar.kind).label),
                        byNumber ? wording.bar(bar.diameter) : wording.number({bar.diameter, Dimension::Diameter}),
                        std::to_string(bar.count),
                        wording.trimmed(length.fromInternal(bar.cutLength), length.decimals - 1),
                        wording.fixed(wording.unit(Dimension::MemberLength).fromInternal(bar.count * bar.cutLength), 2),
                        wording.number({bar.mass(), Dimension::Mass})});
    }
    rows.push_back({wording.text(PRUMO_TEXT("core", "Total")),
                    {},
                    {},
                    {},
                    {},
                    {},
                    wording.number({schedule.mass(), Dimension::Mass})});
    return rows;
}

Sketch scheduleTable(const std::vector<ScheduleRow>& rows) {
    std::vector<std::vector<Sketch>> cells;
    for (const ScheduleRow& row : rows) {
        std::ranges::transform(row, std::back_inserter(cells.emplace_back()), cad::label);
    }
    return cad::gridOf(cells);
}

bool turnsInwards(const ScheduledBar& tie) {
    const Ring& path = tie.path;
    for (std::size_t index = 0; tie.kind == ScheduledBar::Kind::Tie && index < path.size(); ++index) {
        const Point corner = path[(index + 1) % path.size()];
        const double turn = crossProduct(corner - path[index], path[(index + 2) % path.size()] - corner);
        if (std::copysign(1.0, signedArea(path)) * turn < -1.0) {
            return true;
        }
    }
    return false;
}

std::vector<std::string> drawingNotes(const Column& column, const BarSchedule& schedule, const Wording& wording) {
    std::vector<std::string> notes;
    const auto note = [&](Text text, std::vector<Argument> arguments = {}) {
        notes.push_back(wording.text({"drawing.note", text, std::move(arguments)}));
    };
    const Section& section = column.section;
    const CodeInfo& code = codeOf(column).info();
    const auto material = [&](std::span<const MaterialClass> classes, double strength) {
        const std::string_view name = classOf(classes, strength);
        return name.empty() ? wording.quantity({strength, Dimension::Stress}) : std::string(name);
    };
    note(wording.units == UnitSystem::Us
             ? PRUMO_TEXT("core", "Dimensions in inches. Concrete {concrete}, steel {steel}.")
             : PRUMO_TEXT("core", "Dimensions in {unit}. Concrete {concrete}, steel {steel}."),
         {{"unit", std::string(wording.unit(Dimension::Length).symbol)},
          {"concrete", material(code.concreteClasses, column.concrete.fck)},
          {"steel", material(code.steelGrades, column.steel.fyk)}});
    if (schedule.zones.empty()) {
        note(PRUMO_TEXT("core", "Ties are not drawn: give the cover and the ties."));
    } else {
        note(
            section.ties->spiral
                ? PRUMO_TEXT("core", "Cover {cover}. The spiral has one and a half more turns at each end.")
                : PRUMO_TEXT("core", "Cover {cover}. Ties are measured on their axis, with {hook} for each 135° hook."),
            {{"cover", Quantity{coverAsDrawn(section).value(), Dimension::Length}},
             {"hook", Quantity{hookAllowance(section.ties->diameter), Dimension::Length}}});
    }
    if (std::ranges::any_of(schedule.bars, turnsInwards)) {
        note(PRUMO_TEXT("core", "A tie bent round a re-entrant corner would burst the cover. Build it as closed ties "
                                "that overlap there; the schedule does not count the overlaps."));
    }
    if (!column.member) {
        note(PRUMO_TEXT("core", "The column has no length: {length} of it is drawn and scheduled, with no laps."),
             {{"length", Quantity{schedule.height, Dimension::MemberLength}}});
    } else if (section.laps && section.laps->share > 0.0 && section.laps->share < 1.0) {
        note(PRUMO_TEXT("core", "Laps are drawn at one level. Stagger them: at most {share} of the bars lap together."),
             {{"share", Quantity{section.laps->share, Dimension::Percent}}});
    }
    return notes;
}

} // namespace

Sketch columnDrawing(const Column& column, const ColumnResult& result, const Wording& wording) {
    constexpr double gap = 4.0 * textHeight;
    const BarSchedule schedule = barSchedule(column, result);
    std::vector<std::string> verdict{fmt::format("{}: {} {}", result.code->info().name,
                                                 wording.text(namedVerdict(result).label),
                                                 wording.ratio(result.utilisation))};
    if (!result.notChecked.empty()) {
        verdict.push_back(wording.text({"drawing.not-checked",
                                        PRUMO_TEXT("core", "Not checked: {items}"),
                                        {{"items", notCheckedText(result, wording)}}}));
    }
    std::ranges::move(warningLines(result, wording), std::back_inserter(verdict));
    Sketch sketch;
    const Box title = sketch.place(cad::paragraphs({column.name}, 2.0 * textHeight), {});
    const double top = sketch.place(cad::paragraphs(verdict, textHeight), {0.0, title.low.y - textHeight}).low.y - gap;
    const Box elevation = sketch.place(cad::elevationView(column.section, schedule, wording), {0.0, top});

    Point next{elevation.high.x + gap, top};
    const auto stack = [&](const Sketch& part) { next.y = sketch.place(part, next).low.y - gap; };
    stack(cad::sectionView(column.section, schedule, wording));
    for (std::size_t row = 0; row < schedule.bars.size(); ++row) {
        if (schedule.bars[row].kind != ScheduledBar::Kind::Longitudinal) {
            stack(cad::tieView(schedule, row, wording));
        }
    }
    stack(scheduleTable(scheduleRows(schedule, wording)));
    stack(cad::paragraphs(drawingNotes(column, schedule, wording), textHeight));
    return sketch;
}

bool writeDrawing(const std::string& path, std::span<const Column> columns, const Wording& wording,
                  const Progress& progress) {
    constexpr std::size_t columnsInARow = 10;
    constexpr double gap = 12.0 * textHeight;
    Sketch sheet;
    Point next;
    double lowest = 0.0;
    bool allPass = true;
    progress.expect(columns.size());
    for (std::size_t index = 0; index < columns.size(); ++index) {
        progress.throwIfCancelled();
        const ColumnResult result = check(columns[index]);
        allPass = allPass && result.verdict == Verdict::Pass;
        const Box box =
            sheet.place(columnDrawing(columns[index], result, result.code->info().inOwnTerms(wording)), next);
        lowest = std::min(lowest, box.low.y);
        next = (index + 1) % columnsInARow == 0 ? Point{0.0, lowest - gap} : Point{box.high.x + gap, next.y};
        progress.advance();
    }
    const std::string text = cad::toDxf(sheet, wording.units);
    progress.throwIfCancelled();
    writeFileAtomically(path, text);
    return allPass;
}

} // namespace prumo
