#include "core/output/drawings/column_schedule.h"

#include "core/base/parallel.h"
#include "core/check/check.h"
#include "core/design/column_line.h"
#include "core/design/layouts.h"
#include "core/formats/dxf/dxf_writer.h"
#include "core/formats/files.h"
#include "core/model/building_index.h"
#include "core/output/drawings/schedule_drawing.h"
#include "core/output/result_fields.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

using OutputRow = std::vector<OutputCell>;

void accumulateInto(Quantities& sum, const Quantities& more) {
    sum.barMass += more.barMass;
    sum.tieMass += more.tieMass;
    sum.concreteVolume += more.concreteVolume;
    sum.formworkArea += more.formworkArea;
}

class ScheduleTables {
public:
    ScheduleTables(const Project& project, std::span<const ScheduleEntry> entries, const Wording& wording)
        : m_project(project), m_entries(entries), m_wording(wording) {
        for (const ScheduleEntry& entry : entries) {
            accumulateInto(m_total, entry.quantities);
        }
    }

    [[nodiscard]] OutputTable columns() const {
        OutputTable table{
            word(PRUMO_TEXT("core", "Columns")),
            {word(PRUMO_TEXT("core", "Column")), word(PRUMO_TEXT("core", "Line")), word(PRUMO_TEXT("core", "Storey")),
             word(PRUMO_TEXT("core", "Group")), heading(PRUMO_TEXT("core", "Section"), Dimension::Length),
             heading(PRUMO_TEXT("core", "Length"), Dimension::MemberLength),
             heading(PRUMO_TEXT("core", "Concrete strength"), Dimension::Stress), word(PRUMO_TEXT("core", "Bars")),
             heading(PRUMO_TEXT("core", "Steel area"), Dimension::Area), word(PRUMO_TEXT("core", "Ties")),
             heading(PRUMO_TEXT("core", "Cover"), Dimension::Length), word(PRUMO_TEXT("core", "Verdict")),
             word(PRUMO_TEXT("core", "Utilisation")), word(PRUMO_TEXT("core", "Governing")),
             word(PRUMO_TEXT("core", "Not checked")), word(PRUMO_TEXT("core", "Warnings"))}};
        for (std::size_t row = 0; row < m_entries.size(); ++row) {
            table.rows.push_back(
                withQuantities(factsOf(m_project.columns[row], m_entries[row]), m_entries[row].quantities));
        }
        return finished(std::move(table));
    }

    [[nodiscard]] OutputTable storeys() const {
        OutputTable table{word(PRUMO_TEXT("core", "By storey")), {word(PRUMO_TEXT("core", "Storey"))}};
        const BuildingIndex index(m_project);
        std::map<int, Quantities, std::greater<>> sums;
        for (std::size_t row = 0; row < m_entries.size(); ++row) {
            accumulateInto(sums[index.levelOf(m_project.columns[row].storey)], m_entries[row].quantities);
        }
        for (const auto& [level, sum] : sums) {
            table.rows.push_back(withQuantities(
                {level < 0 ? word(PRUMO_TEXT("core", "No storey")) : index.storeys()[static_cast<std::size_t>(level)]},
                sum));
        }
        return finished(std::move(table));
    }

    [[nodiscard]] OutputTable diameters() const {
        OutputTable table{word(PRUMO_TEXT("core", "By diameter")),
                          {heading(PRUMO_TEXT("core", "Diameter"), Dimension::Diameter),
                           heading(PRUMO_TEXT("core", "Length"), Dimension::MemberLength),
                           heading(PRUMO_TEXT("core", "Mass"), Dimension::Mass)}};
        struct Stock {
            double length = 0.0;
            double mass = 0.0;
        };
        std::map<double, Stock> stocks;
        for (const ScheduleEntry& entry : m_entries) {
            for (const ScheduledBar& bar : entry.bars.bars) {
                stocks[bar.diameter].length += bar.count * bar.cutLength;
                stocks[bar.diameter].mass += bar.mass();
            }
        }
        for (const auto& [diameter, stock] : stocks) {
            table.rows.push_back({cell(diameter, Dimension::Diameter), cell(stock.length, Dimension::MemberLength),
                                  cell(stock.mass, Dimension::Mass)});
        }
        table.rows.push_back(
            {word(PRUMO_TEXT("core", "Total")), OutputCell(), cell(m_total.steelMass(), Dimension::Mass)});
        return table;
    }

private:
    [[nodiscard]] std::string word(Text text) const { return m_wording.text(text); }
    [[nodiscard]] std::string heading(Text text, Dimension dimension, std::string_view power = {}) const {
        return fmt::format("{} ({}{})", word(text), m_wording.unit(dimension).symbol, power);
    }
    [[nodiscard]] OutputCell cell(std::optional<double> value, Dimension dimension, int power = 1) const {
        constexpr double thousandths = 1e3;
        const double size = std::pow(m_wording.unit(dimension).size, power);
        return value ? OutputCell(std::round(*value / size * thousandths) / thousandths) : OutputCell();
    }

    [[nodiscard]] OutputRow factsOf(const Column& column, const ScheduleEntry& entry) const {
        return {column.name,
                column.line,
                column.storey,
                column.group,
                describeShape(column.section, m_wording),
                cell(entry.bars.height, Dimension::MemberLength),
                cell(column.concrete.fck, Dimension::Stress),
                describeBars(column, m_wording.decimalMark),
                cell(steelAreaOf(column.section), Dimension::Area),
                describeTieSet(column, m_wording),
                cell(coverAsDrawn(column.section), Dimension::Length),
                word(namesOf(entry.verdict).label),
                entry.utilisation ? OutputCell(std::ceil(*entry.utilisation * 1e3) / 1e3) : OutputCell(),
                entry.governing,
                entry.notChecked,
                entry.warnings};
    }

    [[nodiscard]] OutputRow withQuantities(OutputRow row, const Quantities& quantities) const {
        row.insert(row.end(), {cell(quantities.barMass, Dimension::Mass), cell(quantities.tieMass, Dimension::Mass),
                               cell(quantities.concreteVolume, Dimension::MemberLength, 3),
                               cell(quantities.formworkArea, Dimension::MemberLength, 2)});
        return row;
    }

    /// Adds the headings of the quantities, and their totals.
    [[nodiscard]] OutputTable finished(OutputTable table) const {
        OutputRow totals(table.headings.size());
        totals.front() = word(PRUMO_TEXT("core", "Total"));
        table.rows.push_back(withQuantities(std::move(totals), m_total));
        table.headings.insert(table.headings.end(),
                              {heading(PRUMO_TEXT("core", "Bars"), Dimension::Mass),
                               heading(PRUMO_TEXT("core", "Ties"), Dimension::Mass),
                               heading(PRUMO_TEXT("core", "Concrete"), Dimension::MemberLength, "³"),
                               heading(PRUMO_TEXT("core", "Formwork"), Dimension::MemberLength, "²")});
        return table;
    }

    const Project& m_project;
    std::span<const ScheduleEntry> m_entries;
    const Wording& m_wording;
    Quantities m_total;
};

ScheduleEntry scheduleEntryOf(const Column& column, const Wording& wording) {
    const ColumnResult result = check(column);
    ScheduleEntry entry{result.verdict,
                        result.utilisation,
                        wording.text(describeReason(result)),
                        notCheckedText(result, wording),
                        warningsText(result, wording),
                        barSchedule(column, result),
                        quantitiesOf(column)};
    entry.quantities.barMass = entry.quantities.tieMass = 0.0;
    for (const ScheduledBar& bar : entry.bars.bars) {
        const bool isTie = bar.kind != ScheduledBar::Kind::Longitudinal;
        (isTie ? entry.quantities.tieMass : entry.quantities.barMass) += bar.mass();
    }
    return entry;
}

} // namespace

std::vector<ScheduleEntry> scheduleEntries(const Project& project, const Wording& wording, const Progress& progress) {
    std::vector<ScheduleEntry> entries(project.columns.size());
    progress.expect(entries.size());
    forEachInParallel(entries.size(), [&](std::size_t row) {
        entries[row] = scheduleEntryOf(project.columns[row], wording);
        progress.advance();
        progress.throwIfCancelled();
    });
    return entries;
}

std::vector<OutputTable> scheduleTables(const Project& project, std::span<const ScheduleEntry> entries,
                                        const Wording& wording) {
    const ScheduleTables tables(project, entries, wording);
    return {tables.columns(), tables.storeys(), tables.diameters()};
}

bool writeSchedule(const std::string& path, const Project& project, const Wording& wording, const Progress& progress) {
    const std::vector<ScheduleEntry> entries = scheduleEntries(project, wording, progress);
    if (extensionOf(path) == "dxf") {
        writeFileAtomically(path, cad::toDxf(scheduleDrawing(project, entries, wording)));
    } else {
        writeTables(path, scheduleTables(project, entries, wording), CsvStyle::forSpreadsheet(wording.decimalMark));
    }
    return std::ranges::all_of(entries, [](const ScheduleEntry& each) { return each.verdict == Verdict::Pass; });
}

} // namespace prumo
