#pragma once

#include "core/mechanics/mean/mean_column.h"

#include <span>

namespace prumo {

enum class PeakKind : std::uint8_t {
    NotSolved,   ///< the input is not physical, or the solver lost the path
    Crushing,    ///< the concrete reached εlim, or was past its own peak stress
    Instability, ///< the member lost its stiffness first
};

struct PathPoint {
    double load = 0.0;
    PerAxis<double> deflection; ///< the largest second-order eccentricity in each plane, with its sign
};

/// The highest load, at constant eccentricity, with a stable equilibrium before the concrete reaches εlim.
struct PeakLoad {
    PeakKind kind = PeakKind::NotSolved;
    std::optional<double> load;   ///< empty if not solved; otherwise that of a converged, stable state
    PerAxis<double> deflection;   ///< at that load
    double concreteStrain = 0.0;  ///< the largest, at that load
    std::vector<PathPoint> curve; ///< on request: from no load, through the peak and as far past it as the path goes
};

struct PeakOptions {
    /// Relative, on the load. Finite differences need about 1e-8.
    double tolerance = 2e-4;
    bool curve = false;
};

/// Allocates nothing, unless the curve is asked for.
[[nodiscard]] PeakLoad peakLoad(const LayeredColumn& column, const PeakOptions& options = {});
/// Takes the faster, layered way where `stayingInPlane` allows it. The section must be valid.
[[nodiscard]] PeakLoad peakLoad(const MeanColumn& column, const PeakOptions& options = {});
/// Always analyses both planes.
[[nodiscard]] PeakLoad biaxialPeakLoad(const MeanColumn& column, const PeakOptions& options = {});

/// The same on every core. The results do not depend on the number of threads.
[[nodiscard]] std::vector<PeakLoad> peakLoads(std::span<const LayeredColumn> columns, const PeakOptions& options = {});
[[nodiscard]] std::vector<PeakLoad> peakLoads(std::span<const MeanColumn> columns, const PeakOptions& options = {});

} // namespace prumo
