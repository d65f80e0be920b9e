#include "ui/window/fields/typed_number.h"

#include "core/base/number_parsing.h"

#include <QRegularExpression>
#include <cmath>

namespace prumo::ui {

TypedNumber::TypedNumber(const QString& text, char decimalMark, Empty empty) {
    static const QRegularExpression oneGroup(QStringLiteral(R"(^([-+−]?[1-9]\d{0,2})([.,])(\d{3})$)"));
    const QString typed = text.trimmed();
    const QChar mark = QChar::fromLatin1(decimalMark);
    if (const QRegularExpressionMatch parts = oneGroup.match(typed); parts.hasMatch() && parts.captured(2) != mark) {
        problem = tr("“%1” can be read in two ways. Type %2 or %3.")
                      .arg(typed, parts.captured(1) + parts.captured(3), parts.captured(1) + mark + parts.captured(3));
        return;
    }
    constexpr double largestTyped = 1e100; // no unit takes it past what a file can hold
    value = parseNumber(typed.toStdString());
    if (value && std::abs(*value) > largestTyped) {
        value.reset();
        problem = tr("“%1” is too large a number.").arg(typed);
        return;
    }
    if (!value && !(typed.isEmpty() && empty == Empty::Allowed)) {
        problem = tr("“%1” is not a number. Type one such as 12.5 or 12,5.").arg(typed);
    }
}

} // namespace prumo::ui
