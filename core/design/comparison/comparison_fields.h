#pragma once

#include "core/design/comparison/comparison.h"

namespace prumo {

/// A number that is compared. The window's table, the memorial's and the JSON all come from one list of these.
struct ComparisonField {
    enum class Kind : std::uint8_t { Plain, OfPlane, Ratio, RequiredSteel };

    std::string_view key; ///< in JSON
    double keyUnit = 1.0; ///< the unit that the key names
    Text label;
    Dimension dimension = Dimension::None;
    Kind kind = Kind::Plain;
    /// Of the case's own governing combination. The axis counts in a field of a plane alone.
    std::optional<double> (*value)(const ComparedCase&, Axis) = nullptr;

    /// From the reference, as a fraction of it; empty where either is missing or the reference is zero.
    [[nodiscard]] std::optional<double> difference(const ComparedCase& compared, const ComparedCase& reference,
                                                   Axis axis) const;
};

[[nodiscard]] std::span<const ComparisonField> comparisonFields();

} // namespace prumo
