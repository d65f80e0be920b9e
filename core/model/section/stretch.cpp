#include "core/model/section/stretch.h"

#include <algorithm>
#include <cmath>

namespace prumo {

Stretch::Stretch(const Section& section) {
    const SectionProperties properties = propertiesOf(section);
    const auto& [low, high] = properties.box;
    m_middle = {(low.x + high.x) / 2.0, (low.y + high.y) / 2.0};
    m_depth = properties.depth;
    for (const Bar& bar : section.bars) {
        m_reach.x = std::max(m_reach.x, std::abs(bar.y - m_middle.y));
        m_reach.y = std::max(m_reach.y, std::abs(bar.x - m_middle.x));
    }
}

double Stretch::barFactor(Axis axis, double depth, double reach) const {
    const bool barsAreOnTheMiddle = m_reach[axis] < 1e-3 * m_depth[axis];
    return barsAreOnTheMiddle ? 1.0 : std::clamp(reach, 0.0, depth / 2.0) / m_reach[axis];
}

Section Stretch::applied(Section section, PerAxis<double> depth, PerAxis<double> reach) const {
    const auto scale = [this](double& x, double& y, PerAxis<double> factors) {
        x = m_middle.x + (x - m_middle.x) * factors.y;
        y = m_middle.y + (y - m_middle.y) * factors.x;
    };
    const auto scaleRing = [&](Ring& ring) {
        for (Point& vertex : ring) {
            scale(vertex.x, vertex.y, {depth.x / m_depth.x, depth.y / m_depth.y});
        }
    };
    if (auto* polygon = std::get_if<Polygon>(&section.shape)) {
        scaleRing(polygon->outline);
        std::ranges::for_each(polygon->holes, scaleRing);
    } else if (auto* circle = std::get_if<Circle>(&section.shape)) {
        circle->diameter = depth.x;
    } else {
        section.shape = Rectangle{depth.y, depth.x};
    }
    const PerAxis<double> factors{barFactor(Axis::X, depth.x, reach.x), barFactor(Axis::Y, depth.y, reach.y)};
    for (Bar& bar : section.bars) {
        scale(bar.x, bar.y, factors);
    }
    return section;
}

void scaleSteelTo(Section& section, double area) {
    const double present = steelAreaOf(section);
    for (Bar& bar : section.bars) {
        bar.listedArea = bar.area() * area / present;
    }
}

} // namespace prumo
