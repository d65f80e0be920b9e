#pragma once

#include "core/base/extras.h"
#include "core/base/input_error.h"
#include "core/base/named.h"
#include "core/formats/json.h"

#include <functional>

namespace prumo {

/// A key's unit over the internal one, as a power of ten.
enum class Scale : std::int8_t { Percent = -2, One = 0, Kilo = 3, Mega = 6 };

enum class Presence : std::uint8_t {
    Required,  ///< must be there
    Defaulted, ///< may be absent, and is always written
    Optional,  ///< may be absent, and is not written while it is zero, false or empty
};

/// Reads one JSON object key by key, with errors that name the place. A key that is absent or null leaves its
/// variable as it was. `KeyWriter` has the same functions, so that one template lists an object's keys for both.
class KeyReader {
public:
    static constexpr bool reads = true;

    /// Throws InputError unless `value`, which must outlive the reader, is an object. `place.field` is its path.
    KeyReader(const Json& value, Place place, std::vector<InputWarning>& warnings);

    /// For double, int, bool, std::string and enumerations that have `Names`.
    template <typename Value>
    void key(std::string_view name, Value& value, Presence presence = Presence::Required, Scale scale = Scale::One) {
        if (const Json* found = take(name, presence)) {
            convert(*found, name, value, scale);
        }
    }
    template <typename Value>
    void key(std::string_view name, std::optional<Value>& value, Scale scale = Scale::One) {
        if (const Json* found = take(name, Presence::Optional)) {
            convert(*found, name, value.emplace(), scale);
        }
    }

    /// An inner object, whose keys `listKeys(KeyReader&, Value&)` reads.
    template <typename Value, typename ListKeys>
    void object(std::string_view name, Value& value, ListKeys listKeys, Presence presence = Presence::Required) {
        if (const Json* found = take(name, presence)) {
            KeyReader inner(*found, placeOf(name), m_warnings);
            listKeys(inner, value);
        }
    }
    template <typename Value, typename ListKeys>
    void object(std::string_view name, std::optional<Value>& value, ListKeys listKeys) {
        if (take(name, Presence::Optional) != nullptr) {
            object(name, value.emplace(), listKeys);
        }
    }

    /// A list of at most `limit` objects.
    template <typename Value, typename ListKeys>
    void list(std::string_view name, std::vector<Value>& values, ListKeys listKeys, std::size_t limit,
              Presence presence = Presence::Required) {
        if (const Json* found = take(name, presence)) {
            const Json::Array& items = arrayAt(*found, name, limit);
            values.assign(items.size(), Value{});
            for (std::size_t index = 0; index < items.size(); ++index) {
                KeyReader inner(items[index], placeOf(name, index), m_warnings);
                listKeys(inner, values[index]);
            }
        }
    }

    /// Calls `readItem` for each object of a list that `arrayAt` gave, on every core. The warnings keep their order,
    /// and the error is that of the first item that has one.
    void readInParallel(std::string_view name, const Json::Array& items,
                        const std::function<void(KeyReader&, std::size_t)>& readItem);

    /// Warns of each key that nobody has asked for, naming the nearest known one, and keeps it. Call it last.
    void extras(Extras& extras);

    /// From here on, messages name this column instead of its place in the list.
    void nameColumn(const std::string& name);

    /// A key's value as it stands, or null where it is absent. It makes the key known; `name` must outlive the reader.
    [[nodiscard]] const Json* take(std::string_view name, Presence presence);
    [[nodiscard]] const Json::Array& arrayAt(const Json& value, std::string_view name, std::size_t limit) const;
    [[nodiscard]] Place placeOf(std::string_view name, std::optional<std::size_t> index = std::nullopt) const;
    [[noreturn]] void refuse(std::string_view name, Message message) const;

    void convert(const Json& from, std::string_view name, double& value, Scale scale = Scale::One) const;
    void convert(const Json& from, std::string_view name, int& value, Scale = Scale::One) const;
    void convert(const Json& from, std::string_view name, bool& value, Scale = Scale::One) const;
    void convert(const Json& from, std::string_view name, std::string& value, Scale = Scale::One) const;
    template <typename Enum>
        requires std::is_enum_v<Enum>
    void convert(const Json& from, std::string_view name, Enum& value, Scale = Scale::One) const {
        std::array<std::string_view, Names<Enum>::all.size()> words;
        for (std::size_t index = 0; index < words.size(); ++index) {
            words[index] = Names<Enum>::all[index].id;
        }
        value = Names<Enum>::all[choose(from, name, words)].value;
    }
    /// Which of the words a value is, in any letter case.
    [[nodiscard]] std::size_t choose(const Json& from, std::string_view name,
                                     std::span<const std::string_view> words) const;

private:
    [[nodiscard]] const Json::Member* memberNamed(std::string_view name) const;

    const Json::Object* m_members;
    Place m_place;
    std::vector<InputWarning>& m_warnings;
    std::vector<std::string_view> m_known;
    std::size_t m_takenInOrder = 0; ///< the leading members that were asked for one after another
};

/// Builds one JSON object key by key, in the order of the calls. See `KeyReader`.
class KeyWriter {
public:
    static constexpr bool reads = false;

    template <typename Value>
    void key(std::string_view name, const Value& value, Presence presence = Presence::Required,
             Scale scale = Scale::One) {
        if (presence == Presence::Optional && value == Value{}) {
            return;
        }
        if constexpr (std::is_enum_v<Value>) {
            put(name, namesOf(value).id);
        } else if constexpr (std::is_floating_point_v<Value>) {
            put(name, Json::scaled(value, static_cast<int>(scale)));
        } else {
            put(name, value);
        }
    }
    template <typename Value>
    void key(std::string_view name, const std::optional<Value>& value, Scale scale = Scale::One) {
        if (value) {
            key(name, *value, Presence::Required, scale);
        }
    }

    template <typename Value, typename ListKeys>
    [[nodiscard]] static Json write(Value& value, ListKeys listKeys) {
        constexpr std::size_t usualKeys = 8;
        KeyWriter writer;
        writer.m_members.reserve(usualKeys);
        listKeys(writer, value);
        return std::move(writer.m_members);
    }

    template <typename Value, typename ListKeys>
    void object(std::string_view name, Value& value, ListKeys listKeys, Presence presence = Presence::Required) {
        Json inner = write(value, listKeys);
        if (presence != Presence::Optional || !inner.as<Json::Object>()->empty()) {
            put(name, std::move(inner));
        }
    }
    template <typename Value, typename ListKeys>
    void object(std::string_view name, std::optional<Value>& value, ListKeys listKeys) {
        if (value) {
            object(name, *value, listKeys);
        }
    }

    template <typename Value, typename ListKeys>
    void list(std::string_view name, std::vector<Value>& values, ListKeys listKeys, std::size_t /*limit*/,
              Presence presence = Presence::Required) {
        Json::Array items;
        items.reserve(values.size());
        for (Value& value : values) {
            items.push_back(write(value, listKeys));
        }
        if (presence != Presence::Optional || !items.empty()) {
            put(name, std::move(items));
        }
    }

    /// A kept key gives way to a known one of the same name, so that no key is written twice.
    void extras(const Extras& extras);

    static void nameColumn(const std::string& /*name*/) {}

    void put(std::string_view name, Json value) { m_members.push_back({std::string(name), std::move(value)}); }

private:
    Json::Object m_members;
};

} // namespace prumo
