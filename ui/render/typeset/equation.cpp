#include "ui/render/typeset/equation.h"

#include "ui/render/text/qt_wording.h"
#include "ui/render/typeset/expression.h"
#include "ui/render/typeset/unit_balance.h"

#include <algorithm>
#include <utility>

namespace prumo::ui {
namespace {

constexpr int mostExtraDigits = 12;

bool isPi(const Traced& leaf) {
    return leaf.symbol() == "π";
}

bool hasSymbols(const Traced& formula) {
    return (formula.kind() == Traced::Kind::Symbol && !isPi(formula)) ||
           std::ranges::any_of(formula.parts(), hasSymbols);
}

/// A symbol may itself be a quotient, "1/r", or a product, "kl_u".
Binding bindingOfSymbol(const QString& symbol) {
    if (symbol.startsWith(u'(')) {
        return Binding::Atom;
    }
    const auto letters = std::ranges::count_if(symbol.section(u'_', 0, 0), [](QChar each) { return each.isLetter(); });
    return symbol.contains(u'/') ? Binding::Sum : letters > 1 ? Binding::Product : Binding::Atom;
}

QChar signOf(Relation relation, bool satisfied) {
    const auto index = static_cast<qsizetype>(relation);
    return satisfied ? QStringView(u"<≤≥>")[index] : QStringView(u"≥><≤")[index];
}

class EquationPrinter {
public:
    EquationPrinter(const Wording& wording, Dimension dimension, Equation::Worked worked)
        : m_wording(wording), m_dimension(dimension), m_inBaseUnits(worked != Equation::Worked::WithUnits),
          m_base(worked == Equation::Worked::InPounds ? inchPoundUnitOf(dimension) : baseUnitOf(dimension)) {}

    Math value(const TraceLine& line) {
        const Traced& formula = line.formula;
        m_row.parts.push_back(Math::symbol(toQt(m_wording.symbol(line.info.symbol))));
        if (formula.kind() != Traced::Kind::Constant) {
            add(u'=', symbolic(formula));
        }
        addNumbers(u'=', formula, 0, hasSymbols(formula));
        return m_row;
    }

    Math comparison(const TraceLine& line) {
        int extra = 0;
        while (extra < mostExtraDigits && holds(result(line.formula, extra).value(), line.relation,
                                                result(line.limit, extra).value()) != line.satisfied) {
            ++extra;
        }
        addSide({}, line.formula, extra);
        addSide(signOf(line.relation, line.satisfied), line.limit, extra);
        return m_row;
    }

private:
    void addSide(QChar sign, const Traced& side, int extra) {
        if (side.kind() != Traced::Kind::Constant) {
            add(std::exchange(sign, u'='), symbolic(side));
        }
        addNumbers(sign, side, extra, hasSymbols(side));
    }

    void add(QChar sign, Math math) {
        m_row.parts.push_back(sign.isNull() ? std::move(math) : Math::row({Math::operation(sign), std::move(math)}));
    }
    [[nodiscard]] QChar separator() const { return m_wording.decimalMark == ',' ? u';' : u','; }

    /// An angle enters a formula in radians.
    [[nodiscard]] Unit displayUnit(Dimension dimension) const {
        return dimension == Dimension::Angle ? baseUnitOf(dimension) : m_wording.unit(dimension);
    }
    [[nodiscard]] PrintedNumber result(const Traced& formula, int extra) const {
        return {formula.value(), m_wording.unit(m_dimension), extra};
    }
    [[nodiscard]] Unit operandUnit(Dimension dimension) const {
        if (!m_inBaseUnits) {
            return displayUnit(dimension);
        }
        const Unit base = baseUnitOf(dimension);
        return base.size == 1.0 ? Unit{"", 1.0, std::max(base.decimals, 1)} : base;
    }
    /// A code's constant keeps all its digits where a few more are enough.
    [[nodiscard]] static PrintedNumber rounded(const Traced& leaf, Unit unit, int extra) {
        const PrintedNumber longer(leaf.value(), unit, extra + 2);
        return leaf.kind() == Traced::Kind::Constant && longer.isExact() ? longer
                                                                         : PrintedNumber(leaf.value(), unit, extra);
    }

    [[nodiscard]] Expression symbolicLeaf(const Traced& leaf) const {
        if (leaf.kind() == Traced::Kind::Symbol) {
            const QString own = toQt(m_wording.symbol(leaf.symbol()));
            return {Math::symbol(own), bindingOfSymbol(own)};
        }
        // A constant stays as the code gives it, 50 MPa, unless it is as plain in the reader's units.
        const PrintedNumber shown = rounded(leaf, operandUnit(leaf.dimension()), 0);
        const PrintedNumber metric = rounded(leaf, unitOf(leaf.dimension(), UnitSystem::SiMm), 0);
        return (!m_inBaseUnits && !shown.isExact() && metric.isExact() ? metric : shown).asOperand(m_wording);
    }
    [[nodiscard]] Math symbolic(const Traced& formula) const {
        return expressionOf(formula, [this](const Traced& leaf) { return symbolicLeaf(leaf); }, separator());
    }

    [[nodiscard]] Math substituted(const Traced& formula, const std::vector<PrintedNumber>& results) const {
        int extra = 0;
        const auto operand = [&](const Traced& leaf) { return rounded(leaf, operandUnit(leaf.dimension()), extra); };
        const auto givesResults = [&] {
            const double again = evaluate(
                formula, [&](const Traced& leaf) { return isPi(leaf) ? leaf.value() : operand(leaf).value(); });
            return std::ranges::all_of(results, [&](const PrintedNumber& each) { return each.isRoundingOf(again); });
        };
        while (extra < mostExtraDigits && std::isfinite(formula.value()) && !givesResults()) {
            ++extra;
        }
        return expressionOf(
            formula,
            [&](const Traced& leaf) { return isPi(leaf) ? symbolicLeaf(leaf) : operand(leaf).asOperand(m_wording); },
            separator());
    }

    /// The substitution, the result in the units that it was worked in, and the result in the reader's unit.
    void addNumbers(QChar sign, const Traced& formula, int extra, bool substitute) {
        std::vector<PrintedNumber> results{result(formula, extra)};
        const bool isWorked = !formula.parts().empty();
        if (isWorked && m_inBaseUnits && m_base.symbol != displayUnit(m_dimension).symbol) {
            int digits = 0;
            while (digits < mostExtraDigits &&
                   !results.back().isRoundingOf(PrintedNumber(formula.value(), m_base, digits).value())) {
                ++digits;
            }
            results.insert(results.begin(), {formula.value(), m_base, digits});
        }
        if (isWorked && substitute) {
            add(std::exchange(sign, u'='), substituted(formula, results));
        }
        if (results.size() > 1) {
            add(std::exchange(sign, u'='), results.front().asResult(m_wording, Math::Kind::Upright));
        }
        add(sign, results.back().asResult(m_wording));
    }

    const Wording& m_wording;
    Dimension m_dimension;
    bool m_inBaseUnits;
    Unit m_base; ///< of the result, where the numbers carry no units
    Math m_row;
};

/// A comparison need not declare what it compares.
Dimension comparedDimension(const TraceLine& line) {
    if (line.info.dimension != Dimension::None) {
        return line.info.dimension;
    }
    for (const Traced* side : {&line.formula, &line.limit}) {
        if (side->parts().empty() && side->dimension() != Dimension::None) {
            return side->dimension();
        }
    }
    const Dimension found = dimensionOf(line.formula).value_or(dimensionOf(line.limit).value_or(Dimension::None));
    return balances(Traced(1.0), found) ? Dimension::None : found;
}

} // namespace

Equation equationOf(const TraceLine& line, const Wording& wording) {
    if (line.kind == TraceLine::Kind::Note) {
        return {};
    }
    const bool isValue = line.kind == TraceLine::Kind::Value;
    const Dimension dimension = isValue ? line.info.dimension : comparedDimension(line);
    const auto isEmpirical = [&](const Traced& side) {
        return !side.parts().empty() && (line.info.empirical || !balances(side, dimension));
    };
    using enum Equation::Worked;
    const Equation::Worked worked = line.formula.kind() == Traced::Kind::FromInchPound     ? InPounds
                                    : isEmpirical(line.formula) || isEmpirical(line.limit) ? InNewtons
                                                                                           : WithUnits;
    EquationPrinter printer(wording, dimension, worked);
    return {isValue ? printer.value(line) : printer.comparison(line), !isValue, worked};
}

} // namespace prumo::ui
