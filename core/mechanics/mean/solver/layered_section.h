#pragma once

#include "core/mechanics/mean/mean_column.h"
#include "core/mechanics/mean/solver/laws.h"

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
        for (const BarLayer& layer : m_column.layers) {
            addBar(laws, layer.position * m_perInterval, layer.area, strains, out);
        }
    }

private:
    const LayeredColumn& m_column;
    double m_perInterval;
    double m_face;
};

} // namespace prumo::mean
