#include "core/codes/nbr6118/wall.h"

#include "core/codes/detailing/bar_faces.h"

#include <algorithm>

namespace prumo::nbr6118 {
namespace {

/// 15.9.2: the slenderness of the thinnest leaf, or 0 where the section is no wall.
double leafSlenderness(const Column& column) {
    if (std::holds_alternative<Circle>(column.section.shape)) {
        return 0.0;
    }
    const SectionProperties gross = propertiesOf(column.section);
    const double thickness = leastThickness(column.section.shape);
    if (isRound(column.section.shape) || gross.longestSide() <= wallAspect * thickness) {
        return 0.0;
    }
    const Member& member = *column.member;
    const double length = std::holds_alternative<Rectangle>(column.section.shape)
                              ? member.effectiveLength(gross.depth.x < gross.depth.y ? Axis::X : Axis::Y)
                              : std::max(member.effectiveLength(Axis::X), member.effectiveLength(Axis::Y));
    return std::sqrt(12.0) * length / thickness;
}

/// Strips take their forces from the first-order moment about the strong axis, so it must need no amplifying.
bool suitsStrips(const Column& column, double slenderness) {
    const SectionProperties gross = propertiesOf(column.section);
    const Axis strong = gross.depth.x > gross.depth.y ? Axis::X : Axis::Y;
    return std::holds_alternative<Rectangle>(column.section.shape) && slenderness <= approximateLimit &&
           column.member->effectiveLength(strong) / gross.radiusOfGyration(strong) <= leastSlendernessLimit;
}

} // namespace

std::vector<Strip> wallStrips(const Column& column) {
    const double slenderness = leafSlenderness(column);
    if (slenderness < leastSlendernessLimit || !suitsStrips(column, slenderness)) {
        return {};
    }
    const double thickness = propertiesOf(column.section).leastSide();
    constexpr double mostStrips = 200.0; // only a section far thinner than the code allows would have more
    return cutIntoStrips(column, std::max(std::min(3.0 * thickness, unit::metre),
                                          propertiesOf(column.section).longestSide() / mostStrips));
}

void reviewWall(const Column& column, Remarks& remarks) {
    const double slenderness = leafSlenderness(column);
    if (slenderness >= leastSlendernessLimit && !suitsStrips(column, slenderness)) {
        remarks.findings.push_back({Severity::OutOfScope,
                                    "15.9",
                                    {"nbr.wall-column",
                                     PRUMO_TEXT("core", "This wall-column has a leaf with a slenderness of "
                                                        "{slenderness}, so it has localised second-order effects. "
                                                        "The strips that cover them need a rectangle, with a "
                                                        "slenderness of at most 90 across it and 35 along it."),
                                     {{"slenderness", Quantity{slenderness, Dimension::Slenderness}}}}});
    }
}

} // namespace prumo::nbr6118
