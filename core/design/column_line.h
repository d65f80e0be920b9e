#pragma once

#include "core/base/wording.h"
#include "core/model/column.h"

#include <functional>

namespace prumo {

/// The steel where a column's bars lap with those from below, and the most that its code allows there.
struct FootLap {
    double steel = 0.0;
    double limit = 0.0;

    [[nodiscard]] bool isOver() const { return steel > limit; }
};

/// Of a valid column. Empty where no bars lap into it.
[[nodiscard]] std::optional<FootLap> footLapOf(const Column& column);

/// How a valid column differs from the one under it, a few words for each change.
[[nodiscard]] std::vector<Message> changesFrom(const Column& below, const Column& column);

/// "200 × 500", "Ø400", or "Polygon 600 × 600", in the wording's unit of length.
[[nodiscard]] std::string describeShape(const Section& section, const Wording& wording);
/// Of a column that has ties, with each length written by `figure`.
[[nodiscard]] Message tieSetMessage(const Column& column, const Wording& wording,
                                    const std::function<std::string(double)>& figure);

/// "Ø6.3 @ 150", or "Ø8 @ 200 (ends 100)"; empty with no ties.
[[nodiscard]] std::string describeTieSet(const Column& column, const Wording& wording);

} // namespace prumo
