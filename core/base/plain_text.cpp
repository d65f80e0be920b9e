#include "core/base/plain_text.h"

#include <algorithm>

namespace prumo {
namespace {

/// The bytes of the character that starts the text, if it is one to be blanked; otherwise 0.
std::size_t unprintableLength(std::string_view text, LineBreaks breaks) {
    constexpr unsigned char deletion = 0x7F;
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead == '\n' || lead == '\r' || lead == '\t') {
        return breaks == LineBreaks::Kept ? 0 : 1;
    }
    if (lead < ' ' || lead == deletion) {
        return 1;
    }
    const std::string_view pair = text.substr(0, 2);
    if (pair >= "\u0080" && pair <= "\u009F") {
        return pair.size();
    }
    const std::string_view triple = text.substr(0, 3);
    return triple == "\xEF\xBF\xBE" || triple == "\xEF\xBF\xBF" ? triple.size() : 0;
}

} // namespace

std::string plainText(std::string_view utf8, LineBreaks breaks) {
    std::string plain;
    plain.reserve(utf8.size());
    while (!utf8.empty()) {
        const std::size_t blanked = unprintableLength(utf8, breaks);
        plain += blanked > 0 ? ' ' : utf8.front();
        utf8.remove_prefix(blanked > 0 ? blanked : 1);
    }
    return plain;
}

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
    for (std::size_t at = list.find(word); at < list.size(); at = list.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) {
            return word.find(' ') == std::string_view::npos;
        }
    }
    return false;
}

} // namespace prumo
