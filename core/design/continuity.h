#pragma once

#include "core/model/section/section.h"

#include <map>

namespace prumo {

/// How a storey's bars follow those under it, from the best to the worst.
enum class Continuity : std::uint8_t {
    Carries,  ///< each stands on a bar that is no thinner
    Thickens, ///< each stands on a bar, but is thicker
    Breaks,   ///< some stand on none
    Turns,    ///< one pair of faces gains bars while the other loses them
};

/// Compares patterns in two shapes, one over the other. Along a side whose length changes, bars are cranked anyway, so
/// there only their count matters.
class LayoutsInLine {
public:
    /// Both must outlive it.
    LayoutsInLine(const Section& lower, const Section& upper)
        : m_lower(lower), m_upper(upper), m_isSameShape(lower.shape == upper.shape) {}

    [[nodiscard]] Continuity continuity(const BarPattern& lower, const BarPattern& upper);

private:
    [[nodiscard]] bool standsOnBars(const BarPattern& lower, BarPattern upper) const;

    const Section& m_lower;
    const Section& m_upper;
    bool m_isSameShape;
    std::map<std::pair<int, int>, bool> m_perimeters; ///< by their counts
};

/// Empty where either has bars that no pattern placed.
[[nodiscard]] std::optional<Continuity> continuityOf(const Section& lower, const Section& upper);

} // namespace prumo
