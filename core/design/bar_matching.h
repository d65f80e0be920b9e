#pragma once

#include "core/model/section/section.h"

#include <functional>

namespace prumo {

/// Where the origin of a section's coordinates lies in those of the section under it. No input says so. They are taken
/// to be the same if the upper section then stands on the lower; otherwise their centres or a corner are lined up.
[[nodiscard]] Point originOver(const Shape& below, const Shape& above);

/// The space within a section's ties.
class CageSpace {
public:
    /// It refers to the section, whose coordinates have their origin at `origin`.
    CageSpace(const Section& section, Point origin);

    [[nodiscard]] Point placeOf(const Bar& bar) const { return m_origin + Point{bar.x, bar.y}; }
    /// Whether a bar fits there, or is so near that it can be sprung into place.
    [[nodiscard]] bool holds(Point at, double diameter) const;
    /// The point itself if the cage holds it, and otherwise one nearer to the core.
    [[nodiscard]] Point drawnIn(Point at, double diameter) const;

    struct Way {
        Point towards;
        double room = 0.0; ///< up to the cover
    };
    /// The direction, along x or y, in which a leg bent at this point has the most room.
    [[nodiscard]] Way longestWay(Point at) const;

private:
    [[nodiscard]] double depthOf(Point at) const;

    const Section* m_section;
    Point m_origin;
    double m_barCover;
};

/// How far a bar from below may be from the bar that it is spliced to, and how far it may be cranked to get there.
struct SpliceReach {
    double straight = 0.0;
    double cranked = 0.0;
};

/// The bar from below that is spliced to a bar above, and where it comes through the floor.
struct BarMatch {
    std::size_t below = 0;
    Point at;
};

/// For each bar above, its bar from below, if one can reach it. Straight bars are paired before any is cranked, and the
/// nearest first.
[[nodiscard]] std::vector<std::optional<BarMatch>>
matchBars(const std::vector<Bar>& below, const CageSpace& lower, const std::vector<Bar>& above, const CageSpace& upper,
          const std::function<SpliceReach(std::size_t below, std::size_t above)>& reachOf);

} // namespace prumo
