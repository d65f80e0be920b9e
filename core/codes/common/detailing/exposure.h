#pragma once

#include "core/codes/code_info.h"

#include <algorithm>

namespace prumo {

struct ExposureClass {
    std::string_view id;
    Text label;
    double cover = 0.0;
    double leastStrength = 0.0; ///< of the concrete, where the code ties one to the class
};

/// A code's exposure classes, the mildest first, offered as one of its options.
struct Exposures {
    static constexpr std::string_view unspecified = "unspecified";

    std::string_view key;
    std::span<const ExposureClass> classes;

    [[nodiscard]] OptionSpec option() const {
        OptionSpec spec{.key = key,
                        .label = PRUMO_TEXT("core", "Exposure"),
                        .help = PRUMO_TEXT("core", "The column's environment, which sets the least cover"),
                        .defaultValue = std::string(unspecified),
                        .choices = {{unspecified, PRUMO_TEXT("core", "Not chosen")}}};
        for (const ExposureClass& each : classes) {
            spec.choices.push_back({each.id, each.label});
        }
        return spec;
    }

    [[nodiscard]] bool isChosen(const CodeInfo& info, const Column& column) const {
        return info.word(column, key) != unspecified;
    }

    /// The mildest where none is chosen.
    [[nodiscard]] const ExposureClass& of(const CodeInfo& info, const Column& column) const {
        const auto found = std::ranges::find(classes, info.word(column, key), &ExposureClass::id);
        return found == classes.end() ? classes.front() : *found;
    }
};

} // namespace prumo
