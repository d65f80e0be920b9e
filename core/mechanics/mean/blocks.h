#pragma once

#include "core/mechanics/vectorised.h"

#include <array>
#include <cmath>

/// The algebra of a station: a `double` serves one plane of bending, a `Biaxial` and a `Symmetric` matrix serve two.
namespace prumo::mean {

using branchless::greater;
using branchless::lesser;
using branchless::within;

struct Biaxial {
    double x; ///< about x
    double y;
};

struct Symmetric {
    double xx;
    double xy;
    double yy;
};

[[nodiscard]] inline Biaxial operator+(Biaxial a, Biaxial b) {
    return {a.x + b.x, a.y + b.y};
}
[[nodiscard]] inline Biaxial operator-(Biaxial a, Biaxial b) {
    return {a.x - b.x, a.y - b.y};
}
[[nodiscard]] inline Biaxial operator-(Biaxial a) {
    return {-a.x, -a.y};
}
[[nodiscard]] inline Biaxial operator*(double factor, Biaxial a) {
    return {factor * a.x, factor * a.y};
}
[[nodiscard]] inline Biaxial operator*(const Symmetric& m, Biaxial a) {
    return {m.xx * a.x + m.xy * a.y, m.xy * a.x + m.yy * a.y};
}
[[nodiscard]] inline Symmetric operator+(const Symmetric& a, const Symmetric& b) {
    return {a.xx + b.xx, a.xy + b.xy, a.yy + b.yy};
}
[[nodiscard]] inline Symmetric operator-(const Symmetric& a, const Symmetric& b) {
    return {a.xx - b.xx, a.xy - b.xy, a.yy - b.yy};
}
[[nodiscard]] inline Symmetric operator*(double factor, const Symmetric& m) {
    return {factor * m.xx, factor * m.xy, factor * m.yy};
}

[[nodiscard]] inline double dot(double a, double b) {
    return a * b;
}
[[nodiscard]] inline double dot(Biaxial a, Biaxial b) {
    return a.x * b.x + a.y * b.y;
}

/// Plane by plane.
[[nodiscard]] inline double times(double a, double b) {
    return a * b;
}
[[nodiscard]] inline Biaxial times(Biaxial a, Biaxial b) {
    return {a.x * b.x, a.y * b.y};
}

/// In each plane, the value of larger magnitude.
[[nodiscard]] inline double larger(double a, double b) {
    return std::abs(a) >= std::abs(b) ? a : b;
}
[[nodiscard]] inline Biaxial larger(Biaxial a, Biaxial b) {
    return {larger(a.x, b.x), larger(a.y, b.y)};
}

/// a·bᵀ, for parallel a and b.
[[nodiscard]] inline double outer(double a, double b) {
    return a * b;
}
[[nodiscard]] inline Symmetric outer(Biaxial a, Biaxial b) {
    return {a.x * b.x, a.x * b.y, a.y * b.y};
}

[[nodiscard]] inline double diagonal(double a) {
    return a;
}
[[nodiscard]] inline Symmetric diagonal(Biaxial a) {
    return {a.x, 0.0, a.y};
}

/// Keeps the rows and columns whose mask is 1.
[[nodiscard]] inline double masked(double m, double mask) {
    return m * mask;
}
[[nodiscard]] inline Symmetric masked(const Symmetric& m, Biaxial mask) {
    return {m.xx * mask.x, m.xy * mask.x * mask.y, m.yy * mask.y};
}

[[nodiscard]] inline double inverse(double m) {
    return 1.0 / m;
}
[[nodiscard]] inline Symmetric inverse(const Symmetric& m) {
    const double factor = 1.0 / (m.xx * m.yy - m.xy * m.xy);
    return {factor * m.yy, -factor * m.xy, factor * m.xx};
}

/// False for NaN.
[[nodiscard]] inline bool isPositive(double m) {
    return m > 0.0;
}
[[nodiscard]] inline bool isPositive(const Symmetric& m) {
    return m.xx > 0.0 && m.xx * m.yy > m.xy * m.xy;
}

template <typename Vector>
inline constexpr Vector ones = 1.0;
template <>
inline constexpr Biaxial ones<Biaxial> = {1.0, 1.0};

template <typename Vector>
using MatrixOf = decltype(diagonal(Vector{}));

/// The strain plane of every station, or a change in it. Compression is positive.
template <typename Vector, int Stations>
struct alignas(64) Strains {
    std::array<double, Stations> axial;
    std::array<Vector, Stations> curvature;

    /// Spares a copy, which would be written in narrower pieces than the next loop reads, and stall it.
    void setSum(const Strains& start, double factor, const Strains& change) {
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            axial[i] = start.axial[i] + factor * change.axial[i];
            curvature[i] = start.curvature[i] + factor * change.curvature[i];
        }
    }

    void add(double factor, const Strains& change) { setSum(*this, factor, change); }
};

/// What every station's section carries at its strain plane, and the tangents.
template <typename Vector, int Stations>
struct alignas(64) Response {
    std::array<double, Stations> force;
    std::array<Vector, Stations> moment;
    std::array<double, Stations> axialStiffness;
    std::array<Vector, Stations> coupling;
    std::array<MatrixOf<Vector>, Stations> bendingStiffness;
};

} // namespace prumo::mean
