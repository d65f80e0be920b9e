#pragma once

#include "core/base/extras.h"

#include <cstdint>
#include <optional>

/// What an engineer gives the helpers. A column keeps these, and its effective lengths, creep coefficient, γz and Q are
/// worked out from them again whenever it changes.
namespace prumo {

/// A rectangular beam or column of the same concrete, in the plane of bending.
struct FrameMember {
    double width = 0.0;
    double depth = 0.0;
    double length = 0.0; ///< between the axes of its supports
    Extras extras;

    bool operator==(const FrameMember&) const = default;
};

/// What holds one end of a column against turning.
struct Joint {
    enum class Kind : std::uint8_t { Framed, Fixed, Pinned };

    Kind kind = Kind::Framed;
    std::vector<FrameMember> beams; ///< a framed joint with none is a pin
    std::optional<FrameMember> nextColumn;
    Extras extras;

    static constexpr std::size_t mostBeams = 2;

    bool operator==(const Joint&) const = default;
};

/// The frame around a column, in one plane.
struct FrameInputs {
    double lengthLessClearHeight = 0.0; ///< kept as a difference, so that the clear height follows the length
    Joint top;
    Joint bottom;
    Extras extras;

    bool operator==(const FrameInputs&) const = default;
};

enum class Cement : std::uint8_t { Slow, Normal, Rapid };

struct CreepInputs {
    double humidity = 0.7;      ///< relative, up to 1
    double ageAtLoading = 28.0; ///< days
    double dryingShare = 1.0;   ///< of the perimeter, so that it follows the section
    Cement cement = Cement::Normal;
    Extras extras;

    bool operator==(const CreepInputs&) const = default;
};

/// One floor of a building under one combination, from a first-order analysis.
struct Floor {
    double level = 0.0;           ///< above the base
    double horizontalForce = 0.0; ///< design values, applied at this floor
    double verticalForce = 0.0;
    double displacement = 0.0; ///< horizontal, from the base
    Extras extras;

    static constexpr std::size_t mostInABuilding = 500;

    bool operator==(const Floor&) const = default;
};

} // namespace prumo
