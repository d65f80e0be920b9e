#include "core/base/plain_text.h"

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

} // namespace prumo
