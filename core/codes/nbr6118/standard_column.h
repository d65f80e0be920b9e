#pragma once

#include "core/base/traced.h"

/// The standard column of 15.8.3.3. `equivalent` is αb·M1d,A; the caller keeps the total at least M1d,A.
namespace prumo::nbr6118 {

/// 15.8.3.3.2; `nu` is Nd/(Ac·fcd).
template <typename Number>
[[nodiscard]] Number approximateCurvature(const Number& depth, const Number& nu) {
    return minOf(0.005 / (depth * (nu + 0.5)), 0.005 / depth);
}

/// 15.8.3.3.2.
template <typename Number>
[[nodiscard]] Number totalByCurvature(const Number& equivalent, const Number& n, const Number& effectiveLength,
                                      const Number& curvature) {
    return equivalent + n * (squared(effectiveLength) / 10.0) * curvature;
}

/// 15.8.3.3.3: the code's quadratic A·M² + B·M + C = 0 over A = 5·h is M² − 2·Mk·M − Nd·h·αb·M1d,A/5 = 0. Gives Mk.
template <typename Number>
[[nodiscard]] Number stiffnessVertex(const Number& equivalent, const Number& n, const Number& effectiveLength,
                                     const Number& depth) {
    return equivalent / 2.0 + n * (squared(effectiveLength) / (3200.0 * depth) - depth / 10.0);
}

/// 15.8.3.3.3: the positive root of that quadratic.
template <typename Number>
[[nodiscard]] Number totalByStiffness(const Number& equivalent, const Number& n, const Number& depth,
                                      const Number& vertex) {
    return vertex + squareRoot(squared(vertex) + n * depth * equivalent / 5.0);
}

} // namespace prumo::nbr6118
