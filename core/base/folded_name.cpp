#include "core/base/folded_name.h"

#include <algorithm>

namespace prumo {
namespace {

char lowerLetter(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

} // namespace

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    std::ranges::transform(lower, lower.begin(), lowerLetter);
    return lower;
}

std::string foldedName(std::string_view text) {
    constexpr char latinLead = '\xC3';
    constexpr std::string_view withoutAccent = "aaaaaaaceeeeiiiidnooooo ouuuuy y"; // from U+00C0 and from U+00E0
    std::string folded;
    for (std::size_t at = 0; at < text.size(); ++at) {
        char letter = lowerLetter(text[at]);
        if (letter == latinLead && at + 1 < text.size()) {
            ++at;
            letter = withoutAccent[static_cast<unsigned char>(text[at]) % withoutAccent.size()];
        }
        if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
            folded += letter;
        }
    }
    return folded;
}

bool isAmong(std::string_view word, std::string_view list) {
    for (std::size_t at = 0; at < list.size();) {
        const std::size_t end = std::min(list.find(' ', at), list.size());
        if (list.substr(at, end - at) == word) {
            return true;
        }
        at = end + 1;
    }
    return false;
}

} // namespace prumo
