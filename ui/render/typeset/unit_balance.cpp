#include "ui/render/typeset/unit_balance.h"

namespace prumo::ui {
namespace {

struct Powers {
    double force = 0.0;
    double length = 0.0;
    double mass = 0.0;

    [[nodiscard]] Powers times(double k) const { return {k * force, k * length, k * mass}; }
    [[nodiscard]] Powers plus(const Powers& b) const { return {force + b.force, length + b.length, mass + b.mass}; }
    [[nodiscard]] bool matches(const Powers& b) const {
        return std::abs(force - b.force) + std::abs(length - b.length) + std::abs(mass - b.mass) < 1e-9;
    }
};

struct BaseUnit {
    std::string_view symbol;
    Powers powers;
};

BaseUnit baseOf(Dimension dimension) {
    switch (dimension) {
    case Dimension::Length:
    case Dimension::Diameter:
    case Dimension::Aggregate:
    case Dimension::MemberLength:
        return {"mm", {0, 1}};
    case Dimension::AreaPerLength:
        return {"mm²/mm", {0, 1}};
    case Dimension::Area:
        return {"mm²", {0, 2}};
    case Dimension::SectionModulus:
        return {"mm³", {0, 3}};
    case Dimension::Inertia:
        return {"mm⁴", {0, 4}};
    case Dimension::Force:
        return {"N", {1, 0}};
    case Dimension::LineLoad:
        return {"N/mm", {1, -1}};
    case Dimension::Moment:
        return {"N·mm", {1, 1}};
    case Dimension::Stress:
        return {"MPa", {1, -2}};
    case Dimension::Curvature:
        return {"mm⁻¹", {0, -1}};
    case Dimension::Stiffness:
        return {"N·mm²", {1, 2}};
    case Dimension::Mass:
        return {"kg", {0, 0, 1}};
    case Dimension::Angle:
        return {"rad", {}};
    default:
        return {};
    }
}

/// A bare zero goes with any unit.
bool isBareZero(const Traced& formula) {
    return formula.kind() == Traced::Kind::Constant && formula.value() == 0.0;
}

std::optional<Powers> powersOf(const Traced& formula) {
    std::vector<Powers> parts;
    std::optional<Powers> common;
    bool alike = true;
    for (const Traced& part : formula.parts()) {
        const std::optional<Powers> powers = powersOf(part);
        if (!powers) {
            return std::nullopt;
        }
        parts.push_back(*powers);
        if (!isBareZero(part)) {
            alike = alike && powers->matches(common.value_or(*powers));
            common = powers;
        }
    }
    const auto when = [](bool holds, Powers powers) { return holds ? std::optional(powers) : std::nullopt; };
    switch (formula.kind()) {
    case Traced::Kind::Constant:
    case Traced::Kind::Symbol:
        return baseOf(formula.dimension()).powers;
    case Traced::Kind::Product:
        return parts[0].plus(parts[1]);
    case Traced::Kind::Quotient:
        return parts[0].plus(parts[1].times(-1.0));
    case Traced::Kind::Power:
        return when(parts[1].matches({}), parts[0].times(formula.parts()[1].value()));
    case Traced::Kind::SquareRoot:
        return parts[0].times(1.0 / 2.0);
    case Traced::Kind::CubeRoot:
        return parts[0].times(1.0 / 3.0);
    case Traced::Kind::Exponential:
    case Traced::Kind::Logarithm:
        return when(parts[0].matches({}), {});
    default:
        return when(alike, common.value_or(Powers{}));
    }
}

std::optional<Dimension> dimensionAmong(const Traced& numbers, const Powers& wanted) {
    if (numbers.parts().empty()) {
        return baseOf(numbers.dimension()).powers.matches(wanted) ? std::optional(numbers.dimension()) : std::nullopt;
    }
    for (const Traced& part : numbers.parts()) {
        if (const auto found = dimensionAmong(part, wanted)) {
            return found;
        }
    }
    return std::nullopt;
}

} // namespace

Unit baseUnitOf(Dimension dimension) {
    const std::string_view symbol = baseOf(dimension).symbol;
    if (symbol.empty()) {
        return unitOf(dimension, UnitSystem::SiMm);
    }
    return {symbol, 1.0, dimension == Dimension::Stress ? 2 : 0};
}

bool balances(const Traced& formula, Dimension dimension) {
    const std::optional<Powers> powers = powersOf(formula);
    return isBareZero(formula) || (powers && powers->matches(baseOf(dimension).powers));
}

std::optional<Dimension> dimensionOf(const Traced& formula) {
    const std::optional<Powers> powers = powersOf(formula);
    return powers ? dimensionAmong(formula, *powers) : std::nullopt;
}

} // namespace prumo::ui
