#pragma once

#include "core/mechanics/mean/laws.h"
#include "core/mechanics/mean/mean_column.h"
#include "core/model/section/geometry.h"

#include <algorithm>

namespace prumo::mean {

/// A rectangle with layers of bars. Levers are measured in intervals between stations. The column must outlive it.
class LayeredSection {
public:
    using Vector = double;

    LayeredSection(const LayeredColumn& column, double interval)
        : m_column(column), m_perInterval(1.0 / interval), m_face(0.5 * column.depth * m_perInterval) {}

    /// The lever of the fibre that this curvature compresses most.
    [[nodiscard]] double farthest(double curvature) const { return std::copysign(m_face, curvature); }
    /// The strain that this curvature gives that fibre.
    [[nodiscard]] double reach(double curvature) const { return m_face * std::abs(curvature); }
    /// At least `reach`, in either sense.
    [[nodiscard]] double bound(double curvature) const { return reach(curvature); }

    template <int Stations>
    void respond(const Laws& laws, const Strains<double, Stations>& strains, Response<double, Stations>& out) const {
        const double halfArea = 0.5 * m_column.width * m_column.depth;
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            const double half = greater(reach(strains.curvature[i]), leastVariation);
            const double face = farthest(strains.curvature[i]);
            const LineIntegrals sums = laws.alongLine(strains.axial[i], half);
            const double high = laws.concreteStress(strains.axial[i] + half);
            const double low = laws.concreteStress(strains.axial[i] - half);
            const double factor = halfArea * (1.0 / half);
            out.force[i] = halfArea * sums.zeroth;
            out.moment[i] = halfArea * face * sums.first;
            out.axialStiffness[i] = factor * (high - low);
            out.coupling[i] = factor * face * (high + low - sums.zeroth);
            out.bendingStiffness[i] = factor * face * face * (high - low - 2.0 * sums.first);
        }
        const auto add = [&](const BarLayer& layer) {
            addBar(laws, layer.position * m_perInterval, layer.area, strains, out);
        };
        if (m_column.layers.size() == 2) { // the usual two faces, whose sums then stay in registers
            add(m_column.layers[0]);
            add(m_column.layers[1]);
        } else {
            std::ranges::for_each(m_column.layers, add);
        }
    }

private:
    const LayeredColumn& m_column;
    double m_perInterval;
    double m_face;
};

/// Any polygon with bars, integrated along its edges. Levers are measured from the centroid, in each plane's
/// intervals between stations.
class PolygonSection {
public:
    using Vector = Biaxial;

    PolygonSection(const Section& section, Biaxial interval) : m_areaFactor(-interval.x * interval.y) {
        const Point centroid = propertiesOf(section).centroid;
        const auto leverOf = [&](double x, double y) {
            return Biaxial{(y - centroid.y) / interval.x, (x - centroid.x) / interval.y};
        };
        const auto addRing = [&](const Ring& ring) {
            Biaxial from = leverOf(ring.back().x, ring.back().y);
            for (const Point& vertex : ring) {
                const Biaxial to = leverOf(vertex.x, vertex.y);
                m_edges.push_back({0.5 * (from + to), 0.5 * (to - from)});
                from = to;
            }
        };
        const Polygon polygon = toPolygon(section.shape);
        addRing(polygon.outline);
        std::ranges::for_each(polygon.holes, addRing);
        for (const Point& vertex : polygon.outline) {
            const Biaxial lever = m_corners.emplace_back(leverOf(vertex.x, vertex.y));
            m_extent = {greater(m_extent.x, std::abs(lever.x)), greater(m_extent.y, std::abs(lever.y))};
        }
        for (const Bar& bar : section.bars) {
            m_bars.push_back({leverOf(bar.x, bar.y), bar.area()});
        }
    }

    /// The lever of the fibre that this curvature compresses most.
    [[nodiscard]] Biaxial farthest(Biaxial curvature) const {
        return *std::ranges::max_element(m_corners, {}, [&](Biaxial corner) { return dot(corner, curvature); });
    }
    /// The strain that this curvature gives that fibre.
    [[nodiscard]] double reach(Biaxial curvature) const {
        double strain = 0.0;
        for (const Biaxial& corner : m_corners) {
            strain = greater(strain, dot(corner, curvature));
        }
        return strain;
    }
    /// At least `reach`, in either sense.
    [[nodiscard]] double bound(Biaxial curvature) const {
        return m_extent.x * std::abs(curvature.x) + m_extent.y * std::abs(curvature.y);
    }

    template <int Stations>
    void respond(const Laws& laws, const Strains<Biaxial, Stations>& strains, Response<Biaxial, Stations>& out) const {
        Sums<Stations> sums{};
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            const Biaxial curvature = strains.curvature[i];
            const double x = bound(curvature) < leastVariation ? leastVariation / m_extent.x : curvature.x;
            sums.gradient[i] = std::sqrt(x * x + curvature.y * curvature.y);
            sums.normalX[i] = x / sums.gradient[i];
            sums.normalY[i] = curvature.y / sums.gradient[i];
        }
        for (const Edge& edge : m_edges) {
            addEdge<Stations>(laws, edge, strains.axial, sums);
        }
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            const Biaxial normal{sums.normalX[i], sums.normalY[i]};
            const Biaxial moment = sums.along[i] * normal + sums.across[i] * Biaxial{-normal.y, normal.x};
            const double factor = m_areaFactor / sums.gradient[i];
            out.force[i] = m_areaFactor * sums.force[i];
            out.moment[i] = m_areaFactor * moment;
            out.axialStiffness[i] = factor * sums.rim[i];
            out.coupling[i] = factor * (Biaxial{sums.rimX[i], sums.rimY[i]} - sums.force[i] * normal);
            out.bendingStiffness[i] = factor * Symmetric{sums.rimXX[i] - 2.0 * normal.x * moment.x,
                                                         sums.rimXY[i] - normal.x * moment.y - normal.y * moment.x,
                                                         sums.rimYY[i] - 2.0 * normal.y * moment.y};
        }
        for (const Steel& bar : m_bars) {
            addBar(laws, bar.lever, bar.area, strains, out);
        }
    }

private:
    struct Edge {
        Biaxial middle;
        Biaxial half;
    };

    struct Steel {
        Biaxial lever;
        double area;
    };

    /// With u along the strain's gradient and v across it: ∫σ·{1, u, v} dA, and ∮σ·{1, x, y, x², xy, y²} dv, from
    /// which the tangents follow by parts.
    template <int Stations>
    struct alignas(64) Sums {
        std::array<double, Stations> gradient, normalX, normalY;
        std::array<double, Stations> force, along, across;
        std::array<double, Stations> rim, rimX, rimY, rimXX, rimXY, rimYY;
    };

    template <int Stations>
    static void addEdge(const Laws& laws, Edge edge, const std::array<double, Stations>& axial, Sums<Stations>& sums) {
        const Biaxial middle = edge.middle;
        const Biaxial half = edge.half;
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            const Biaxial normal{sums.normalX[i], sums.normalY[i]};
            const Biaxial sideways{-normal.y, normal.x};
            const double u = dot(normal, middle);
            const double du = dot(normal, half);
            const double v = dot(sideways, middle);
            const double dv = dot(sideways, half);
            const LineIntegrals line =
                laws.alongLine(axial[i] + sums.gradient[i] * u, greater(sums.gradient[i] * std::abs(du), 1e-20));
            const double first = du < 0.0 ? -line.first : line.first;
            const auto linear = [&](double a, double da) { return a * line.zeroth + da * first; };
            const auto product = [&](double a, double da, double b, double db) {
                return a * b * line.zeroth + (a * db + da * b) * first + da * db * line.second;
            };
            sums.force[i] -= du * linear(v, dv);
            sums.along[i] -= du * product(u, du, v, dv);
            sums.across[i] -= 0.5 * du * product(v, dv, v, dv);
            sums.rim[i] += dv * line.zeroth;
            sums.rimX[i] += dv * linear(middle.x, half.x);
            sums.rimY[i] += dv * linear(middle.y, half.y);
            sums.rimXX[i] += dv * product(middle.x, half.x, middle.x, half.x);
            sums.rimXY[i] += dv * product(middle.x, half.x, middle.y, half.y);
            sums.rimYY[i] += dv * product(middle.y, half.y, middle.y, half.y);
        }
    }

    double m_areaFactor; ///< negative, since levers swap x and y and so reverse the winding
    std::vector<Edge> m_edges;
    std::vector<Biaxial> m_corners;
    std::vector<Steel> m_bars;
    Biaxial m_extent{};
};

} // namespace prumo::mean
