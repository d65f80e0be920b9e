#pragma once

#include "core/mechanics/mean/mean_column.h"

#include <array>

namespace prumo::testing {

/// A second solver for mean behaviour that shares no method with the product's: a mesh of fibres, secant moduli, no
/// tangents and no path. Under a dead load it bends the column again and again until it stops moving or crushes. Such
/// an iteration settles only in stable equilibria.
class SlowColumn {
public:
    static constexpr int stations = 104;
    using Along = std::array<double, stations>;

    struct Fibre {
        double x;
        double y;
        double area;
    };

    struct Planes {
        Along axial{};
        PerAxis<Along> curvature;
    };

    /// With `heldAboutY` the column bends about x alone. `fineness` multiplies the fibres along each side.
    SlowColumn(const MeanColumn& column, bool heldAboutY, int fineness = 1);

    /// Raises the load from the last one that stood. If this one does not, the column goes back to that.
    [[nodiscard]] bool stands(double load);
    /// To 0.1 %, in rising steps from a load that it has already carried, or from none.
    [[nodiscard]] double capacity(double step);

private:
    [[nodiscard]] Along leverArms(Axis axis, const Along& curvature) const;
    [[nodiscard]] bool isCrushed(const Planes& planes) const;

    MeanColumn m_column;
    bool m_heldAboutY;
    std::vector<Fibre> m_concrete;
    std::vector<Fibre> m_bars;
    std::vector<Point> m_corners;
    Point m_cell; ///< the size of a fibre
    PerAxis<double> m_depth;
    Planes m_planes;
    double m_load = 0.0;
};

} // namespace prumo::testing
