#pragma once

#include "core/base/trace.h"
#include "core/model/column.h"

namespace prumo {

/// How a helper's inputs gave their values.
struct Working {
    enum class Helper : std::uint8_t { Creep, EffectiveLength, Stability, LateralLoad };

    Helper helper = Helper::Creep;
    Axis axis = Axis::X;  ///< of bending; creep has none
    std::size_t load = 0; ///< the index of a lateral load
    Trace steps;
    std::optional<Message> problem; ///< why they give none; the column must not pass then

    /// "Effective length about x"
    [[nodiscard]] Message title(const Column& column) const;
};

[[nodiscard]] bool hasHelperInputs(const Column& column);

/// Sets every value that follows from a helper's inputs, by the column's code, and says how. Whatever changes a column
/// calls it, and so does a check. A column with bad input, other than in its bars, is left as it is.
std::vector<Working> workOut(Column& column);

/// The same steps, for a column that stays as it is.
[[nodiscard]] std::vector<Working> workingsOf(const Column& column);

} // namespace prumo
