#include "core/base/traced.h"

namespace prumo {
namespace {

/// Nested minima, or nested maxima, become one list.
Traced extremeOf(Traced::Kind kind, double value, const Traced& a, const Traced& b) {
    std::vector<Traced> parts;
    for (const Traced* side : {&a, &b}) {
        if (side->kind() == kind) {
            parts.insert(parts.end(), side->parts().begin(), side->parts().end());
        } else {
            parts.push_back(*side);
        }
    }
    return {kind, value, std::move(parts)};
}

} // namespace

Traced::Traced(double constant) : Traced(Quantity{constant, Dimension::None}) {}

Traced::Traced(Quantity constant) : m_node(std::make_shared<Node>(Node{Kind::Constant, constant, {}, {}})) {}

Traced::Traced(std::string symbol, Quantity quantity)
    : m_node(std::make_shared<Node>(Node{Kind::Symbol, quantity, std::move(symbol), {}})) {}

Traced::Traced(Kind kind, double value, std::vector<Traced> parts)
    : m_node(std::make_shared<Node>(Node{kind, {value, Dimension::None}, {}, std::move(parts)})) {}

Traced operator+(const Traced& a, const Traced& b) {
    return {Traced::Kind::Sum, a.value() + b.value(), {a, b}};
}

Traced operator-(const Traced& a, const Traced& b) {
    return {Traced::Kind::Difference, a.value() - b.value(), {a, b}};
}

Traced operator*(const Traced& a, const Traced& b) {
    return {Traced::Kind::Product, a.value() * b.value(), {a, b}};
}

Traced operator/(const Traced& a, const Traced& b) {
    return {Traced::Kind::Quotient, a.value() / b.value(), {a, b}};
}

Traced operator-(const Traced& a) {
    return {Traced::Kind::Negation, -a.value(), {a}};
}

Traced power(const Traced& base, const Traced& exponent) {
    return {Traced::Kind::Power, power(base.value(), exponent.value()), {base, exponent}};
}

Traced squared(const Traced& a) {
    return {Traced::Kind::Power, squared(a.value()), {a, Traced(2.0)}};
}

Traced squareRoot(const Traced& a) {
    return {Traced::Kind::SquareRoot, squareRoot(a.value()), {a}};
}

Traced cubeRoot(const Traced& a) {
    return {Traced::Kind::CubeRoot, cubeRoot(a.value()), {a}};
}

Traced magnitude(const Traced& a) {
    return {Traced::Kind::Absolute, magnitude(a.value()), {a}};
}

Traced exponential(const Traced& a) {
    return {Traced::Kind::Exponential, exponential(a.value()), {a}};
}

Traced naturalLog(const Traced& a) {
    return {Traced::Kind::Logarithm, naturalLog(a.value()), {a}};
}

Traced minOf(const Traced& a, const Traced& b) {
    return extremeOf(Traced::Kind::Minimum, minOf(a.value(), b.value()), a, b);
}

Traced maxOf(const Traced& a, const Traced& b) {
    return extremeOf(Traced::Kind::Maximum, maxOf(a.value(), b.value()), a, b);
}

Traced inInchPound(const Traced& symbol, Dimension dimension) {
    return {symbol.symbol(), Quantity{inInchPound(symbol.value(), dimension)}};
}

Traced fromInchPound(const Traced& formula, Dimension dimension) {
    const double size = inchPoundUnitOf(dimension).size;
    return {Traced::Kind::FromInchPound, formula.value() * size, {formula, Traced(size)}};
}

Traced within(const Traced& a, const Traced& low, const Traced& high) {
    return minOf(maxOf(a, low), high);
}

} // namespace prumo
