#pragma once

#include "core/base/message.h"

#include <array>
#include <optional>
#include <span>
#include <stdexcept>

namespace prumo {

/// A value of an enumeration, with its word in files and its label for people.
template <typename Enum>
struct Named {
    Enum value;
    std::string_view id;
    Text label;
};

/// Specialised with `static constexpr std::array all` for each enumeration that has names.
template <typename Enum>
struct Names;

template <typename Enum>
[[nodiscard]] constexpr const Named<Enum>& namesOf(Enum value) {
    for (const Named<Enum>& named : Names<Enum>::all) {
        if (named.value == value) {
            return named;
        }
    }
    throw std::logic_error("an enumeration's value has no name");
}

template <typename Enum>
[[nodiscard]] constexpr std::optional<Enum> fromId(std::string_view id) {
    for (const Named<Enum>& named : Names<Enum>::all) {
        if (named.id == id) {
            return named.value;
        }
    }
    return std::nullopt;
}

} // namespace prumo
