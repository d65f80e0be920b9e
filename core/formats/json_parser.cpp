#include "core/formats/json.h"
#include "core/formats/limits.h"
#include "core/formats/text.h"

#include <algorithm>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace prumo {
namespace {

/// Walks over the text and counts its lines, which nlohmann's events do not tell.
struct LineCountingIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char* at;
    int* line;

    reference operator*() const { return *at; }
    LineCountingIterator& operator++() {
        *line += *at++ == '\n' ? 1 : 0;
        return *this;
    }
    bool operator==(const LineCountingIterator& other) const { return at == other.at; }
};

/// Builds a `Json` from the events of nlohmann's parser, whose names these functions have.
class JsonBuilder {
public:
    JsonBuilder(std::string_view text, const std::string& file) : m_text(text), m_file(file) {}

    Json build() {
        nlohmann::json::sax_parse(LineCountingIterator{m_text.data(), &m_line},
                                  LineCountingIterator{m_text.data() + m_text.size(), &m_line}, this);
        return std::move(m_root);
    }

    bool null() { return add({}); }
    bool boolean(bool value) { return add(value); }
    bool number_integer(std::int64_t value) { return addWhole(value); }
    bool number_unsigned(std::uint64_t value) { return addWhole(value); }
    bool number_float(double value, std::string text) {
        if (text.size() <= exactDigits) {
            return add(value);
        }
        std::ranges::replace(text, ',', '.'); // the lexer writes the locale's decimal mark
        return add(Json::Verbatim{std::move(text)});
    }
    bool string(const std::string& text) { return add(text); }
    static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }

    bool start_object(std::size_t /*size*/) { return open(Json::Object{}); }
    bool start_array(std::size_t /*size*/) { return open(Json::Array{}); }
    bool key(const std::string& name) {
        m_open.back().as<Json::Object>()->push_back({name, {}, m_line});
        m_awaitsValue = true;
        return true;
    }
    bool end_array() { return close(); }
    bool end_object() {
        refuseRepeatedKey(*m_open.back().as<Json::Object>());
        return close();
    }

    bool parse_error(std::size_t position, const std::string& token, const nlohmann::json::exception& error) {
        const std::size_t at = std::min(position > 0 ? position - 1 : 0, m_text.size());
        const int line = 1 + static_cast<int>(std::ranges::count(m_text.substr(0, at), '\n'));
        constexpr int numberOverflow = 406;
        throw InputError(placeAt(line), error.id == numberOverflow ? notFinite(token) : faultAt(at));
    }

private:
    static constexpr std::size_t exactDigits = 15;

    template <typename Whole>
    bool addWhole(Whole value) {
        const auto number = static_cast<double>(value);
        return std::abs(number) < 1e15 ? add(number) : add(value);
    }

    bool add(Json value) {
        if (++m_values > limits::jsonValues) {
            limits::require(m_values, limits::jsonValues, PRUMO_TEXT("core", "values"), {.file = m_file});
        }
        if (m_open.empty()) {
            m_root = std::move(value);
        } else if (auto* items = m_open.back().as<Json::Array>()) {
            items->push_back(std::move(value));
        } else {
            m_open.back().as<Json::Object>()->back().value = std::move(value);
        }
        m_awaitsValue = false;
        return true;
    }

    bool open(Json container) {
        if (m_open.size() == limits::nesting) {
            limits::require(m_open.size() + 1, limits::nesting, PRUMO_TEXT("core", "levels of nesting"),
                            {.file = m_file, .line = m_line});
        }
        m_open.push_back(std::move(container));
        m_awaitsValue = false;
        return true;
    }

    bool close() {
        Json finished = std::move(m_open.back());
        m_open.pop_back();
        return add(std::move(finished));
    }

    void refuseRepeatedKey(const Json::Object& members) {
        m_sorted.clear();
        for (const Json::Member& member : members) {
            m_sorted.emplace_back(member.key, member.line);
        }
        std::sort(m_sorted.begin(), m_sorted.end());
        const auto twin = std::adjacent_find(m_sorted.begin(), m_sorted.end(),
                                             [](const auto& a, const auto& b) { return a.first == b.first; });
        if (twin != m_sorted.end()) {
            throw InputError(placeAt(twin[1].second),
                             {"json.repeated-key",
                              PRUMO_TEXT("core", "the key \"{key}\" is given twice. Keep one."),
                              {{"key", excerpt(twin->first)}}});
        }
    }

    /// The path of the value being read, counted from its column where it lies in one that has a name.
    [[nodiscard]] Place placeAt(int line) const {
        Place place{.file = m_file, .line = line};
        for (const Json& container : m_open) {
            const bool isInnermost = &container == &m_open.back();
            if (const auto* items = container.as<Json::Array>()) {
                place.field += isInnermost ? std::string() : fmt::format("[{}]", items->size());
                continue;
            }
            const Json* name = container.find("name");
            if (place.column.empty() && place.field.starts_with("columns[") && &container - m_open.data() == 2 &&
                name != nullptr && name->as<std::string>() != nullptr) {
                place.column = *name->as<std::string>();
                place.field.clear();
            }
            if (!isInnermost || m_awaitsValue) {
                place.field.append(place.field.empty() ? "" : ".");
                place.field.append(excerpt(container.as<Json::Object>()->back().key));
            }
        }
        return place;
    }

    static Message notFinite(std::string_view word) {
        return {"json.not-finite", PRUMO_TEXT("core", "{value} is not a finite number."), {{"value", excerpt(word)}}};
    }

    [[nodiscard]] Message faultAt(std::size_t at) const {
        if (at >= m_text.size()) {
            return {"json.truncated", PRUMO_TEXT("core", "the file ends too soon: it is truncated or incomplete.")};
        }
        constexpr std::string_view delimiters = " \t\r\n,:[]{}";
        const std::size_t start = at == 0 ? 0 : m_text.find_last_of(delimiters, at - 1) + 1;
        const std::string_view word = m_text.substr(start, m_text.find_first_of(delimiters, at) - start);
        const std::string folded = foldedName(word);
        if (!word.starts_with('"') && (folded == "nan" || folded == "inf" || folded == "infinity")) {
            return notFinite(word);
        }
        const std::size_t lineStart = at == 0 ? 0 : m_text.find_last_of('\n', at - 1) + 1;
        constexpr std::size_t context = 24;
        const std::size_t from = std::max(lineStart, startOfText(m_text, at - std::min(at, context)).size());
        return {"json.broken",
                PRUMO_TEXT("core", "this is not valid JSON near “{text}”. Check commas, quotes and brackets; "
                                   "numbers take a decimal point."),
                {{"text", excerpt(trimBlanks(m_text.substr(from, m_text.find('\n', at) - from)))}}};
    }

    std::string_view m_text;
    const std::string& m_file;
    int m_line = 1;
    std::size_t m_values = 0;
    bool m_awaitsValue = false; ///< a key has been read, and its value has not begun
    Json m_root;
    std::vector<Json> m_open;
    std::vector<std::pair<std::string_view, int>> m_sorted;
};

} // namespace

Json parseJson(std::string_view text, const std::string& file) {
    if (trimBlanks(text).empty()) {
        throw InputError({.file = file}, {"file.empty", PRUMO_TEXT("core", "the file is empty.")});
    }
    return JsonBuilder(text, file).build();
}

} // namespace prumo
