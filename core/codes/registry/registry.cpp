#include "core/codes/registry/registry.h"

#include "core/base/input_error.h"
#include "core/codes/aci318/aci318.h"
#include "core/codes/en1992/en1992.h"
#include "core/codes/nbr6118/nbr6118.h"
#include "core/codes/parameters.h"
#include "core/codes/registry/working.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

Message unknownCode(const std::string& id) {
    std::vector<std::string_view> known;
    for (const Code* code : allCodes()) {
        known.push_back(code->info().id);
    }
    return {"input.unknown-code",
            PRUMO_TEXT("core", "\"{code}\" is not a code that Prumo knows. Use one of: {known}."),
            {{"code", id}, {"known", fmt::format("{}", fmt::join(known, ", "))}}};
}

std::optional<Message> optionProblem(const OptionSpec& spec, const OptionValue& value) {
    if (std::holds_alternative<std::string>(spec.defaultValue)) {
        const auto* word = std::get_if<std::string>(&value);
        std::vector<std::string_view> known;
        for (const OptionSpec::Choice& choice : spec.choices) {
            known.push_back(choice.id);
        }
        if (word != nullptr && std::ranges::count(known, *word) > 0) {
            return std::nullopt;
        }
        return Message{"input.unknown-choice",
                       PRUMO_TEXT("core", "the value must be one of: {known}."),
                       {{"known", fmt::format("{}", fmt::join(known, ", "))}}};
    }
    if (value.index() != spec.defaultValue.index()) {
        return Message{"input.option-type", std::holds_alternative<bool>(spec.defaultValue)
                                                ? PRUMO_TEXT("core", "the value must be true or false.")
                                                : PRUMO_TEXT("core", "the value must be a number.")};
    }
    const auto* number = std::get_if<double>(&value);
    if (number != nullptr && !(*number >= spec.low && *number <= spec.high)) {
        return outOfRange({*number, spec.dimension}, spec.low, spec.high);
    }
    return std::nullopt;
}

void putOptionsAside(Column& column, const CodeInfo& code) {
    OptionsAside aside{std::string(code.family)};
    for (const OptionSpec& option : code.options) {
        if (option.key != SharedParameters::torsionKey) { // it is a fact of the structure, under any code
            aside.options.insert(column.options.extract(std::string(option.key)));
        }
    }
    if (!aside.options.empty()) {
        std::erase_if(column.optionsAside, [&](const OptionsAside& each) { return each.family == code.family; });
        column.optionsAside.push_back(std::move(aside));
    }
}

void takeOptionsBack(Column& column, const CodeInfo& code) {
    if (const auto aside = std::ranges::find(column.optionsAside, code.family, &OptionsAside::family);
        aside != column.optionsAside.end()) {
        column.options.merge(aside->options);
        column.optionsAside.erase(aside);
    }
}

} // namespace

std::span<const Code* const> allCodes() {
    static const std::array families{nbr6118::makeCodes(), aci318::makeCodes(), en1992::makeCodes()};
    static const std::vector<const Code*> codes = [] {
        std::vector<const Code*> all;
        for (const auto& family : families) {
            for (const std::unique_ptr<Code>& code : family) {
                all.push_back(code.get());
            }
        }
        return all;
    }();
    return codes;
}

const Code* findCode(std::string_view id) {
    const auto found = std::ranges::find_if(allCodes(), [id](const Code* code) { return code->info().id == id; });
    return found == allCodes().end() ? nullptr : *found;
}

const Code& codeOf(const Column& column) {
    const Code* code = findCode(column.code);
    if (code == nullptr) {
        throw InputError({.column = column.name, .field = "code"}, unknownCode(column.code));
    }
    return *code;
}

void changeCode(Column& column, const Code& code, OldMethod method) {
    const CodeInfo& next = code.info();
    const Code* old = findCode(column.code);
    const bool leavesFamily = old != nullptr && old->info().family != next.family;
    if (leavesFamily) {
        putOptionsAside(column, old->info());
        takeOptionsBack(column, next);
    }
    if ((method == OldMethod::KeptIfOffered && !next.offers(column.method)) ||
        (method == OldMethod::KeptWithinFamily && leavesFamily && column.method != Method::Section)) {
        column.method = Method::Auto;
    }
    column.code = next.id;
    workOut(column);
}

std::vector<InputProblem> inputProblems(const Column& column) {
    std::vector<InputProblem> problems = validate(column);
    const Code* code = findCode(column.code);
    if (code == nullptr) {
        problems.push_back({"code", unknownCode(column.code)});
        return problems;
    }
    for (const auto& [key, value] : column.options) {
        const OptionSpec* spec = code->info().findOption(key);
        if (std::optional<Message> problem = spec != nullptr ? optionProblem(*spec, value) : std::nullopt) {
            problems.push_back({"options." + key, std::move(*problem)});
        }
    }
    return problems;
}

std::vector<InputError> inputErrors(const Column& column) {
    std::vector<InputError> errors;
    for (InputProblem& problem : inputProblems(column)) {
        errors.emplace_back(Place{.column = column.name, .field = problem.field}, std::move(problem.message));
    }
    return errors;
}

void requireAnalysable(const Column& column) {
    if (const std::vector<InputError> errors = inputErrors(column); !errors.empty()) {
        throw InputError(errors.front());
    }
}

} // namespace prumo
