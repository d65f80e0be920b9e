#include "ui/render/typeset/expression.h"

#include "ui/render/text/qt_wording.h"

#include <algorithm>

namespace prumo::ui {
namespace {

class ExpressionBuilder {
public:
    ExpressionBuilder(const std::function<Expression(const Traced&)>& leaf, QChar separator)
        : m_leaf(leaf), m_separator(separator) {}

    [[nodiscard]] Expression build(const Traced& formula, bool inExponent = false) const {
        const auto parts = formula.parts();
        const auto bare = [&](std::size_t index) { return build(parts[index], inExponent).math; };
        switch (formula.kind()) {
        case Traced::Kind::Constant:
        case Traced::Kind::Symbol:
            return m_leaf(formula);
        case Traced::Kind::Sum:
            return sum(parts, u'+', Binding::Sum, inExponent);
        case Traced::Kind::Difference:
            return sum(parts, u'−', Binding::Product, inExponent);
        case Traced::Kind::Product:
            return {Math::row({atLeast(Binding::Product, parts[0], inExponent), Math::operation(QChar(u'·')),
                               atLeast(Binding::Product, parts[1], inExponent)}),
                    Binding::Product};
        case Traced::Kind::Quotient:
            if (inExponent) {
                return {Math::row({atLeast(Binding::Product, parts[0], true), Math::upright(QChar(u'/')),
                                   atLeast(Binding::Atom, parts[1], true)}),
                        Binding::Product};
            }
            return {{Math::Kind::Fraction, {}, {bare(0), bare(1)}}, Binding::Fraction};
        case Traced::Kind::Negation:
            return {Math::row({Math::upright(QChar(u'−')), atLeast(Binding::Product, parts[0], inExponent)}),
                    Binding::Signed};
        case Traced::Kind::Power:
            return {{Math::Kind::Power, {}, {atLeast(Binding::Atom, parts[0], inExponent), exponent(parts[1])}},
                    Binding::Fraction};
        case Traced::Kind::SquareRoot:
            return {{Math::Kind::Root, {}, {bare(0)}}, Binding::Fraction};
        case Traced::Kind::CubeRoot:
            return {{Math::Kind::Root, QStringLiteral("3"), {bare(0)}}, Binding::Fraction};
        case Traced::Kind::Absolute:
            return {{Math::Kind::Fence, QStringLiteral("||"), {bare(0)}}};
        case Traced::Kind::Exponential:
            return call("exp", parts);
        case Traced::Kind::Logarithm:
            return call("ln", parts);
        case Traced::Kind::Minimum:
            return call("min", parts);
        case Traced::Kind::Maximum:
            return call("max", parts);
        case Traced::Kind::FromInchPound:
            return build(parts[0], inExponent);
        }
        return {};
    }

private:
    [[nodiscard]] Math atLeast(Binding needed, const Traced& formula, bool inExponent) const {
        Expression part = build(formula, inExponent);
        return part.binding < needed ? Math::bracketed(std::move(part.math)) : std::move(part.math);
    }
    [[nodiscard]] Expression sum(std::span<const Traced> parts, QChar sign, Binding right, bool inExponent) const {
        Expression left = build(parts[0], inExponent);
        return {Math::row({std::move(left.math), Math::operation(sign), atLeast(right, parts[1], inExponent)}),
                std::min(left.binding, Binding::Sum)};
    }
    /// A literal such as 2.0 / 3.0 reaches the trace as one number; it is shown as the thirds that it was.
    [[nodiscard]] Math exponent(const Traced& formula) const {
        const double thirds = 3.0 * formula.value();
        if (formula.kind() == Traced::Kind::Constant && std::abs(thirds - std::round(thirds)) < 1e-12 &&
            std::lround(thirds) % 3 != 0) {
            return build(Traced(std::round(thirds)) / Traced(3.0), true).math;
        }
        return build(formula, true).math;
    }
    [[nodiscard]] Expression call(const char* name, std::span<const Traced> arguments) const {
        Math list;
        for (const Traced& argument : arguments) {
            if (!list.parts.empty()) {
                list.parts.push_back({Math::Kind::Separator, m_separator});
            }
            list.parts.push_back(build(argument).math);
        }
        return {Math::row({Math::upright(QLatin1String(name)), Math::bracketed(std::move(list))}), Binding::Fraction};
    }

    const std::function<Expression(const Traced&)>& m_leaf;
    QChar m_separator;
};

} // namespace

Math expressionOf(const Traced& formula, const std::function<Expression(const Traced&)>& leaf, QChar separator) {
    return ExpressionBuilder(leaf, separator).build(formula).math;
}

double evaluate(const Traced& formula, const std::function<double(const Traced&)>& leaf) {
    std::vector<double> parts;
    for (const Traced& part : formula.parts()) {
        parts.push_back(evaluate(part, leaf));
    }
    switch (formula.kind()) {
    case Traced::Kind::Constant:
    case Traced::Kind::Symbol:
        return leaf(formula);
    case Traced::Kind::Sum:
        return parts[0] + parts[1];
    case Traced::Kind::Difference:
        return parts[0] - parts[1];
    case Traced::Kind::Product:
        return parts[0] * parts[1];
    case Traced::Kind::Quotient:
        return parts[0] / parts[1];
    case Traced::Kind::Negation:
        return -parts[0];
    case Traced::Kind::Power:
        return power(parts[0],
                     formula.parts()[1].kind() == Traced::Kind::Constant ? formula.parts()[1].value() : parts[1]);
    case Traced::Kind::SquareRoot:
        return squareRoot(parts[0]);
    case Traced::Kind::CubeRoot:
        return cubeRoot(parts[0]);
    case Traced::Kind::Absolute:
        return magnitude(parts[0]);
    case Traced::Kind::Exponential:
        return exponential(parts[0]);
    case Traced::Kind::Logarithm:
        return naturalLog(parts[0]);
    case Traced::Kind::Minimum:
        return std::ranges::min(parts);
    case Traced::Kind::Maximum:
        return std::ranges::max(parts);
    case Traced::Kind::FromInchPound:
        return parts[0] * formula.parts()[1].value();
    }
    return formula.value();
}

PrintedNumber::PrintedNumber(double internalValue, Unit unit, int extraDigits)
    : m_exact(internalValue), m_unit(unit), m_mantissa(unit.fromInternal(internalValue)) {
    if (m_mantissa == 0.0 || !std::isfinite(m_mantissa)) {
        return;
    }
    const int order = static_cast<int>(std::floor(std::log10(std::abs(m_mantissa))));
    if (order >= 6 || order < -4) {
        m_exponent = 3 * static_cast<int>(std::floor(order / 3.0));
        m_decimals = 3 - (order - m_exponent);
    } else {
        m_decimals = std::max(std::clamp(4 - order, 0, unit.decimals), 2 - order);
    }
    m_decimals += extraDigits;
    const double steps = std::pow(10.0, m_decimals);
    m_mantissa = std::round(internalValue / scale() * steps) / steps;
}

bool PrintedNumber::isExact() const {
    return std::abs(value() - m_exact) <= 1e-11 * std::abs(m_exact);
}

bool PrintedNumber::isRoundingOf(double internalValue) const {
    if (m_mantissa == 0.0 || !std::isfinite(m_mantissa)) {
        return internalValue == m_exact;
    }
    return std::abs(internalValue / scale() - m_mantissa) <= 0.500001 * std::pow(10.0, -m_decimals);
}

Expression PrintedNumber::asOperand(const Wording& wording) const {
    const Binding binding = m_mantissa < 0.0         ? Binding::Signed
                            : m_exponent != 0        ? Binding::Product
                            : !m_unit.symbol.empty() ? Binding::WithUnit
                                                     : Binding::Atom;
    return {shown(wording.trimmed(m_mantissa, m_decimals), Math::Kind::Upright), binding};
}

Math PrintedNumber::asResult(const Wording& wording, Math::Kind kind) const {
    return shown(isExact() ? wording.trimmed(m_mantissa, m_decimals) : wording.fixed(m_mantissa, m_decimals), kind);
}

Math PrintedNumber::shown(const std::string& digits, Math::Kind kind) const {
    const auto withMinus = [](QString text) { return text.replace(u'-', u'−'); };
    if (!std::isfinite(m_mantissa)) {
        return {kind, std::isnan(m_mantissa) ? QStringLiteral("–") : withMinus(m_mantissa < 0.0 ? "-∞" : "∞")};
    }
    const QString unit = m_unit.symbol.empty() ? QString() : u' ' + toQt(m_unit.symbol);
    if (m_exponent == 0) {
        return {kind, withMinus(toQt(digits)) + unit};
    }
    const Math tens{Math::Kind::Power, {}, {{kind, "10"}, {kind, withMinus(QString::number(m_exponent))}}};
    return Math::row({{kind, withMinus(toQt(digits)) + u'×'}, tens, {kind, unit}});
}

} // namespace prumo::ui
