#include "tests/ui/render/memorial/calculator.h"

#include <QHash>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

namespace prumo::testing {
namespace {

class Calculator {
public:
    Calculator(QString text, double n, double mm)
        : m_text(std::move(text)), m_units{{"N", n},
                                           {"kN", 1e3 * n},
                                           {"tf", 9806.65 * n},
                                           {"kgf", 9.80665 * n},
                                           {"mm", mm},
                                           {"cm", 10.0 * mm},
                                           {"m", 1e3 * mm},
                                           {"in", 25.4 * mm},
                                           {"ft", 304.8 * mm},
                                           {"MPa", n / mm / mm},
                                           {"‰", 1e-3},
                                           {"%", 1e-2},
                                           {"rad", 1.0},
                                           {"min", 1.0},
                                           {"lb", 4.4482216152605 * n},
                                           {"psi", 6.894757293168361e-3 * n / mm / mm},
                                           {"°", std::numbers::pi / 180.0},
                                           {"kip", 4448.2216152605 * n},
                                           {"ksi", 6.894757293168361 * n / mm / mm}} {}

    double all() {
        const double value = sum();
        require(m_at == m_text.size());
        return value;
    }

private:
    void require(bool readable) const {
        if (!readable) {
            throw std::runtime_error(("cannot read \"" + m_text.mid(m_at) + "\" in " + m_text).toStdString());
        }
    }
    bool take(const QString& token) {
        const bool found = QStringView(m_text).mid(m_at).startsWith(token);
        m_at += found ? token.size() : 0;
        return found;
    }
    QRegularExpressionMatch take(const QRegularExpression& pattern) {
        auto match =
            pattern.match(m_text, m_at, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption);
        m_at += match.capturedLength();
        return match;
    }

    double sum() {
        double value = take("−") ? -product() : product();
        while (true) {
            if (take(" + ")) {
                value += product();
            } else if (take(" − ")) {
                value -= product();
            } else {
                return value;
            }
        }
    }
    double product() {
        double value = raised();
        while (true) {
            if (take(" · ")) {
                value *= raised();
            } else if (take("/") || take(" / ")) {
                value /= raised();
            } else {
                return value;
            }
        }
    }
    double raised() {
        const double base = atom();
        return take("^(") ? std::pow(base, arguments().front()) : base;
    }
    std::vector<double> arguments() {
        std::vector<double> values{sum()};
        while (take(", ") || take("; ")) {
            values.push_back(sum());
        }
        require(take(")"));
        return values;
    }
    double atom() {
        using Function = double (*)(double);
        static const std::pair<const char*, Function> functions[]{{"(", [](double x) { return x; }},
                                                                  {"√(", [](double x) { return std::sqrt(x); }},
                                                                  {"∛(", [](double x) { return std::cbrt(x); }},
                                                                  {"abs(", [](double x) { return std::abs(x); }},
                                                                  {"exp(", [](double x) { return std::exp(x); }},
                                                                  {"ln(", [](double x) { return std::log(x); }}};
        for (const auto& [name, function] : functions) {
            if (take(name)) {
                return function(arguments().front());
            }
        }
        if (take("min(")) {
            return std::ranges::min(arguments());
        }
        if (take("max(")) {
            return std::ranges::max(arguments());
        }
        return take("π") ? std::numbers::pi : take("∞") ? HUGE_VAL : number();
    }
    double number() {
        static const QRegularExpression digits(R"(\d+([.,]\d+)?)");
        static const QRegularExpression unit("([ ·/])([a-zA-Z‰%]+)(²|³|⁴|⁻¹)?");
        const auto match = take(digits);
        require(match.hasMatch());
        double value = match.captured().replace(u',', u'.').toDouble();
        value *= take("×10^(") ? std::pow(10.0, arguments().front()) : 1.0;
        for (auto part = take(unit); part.hasMatch(); part = take(unit)) {
            static const QHash<QString, double> powers{{"²", 2.0}, {"³", 3.0}, {"⁴", 4.0}, {"⁻¹", -1.0}};
            require(m_units.contains(part.captured(2)));
            value *= std::pow(m_units[part.captured(2)],
                              powers.value(part.captured(3), 1.0) * (part.captured(1) == "/" ? -1.0 : 1.0));
        }
        return value;
    }

    QString m_text;
    QHash<QString, double> m_units;
    qsizetype m_at = 0;
};

} // namespace

double calculate(const QString& text, double newton, double millimetre) {
    return Calculator(text, newton, millimetre).all();
}

double roundingOf(const QString& number) {
    static const QRegularExpression digits(R"(^−?\d+(?:[.,](\d+))?)");
    const QRegularExpressionMatch match = digits.match(number);
    return 0.5 * std::pow(10.0, -static_cast<double>(match.capturedLength(1))) *
           calculate("1" + number.mid(match.capturedLength()));
}

} // namespace prumo::testing
