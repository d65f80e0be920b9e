#include "core/formats/text.h"

#include <algorithm>
#include <memory>
#include <numeric>
#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>
#include <unicode/unistr.h>

namespace prumo {
namespace {

/// Throws InputError where ICU has no evidence for any.
std::string encodingOf(std::string_view bytes, const std::string& file) {
    constexpr int noEvidence = 10; // the confidence that ICU gives UTF-16 before it looks
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), bytes.empty() ? "" : bytes.data(), static_cast<int>(bytes.size()), &status);
    const UCharsetMatch* match = ucsdet_detect(detector.getAlias(), &status);
    if (match == nullptr || ucsdet_getConfidence(match, &status) <= noEvidence) {
        throw InputError({.file = file},
                         {encodingInDoubtId,
                          PRUMO_TEXT("core", "this is not a text file, or its encoding cannot be told. Name one, such "
                                             "as windows-1252, or save the file as UTF-8.")});
    }
    return ucsdet_getName(match, &status);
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

DecodedText decodeText(std::string_view bytes, const std::string& file, const std::string& encoding) {
    DecodedText decoded{.encoding = encoding.empty() ? encodingOf(bytes, file) : encoding};
    constexpr std::string_view byteOrderMark = "\uFEFF";
    bytes.remove_prefix(bytes.starts_with(byteOrderMark) ? byteOrderMark.size() : 0); // it may head Western rows too
    const Argument name{"encoding", excerpt(decoded.encoding)};
    UErrorCode status = U_ZERO_ERROR;
    // The detector looks only at a file's start for the dashes and quotes that Windows adds to Western text.
    const bool seemsWestern = encoding.empty() && decoded.encoding == "ISO-8859-1";
    const icu::LocalUConverterPointer converter(
        ucnv_open(seemsWestern ? "windows-1252" : decoded.encoding.c_str(), &status));
    if (converter.isNull()) {
        throw InputError(
            {.file = file},
            {"text.unknown-encoding",
             PRUMO_TEXT("core",
                        "no encoding is named \"{encoding}\". Usual ones are UTF-8, UTF-16LE and windows-1252."),
             {name}});
    }
    if (!encoding.empty()) {
        ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    }
    const std::size_t room = U8_MAX_LENGTH * (bytes.size() + 1);
    const auto buffer = std::make_unique_for_overwrite<char[]>(room);
    const int length = ucnv_toAlgorithmic(UCNV_UTF8, converter.getAlias(), buffer.get(), static_cast<int>(room),
                                          bytes.empty() ? "" : bytes.data(), static_cast<int>(bytes.size()), &status);
    std::string_view text(buffer.get(), std::min(static_cast<std::size_t>(length), room));
    const std::size_t end = std::min(text.find('\0'), text.size()); // no text holds a zero
    if (U_FAILURE(status) != 0 || end < text.size()) {
        if (encoding.empty()) {
            throw InputError({.file = file}, {"text.binary", PRUMO_TEXT("core", "this is not a text file.")});
        }
        throw InputError({.file = file, .line = 1 + static_cast<int>(std::ranges::count(text.substr(0, end), '\n'))},
                         {"text.wrong-encoding",
                          PRUMO_TEXT("core", "this is not text in {encoding}. Choose another encoding."),
                          {name}});
    }
    constexpr char endOfDosFile = '\x1A';
    text.remove_prefix(text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
    text.remove_suffix(text.ends_with(endOfDosFile) ? 1 : 0);
    decoded.text = text;
    return decoded;
}

std::string validUtf8(std::string_view text) {
    if (std::ranges::all_of(text, [](char byte) { return U8_IS_SINGLE(byte); })) {
        return std::string(text);
    }
    std::string valid;
    return icu::UnicodeString::fromUTF8(text).toUTF8String(valid);
}

void appendUtf8(std::string& text, char32_t character) {
    icu::UnicodeString(static_cast<UChar32>(character)).toUTF8String(text);
}

std::string_view startOfText(std::string_view utf8, std::size_t bytes) {
    auto end = static_cast<int>(std::min(bytes, utf8.size()));
    U8_TRUNCATE_IF_INCOMPLETE(utf8, 0, end);
    return utf8.substr(0, bytes < utf8.size() ? static_cast<std::size_t>(end) : bytes);
}

std::size_t countCharacters(std::string_view utf8) {
    return static_cast<std::size_t>(std::ranges::count_if(utf8, [](char byte) { return !U8_IS_TRAIL(byte); }));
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
    std::size_t kept = std::min(text.find("\xC2\xA0"), text.size());
    for (std::size_t at = kept; at < text.size(); ++at) {
        const bool isNoBreak = text[at] == '\xC2' && text[at + 1] == '\xA0';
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

std::string someOfNames(const std::vector<std::string>& names) {
    constexpr std::size_t mostNames = 12;
    std::vector<std::string_view> shown(names.begin(), names.end());
    if (shown.size() > mostNames) {
        shown.resize(mostNames);
        shown.emplace_back("…");
    }
    return listOfWords(shown);
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 60;
    const std::string_view start = startOfText(text, longest);
    return plainText(validUtf8(start)).append(start.size() < text.size() ? "…" : "");
}

} // namespace prumo
