#include "core/output/result_tables.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

Cell codeCell(const ColumnResult& result) {
    if (result.code == nullptr) {
        return "";
    }
    const CodeInfo& info = result.code->info();
    return Cell::Word{{.id = info.id, .text = {"{name}"}, .arguments = {{"name", std::string(info.name)}}}};
}

Text standingOf(const CombinationResult& each) {
    if (each.response.equilibrium == Equilibrium::Unstable) {
        return PRUMO_TEXT("core", "buckles");
    }
    if (!each.sectionUtilisation && each.response.equilibrium != Equilibrium::Crushed) {
        return PRUMO_TEXT("core", "not solved");
    }
    if (each.stands() && each.exceedsMethodsLimit) {
        return PRUMO_TEXT("core", "past the method's limit");
    }
    return each.stands() ? PRUMO_TEXT("core", "stands") : PRUMO_TEXT("core", "fails");
}

void addPlaneColumns(DataTable& table, std::span<const CombinationResult> all, Axis axis) {
    const std::string name(nameOf(axis));
    table.add({.key = "slenderness_" + name,
               .heading = "λ" + name,
               .kind = DataColumn::Kind::Number,
               .dimension = Dimension::Slenderness},
              all, [axis](const CombinationResult& each) { return each.response.planes[axis].slenderness; });
    table.add(
        {.key = "m_total_" + name,
         .heading = fmt::format("M{},tot", name),
         .kind = DataColumn::Kind::Number,
         .dimension = Dimension::Moment,
         .symbol = axis == Axis::X ? "M_{x,tot}" : "M_{y,tot}",
         .tip =
             Message{.text = PRUMO_TEXT(
                         "core", "The largest design moment about {axis}, with imperfections and second-order effects"),
                     .arguments = {{"axis", name}}}},
        all, [axis](const CombinationResult& each) { return each.response.planes[axis].total; });
}

} // namespace

Cell minutesInFire(const std::optional<FireResult>& fire) {
    if (!fire) {
        return {};
    }
    Cell cell = fire->resistance ? std::optional(std::floor(*fire->resistance + 1e-9)) : std::nullopt;
    cell.tone = fire->passes() ? Tone::Plain : Tone::Bad;
    return cell;
}

DataColumn minutesColumn(Text heading) {
    return DataColumn::numbers(heading, Dimension::Duration, 0);
}

namespace {

DataTable plainVerdicts(std::span<const ColumnResult> results) {
    using enum DataColumn::Kind;
    DataTable table{.name = PRUMO_TEXT("core", "Results")};
    table.add({"name", PRUMO_TEXT("core", "Column")}, results, &ColumnResult::name);
    table.add({"code", PRUMO_TEXT("core", "Code")}, results, codeCell);
    table.add({"method", PRUMO_TEXT("core", "Method")}, results,
              [](const ColumnResult& each) { return namesOf(each.method); });
    table.add({"verdict", PRUMO_TEXT("core", "Verdict")}, results, namedVerdict);
    table.add({"utilisation", PRUMO_TEXT("core", "Utilisation"), Ratio}, results, &ColumnResult::utilisation);
    table.add({"section_utilisation", PRUMO_TEXT("core", "Section utilisation"), Ratio}, results,
              &ColumnResult::sectionUtilisation);
    if (std::ranges::any_of(results, [](const ColumnResult& each) { return each.fire.has_value(); })) {
        table.add(minutesColumn(PRUMO_TEXT("core", "In fire")), results,
                  [](const ColumnResult& each) { return minutesInFire(each.fire); });
        table.add(minutesColumn(PRUMO_TEXT("core", "Required")), results,
                  [](const ColumnResult& each) { return each.fire ? Cell(each.fire->required) : Cell(); });
    }
    table.add({"governing", PRUMO_TEXT("core", "Governing")}, results, [](const ColumnResult& each) {
        return each.governing() != nullptr ? describeGoverning(*each.governing()) : Message{};
    });
    return table;
}

} // namespace

DataTable verdictTable(std::span<const ColumnResult> results) {
    DataTable table = plainVerdicts(results);
    addRatioToLimit(table, results, std::identity{});
    return table;
}

DataTable resultsTable(std::span<const ColumnResult> results, const Wording& wording) {
    DataTable table = plainVerdicts(results);
    table.add({"not_checked", PRUMO_TEXT("core", "Not checked")}, results,
              [&](const ColumnResult& each) { return notCheckedText(each, wording); });
    table.add({"warnings", PRUMO_TEXT("core", "Warnings")}, results,
              [&](const ColumnResult& each) { return warningsText(each, wording); });
    addRatioToLimit(table, results, std::identity{}); // last, since scripts count the columns before it
    return table;
}

Message combinationLabel(const Combination& combination) {
    return {.text = {"{load}"}, .arguments = {combination.label()}};
}

DataTable combinationTable(const ColumnResult& result) {
    using enum DataColumn::Kind;
    const std::span<const CombinationResult> all = result.combinations;
    constexpr std::size_t columns = 11;
    DataTable table{.rows = std::vector<DataRow>(all.size())};
    table.columns.reserve(columns);
    for (DataRow& row : table.rows) {
        row.cells.reserve(columns);
    }
    table.add({"number", "#", Number, Dimension::Count}, all,
              [&](const CombinationResult& each) { return static_cast<double>(&each - all.data() + 1); });
    table.add({"name", PRUMO_TEXT("core", "Combination")}, all,
              [](const CombinationResult& each) { return each.combination.name; });
    table.add({.key = "label",
               .heading = PRUMO_TEXT("core", "Combination"),
               .tip = PRUMO_TEXT("core", "The governing combination is in bold")},
              all, [](const CombinationResult& each) { return combinationLabel(each.combination); });
    table.add({.key = "n",
               .heading = "N",
               .kind = Number,
               .dimension = Dimension::Force,
               .symbol = result.code != nullptr ? result.code->info().notation.force : "N_d",
               .tip = PRUMO_TEXT("core", "Design axial force")},
              all, [](const CombinationResult& each) { return each.response.n; });
    for (const Axis axis : bothAxes) {
        addPlaneColumns(table, all, axis);
    }
    table.add({.key = "utilisation",
               .heading = PRUMO_TEXT("core", "Utilisation"),
               .kind = Ratio,
               .tip = PRUMO_TEXT("core", "The combination over the largest multiple of it that the column carries")},
              all, [](const CombinationResult& each) {
                  Cell cell = each.utilisation;
                  cell.tone = each.holds() ? Tone::Plain : Tone::Bad;
                  return cell;
              });
    table.add({.key = "section_utilisation",
               .heading = PRUMO_TEXT("core", "Section ratio"),
               .kind = Ratio,
               .tip = PRUMO_TEXT("core", "The total forces over the section's strength")},
              all, &CombinationResult::sectionUtilisation);
    table.add({.key = "standing", .kind = Number}, all, standingOf);
    if (result.governingCombination) {
        table.rows.at(*result.governingCombination).bold = true;
    }
    return table;
}

std::string notCheckedText(const ColumnResult& result, const Wording& wording) {
    std::string list;
    for (const Unchecked& unchecked : result.notChecked) {
        list.append(list.empty() ? "" : ", ").append(wording.text(unchecked.label));
    }
    return list;
}

std::string assumptionsText(const ColumnResult& result, const Wording& wording) {
    std::string list;
    for (const Assumption& assumption : result.assumptions) {
        list.append(list.empty() ? "" : "; ").append(wording.text(assumption.asAssumed));
    }
    return list;
}

std::vector<std::string> warningLines(const ColumnResult& result, const Wording& wording) {
    constexpr std::ptrdiff_t mostAlike = 2;
    const auto butForItsLoad = [](Message message) {
        std::erase_if(message.arguments, [](const Argument& each) { return each.name == "load"; });
        return message;
    };
    std::vector<Message> seen;
    std::vector<std::string> lines;
    for (const Finding& finding : result.findings) {
        if (finding.severity != Severity::Warning) {
            continue;
        }
        const Message gist = butForItsLoad(finding.message);
        const auto alike = std::ranges::count_if(result.findings, [&](const Finding& other) {
            return other.severity == Severity::Warning && butForItsLoad(other.message) == gist;
        });
        std::string line = wording.text(finding.kind()) + ": " + wording.text(finding.message);
        if (alike <= mostAlike) {
            lines.push_back(std::move(line));
        } else if (std::ranges::count(seen, gist) == 0) {
            seen.push_back(gist);
            lines.push_back(line + " " +
                            wording.text(Message{"warning.likewise",
                                                 PRUMO_TEXT("core", "Likewise under {count} more."),
                                                 {{"count", std::to_string(alike - 1)}}}));
        }
    }
    return lines;
}

std::string warningsText(const ColumnResult& result, const Wording& wording) {
    std::string text;
    for (const Finding& finding : result.findings) {
        if (finding.severity == Severity::Warning) {
            text.append(text.empty() ? "" : " ").append(wording.text(finding.message));
        }
    }
    return text;
}

} // namespace prumo
