#pragma once

#include "core/base/traced.h"
#include "core/base/wording.h"
#include "ui/render/typeset/math_tree.h"

#include <functional>

namespace prumo::ui {

/// How tightly a formula holds together, from loose to tight. It decides where brackets go.
enum class Binding : std::uint8_t { Signed, Sum, Product, WithUnit, Fraction, Atom };

struct Expression {
    Math math;
    Binding binding = Binding::Atom;
};

/// A traced formula with the fewest brackets. `leaf` shows each constant and symbol; `separator` parts arguments.
[[nodiscard]] Math expressionOf(const Traced& formula, const std::function<Expression(const Traced&)>& leaf,
                                QChar separator);

/// The formula's value when each constant and symbol is replaced by what `leaf` gives.
[[nodiscard]] double evaluate(const Traced& formula, const std::function<double(const Traced&)>& leaf);

/// A value rounded for print: to its unit's usual decimals, with three to five significant digits, and with a power
/// of ten where it is very large or very small.
class PrintedNumber {
public:
    PrintedNumber(double internalValue, Unit unit, int extraDigits = 0);

    /// What a reader takes it to be, in internal units.
    [[nodiscard]] double value() const { return m_mantissa * scale(); }
    /// Whether rounding took nothing away.
    [[nodiscard]] bool isExact() const;
    /// Whether another internal value would be printed as this one is.
    [[nodiscard]] bool isRoundingOf(double internalValue) const;

    /// Without trailing zeros.
    [[nodiscard]] Expression asOperand(const Wording& wording) const;
    [[nodiscard]] Math asResult(const Wording& wording, Math::Kind kind = Math::Kind::Result) const;

private:
    [[nodiscard]] double scale() const { return m_unit.size * std::pow(10.0, m_exponent); }
    [[nodiscard]] Math shown(const std::string& digits, Math::Kind kind) const;

    double m_exact;
    Unit m_unit;
    double m_mantissa;
    int m_exponent = 0;
    int m_decimals = 0;
};

} // namespace prumo::ui
