#include "core/codes/code_info.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

template <typename Value>
const Value& optionOf(const CodeInfo& info, const Column& column, std::string_view key) {
    const OptionSpec* spec = info.findOption(key);
    if (spec == nullptr) {
        throw std::logic_error("a code reads an option that it has not declared");
    }
    const auto set = column.options.find(key);
    return std::get<Value>(set == column.options.end() ? info.defaultOf(column, *spec) : set->second);
}

} // namespace

const OptionSpec::Choice* OptionSpec::choiceOf(const OptionValue& value) const {
    const auto* word = std::get_if<std::string>(&value);
    const auto found = word != nullptr ? std::ranges::find(choices, *word, &Choice::id) : choices.end();
    return found != choices.end() ? &*found : nullptr;
}

std::string_view classOf(std::span<const MaterialClass> classes, double strength) {
    constexpr double rounding = 0.05; // of ksi given in MPa
    const auto found = std::ranges::find_if(
        classes, [strength](const MaterialClass& each) { return std::abs(each.strength - strength) < rounding; });
    return found != classes.end() ? found->name : std::string_view();
}

bool CodeInfo::offers(Method method) const {
    return std::ranges::find(methods, method) != methods.end();
}

const OptionSpec* CodeInfo::findOption(std::string_view key) const {
    const auto spec = std::ranges::find(options, key, &OptionSpec::key);
    return spec == options.end() ? nullptr : &*spec;
}

bool OptionSpec::hasAnnexes() const {
    return std::ranges::any_of(choices, [](const Choice& each) { return !each.defaults.empty(); });
}

const OptionSpec* CodeInfo::annexOption() const {
    const auto found = std::ranges::find_if(options, &OptionSpec::hasAnnexes);
    return found != options.end() ? &*found : nullptr;
}

const OptionSpec::Choice* CodeInfo::annexOf(const Column& column) const {
    for (const auto& [given, value] : column.options) {
        const OptionSpec* spec = std::holds_alternative<std::string>(value) ? findOption(given) : nullptr;
        const OptionSpec::Choice* choice = spec != nullptr ? spec->choiceOf(value) : nullptr;
        if (choice != nullptr && !choice->defaults.empty()) {
            return choice;
        }
    }
    return nullptr;
}

const OptionValue* CodeInfo::chosenDefault(const Column& column, std::string_view key) const {
    const OptionSpec::Choice* annex = annexOf(column);
    return annex != nullptr && annex->defaults.contains(key) ? &annex->defaults.find(key)->second : nullptr;
}

const OptionValue& CodeInfo::defaultOf(const Column& column, const OptionSpec& option) const {
    const OptionValue* chosen = chosenDefault(column, option.key);
    return chosen != nullptr ? *chosen : option.defaultValue;
}

bool CodeInfo::reads(std::string_view fieldKey, std::optional<LoadKind> kind) const {
    return std::ranges::none_of(unreadFields, [&](const UnreadField& each) {
        return each.key == fieldKey && (!each.kind || each.kind == kind);
    });
}

std::optional<Column> CodeInfo::inSituation(const Column& column, Situation situation) const {
    const auto found = std::ranges::find(situations, situation, &SituationOptions::situation);
    if (found == situations.end()) {
        return std::nullopt;
    }
    Column adapted = column;
    for (const auto& [key, value] : found->options) {
        if (!found->yieldsToTyped || !adapted.options.contains(key)) {
            adapted.options[key] = value;
        }
    }
    return adapted;
}

Wording CodeInfo::inOwnTerms(Wording wording) const {
    wording.terms = &terms;
    return wording;
}

double CodeInfo::number(const Column& column, std::string_view key) const {
    return optionOf<double>(*this, column, key);
}

bool CodeInfo::flag(const Column& column, std::string_view key) const {
    return optionOf<bool>(*this, column, key);
}

const std::string& CodeInfo::word(const Column& column, std::string_view key) const {
    return optionOf<std::string>(*this, column, key);
}

} // namespace prumo
