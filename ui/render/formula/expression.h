#pragma once

#include "core/base/traced.h"
#include "ui/render/formula/math_tree.h"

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

} // namespace prumo::ui
