#include "ui/render/formula/printed_number.h"

#include "ui/render/text/qt_wording.h"

#include <algorithm>

namespace prumo::ui {

PrintedNumber::PrintedNumber(double internalValue, Unit unit, int extraDigits)
    : m_exact(internalValue), m_unit(unit), m_mantissa(unit.fromInternal(internalValue)) {
    if (m_mantissa == 0.0 || !std::isfinite(m_mantissa)) {
        return;
    }
    const int order = static_cast<int>(std::floor(std::log10(std::abs(m_mantissa))));
    if (order >= 7 || order < -4) {
        m_exponent = 3 * static_cast<int>(std::floor(order / 3.0));
        m_decimals = 3 - (order - m_exponent);
    } else {
        m_decimals = std::max(order >= 4 ? 0 : unit.decimals, 2 - order);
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
