#include "tests/core/mechanics/reference/slow_column.h"

#include "core/mechanics/mean/blocks.h"
#include "core/model/section/geometry.h"

#include <algorithm>

namespace prumo::testing {
namespace {

using mean::greater;
using mean::within;
using Along = SlowColumn::Along;
constexpr int stations = SlowColumn::stations;

/// The fibres' secant moduli times area times 1, y, x, y², xy and x².
struct Secants {
    Along one{}, y{}, x{}, yy{}, xy{}, xx{};
};

/// A fibre whose strain varies by `spread` cracks bit by bit.
double concreteSecant(const MeanMaterial& m, double strain, double spread) {
    const double k = greater(m.concreteModulus * m.peakStrain / m.fc, 1.05);
    const double eta = within(strain * (1.0 / m.peakStrain), 0.0, k);
    const double compressed = m.fc / m.peakStrain * (k - eta) / (1.0 + (k - 2.0) * eta);

    const double tension = greater(-strain, 1e-12);
    const double linearUpTo = 0.9 * m.fct / m.concreteModulus;
    const double hardened = m.fct * (0.9 + (tension - linearUpTo) * (0.1 / (0.15e-3 - linearUpTo)));
    const double uncracked = mean::lesser(m.concreteModulus * tension, hardened);
    const double cracked = greater(0.6 * m.fct * (1.0 - tension * 1e3), 0.0);
    const double share = within(0.5 + (tension - 0.15e-3) * (1.0 / spread), 0.0, 1.0);
    const double stretched = (uncracked + share * (cracked - uncracked)) / tension;
    return strain >= 0.0 ? compressed : stretched;
}

PRUMO_VECTORISED Secants secantsOf(MeanMaterial material, const std::vector<SlowColumn::Fibre>& concrete,
                                   const std::vector<SlowColumn::Fibre>& bars, const SlowColumn::Planes& planes,
                                   Point cell) {
    Secants sums;
    const auto add = [&](SlowColumn::Fibre fibre, auto secantOf) {
        PRUMO_EACH_STATION
        for (int i = 0; i < stations; ++i) {
            const double strain = planes.axial[i] + planes.curvature.x[i] * fibre.y + planes.curvature.y[i] * fibre.x;
            const double spread =
                greater(std::abs(planes.curvature.x[i]) * cell.y, std::abs(planes.curvature.y[i]) * cell.x);
            const double stiffness = fibre.area * secantOf(strain, spread + 1e-9);
            sums.one[i] += stiffness;
            sums.y[i] += stiffness * fibre.y;
            sums.x[i] += stiffness * fibre.x;
            sums.yy[i] += stiffness * (fibre.y * fibre.y);
            sums.xy[i] += stiffness * (fibre.x * fibre.y);
            sums.xx[i] += stiffness * (fibre.x * fibre.x);
        }
    };
    for (const SlowColumn::Fibre& fibre : concrete) {
        add(fibre, [&](double strain, double spread) { return concreteSecant(material, strain, spread); });
    }
    for (const SlowColumn::Fibre& bar : bars) {
        add(bar, [&](double strain, double spread) {
            const double steel = mean::lesser(material.steelModulus, material.fy / greater(std::abs(strain), 1e-12));
            return steel - concreteSecant(material, strain, spread);
        });
    }
    return sums;
}

} // namespace

SlowColumn::SlowColumn(const MeanColumn& column, bool heldAboutY, int fineness)
    : m_column(column), m_heldAboutY(heldAboutY) {
    const SectionProperties properties = propertiesOf(column.section);
    const Point centre = properties.centroid;
    const int across = heldAboutY ? 1 : 20 * fineness;
    const int deep = (heldAboutY ? 50 : 20) * fineness;
    m_depth = properties.depth;
    m_cell = {m_depth.y / across, m_depth.x / deep};
    for (int i = 0; i < across; ++i) {
        for (int j = 0; j < deep; ++j) {
            const Point at{properties.box.low.x + (i + 0.5) * m_cell.x, properties.box.low.y + (j + 0.5) * m_cell.y};
            if (distanceInside(column.section.shape, at) > 0.0) {
                m_concrete.push_back({at.x - centre.x, at.y - centre.y, m_cell.x * m_cell.y});
            }
        }
    }
    for (const Bar& bar : column.section.bars) {
        m_bars.push_back({bar.x - centre.x, bar.y - centre.y, bar.area()});
    }
    for (const Point& corner : toPolygon(column.section.shape).outline) {
        m_corners.push_back({corner.x - centre.x, corner.y - centre.y});
    }
}

/// Eccentricity plus deflection, from a curvature that is linear between stations. A slight extra eccentricity lets a
/// symmetric shape buckle.
Along SlowColumn::leverArms(Axis axis, const Along& curvature) const {
    const BendingPlane& plane = m_column.planes[axis];
    const double step = plane.effectiveLength / (plane.cantilever ? 2.0 : 1.0) / (stations - 1);
    Along shape{};
    double slope = 0.0;
    for (int i = 1; i < stations; ++i) {
        shape[i] = shape[i - 1] + step * slope - step * step * (curvature[i - 1] / 3.0 + curvature[i] / 6.0);
        slope -= step * (curvature[i - 1] + curvature[i]) / 2.0;
    }
    Along arms;
    for (int i = 0; i < stations; ++i) {
        const double height = i / (stations - 1.0);
        const double chord = plane.cantilever ? shape.back() : height * shape.back();
        arms[i] = plane.eccentricity.at(height) + 1e-5 * m_depth[axis] + shape[i] - chord;
    }
    return arms;
}

bool SlowColumn::isCrushed(const Planes& planes) const {
    for (int i = 0; i < stations; ++i) {
        for (const Point& corner : m_corners) {
            const double strain = planes.axial[i] + planes.curvature.x[i] * corner.y + planes.curvature.y[i] * corner.x;
            if (!(strain <= m_column.material.limitStrain)) {
                return true;
            }
        }
    }
    return false;
}

bool SlowColumn::stands(double load) {
    Planes planes = m_planes;
    for (int iteration = 0; iteration < 20000 && !isCrushed(planes); ++iteration) {
        const Secants k =
            withBestVectors([&] { return secantsOf(m_column.material, m_concrete, m_bars, planes, m_cell); });
        const Along armsX = leverArms(Axis::X, planes.curvature.x);
        const Along armsY = leverArms(Axis::Y, planes.curvature.y);
        double change = 0.0;
        double size = 0.0;
        for (int i = 0; i < stations; ++i) { // about the centroid of the secant stiffness
            const double y = k.y[i] / k.one[i];
            const double x = k.x[i] / k.one[i];
            const double yy = k.yy[i] - y * k.y[i];
            const double xy = k.xy[i] - x * k.y[i];
            const double xx = k.xx[i] - x * k.x[i];
            const double mx = load * (armsX[i] - y);
            const double my = load * (armsY[i] - x);
            const double aboutY = m_heldAboutY ? 0.0 : (yy * my - xy * mx) / (xx * yy - xy * xy);
            const double aboutX = (mx - xy * aboutY) / yy;
            const double axial = load / k.one[i] - aboutX * y - aboutY * x;
            change = std::max(change, std::abs(axial - planes.axial[i]) +
                                          std::abs(aboutX - planes.curvature.x[i]) * m_depth.x +
                                          std::abs(aboutY - planes.curvature.y[i]) * m_depth.y);
            size = std::max(size, std::abs(axial) + std::abs(aboutX) * m_depth.x + std::abs(aboutY) * m_depth.y);
            planes.axial[i] = axial;
            planes.curvature.x[i] = aboutX;
            planes.curvature.y[i] = aboutY;
        }
        if (change < 5e-6 * size && !isCrushed(planes)) {
            m_planes = planes;
            m_load = load;
            return true;
        }
    }
    return false;
}

double SlowColumn::capacity(double step) {
    while (step > 1e-3 * m_load && step > 1e-3) {
        if (!stands(m_load + step)) {
            step /= 2.0;
        }
    }
    return m_load;
}

} // namespace prumo::testing
