#pragma once

#include "core/io/json/key_reader.h"

namespace prumo {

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
        KeyWriter writer;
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
