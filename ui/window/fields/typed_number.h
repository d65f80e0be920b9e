#pragma once

#include <QCoreApplication>
#include <optional>

namespace prumo::ui {

/// What the user typed in a field or a cell for a number.
class TypedNumber {
    Q_DECLARE_TR_FUNCTIONS(TypedNumber)
public:
    enum class Empty : std::uint8_t { Allowed, Refused };

    /// `decimalMark` is the one that the window shows; the other is taken too, unless it could part thousands.
    TypedNumber(const QString& text, char decimalMark, Empty empty);

    std::optional<double> value;
    QString problem; ///< why the text is refused
};

} // namespace prumo::ui
