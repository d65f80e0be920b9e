#include "core/mechanics/mean/path.h"
#include "core/mechanics/mean/sections.h"

namespace prumo::mean {
namespace {

/// Multiples of the widest vector. The first serves half a column under a uniform first-order moment.
constexpr int fewStations = 8;
constexpr int manyStations = 24;
/// Where cracks open with a snap, curvature jumps at their front, and the place of that front must be known well.
constexpr int mostStations = 96;

struct Solution {
    PeakLoad peak;
    bool hasCrackFront = false;
};

bool isPhysical(std::initializer_list<double> values) {
    return std::ranges::all_of(values, [](double value) { return value > 0.0 && std::isfinite(value); });
}

bool isPhysical(const MeanMaterial& m) {
    return isPhysical({m.fc, m.concreteModulus, m.peakStrain, m.limitStrain, m.fy, m.steelModulus, m.fct + 1e-300});
}

bool isPhysical(const BendingPlane& plane) {
    const MomentDiagram& e = plane.eccentricity;
    return isPhysical({plane.effectiveLength}) && std::isfinite(e.top + e.bottom + e.mid.value_or(0.0));
}

bool isUniform(const BendingPlane& plane) {
    const MomentDiagram& e = plane.eccentricity;
    return e.top == e.bottom && e.mid.value_or(e.top) == e.top;
}

bool isSymmetric(const BendingPlane& plane) {
    return !plane.cantilever && plane.eccentricity.top == plane.eccentricity.bottom;
}

/// The stations of one plane: on the whole member, or on the upper half of a symmetric one.
template <int Stations>
struct Grid {
    const BendingPlane& plane;
    bool half;

    [[nodiscard]] double noSlope() const { return half || plane.cantilever ? 1.0 : 0.0; }
    [[nodiscard]] double interval() const { return plane.effectiveLength / ((1.0 + noSlope()) * (Stations - 1)); }
    /// In intervals.
    [[nodiscard]] std::array<double, Stations> eccentricities() const {
        std::array<double, Stations> all;
        all.fill(plane.eccentricity.top / interval());
        for (int i = 0; i < Stations && !isUniform(plane); ++i) {
            const double height = i / (Stations - 1.0);
            all[i] = plane.eccentricity.at(half ? 0.5 + 0.5 * height : height) / interval();
        }
        return all;
    }
};

/// `toMillimetres` turns a deflection in intervals into one for each axis.
template <typename Section, int Stations, typename Convert>
Solution followPath(const MemberEquations<Section, Stations>& member, const PeakOptions& options,
                    Convert toMillimetres) {
    const double tolerance = within(options.tolerance, 1e-10, 1e-2);
    for (const Pace pace : {Pace::Quick, Pace::Careful, Pace::Plotted}) {
        if ((pace == Pace::Plotted) != options.curve) {
            continue;
        }
        Path<Section, Stations> path(member, tolerance, pace);
        if (!withBestVectors([&] { return path.follow(); })) {
            continue;
        }
        const MeanMaterial& material = member.laws().material();
        const double strain = path.topStrain();
        const bool crushed = strain >= lesser(material.peakStrain, material.limitStrain) * (1.0 - 1e-6);
        PeakLoad peak{crushed ? PeakKind::Crushing : PeakKind::Instability, path.top().load,
                      toMillimetres(member.largestDeflection(path.top().strains)), strain};
        if (options.curve) {
            path.followPastPeak();
        }
        for (const auto& [load, deflection] : path.curve()) {
            peak.curve.push_back({load, toMillimetres(deflection)});
        }
        // Where the moment varies, stability also depends on the short, soft stretch in which cracks begin.
        const bool softFront = !crushed && Stations != fewStations && path.isPartlyWideOpen();
        return {std::move(peak), softFront || path.hasCrackFront()};
    }
    return {};
}

template <int Stations>
Solution solve(const LayeredColumn& column, const PeakOptions& options) {
    const Grid<Stations> grid{column.plane, isSymmetric(column.plane)};
    const LayeredSection section(column, grid.interval());
    const MemberEquations<LayeredSection, Stations> member(section, Laws(column.material), grid.eccentricities(),
                                                           grid.noSlope());
    return followPath(member, options, [&](double deflection) {
        PerAxis<double> both;
        both[column.axis] = deflection * grid.interval();
        return both;
    });
}

template <int Stations>
Solution solve(const MeanColumn& column, const PeakOptions& options) {
    const bool half = isSymmetric(column.planes.x) && isSymmetric(column.planes.y);
    const Grid<Stations> x{column.planes.x, half};
    const Grid<Stations> y{column.planes.y, half};
    std::array<Biaxial, Stations> eccentricity;
    std::ranges::transform(x.eccentricities(), y.eccentricities(), eccentricity.begin(),
                           [](double aboutX, double aboutY) { return Biaxial{aboutX, aboutY}; });
    const PolygonSection section(column.section, {x.interval(), y.interval()});
    const MemberEquations<PolygonSection, Stations> member(section, Laws(column.material), eccentricity,
                                                           {x.noSlope(), y.noSlope()});
    return followPath(member, options, [&](Biaxial deflection) {
        return PerAxis<double>{deflection.x * x.interval(), deflection.y * y.interval()};
    });
}

template <typename AnyColumn>
PeakLoad solveOnFittingGrid(const AnyColumn& column, bool uniform, const PeakOptions& options) {
    Solution solution = uniform ? solve<fewStations>(column, options) : solve<manyStations>(column, options);
    if (!solution.peak.load || solution.hasCrackFront) {
        solution = uniform ? solve<manyStations>(column, options) : solve<mostStations>(column, options);
    }
    return std::move(solution.peak);
}

} // namespace
} // namespace prumo::mean

namespace prumo {

PeakLoad peakLoad(const LayeredColumn& column, const PeakOptions& options) {
    const bool barsAreUsable = std::ranges::all_of(column.layers, [](const BarLayer& layer) {
        return layer.area >= 0.0 && std::isfinite(layer.area + layer.position);
    });
    if (!barsAreUsable || !mean::isPhysical(column.material) || !mean::isPhysical(column.plane) ||
        !mean::isPhysical({column.width, column.depth})) {
        return {};
    }
    return mean::solveOnFittingGrid(column, mean::isUniform(column.plane), options);
}

PeakLoad biaxialPeakLoad(const MeanColumn& column, const PeakOptions& options) {
    const auto& [x, y] = column.planes;
    if (!mean::isPhysical(column.material) || !mean::isPhysical(x) || !mean::isPhysical(y) ||
        !mean::isPhysical({propertiesOf(column.section).area})) {
        return {};
    }
    const bool uniform = mean::isUniform(x) && mean::isUniform(y) && x.cantilever == y.cantilever;
    return mean::solveOnFittingGrid(column, uniform, options);
}

} // namespace prumo
