#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

namespace prumo {

/// A template, so that it is complete wherever `Json` is, within that class's own functions too.
template <typename Value>
struct JsonMember {
    std::string key;
    Value value;
    int line = 0; ///< where the parser met the key
};

/// A JSON value that is light to include. Objects keep the order of their keys.
///
///     Json column = Json::Object{{"name", result.name}, {"n_kn", n / unit::kilonewton}};
///     column.set("proposals", Json::arrayOf(proposals, proposalJson));
class Json {
public:
    using Member = JsonMember<Json>;
    using Array = std::vector<Json>;
    using Object = std::vector<Member>;
    using Sink = std::function<void(std::string_view)>;
    /// JSON text that is written as it stands. The parser keeps a number of over 15 digits in this form.
    struct Verbatim {
        std::string text;
    };

    Json() = default; ///< null
    Json(std::nullopt_t) {}
    Json(bool value) : m_value(value) {}
    /// NaN and infinity become null.
    Json(double value);
    template <typename Integer>
        requires std::is_integral_v<Integer>
    Json(Integer value) : Json(Verbatim{std::to_string(value)}) {}
    Json(std::string text) : m_value(std::move(text)) {}
    Json(std::string_view text) : m_value(std::string(text)) {}
    Json(const char* text) : m_value(std::string(text)) {}
    Json(Verbatim text) : m_value(std::move(text)) {}
    Json(Array items);
    Json(Object members);
    template <typename Value>
    Json(const std::optional<Value>& value) : Json(value ? Json(*value) : Json()) {}

    template <typename Items, typename Convert>
    [[nodiscard]] static Json arrayOf(const Items& items, Convert convert) {
        Array array;
        for (const auto& item : items) {
            array.emplace_back(convert(item));
        }
        return Json(std::move(array));
    }

    [[nodiscard]] bool isNull() const { return m_value.index() == 0; }
    /// Null unless the value is a `bool`, `double`, `std::string`, `Verbatim`, `Array` or `Object`, as asked.
    template <typename Kind>
    [[nodiscard]] const Kind* as() const {
        return std::get_if<Kind>(&m_value);
    }
    template <typename Kind>
    [[nodiscard]] Kind* as() {
        return std::get_if<Kind>(&m_value);
    }
    /// The number times 10^powerOfTen, rounded once; nothing if this is no number or the product is too large.
    [[nodiscard]] std::optional<double> number(int powerOfTen = 0) const;
    /// `value` over 10^powerOfTen, which `number(powerOfTen)` gives back exactly, rounding noise apart.
    [[nodiscard]] static Json scaled(double value, int powerOfTen);

    /// Null if this is no object or lacks the key.
    [[nodiscard]] const Json* find(std::string_view key) const;
    /// Adds or replaces a member of an object; null becomes an object first.
    Json& set(std::string_view key, Json value);

    /// Indented, with a final line break. A list's items that hold only plain values take one line each.
    [[nodiscard]] std::string dump() const;
    /// The same in pieces, so that a long text is never held whole.
    void dump(const Sink& sink) const;
    [[nodiscard]] std::string dumpOnOneLine() const;

private:
    std::variant<std::monostate, bool, double, std::string, Verbatim, Array, Object> m_value;
};

/// Reads JSON in UTF-8. Throws InputError, with the line and the field, for broken or truncated text, NaN, a repeated
/// key, and size or nesting past the limits.
[[nodiscard]] Json parseJson(std::string_view text, const std::string& file = {});

} // namespace prumo
