#include "ui/render/text/field_names.h"

#include "core/codes/registry/registry.h"
#include "core/model/fields.h"
#include "core/model/project.h"

#include <algorithm>
#include <charconv>

namespace prumo::ui {
namespace {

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
    const FieldSpec* field = findField(fieldsOf<Load>(), key);
    return field != nullptr ? load + ", " + field->worded(field->name, wording) : load;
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
    if (const FieldSpec* field = findField(columnFields(), key)) {
        return field->worded(field->name, wording);
    }
    if (const FieldSpec* field = key.starts_with("design_criteria.")
                                     ? findField(fieldsOf<DesignCriteria>(), key.substr(key.find('.') + 1))
                                     : nullptr) {
        return wording.text(field->name);
    }
    for (std::string_view part = list;; part = part.substr(0, part.rfind('.'))) {
        if (const std::optional<Text> name = nameOfPart(part)) {
            return wording.text({"field", *name, {{"number", std::to_string(index.value_or(0) + 1)}}});
        }
        if (part.find('.') == std::string_view::npos) {
            return {};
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
