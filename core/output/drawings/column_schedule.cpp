#include "core/output/drawings/column_schedule.h"

#include "core/base/parallel.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/seismic_inputs.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/design/as_drawn.h"
#include "core/design/column_line.h"
#include "core/design/layouts.h"
#include "core/design/line_steel.h"
#include "core/formats/dxf/dxf_writer.h"
#include "core/formats/files.h"
#include "core/formats/table_printers.h"
#include "core/model/building_index.h"
#include "core/output/check_wording.h"
#include "core/output/drawings/schedule_drawing.h"
#include "core/output/result_tables.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

void accumulateInto(Quantities& sum, const Quantities& more) {
    sum.barMass += more.barMass;
    sum.tieMass += more.tieMass;
    sum.concreteVolume += more.concreteVolume;
    sum.formworkArea += more.formworkArea;
}

DataColumn scheduledNumbers(Cell heading, Dimension dimension) {
    DataColumn column = DataColumn::numbers(std::move(heading), dimension);
    column.storedDecimals = 3;
    return column;
}

/// Adds the columns of each row's quantities, and a last row with the whole building's.
void addQuantities(DataTable& table, std::vector<Quantities> quantities, const Quantities& total,
                   const Wording& wording) {
    const auto lengthPower = [&](Text heading, int power, std::string_view exponent) {
        const Unit length = wording.unit(Dimension::MemberLength);
        DataColumn column =
            scheduledNumbers(fmt::format("{} ({}{})", wording.text(heading), length.symbol, exponent), Dimension::None);
        column.fixedUnit = Unit{.size = std::pow(length.size, power)};
        return column;
    };
    table.rows.push_back({std::vector<Cell>(table.columns.size())});
    table.rows.back().cells.front() = PRUMO_TEXT("core", "Total");
    quantities.push_back(total);
    table.add(scheduledNumbers(PRUMO_TEXT("core", "Bars"), Dimension::Mass), quantities, &Quantities::barMass);
    table.add(scheduledNumbers(PRUMO_TEXT("core", "Ties"), Dimension::Mass), quantities, &Quantities::tieMass);
    table.add(lengthPower(PRUMO_TEXT("core", "Concrete"), 3, "³"), quantities, &Quantities::concreteVolume);
    table.add(lengthPower(PRUMO_TEXT("core", "Formwork"), 2, "²"), quantities, &Quantities::formworkArea);
}

DataTable scheduleOfColumns(const Project& project, std::span<const ScheduleEntry> entries, const Quantities& total,
                            const Wording& wording) {
    const std::span<const Column> columns = project.columns;
    DataTable table{.name = PRUMO_TEXT("core", "Columns")};
    table.add({.heading = PRUMO_TEXT("core", "Column")}, columns, &Column::name);
    table.add({.heading = PRUMO_TEXT("core", "Line")}, columns, &Column::line);
    table.add({.heading = PRUMO_TEXT("core", "Storey")}, columns, &Column::storey);
    table.add({.heading = PRUMO_TEXT("core", "Group")}, columns, &Column::group);
    table.add({.heading = PRUMO_TEXT("core", "Section"), .dimension = Dimension::Length}, columns,
              [&](const Column& each) { return describeShape(each.section, wording); });
    table.add(scheduledNumbers(PRUMO_TEXT("core", "Length"), Dimension::MemberLength), entries,
              [](const ScheduleEntry& each) { return each.bars.height; });
    table.add(scheduledNumbers(PRUMO_TEXT("core", "Concrete strength"), Dimension::Stress), columns,
              [](const Column& each) { return each.concrete.fck; });
    table.add({.heading = PRUMO_TEXT("core", "Bars")}, columns,
              [&](const Column& each) { return describeBars(each, wording.decimalMark); });
    table.add(scheduledNumbers(PRUMO_TEXT("core", "Steel area"), Dimension::Area), columns,
              [](const Column& each) { return steelAreaOf(each.section); });
    table.add({.heading = PRUMO_TEXT("core", "Ties")}, columns,
              [&](const Column& each) { return describeTieSet(each, wording); });
    table.add(scheduledNumbers(PRUMO_TEXT("core", "Cover"), Dimension::Length), columns,
              [](const Column& each) { return coverAsDrawn(each.section); });
    table.add({.heading = PRUMO_TEXT("core", "Verdict")}, entries, &ScheduleEntry::verdict);
    table.add({.heading = PRUMO_TEXT("core", "Utilisation"), .kind = DataColumn::Kind::Ratio}, entries,
              [](const ScheduleEntry& each) {
                  return each.utilisation ? Cell(std::ceil(*each.utilisation * 1e3) / 1e3) : Cell(); // never down to 1
              });
    if (std::ranges::any_of(columns, [](const Column& each) { return each.fire.has_value(); })) {
        table.add(minutesColumn(PRUMO_TEXT("core", "In fire")), entries, &ScheduleEntry::inFire);
        table.add(minutesColumn(PRUMO_TEXT("core", "Required")), columns,
                  [](const Column& each) { return each.fire ? Cell(each.fire->required) : Cell(); });
    }
    table.add({.heading = PRUMO_TEXT("core", "Governing")}, entries, [](const ScheduleEntry& each) {
        return each.nearerLimit + (each.ratioToLimit ? " · " : "") + each.governing;
    });
    table.add({.heading = PRUMO_TEXT("core", "Not checked")}, entries, &ScheduleEntry::notChecked);
    table.add({.heading = PRUMO_TEXT("core", "Warnings")}, entries, &ScheduleEntry::warnings);
    std::vector<Quantities> quantities;
    std::ranges::transform(entries, std::back_inserter(quantities), &ScheduleEntry::quantities);
    addQuantities(table, std::move(quantities), total, wording);
    return table;
}

DataTable scheduleOfStoreys(const Project& project, std::span<const ScheduleEntry> entries, const Quantities& total,
                            const Wording& wording) {
    const BuildingIndex index(project);
    std::map<int, Quantities, std::greater<>> sums;
    for (std::size_t row = 0; row < entries.size(); ++row) {
        accumulateInto(sums[index.levelOf(project.columns[row].storey)], entries[row].quantities);
    }
    DataTable table{.name = PRUMO_TEXT("core", "By storey"), .columns = {{.heading = PRUMO_TEXT("core", "Storey")}}};
    std::vector<Quantities> quantities;
    for (const auto& [level, sum] : sums) {
        table.rows.push_back({{level < 0 ? Cell(PRUMO_TEXT("core", "No storey"))
                                         : Cell(index.storeys()[static_cast<std::size_t>(level)])}});
        quantities.push_back(sum);
    }
    addQuantities(table, std::move(quantities), total, wording);
    return table;
}

DataTable scheduleOfDiameters(std::span<const ScheduleEntry> entries, const Quantities& total, const Wording& wording) {
    struct Stock {
        double length = 0.0;
        double mass = 0.0;
    };
    std::map<double, Stock> stocks;
    for (const ScheduleEntry& entry : entries) {
        for (const ScheduledBar& bar : entry.bars.bars) {
            stocks[bar.diameter].length += bar.count * bar.cutLength;
            stocks[bar.diameter].mass += bar.mass();
        }
    }
    const bool byNumber = wording.units == UnitSystem::Us;
    DataTable table{.name = PRUMO_TEXT("core", "By diameter"),
                    .columns = {byNumber ? DataColumn{.heading = PRUMO_TEXT("core", "Size")}
                                         : scheduledNumbers(PRUMO_TEXT("core", "Diameter"), Dimension::Diameter),
                                scheduledNumbers(PRUMO_TEXT("core", "Length"), Dimension::MemberLength),
                                scheduledNumbers(PRUMO_TEXT("core", "Mass"), Dimension::Mass)}};
    for (const auto& [diameter, stock] : stocks) {
        table.rows.push_back({{byNumber ? Cell(wording.bar(diameter)) : Cell(diameter), stock.length, stock.mass}});
    }
    table.rows.push_back({{PRUMO_TEXT("core", "Total"), Cell(), total.steelMass()}});
    return table;
}

/// Empty for a column that has nothing to do with earthquakes.
std::string seismicBasis(const Column& column, const ColumnResult& result, const Wording& wording) {
    const auto found = std::ranges::find(result.checks, seismicCheckId, &CheckResult::id);
    if (found == result.checks.end() || !found->seismic) {
        return {};
    }
    if (!column.seismic.frame) {
        return column.hasEarthquakeLoads()
                   ? wording.text(PRUMO_TEXT(
                         "core",
                         "NO SEISMIC DETAILING: it carries an earthquake, but no frame or ductility class is chosen."))
                   : std::string();
    }
    const bool isUnchecked = std::ranges::count(found->remarks.notChecked, "seismic-detailing", &Unchecked::id) > 0;
    std::string text = wording.text(Message{
        "drawing.frame",
        isUnchecked ? PRUMO_TEXT("core", "NO SEISMIC DETAILING: the rules of its frame ({frame}) are not checked.")
                    : PRUMO_TEXT("core", "{frame}, to {standard}."),
        {{"frame", namesOf(*column.seismic.frame).label}, {"standard", found->seismic->standard}}});
    if (const std::optional<Text> steel = steelForFrame(column); steel && !isUnchecked) {
        text += " " + wording.text(*steel);
    }
    return text;
}

void addWarning(ScheduleEntry& entry, const std::string& sentence) {
    entry.warnings.append(entry.warnings.empty() ? "" : " ").append(sentence);
}

void scheduleStack(const Project& project, const Stack& stack, const std::vector<CageDemands>& cages,
                   std::vector<ScheduleEntry>& entries, const Wording& wording) {
    std::vector<StackedColumn> storeys;
    for (std::size_t index = 0; index < stack.rows.size(); ++index) {
        storeys.push_back({&project.columns[stack.rows[index]], cages[stack.rows[index]], stack.spans[index]});
    }
    const std::vector<Message> problems = stackingProblems(project, stack);
    std::vector<BarSchedule> schedules = lineSchedules(storeys);
    for (std::size_t index = 0; index < stack.rows.size(); ++index) {
        ScheduleEntry& entry = entries[stack.rows[index]];
        entry.bars = std::move(schedules[index]);
        if (entry.verdict.value == Verdict::Pass) {
            std::ranges::move(faultsAsDrawn(*storeys[index].column, storeys[index].cage, entry.bars),
                              std::back_inserter(entry.bars.notes));
        }
        entry.quantities = quantitiesWith(entry.bars, *storeys[index].column, project.rates, project.designCriteria);
        if (!problems.empty()) {
            addWarning(entry, wording.text(problems.front()));
        }
        for (const SteelNote& note : entry.bars.notes) {
            if (note.forbidsBuilding) {
                addWarning(entry, wording.text(note.message));
            }
        }
    }
}

} // namespace

std::vector<ScheduleEntry> scheduleEntries(const Project& project, const Wording& wording, const Progress& progress,
                                           const ChosenColumns& chosen) {
    std::vector<Stack> stacks = stacksOf(project);
    std::erase_if(stacks, [&](const Stack& stack) {
        return std::ranges::none_of(stack.rows,
                                    [&](std::size_t row) { return isChosen(chosen, project.columns[row]); });
    });
    std::vector<std::size_t> rows;
    for (const Stack& stack : stacks) {
        rows.insert(rows.end(), stack.rows.begin(), stack.rows.end());
    }
    std::vector<ScheduleEntry> entries(project.columns.size());
    std::vector<CageDemands> cages(project.columns.size());
    progress.expect(rows.size());
    forEachInParallel(rows.size(), [&](std::size_t index) {
        const std::size_t row = rows[index];
        const ColumnResult result = check(project.columns[row], {.fireCures = false});
        const Wording own = codeOf(project.columns[row]).info().inOwnTerms(wording);
        entries[row] = {.verdict = namedVerdict(result),
                        .utilisation = result.utilisation,
                        .ratioToLimit = result.ratioToLimit(),
                        .nearerLimit = nearerLimitText(result, own),
                        .governing = own.text(describeReason(result)),
                        .notChecked = notCheckedText(result, own),
                        .warnings = warningsText(result, own),
                        .warningLines = warningLines(result, own),
                        .inFire = minutesInFire(result.fire),
                        .earthquake = seismicBasis(project.columns[row], result, own)};
        cages[row] = result.cage;
        progress.advance();
        progress.throwIfCancelled();
    });
    forEachInParallel(stacks.size(), [&](std::size_t stack) {
        progress.throwIfCancelled();
        scheduleStack(project, stacks[stack], cages, entries, wording);
    });
    return entries;
}

std::vector<DataTable> scheduleTables(const Project& project, std::span<const ScheduleEntry> entries,
                                      const Wording& wording) {
    Quantities total;
    for (const ScheduleEntry& entry : entries) {
        accumulateInto(total, entry.quantities);
    }
    std::vector<DataTable> tables;
    tables.push_back(scheduleOfColumns(project, entries, total, wording));
    tables.push_back(scheduleOfStoreys(project, entries, total, wording));
    tables.push_back(scheduleOfDiameters(entries, total, wording));
    return tables;
}

bool writeSchedule(const std::string& path, const Project& whole, const Wording& wording, const Progress& progress,
                   const ChosenColumns& chosen) {
    std::vector<ScheduleEntry> all = scheduleEntries(whole, wording, progress, chosen);
    std::vector<ScheduleEntry> entries;
    for (std::size_t row = 0; row < all.size(); ++row) {
        if (isChosen(chosen, whole.columns[row])) {
            entries.push_back(std::move(all[row]));
        }
    }
    Project project = whole;
    std::erase_if(project.columns, [&](const Column& column) { return !isChosen(chosen, column); });
    if (extensionOf(path) == "dxf") {
        writeFileAtomically(path, cad::toDxf(scheduleDrawing(project, entries, wording), wording.units));
    } else {
        writeTables(path, scheduleTables(project, entries, wording), wording,
                    CsvStyle::forSpreadsheet(wording.decimalMark));
    }
    return std::ranges::all_of(entries, [](const ScheduleEntry& each) { return each.verdict.value == Verdict::Pass; });
}

} // namespace prumo
