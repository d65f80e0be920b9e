#include "core/formats/text.h"

#include <algorithm>
#include <numeric>

namespace prumo {
namespace {

constexpr char32_t replacementCharacter = 0xFFFD;

unsigned byteAt(std::string_view text, std::size_t at) {
    return at < text.size() ? static_cast<unsigned char>(text[at]) : 0U;
}

/// The length of the well-formed UTF-8 sequence that starts here, or 0.
std::size_t sequenceLength(std::string_view text, std::size_t at) {
    const unsigned lead = byteAt(text, at);
    if (lead < 0x80) {
        return 1;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return 0;
    }
    const unsigned second = byteAt(text, at + 1);
    const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
    const bool notACharacter = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
    const std::size_t length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
    for (std::size_t index = 1; index < length; ++index) {
        if ((byteAt(text, at + index) & 0xC0U) != 0x80) {
            return 0;
        }
    }
    return overlong || notACharacter ? 0 : length;
}

char32_t fromWindows1252(unsigned byte) {
    constexpr std::u32string_view from0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    return byte >= 0x80 && byte < 0xA0 ? from0x80[byte - 0x80] : byte;
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
    const auto unitAt = [&](std::size_t at) -> char32_t {
        return (byteAt(bytes, bigEndian ? at : at + 1) << 8U) | byteAt(bytes, bigEndian ? at + 1 : at);
    };
    const auto isSurrogate = [](char32_t unit, char32_t first) { return unit >= first && unit < first + 0x400; };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t character = unitAt(at);
        if (isSurrogate(character, 0xD800) && isSurrogate(unitAt(at + 2), 0xDC00)) {
            at += 2;
            character = 0x10000 + ((character - 0xD800) << 10U) + (unitAt(at) - 0xDC00);
        } else if (isSurrogate(character, 0xD800) || isSurrogate(character, 0xDC00)) {
            character = replacementCharacter;
        }
        appendUtf8(text, character);
    }
    return text;
}

/// Latin text in UTF-16 has a zero in most of its even bytes, or in most of its odd ones.
bool hasZerosFrom(std::string_view bytes, std::size_t first) {
    const std::string_view start = bytes.substr(0, 512);
    std::size_t zeros = 0;
    for (std::size_t at = first; at < start.size(); at += 2) {
        zeros += start[at] == 0 ? 1 : 0;
    }
    return 4 * zeros > start.size();
}

std::string inUtf8(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return fromUtf16(bytes, bytes.front() == '\xFE');
    }
    if (hasZerosFrom(bytes, 0) || hasZerosFrom(bytes, 1)) {
        return fromUtf16(bytes, hasZerosFrom(bytes, 0));
    }
    return validUtf8(bytes);
}

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t index = 1; index < row.size(); ++index) {
            const std::size_t replaced = diagonal + (letter == to[index - 1] ? 0 : 1);
            diagonal = row[index];
            row[index] = std::min({replaced, row[index] + 1, row[index - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

void appendUtf8(std::string& text, char32_t character) {
    const unsigned following = character < 0x80 ? 0 : (character < 0x800 ? 1 : (character < 0x10000 ? 2 : 3));
    constexpr std::array<unsigned, 4> leads{0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads[following] | (character >> (6 * following)));
    for (unsigned left = following; left > 0; --left) {
        text += static_cast<char>(0x80U | ((character >> (6 * (left - 1))) & 0x3FU));
    }
}

std::string validUtf8(std::string_view text) {
    std::string valid;
    std::size_t copied = 0;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t length = text[at] > 0 && text[at] < 0x7F ? 1 : sequenceLength(text, at);
        if (length == 0) {
            valid.append(text.substr(copied, at - copied));
            appendUtf8(valid, fromWindows1252(byteAt(text, at)));
            copied = ++at;
        }
        at += length;
    }
    valid.append(text.substr(copied));
    return valid;
}

std::string decodeText(std::string_view bytes, const std::string& file) {
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    std::string text = inUtf8(bytes);
    if (text.starts_with(byteOrderMark)) {
        text.erase(0, byteOrderMark.size());
    }
    if (text.find('\0') != std::string::npos) {
        throw InputError({.file = file}, {"text.binary", PRUMO_TEXT("core", "this is not a text file.")});
    }
    if (text.ends_with('\x1A')) { // the end-of-file mark of DOS
        text.pop_back();
    }
    return text;
}

std::string_view trimBlanks(std::string_view text) {
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    const auto isBlank = [](char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); };
    while (!text.empty() && (isBlank(text.front()) || text.starts_with(noBreakSpace))) {
        text.remove_prefix(isBlank(text.front()) ? 1 : noBreakSpace.size());
    }
    while (!text.empty() && (isBlank(text.back()) || text.ends_with(noBreakSpace))) {
        text.remove_suffix(isBlank(text.back()) ? 1 : noBreakSpace.size());
    }
    return text;
}

std::string withPlainSpaces(std::string text) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool isNoBreak = text[at] == '\xC2' && byteAt(text, at + 1) == 0xA0;
        text[kept++] = isNoBreak ? ' ' : text[at];
        at += isNoBreak ? 1 : 0;
    }
    text.resize(kept);
    return text;
}

std::string_view nearestWord(std::string_view word, std::span<const std::string_view> candidates) {
    const std::string start = lowerCase(word.substr(0, 64));
    const auto distance = [&](std::string_view candidate) {
        // A key that only lacks its unit, such as "b" for "b_mm", is nearer than any other.
        return candidate.starts_with(start + '_') ? 0 : editDistance(start, lowerCase(candidate.substr(0, 64)));
    };
    const auto nearest = std::ranges::min_element(candidates, {}, distance);
    return nearest == candidates.end() ? std::string_view() : *nearest;
}

std::string listOfWords(std::span<const std::string_view> words) {
    std::string list;
    for (const std::string_view word : words) {
        list.append(list.empty() ? "" : ", ").append(word);
    }
    return list;
}

std::string excerpt(std::string_view text) {
    std::size_t length = 60;
    while ((byteAt(text, length) & 0xC0U) == 0x80 && length > 0) {
        --length;
    }
    std::string shown = validUtf8(text.substr(0, length));
    std::ranges::replace_if(shown, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    return length < text.size() ? shown.append("…") : shown;
}

} // namespace prumo
