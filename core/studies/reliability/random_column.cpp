#include "core/studies/reliability/random_column.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <mutex>

namespace prumo {
namespace {

double valueOf(const Coordinates& values, Variable variable) {
    return values[indexOf(variable)];
}

MeanMaterial sampledMaterial(const Coordinates& values) {
    MeanMaterial material =
        meanMaterial(valueOf(values, Variable::ConcreteStrength), valueOf(values, Variable::YieldStress));
    material.fct = valueOf(values, Variable::TensileStrength);
    material.concreteModulus = valueOf(values, Variable::ConcreteModulus);
    material.steelModulus = valueOf(values, Variable::SteelModulus);
    return material;
}

/// The last few peak loads. A difference in a load or a model factor meets a column that has just been solved.
class RecentPeaks {
public:
    template <typename Solve>
    std::optional<double> at(Coordinates values, Solve solve) {
        std::fill(values.begin() + indexOf(Variable::Permanent), values.end(), 0.0);
        {
            const std::scoped_lock lock(m_mutex);
            if (const auto known = std::ranges::find(m_peaks, values, &Entry::first); known != m_peaks.end()) {
                return known->second;
            }
        }
        const std::optional<double> peak = solve();
        const std::scoped_lock lock(m_mutex);
        m_peaks[m_stored++ % m_peaks.size()] = {values, peak};
        return peak;
    }

private:
    using Entry = std::pair<Coordinates, std::optional<double>>;

    std::mutex m_mutex;
    std::array<Entry, variableCount> m_peaks{};
    std::size_t m_stored = 0;
};

} // namespace

RandomColumn::RandomColumn(const Column& column)
    : m_gravity(gravityCaseOf(column)), m_variables(variablesOf(column, m_gravity)),
      m_space(randomSpaceOf(column, m_variables)), m_stretch(column.section),
      m_layered(stayingInPlane(m_gravity.column)) {}

PeakLoad RandomColumn::peak(Coordinates values, const PeakOptions& options) const {
    PeakLoad found = solve(values, options);
    // The solver loses its path at a few isolated columns. A neighbour that is slightly weaker then stands in.
    for (int retry = 0; retry < 3 && !found.load; ++retry) {
        values[indexOf(Variable::ConcreteStrength)] *= 0.999;
        values[indexOf(Variable::YieldStress)] *= 0.999;
        found = solve(values, options);
    }
    return found;
}

PeakLoad RandomColumn::solve(const Coordinates& values, const PeakOptions& options) const {
    const bool isCircle = std::holds_alternative<Circle>(m_gravity.column.section.shape);
    const PerAxis<double> depth{valueOf(values, Variable::Depth),
                                valueOf(values, isCircle ? Variable::Depth : Variable::Width)};
    // The layers stay symmetric, at ±(d − h/2), and one error in d serves both planes.
    const double error =
        valueOf(values, Variable::EffectiveDepth) - m_variables[indexOf(Variable::EffectiveDepth)].nominal;
    PerAxis<double> reach;
    for (const Axis axis : bothAxes) {
        reach[axis] = m_stretch.reach()[axis] + error - (depth[axis] - m_stretch.depth()[axis]) / 2.0;
    }
    if (!m_layered) {
        const MeanColumn& nominal = m_gravity.column;
        return biaxialPeakLoad(
            {sampledMaterial(values), m_stretch.applied(nominal.section, depth, reach), nominal.planes}, options);
    }
    LayeredColumn layered = *m_layered;
    layered.material = sampledMaterial(values);
    layered.depth = depth[layered.axis];
    layered.width = depth[other(layered.axis)];
    const double factor = m_stretch.barFactor(layered.axis, layered.depth, reach[layered.axis]);
    for (BarLayer& layer : layered.layers) {
        layer.position *= factor;
    }
    return peakLoad(layered, options);
}

std::optional<double> RandomColumn::resistance(const Coordinates& values) const {
    const std::optional<double> peakLoad = peak(values).load;
    return peakLoad ? std::optional(valueOf(values, Variable::ResistanceModel) * *peakLoad) : std::nullopt;
}

double RandomColumn::load(const Coordinates& values) const {
    return valueOf(values, Variable::LoadModel) *
           (std::copysign(valueOf(values, Variable::Permanent), m_gravity.permanent) +
            std::copysign(valueOf(values, Variable::Live), m_gravity.live));
}

LimitState RandomColumn::limitState() const {
    return [this](const Coordinates& values) {
        const std::optional<double> carried = resistance(values);
        return carried ? std::optional(*carried - load(values)) : std::nullopt;
    };
}

LimitState RandomColumn::smoothLimitState() const {
    return [this, recent = std::make_shared<RecentPeaks>()](const Coordinates& values) {
        const auto carried = recent->at(values, [&] { return peak(values, {.tolerance = 1e-8}).load; });
        return carried ? std::optional(valueOf(values, Variable::ResistanceModel) * *carried - load(values))
                       : std::nullopt;
    };
}

} // namespace prumo
