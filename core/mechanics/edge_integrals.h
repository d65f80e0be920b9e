#pragma once

#include <algorithm>
#include <array>
#include <cmath>

/// Green's theorem for a stress that depends on the level v alone: ∬σ dA = ∮ u·σ dv, and likewise its moments.
namespace prumo::edges {

/// A vertex in axes whose v points where strain grows, with the strain there.
struct Vertex {
    double u = 0.0;
    double v = 0.0;
    double strain = 0.0;
};

/// ∬σ, ∬σ·v and ∬σ·u.
struct Sums {
    double force = 0.0;
    double alongV = 0.0;
    double alongU = 0.0;
};

struct GaussPoint {
    double at = 0.0; ///< within 0 and 1
    double weight = 0.0;
};

inline constexpr std::array<GaussPoint, 3> threeGaussPoints{
    {{0.1127016653792583, 5.0 / 18.0}, {0.5, 8.0 / 18.0}, {0.8872983346207417, 5.0 / 18.0}}};

/// The point of the edge a–b at this strain, which lies between theirs.
[[nodiscard]] inline Vertex atStrain(const Vertex& a, const Vertex& b, double strain) {
    const double share = (strain - a.strain) / (b.strain - a.strain);
    return {a.u + share * (b.u - a.u), a.v + share * (b.v - a.v), strain};
}

/// Calls `add(from, to)` for the part of the edge whose strain is within [low, high), if there is one.
template <typename Add>
inline void clip(const Vertex& a, const Vertex& b, double low, double high, Add add) {
    if ((a.strain < low && b.strain < low) || (a.strain >= high && b.strain >= high)) {
        return;
    }
    const auto inside = [&](const Vertex& end) {
        return end.strain < low ? atStrain(a, b, low) : end.strain > high ? atStrain(a, b, high) : end;
    };
    add(inside(a), inside(b));
}

/// Adds an edge, given ∫σ·sᵏ ds for k = 0, 1, 2, where s runs from 0 at a to 1 at b.
inline void addEdge(Sums& sums, const Vertex& a, const Vertex& b, const std::array<double, 3>& stress) {
    const double du = b.u - a.u;
    const double dv = b.v - a.v;
    sums.force += dv * (a.u * stress[0] + du * stress[1]);
    sums.alongV += dv * (a.u * a.v * stress[0] + (a.u * dv + a.v * du) * stress[1] + du * dv * stress[2]);
    sums.alongU += 0.5 * dv * (a.u * a.u * stress[0] + 2.0 * a.u * du * stress[1] + du * du * stress[2]);
}

inline constexpr std::array<double, 3> unitStress{1.0, 1.0 / 2.0, 1.0 / 3.0};

/// ∫(1 − wⁿ)·sᵏ ds for w running linearly from `from` to `to`, both within 0 and 1.
[[nodiscard]] inline std::array<double, 3> parabolaStress(double from, double to, double exponent) {
    const double change = to - from;
    std::array<double, 3> result = unitStress;
    if (exponent == 2.0) {
        const double constant = 1.0 - from * from;
        const double linear = -2.0 * from * change;
        const double quadratic = -change * change;
        result = {constant + linear * (1.0 / 2.0) + quadratic * (1.0 / 3.0),
                  constant * (1.0 / 2.0) + linear * (1.0 / 3.0) + quadratic * (1.0 / 4.0),
                  constant * (1.0 / 3.0) + linear * (1.0 / 4.0) + quadratic * (1.0 / 5.0)};
    } else if (std::abs(change) <= 0.02 * std::max(from, to)) { // the closed form cancels; the curve is nearly straight
        for (const auto& [at, weight] : threeGaussPoints) {
            const double value = weight * std::pow(from + change * at, exponent);
            result = {result[0] - value, result[1] - value * at, result[2] - value * at * at};
        }
    } else { // by parts
        const auto raised = [&](double w) { return w <= 0.0 || w >= 1.0 ? w : w * std::pow(w, exponent); };
        const double atFrom = raised(from);
        const double atTo = raised(to);
        const double first = 1.0 / ((exponent + 1.0) * change);
        const double second = first / ((exponent + 2.0) * change);
        const double third = second / ((exponent + 3.0) * change);
        result[0] -= first * (atTo - atFrom);
        result[1] -= first * atTo - second * (atTo * to - atFrom * from);
        result[2] -= first * atTo - 2.0 * second * atTo * to + 2.0 * third * (atTo * to * to - atFrom * from * from);
    }
    return result;
}

} // namespace prumo::edges
