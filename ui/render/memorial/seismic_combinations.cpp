#include "core/codes/combining/rules.h"
#include "core/model/names.h"
#include "ui/render/memorial/seismic_chapter.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

namespace prumo::ui::report {
namespace {

/// Every factor that the load takes in these schemes: "±1.3 or ±0.39", or a dash where it never acts.
RichText factorsInSchemes(const Writer& out, const Load& load, const std::vector<const LoadScheme*>& schemes) {
    std::set<double, std::greater<>> factors;
    for (const LoadScheme* scheme : schemes) {
        factors.insert({scheme->factorsOf(load, false).design, scheme->factorsOf(load, load.independent).design});
    }
    factors.erase(0.0);
    std::string words;
    for (const double factor : factors) {
        const std::string number = (load.isSeismic() ? "±" : "") + out.wording().trimmed(factor, 4);
        words = words.empty() ? number
                              : out.wording().text({.text = PRUMO_TEXT("core", "{factor} or {other}"),
                                                    .arguments = {{"factor", words}, {"other", number}}});
    }
    return Writer::literal(words.empty() ? "–" : words);
}

/// From the schemes that the check combines by.
void writeSeismicFactors(Writer& out, const Column& column, const Code& code) {
    const CombinationRules rules = code.combinationRules(column);
    std::map<int, std::vector<const LoadScheme*>> rows;
    for (const LoadScheme& scheme : rules.schemes) {
        if (scheme.situation == Situation::Seismic) {
            rows[scheme.row].push_back(&scheme);
        }
    }
    std::vector<TableColumn> columns{{out.text(PRUMO_TEXT("core", "Load"))}, {out.text(PRUMO_TEXT("core", "Kind"))}};
    for (std::size_t number = 1; number <= rows.size(); ++number) {
        columns.push_back({out.text(rows.size() == 1 ? PRUMO_TEXT("core", "Factor with the earthquake")
                                                     : PRUMO_TEXT("core", "Factor in expression {number}"),
                                    {{"number", std::to_string(number)}}),
                           Dimension::None});
    }
    TableBlock table = out.table(columns);
    for (std::size_t index = 0; index < column.loads.size(); ++index) {
        const Load& load = column.loads[index];
        if (load.isFactored()) {
            continue;
        }
        std::vector cells{Writer::literal(loadName(column, index)), out.text(namesOf(load.kind).label)};
        for (const auto& [row, schemes] : rows) {
            cells.push_back(factorsInSchemes(out, load, schemes));
        }
        table.rows.push_back({std::move(cells)});
    }
    out.introduce(
        out.text(PRUMO_TEXT("core", "The earthquake, E, is combined with the other loads by these factors.")));
    out.add(std::move(table));
}

Message howDirectionsJoin(const Column& column) {
    for (const Axis axis : bothAxes) {
        if (std::ranges::none_of(column.loads,
                                 [axis](const Load& load) { return load.isSeismic() && load.direction == axis; })) {
            return {.text = PRUMO_TEXT("core", "Only an earthquake along {axis} is given. It acts in both senses."),
                    .arguments = {{"axis", std::string(nameOf(other(axis)))}}};
        }
    }
    return {.text = column.seismic.orthogonal.value_or(true)
                        ? PRUMO_TEXT("core", "Each direction leads in turn, in both senses, with 30 % of the other, "
                                             "whether or not the code asks that of this building.")
                        : PRUMO_TEXT("core", "Each direction acts alone, in both senses, as the engineer chose.")};
}

} // namespace

RichText seismicFactorsLine(const Writer& out, const Column& column, const ColumnResult& result) {
    const std::optional<Column> shaken =
        column.hasEarthquakeLoads() ? result.code->info().inSituation(column, Situation::Seismic) : std::nullopt;
    if (!shaken) {
        return {};
    }
    const auto factor = [&](const char* key) {
        return out.wording().fixed(std::get<double>(shaken->options.at(key)), 2);
    };
    const CombinationResult* governing = result.governing();
    return out.text(
        governing != nullptr && governing->combination.actions.situation == Situation::Seismic
            ? PRUMO_TEXT("core", "The governing combination is seismic, and takes γ_c = {concrete} and γ_s = {steel}")
            : PRUMO_TEXT("core", "The seismic combinations take γ_c = {concrete} and γ_s = {steel}"),
        {{"concrete", factor("gamma_c")}, {"steel", factor("gamma_s")}});
}

void writeSeismicCombinations(Writer& out, const Column& column, const Code& code) {
    const auto say = [&](Text item, std::vector<Argument> arguments = {}) {
        out.add(Paragraph{.text = out.text(item, std::move(arguments)), .bullet = true});
    };
    if (std::ranges::any_of(column.loads, &Load::isSeismic)) {
        writeSeismicFactors(out, column, code);
        say(PRUMO_TEXT("core", "A seismic load comes from the building's analysis, at the ultimate level. Wind never "
                               "joins it, and each variable load is also left out. No vertical earthquake acts beyond "
                               "what these factors hold."));
        const Message directions = howDirectionsJoin(column);
        say(directions.text, directions.arguments);
        if (column.member && (column.member->support.x == Support::Sway || column.member->support.y == Support::Sway)) {
            say(PRUMO_TEXT("core", "A seismic load's moments are all sway moments, as a wind's are."));
        }
    }
    if (std::ranges::any_of(column.loads, &Load::isSpectrum)) {
        say(PRUMO_TEXT("core", "A spectrum gives magnitudes, so N, M_x and M_y each take either sign, as the "
                               "combination's name shows. Top and bottom share a sign. Shear and torque add in "
                               "magnitude; a shear that is not given is the sum of the end moments over the length."));
    }
    if (std::ranges::any_of(column.loads, [](const Load& load) { return load.isFactored() && load.earthquake; })) {
        say(PRUMO_TEXT("core", "A load that is marked as a seismic combination is checked as it stands, and counts "
                               "among the seismic combinations."));
    }
    if (!seismicMaterialSteps(column, code).empty()) {
        say(PRUMO_TEXT("core", "These combinations take design strengths of their own, which are given with the "
                               "materials. A factor on a material that the engineer states holds in them too."));
    }
}

} // namespace prumo::ui::report
