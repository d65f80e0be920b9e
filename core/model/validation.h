#pragma once

#include "core/base/message.h"
#include "core/model/column.h"

namespace prumo {

struct InputProblem {
    std::string field; ///< the key as in the file, such as "section.bars[3]"
    Message message;
    std::vector<std::size_t> bars; ///< to be marked on the drawing
    std::optional<Point> place;    ///< of a fault in a polygon, to be marked too
};

[[nodiscard]] Message outOfRange(Quantity value, double low, double high);

/// Why a section with valid bars cannot have this cross-tie, if it cannot.
[[nodiscard]] std::optional<Message> crossTieProblem(const Section& section, const PlacedCrossTie& tie);

/// What makes a section unusable: a size that is not a positive finite number, a bar that is not wholly inside the
/// concrete, bars that overlap, a polygon that crosses itself or has a stray hole, a cross-tie that cannot be. A
/// section with no bars is usable, and fails.
[[nodiscard]] std::vector<InputProblem> validate(const Section& section);

/// The same for a whole column, whatever its code.
[[nodiscard]] std::vector<InputProblem> validate(const Column& column);

} // namespace prumo
