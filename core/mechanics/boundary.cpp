#include "core/mechanics/boundary.h"

#include "core/model/section/geometry.h"

namespace prumo {

Boundary::Boundary(const Shape& shape, Point origin) {
    constexpr std::size_t fewestEdgesWorthPatches = 16;
    for (Ring& ring : ringsFrom(shape, origin)) {
        Loop& loop = m_loops.emplace_back(Loop{std::move(ring)});
        const std::size_t edgeCount = loop.points.size();
        loop.points.push_back(loop.points.front());
        if (edgeCount >= fewestEdgesWorthPatches) {
            loop.running.emplace_back();
            for (std::size_t i = 0; i < edgeCount; ++i) {
                loop.running.push_back(loop.running.back() + triangleMoments(loop.points[i], loop.points[i + 1]));
            }
        }
    }
}

} // namespace prumo
