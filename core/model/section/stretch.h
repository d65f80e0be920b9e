#pragma once

#include "core/model/section/geometry.h"

namespace prumo {

/// Gives a section other overall dimensions, about the middle of its box. The outer bars keep their distance from the
/// faces, and the others their place between them.
class Stretch {
public:
    explicit Stretch(const Section& section);

    /// Overall, in the plane of bending: h about x, b about y.
    [[nodiscard]] const PerAxis<double>& depth() const { return m_depth; }
    /// From the middle to the outermost bar.
    [[nodiscard]] const PerAxis<double>& reach() const { return m_reach; }

    /// The factor on the bars' distance from the middle that puts the outermost at `reach`, within `depth`.
    [[nodiscard]] double barFactor(Axis axis, double depth, double reach) const;

    /// `section` is the one that this was made for. A circle takes `depth.x`.
    [[nodiscard]] Section applied(Section section, PerAxis<double> depth, PerAxis<double> reach) const;

private:
    Point m_middle;
    PerAxis<double> m_depth;
    PerAxis<double> m_reach;
};

/// Gives the bars this area in all, each in its place and with its share. The section has bars.
void scaleSteelTo(Section& section, double area);

} // namespace prumo
