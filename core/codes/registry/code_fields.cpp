#include "core/codes/registry/code_fields.h"

#include "core/codes/registry/registry.h"

#include <algorithm>

namespace prumo {
namespace {

constexpr std::string_view optionsPath = "options.";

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

/// Whether the column's other choices leave this one of its code's options a part to play.
bool isInPlay(const OptionSpec& option, const CodeInfo& code, const Column& column) {
    if (option.concerns != nullptr && !option.concerns(column)) {
        return false;
    }
    if (!option.onlyWith) {
        return true;
    }
    const OptionSpec& other = *code.findOption(option.onlyWith->option);
    const auto stated = column.options.find(other.key);
    const OptionSpec::Choice* choice =
        other.choiceOf(stated != column.options.end() ? stated->second : code.defaultOf(column, other));
    return choice != nullptr && std::ranges::count(option.onlyWith->choices, choice->id) > 0;
}

Field<Column> fieldOfOption(const OptionSpec& option) {
    Field<Column> field{{.key = std::string(optionsPath).append(option.key),
                         .label = option.label,
                         .name = option.label,
                         .title = option.label,
                         .help = option.help,
                         .measure = {option.dimension, option.low, option.high},
                         .presence = Presence::Optional,
                         .isExact = option.dimension == Dimension::None,
                         .isInherited = true,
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
    field.fallback = [&option](const Column& column) {
        const OptionSpec* own = ownOption(column, option.key);
        return viewOfOption(own != nullptr ? codeOf(column).info().defaultOf(column, *own) : option.defaultValue);
    };
    field.appliesTo = [&option](const Column& column) { return ownOption(column, option.key) != nullptr; };
    return field;
}

} // namespace

Fields<Column> optionFields(const CodeInfo& code) {
    Fields<Column> fields;
    std::ranges::transform(code.options, std::back_inserter(fields), fieldOfOption);
    return fields;
}

bool isReadBy(const Field<Column>& field, const CodeInfo& code) {
    return code.reads(field.key) &&
           (field.swayValue == nullptr || std::ranges::count(code.swayValues, field.swayValue) > 0);
}

bool isRelevant(const Field<Column>& field, const Column& column) {
    const Code* code = findCode(column.code);
    if (!field.applies(column) || (code != nullptr && !code->info().reads(field.key))) {
        return false;
    }
    if (isGiven(field.get(column))) {
        return true;
    }
    if (field.key.starts_with(optionsPath)) {
        return isInPlay(*ownOption(column, std::string_view(field.key).substr(optionsPath.size())), code->info(),
                        column);
    }
    return code != nullptr ? isReadBy(field, code->info()) : field.swayValue == nullptr;
}

bool isRelevant(const Field<Load>& field, const Load& load, const Column& column) {
    const Code* code = findCode(column.code);
    return field.applies(load) &&
           (code == nullptr || code->info().reads(field.key, load.kind) || field.get(load) != field.get(Load{}));
}

} // namespace prumo
