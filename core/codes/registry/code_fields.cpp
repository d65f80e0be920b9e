#include "core/codes/registry/code_fields.h"

#include "core/codes/registry/registry.h"

#include <algorithm>

namespace prumo {
namespace {

InputValue viewOfOption(const OptionValue& value) {
    return std::visit([](const auto& held) { return InputValue(held); }, value);
}

const OptionSpec* ownOption(const Column& column, std::string_view key) {
    const Code* code = findCode(column.code);
    return code != nullptr ? code->info().findOption(key) : nullptr;
}

void storeOption(Column& column, std::string_view key, const InputValue& value) {
    const std::string name(key);
    if (const std::optional<double> number = numberIn(value)) {
        column.options[name] = *number;
    } else if (!isGiven(value)) {
        column.options.erase(name);
    } else if (const auto* flag = std::get_if<bool>(&value)) {
        column.options[name] = *flag;
    } else {
        column.options[name] = std::string(std::get<std::string_view>(value));
    }
}

Field<Column> fieldOfOption(const OptionSpec& option) {
    Field<Column> field{{.key = "options." + std::string(option.key),
                         .label = option.label,
                         .name = option.label,
                         .title = option.label,
                         .help = option.help,
                         .measure = {option.dimension, option.low, option.high},
                         .presence = Presence::Optional,
                         .isExact = option.dimension == Dimension::None,
                         .mayBeEmpty = true}};
    if (std::holds_alternative<bool>(option.defaultValue)) {
        field.type = FieldSpec::Type::Flag;
    } else if (std::holds_alternative<std::string>(option.defaultValue)) {
        field.type = FieldSpec::Type::Choice;
    }
    for (const OptionSpec::Choice& choice : option.choices) {
        field.words.push_back(choice.id);
        field.choices.push_back(choice.label);
    }
    field.get = [&option](const Column& column) {
        const auto found = column.options.find(option.key);
        const bool isOfItsType = found != column.options.end() && found->second.index() == option.defaultValue.index();
        return isOfItsType ? viewOfOption(found->second) : InputValue();
    };
    field.set = [&option](Column& column, const InputValue& value) { storeOption(column, option.key, value); };
    field.fallback = [&option](const Column&) { return viewOfOption(option.defaultValue); };
    field.appliesTo = [&option](const Column& column) { return ownOption(column, option.key) != nullptr; };
    return field;
}

} // namespace

Fields<Column> optionFields(const CodeInfo& code) {
    Fields<Column> fields;
    std::ranges::transform(code.options, std::back_inserter(fields), fieldOfOption);
    return fields;
}

bool isRelevant(const Field<Column>& field, const Column& column) {
    if (!field.applies(column)) {
        return false;
    }
    if (field.swayValue == nullptr || isGiven(field.get(column))) {
        return true;
    }
    const Code* code = findCode(column.code);
    return code != nullptr && std::ranges::count(code->info().swayValues, field.swayValue) > 0;
}

} // namespace prumo
