#pragma once

#include <QString>
#include <vector>

namespace prumo::ui {

/// A formula as it is shown, with its brackets and numbers settled. Paper and Word are two printers of it.
struct Math {
    enum class Kind : std::uint8_t {
        Variable, ///< in italics
        Upright,  ///< a number, a unit or a function's name
        Result,   ///< upright and bold
        Operator, ///< between two operands; a line may break before it
        Separator,
        Row,
        Fraction,  ///< numerator, denominator
        Subscript, ///< base, subscript
        Power,     ///< base, exponent
        Root,      ///< `text` is the degree, empty for a square root
        Fence,     ///< `text` is the two brackets
    };

    Kind kind = Kind::Row;
    QString text;
    std::vector<Math> parts;

    [[nodiscard]] static Math upright(const QString& text) { return {Kind::Upright, text}; }
    [[nodiscard]] static Math operation(const QString& sign) { return {Kind::Operator, sign}; }
    [[nodiscard]] static Math row(std::vector<Math> parts) { return {Kind::Row, {}, std::move(parts)}; }
    [[nodiscard]] static Math bracketed(Math inner) { return {Kind::Fence, QStringLiteral("()"), {std::move(inner)}}; }
    /// From text such as "M_{1d,min}".
    [[nodiscard]] static Math symbol(const QString& name);
};

/// The formula on one line, as it would be typed into a calculator: "(a + b)/(c)", "√(x)", "(x)^(2)".
[[nodiscard]] QString linearText(const Math& math);

} // namespace prumo::ui
