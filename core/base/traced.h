#pragma once

#include "core/base/units.h"

#include <cmath>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace prumo {

/// A number that remembers the formula that made it. A rule is a template on its number type: with `double` it is
/// bare arithmetic, and with `Traced` it also builds the tree that the memorial prints.
class Traced {
public:
    enum class Kind : std::uint8_t {
        Constant,
        Symbol,
        Sum,
        Difference,
        Product,
        Quotient,
        Negation,
        Power,
        SquareRoot,
        CubeRoot,
        Absolute,
        Exponential,
        Logarithm,
        Minimum,
        Maximum,
        FromInchPound, ///< a formula that holds in lb, in and psi, and the size of its result's unit
    };

    /// Implicit, so that literals join formulas.
    Traced(double constant = 0.0);
    /// A constant that has a unit, such as the 15 mm of a minimum eccentricity.
    explicit Traced(Quantity constant);
    /// A symbol is Unicode text with `_c` or `_{1d,min}` for a subscript. "π" prints as itself.
    Traced(std::string symbol, Quantity quantity);
    Traced(Kind kind, double value, std::vector<Traced> parts);

    [[nodiscard]] Kind kind() const { return m_node->kind; }
    [[nodiscard]] double value() const { return m_node->quantity.value; }
    /// Known for constants and symbols alone.
    [[nodiscard]] Dimension dimension() const { return m_node->quantity.dimension; }
    [[nodiscard]] const std::string& symbol() const { return m_node->symbol; }
    [[nodiscard]] std::span<const Traced> parts() const { return m_node->parts; }

private:
    struct Node {
        Kind kind;
        Quantity quantity;
        std::string symbol;
        std::vector<Traced> parts;
    };
    std::shared_ptr<const Node> m_node;
};

[[nodiscard]] Traced operator+(const Traced& a, const Traced& b);
[[nodiscard]] Traced operator-(const Traced& a, const Traced& b);
[[nodiscard]] Traced operator*(const Traced& a, const Traced& b);
[[nodiscard]] Traced operator/(const Traced& a, const Traced& b);
[[nodiscard]] Traced operator-(const Traced& a);

// The functions that a rule may use, each for both number types.
[[nodiscard]] Traced power(const Traced& base, const Traced& exponent);
[[nodiscard]] Traced squared(const Traced& a);
[[nodiscard]] Traced squareRoot(const Traced& a);
[[nodiscard]] Traced cubeRoot(const Traced& a);
[[nodiscard]] Traced magnitude(const Traced& a);
[[nodiscard]] Traced exponential(const Traced& a);
[[nodiscard]] Traced naturalLog(const Traced& a);
[[nodiscard]] Traced minOf(const Traced& a, const Traced& b);
[[nodiscard]] Traced maxOf(const Traced& a, const Traced& b);
[[nodiscard]] Traced within(const Traced& a, const Traced& low, const Traced& high);

/// For a formula whose constants are in lb, in and psi. A symbol enters it as a plain number of those units, and the
/// whole formula, as one step, comes back in internal ones.
[[nodiscard]] Traced inInchPound(const Traced& symbol, Dimension dimension);
[[nodiscard]] Traced fromInchPound(const Traced& formula, Dimension dimension);
[[nodiscard]] inline double inInchPound(double value, Dimension dimension) {
    return inchPoundUnitOf(dimension).fromInternal(value);
}
[[nodiscard]] inline double fromInchPound(double value, Dimension dimension) {
    return inchPoundUnitOf(dimension).toInternal(value);
}

[[nodiscard]] inline double power(double base, double exponent) {
    return std::pow(base, exponent);
}
[[nodiscard]] constexpr double squared(double a) {
    return a * a;
}
[[nodiscard]] inline double squareRoot(double a) {
    return std::sqrt(a);
}
[[nodiscard]] inline double cubeRoot(double a) {
    return std::cbrt(a);
}
[[nodiscard]] inline double magnitude(double a) {
    return std::abs(a);
}
[[nodiscard]] inline double exponential(double a) {
    return std::exp(a);
}
[[nodiscard]] inline double naturalLog(double a) {
    return std::log(a);
}
[[nodiscard]] constexpr double minOf(double a, double b) {
    return b < a ? b : a;
}
[[nodiscard]] constexpr double maxOf(double a, double b) {
    return a < b ? b : a;
}
[[nodiscard]] constexpr double within(double a, double low, double high) {
    return minOf(maxOf(a, low), high);
}

[[nodiscard]] constexpr double valueOf(double a) {
    return a;
}
[[nodiscard]] inline double valueOf(const Traced& a) {
    return a.value();
}

} // namespace prumo
