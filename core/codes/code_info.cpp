#include "core/codes/code_info.h"

#include <algorithm>

namespace prumo {
namespace {

template <typename Value>
const Value& optionOf(const CodeInfo& info, const Column& column, std::string_view key) {
    const OptionSpec* spec = info.findOption(key);
    if (spec == nullptr) {
        throw std::logic_error("a code reads an option that it has not declared");
    }
    const auto set = column.options.find(key);
    return std::get<Value>(set == column.options.end() ? spec->defaultValue : set->second);
}

} // namespace

bool CodeInfo::offers(Method method) const {
    return std::ranges::find(methods, method) != methods.end();
}

const OptionSpec* CodeInfo::findOption(std::string_view key) const {
    const auto spec = std::ranges::find(options, key, &OptionSpec::key);
    return spec == options.end() ? nullptr : &*spec;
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
