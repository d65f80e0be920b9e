#pragma once

#include "core/mechanics/forces.h"
#include "core/model/section/geometry.h"

#include <cmath>

namespace prumo::testing {

/// A section cut into small squares: the slow and simple way, which shares nothing with the exact integration.
class Fibres {
public:
    Fibres(const Section& section, int across) {
        const SectionProperties gross = propertiesOf(section);
        const Point size{gross.depth.y / across, gross.depth.x / across};
        for (int i = 0; i < across; ++i) {
            for (int j = 0; j < across; ++j) {
                const Point at{gross.box.low.x + (i + 0.5) * size.x, gross.box.low.y + (j + 0.5) * size.y};
                if (distanceInside(section.shape, at) > 0.0) {
                    m_concrete.push_back({at.x - gross.centroid.x, at.y - gross.centroid.y, size.x * size.y});
                }
            }
        }
        for (const Bar& bar : section.bars) {
            m_steel.push_back({bar.x - gross.centroid.x, bar.y - gross.centroid.y, bar.area()});
        }
    }

    template <typename Concrete, typename Steel>
    [[nodiscard]] Forces forces(const StrainPlane& plane, Concrete concrete, Steel steel) const {
        return sum(m_concrete, plane, concrete) + sum(m_steel, plane, steel);
    }

private:
    struct Fibre {
        double x;
        double y;
        double area;
    };

    template <typename Law>
    static Forces sum(const std::vector<Fibre>& fibres, const StrainPlane& plane, Law law) {
        Forces total;
        for (const auto& [x, y, area] : fibres) {
            total = total + law(plane.at(x, y)) * area * Forces{1.0, y, x};
        }
        return total;
    }

    std::vector<Fibre> m_concrete;
    std::vector<Fibre> m_steel;
};

/// The size of a difference of forces, as a share of another's, with moments over a length.
inline double relativeGap(const Forces& actual, const Forces& expected, double length) {
    const auto size = [&](const Forces& f) { return std::hypot(f.n, f.mx / length, f.my / length); };
    return size(actual - expected) / size(expected);
}

} // namespace prumo::testing
