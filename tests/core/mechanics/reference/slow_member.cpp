#include "tests/core/mechanics/reference/slow_member.h"

#include <cmath>

namespace prumo::testing {
namespace {

constexpr int pieces = 32;
using Line = std::array<double, pieces + 1>;

double tripleProduct(const Forces& a, const Forces& b, const Forces& c) {
    return a.n * (b.mx * c.my - b.my * c.mx) - a.mx * (b.n * c.my - b.my * c.n) + a.my * (b.n * c.mx - b.mx * c.n);
}

/// Moves the plane to the one that carries these forces, with differences for slopes.
bool bendSection(const NonlinearSection& section, const DeformationLaw& law, const Forces& target, StrainPlane& plane) {
    const auto forces = [&](const StrainPlane& at) { return section.evaluate(law, at).forces; };
    for (int iteration = 0; iteration < 200; ++iteration) {
        const Forces now = forces(plane);
        const Forces lacking = target - now;
        if (std::abs(lacking.n) + (std::abs(lacking.mx) + std::abs(lacking.my)) / 100.0 < 1e-8 * target.n) {
            return section.largestStrain(plane) <= law.ultimateStrain;
        }
        const Forces a = forces({plane.centre + 1e-9, plane.curvatureX, plane.curvatureY}) - now;
        const Forces b = forces({plane.centre, plane.curvatureX + 1e-11, plane.curvatureY}) - now;
        const Forces c = forces({plane.centre, plane.curvatureX, plane.curvatureY + 1e-11}) - now;
        const double volume = tripleProduct(a, b, c) * (iteration < 8 ? 1.0 : 3.0);
        if (!(volume > 0.0) || section.largestStrain(plane) > 3.0 * law.ultimateStrain) {
            return false;
        }
        plane.centre += 1e-9 * tripleProduct(lacking, b, c) / volume;
        plane.curvatureX += 1e-11 * tripleProduct(a, lacking, c) / volume;
        plane.curvatureY += 1e-11 * tripleProduct(a, b, lacking) / volume;
    }
    return false;
}

/// The distance from the load's line, with the curvature linear over each piece.
Line deflectionsOf(const Line& curvature, const MemberPlane& plane) {
    const double step = plane.effectiveLength / (plane.cantilever ? 2.0 : 1.0) / pieces;
    Line offset{};
    double slope = 0.0;
    for (std::size_t i = 0; i < pieces; ++i) {
        offset[i + 1] = offset[i] + slope * step + (2.0 * curvature[i] + curvature[i + 1]) * step * step / 6.0;
        slope += (curvature[i] + curvature[i + 1]) * step / 2.0;
    }
    Line deflection{};
    for (std::size_t i = 0; i <= pieces; ++i) {
        deflection[i] = offset.back() * (plane.cantilever ? 1.0 : static_cast<double>(i) / pieces) - offset[i];
    }
    return deflection;
}

double firstOrderMoment(const MemberProblem& problem, Axis axis, double height) {
    const MemberPlane& plane = problem.planes[axis];
    const double shape =
        plane.cantilever ? std::cos(std::numbers::pi * height / 2.0) : std::sin(std::numbers::pi * height);
    return plane.moments.at(height) + problem.n * plane.bow * shape;
}

struct BentShape {
    std::array<StrainPlane, pieces + 1> planes{};
    PerAxis<Line> deflection{};
};

/// Each pass moves the shape by `pace` of the way to the one that its moments give.
bool settles(const NonlinearSection& section, const MemberProblem& problem, double share, double pace,
             BentShape& shape) {
    auto& planes = shape.planes;
    auto& deflection = shape.deflection;
    for (const Axis axis : bothAxes) { // a slight crookedness lets any way of buckling grow
        for (std::size_t i = 1; i < pieces; ++i) {
            deflection[axis][i] += 1e-3;
        }
    }
    for (int pass = 0; pass < 5000; ++pass) {
        PerAxis<Line> curvature{};
        for (std::size_t i = 0; i <= pieces; ++i) {
            const auto moment = [&](Axis axis) {
                return firstOrderMoment(problem, axis, static_cast<double>(i) / pieces) +
                       problem.n * deflection[axis][i];
            };
            if (!bendSection(section, problem.law, share * Forces{problem.n, moment(Axis::X), moment(Axis::Y)},
                             planes[i])) {
                return false;
            }
            curvature.x[i] = planes[i].curvatureX;
            curvature.y[i] = planes[i].curvatureY;
        }
        double change = 0.0;
        for (const Axis axis : bothAxes) {
            const Line next = deflectionsOf(curvature[axis], problem.planes[axis]);
            for (std::size_t i = 0; i <= pieces; ++i) {
                change = std::max(change, std::abs(next[i] - deflection[axis][i]));
                deflection[axis][i] += pace * (next[i] - deflection[axis][i]);
            }
        }
        if (change < 1e-5) {
            return true;
        }
    }
    return false;
}

} // namespace

bool slowlyCarries(const NonlinearSection& section, const MemberProblem& problem, double share) {
    BentShape shape;
    return settles(section, problem, share, 1.0, shape);
}

bool carriesRisingLoad(const NonlinearSection& section, const MemberProblem& problem, double share) {
    constexpr int steps = 100;
    BentShape shape;
    for (int step = 1; step <= steps; ++step) {
        if (!settles(section, problem, share * step / steps, 0.1, shape)) {
            return false;
        }
    }
    return true;
}

} // namespace prumo::testing
