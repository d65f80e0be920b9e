#include "core/base/combination_name.h"

namespace prumo {

std::string combinationName(std::string_view name, const Wording& wording) {
    constexpr std::string_view digits = "0123456789";
    std::string result(name);
    for (std::size_t point = name.find('.'); point != std::string_view::npos; point = name.find('.', point + 1)) {
        const std::string_view whole = name.substr(0, point);
        const std::string_view before = whole.substr(0, whole.find_last_not_of(digits) + 1);
        const std::size_t end = name.find_first_not_of(digits, point + 1);
        const bool startsTerm = before.empty() || before == "−" || before.ends_with("+ ") || before.ends_with("− ");
        if (startsTerm && before.size() < point && end != std::string_view::npos && end > point + 1 &&
            name[end] == ' ') {
            result[point] = wording.decimalMark;
        }
    }
    return result;
}

} // namespace prumo
