#include "ui/render/text/field_names.h"

#include "core/codes/registry/registry.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace prumo::ui {
namespace {

struct NamedField {
    std::string_view key; ///< without its indices; "?" stands for an axis
    Text name;
};

constexpr auto columnFieldNames = std::to_array<NamedField>({
    {"b", PRUMO_TEXT("core", "Range of b")},
    {"code", PRUMO_TEXT("core", "Code")},
    {"concrete", PRUMO_TEXT("core", "Concrete")},
    {"concrete.aggregate_mm", PRUMO_TEXT("core", "Aggregate size")},
    {"concrete.creep_coefficient", PRUMO_TEXT("core", "Creep coefficient")},
    {"concrete.fck_mpa", PRUMO_TEXT("core", "Concrete strength, fck")},
    {"fck", PRUMO_TEXT("core", "Range of fck")},
    {"h", PRUMO_TEXT("core", "Range of h")},
    {"loads", PRUMO_TEXT("core", "Loads")},
    {"member", PRUMO_TEXT("core", "Member")},
    {"member.critical_load_ratio_about_?", PRUMO_TEXT("core", "ΣPu/ΣPc, about {axis}")},
    {"member.gamma_z_about_?", PRUMO_TEXT("core", "γz, about {axis}")},
    {"member.le_about_?_mm", PRUMO_TEXT("core", "Effective length about {axis}")},
    {"member.le_braced_about_?_mm", PRUMO_TEXT("core", "Braced effective length about {axis}")},
    {"member.length_mm", PRUMO_TEXT("core", "Length")},
    {"member.stability_index_about_?", PRUMO_TEXT("core", "Stability index Q, about {axis}")},
    {"method", PRUMO_TEXT("core", "Method")},
    {"options", PRUMO_TEXT("core", "Options")},
    {"rates", PRUMO_TEXT("core", "Rates")},
    {"reliability", PRUMO_TEXT("core", "Reliability")},
    {"reliability.correlations", PRUMO_TEXT("core", "Correlations")},
    {"reliability.samples", PRUMO_TEXT("core", "Samples")},
    {"reliability.seed", PRUMO_TEXT("core", "Seed")},
    {"reliability.target", PRUMO_TEXT("core", "Target β")},
    {"reliability.variables", PRUMO_TEXT("core", "Random variables")},
    {"section", PRUMO_TEXT("core", "Section")},
    {"section.b_mm", PRUMO_TEXT("core", "Width, b")},
    {"section.bars", PRUMO_TEXT("core", "Bar {number}")},
    {"section.cover_mm", PRUMO_TEXT("core", "Cover")},
    {"section.d_mm", PRUMO_TEXT("core", "Diameter of the section")},
    {"section.h_mm", PRUMO_TEXT("core", "Depth, h")},
    {"section.holes_mm", PRUMO_TEXT("core", "Hole {number}")},
    {"section.laps", PRUMO_TEXT("core", "Laps")},
    {"section.laps.length_mm", PRUMO_TEXT("core", "Lap length")},
    {"section.laps.share", PRUMO_TEXT("core", "Bars lapped")},
    {"section.outline_mm", PRUMO_TEXT("core", "Outline")},
    {"section.pattern", PRUMO_TEXT("core", "Pattern of the bars")},
    {"section.profile", PRUMO_TEXT("core", "Shape")},
    {"section.ties", PRUMO_TEXT("core", "Ties")},
    {"section.ties.d_mm", PRUMO_TEXT("core", "Diameter of the ties")},
    {"section.ties.fyk_mpa", PRUMO_TEXT("core", "Yield strength of the ties")},
    {"section.ties.spacing_mm", PRUMO_TEXT("core", "Spacing of the ties")},
    {"steel", PRUMO_TEXT("core", "Steel")},
    {"steel.es_mpa", PRUMO_TEXT("core", "Steel modulus, Es")},
    {"steel.fyk_mpa", PRUMO_TEXT("core", "Steel strength, fyk")},
});

constexpr auto loadFieldNames = std::to_array<NamedField>({
    {"m?_bottom_knm", PRUMO_TEXT("core", "M{axis} bottom")},
    {"m?_bottom_sway_knm", PRUMO_TEXT("core", "M{axis} sway bottom")},
    {"m?_mid_knm", PRUMO_TEXT("core", "M{axis} mid")},
    {"m?_top_knm", PRUMO_TEXT("core", "M{axis} top")},
    {"m?_top_sway_knm", PRUMO_TEXT("core", "M{axis} sway top")},
    {"sustained_ratio", PRUMO_TEXT("core", "Sustained ratio")},
    {"n_kn", Text{"N"}},
    {"v?_kn", Text{"V{axis}"}},
});

/// Empty unless the table has exactly this key.
std::string nameIn(std::span<const NamedField> table, std::string_view key, std::size_t index, const Wording& wording) {
    for (const auto& [pattern, name] : table) {
        const auto matches = [](char wanted, char given) { return wanted == given || wanted == '?'; };
        if (std::ranges::equal(pattern, key, matches)) {
            const std::string axis(key.substr(std::min(pattern.find('?'), key.size()), 1));
            return wording.text({"field", name, {{"axis", axis}, {"number", std::to_string(index + 1)}}});
        }
    }
    return {};
}

/// "bars[3].x_mm" is the list "bars", the index 3 and the rest "x_mm".
struct KeyParts {
    std::string_view list;
    std::optional<std::size_t> index;
    std::string_view rest;
};

KeyParts partsOfKey(std::string_view key) {
    const std::size_t open = key.find('[');
    if (open == std::string_view::npos) {
        return {key};
    }
    std::size_t index = 0;
    std::from_chars(key.data() + open + 1, key.data() + key.size(), index);
    const std::size_t dot = key.find('.', open);
    return {key.substr(0, open), index, dot == std::string_view::npos ? std::string_view() : key.substr(dot + 1)};
}

std::string loadFieldName(std::size_t index, std::string_view key, const Column& column, const Wording& wording) {
    const bool isNamed = index < column.loads.size() && !column.loads[index].name.empty();
    const std::string load = wording.text({"field",
                                           PRUMO_TEXT("core", "Load “{name}”"),
                                           {{"name", isNamed ? column.loads[index].name : std::to_string(index + 1)}}});
    const std::string field = nameIn(loadFieldNames, key, index, wording);
    return field.empty() ? load : load + ", " + field;
}

} // namespace

std::string fieldName(std::string_view key, const Column& column, const Wording& wording) {
    constexpr std::string_view options = "options.";
    const auto [list, index, rest] = partsOfKey(key);
    if (list == "loads" && index) {
        return loadFieldName(*index, rest, column, wording);
    }
    if (const Code* code = findCode(column.code); code != nullptr && key.starts_with(options)) {
        if (const OptionSpec* option = code->info().findOption(key.substr(options.size()))) {
            return wording.text(option->label);
        }
    }
    for (std::string_view part = list;; part = part.substr(0, part.rfind('.'))) {
        std::string name = nameIn(columnFieldNames, part, index.value_or(0), wording);
        if (!name.empty() || part.find('.') == std::string_view::npos) {
            return name;
        }
    }
}

std::string describeProblem(const InputProblem& problem, const Column& column, const Wording& wording) {
    return describe({.field = fieldName(problem.field, column, wording)}, problem.message, wording);
}

std::string describeByName(const InputError& error, std::span<const Column> columns, const Wording& wording) {
    const auto named = std::ranges::find(columns, error.place().column, &Column::name);
    const Column unknown;
    Place place = error.place();
    place.field = fieldName(place.field, named != columns.end() ? *named : unknown, wording);
    return describe(place, error.message(), wording);
}

std::string describeReliabilityError(const InputError& error, const Column& column, const Wording& wording) {
    const std::string& field = error.place().field;
    return describeProblem({field == "loads" ? std::string() : field, error.message()}, column, wording);
}

} // namespace prumo::ui
