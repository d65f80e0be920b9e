#include "core/base/units.h"

#include <numbers>
#include <stdexcept>

namespace prumo {
namespace {

using namespace unit;

/// The units of one dimension, in the order of `allUnitSystems`.
using UnitRow = std::array<Unit, allUnitSystems.size()>;

constexpr UnitRow everywhere(Unit same) {
    return {same, same, same, same, same};
}

constexpr UnitRow bySectionLength(Unit millimetres, Unit centimetres, Unit inches) {
    return {millimetres, centimetres, centimetres, centimetres, inches};
}

constexpr UnitRow byForce(Unit newtons, Unit tonnes, Unit kips) {
    return {newtons, newtons, tonnes, tonnes, kips};
}

constexpr UnitRow metricOrUs(Unit metric, Unit us) {
    return {metric, metric, metric, metric, us};
}

constexpr UnitRow unitsOf(Dimension dimension) {
    constexpr double squareInch = inch * inch;
    constexpr Unit megapascal{"MPa", 1.0, 2};
    switch (dimension) {
    case Dimension::None:
        return everywhere({"", 1.0, 3});
    case Dimension::Utilisation:
        return everywhere({"", 1.0, 2});
    case Dimension::Count:
        return everywhere({"", 1.0, 0});
    case Dimension::Slenderness:
        return everywhere({"", 1.0, 1});
    case Dimension::Length:
        return bySectionLength({"mm", 1.0, 1}, {"cm", 10.0, 2}, {"in", inch, 3});
    case Dimension::Diameter:
        return metricOrUs({"mm", 1.0, 1}, {"in", inch, 3});
    case Dimension::Aggregate:
        return metricOrUs({"mm", 1.0, 1}, {"in", inch, 2});
    case Dimension::MemberLength:
        return metricOrUs({"m", metre, 3}, {"ft", foot, 2});
    case Dimension::Area:
        return bySectionLength({"mm²", 1.0, 0}, {"cm²", 1e2, 2}, {"in²", squareInch, 2});
    case Dimension::AreaPerLength:
        return bySectionLength({"mm²/m", 1e-3, 0}, {"cm²/m", 0.1, 2}, {"in²/ft", squareInch / foot, 3});
    case Dimension::SectionModulus:
        return bySectionLength({"mm³", 1.0, 0}, {"cm³", 1e3, 0}, {"in³", squareInch * inch, 1});
    case Dimension::Inertia:
        return bySectionLength({"mm⁴", 1.0, 0}, {"cm⁴", 1e4, 0}, {"in⁴", squareInch * squareInch, 1});
    case Dimension::Force:
        return byForce({"kN", kilonewton, 1}, {"tf", tonneForce, 2}, {"kip", kip, 1});
    case Dimension::LineLoad:
        return byForce({"kN/m", 1.0, 2}, {"tf/m", tonneForce / metre, 3}, {"kip/ft", kip / foot, 3});
    case Dimension::Moment:
        return byForce({"kN·m", kilonewtonMetre, 2}, {"tf·m", tonneForce * metre, 3}, {"kip·ft", kip * foot, 2});
    case Dimension::Stress:
        return {megapascal, megapascal, Unit{"kgf/cm²", kilogramForce / 1e2, 1}, megapascal, Unit{"ksi", ksi, 3}};
    case Dimension::Strain:
        return metricOrUs({"‰", perMille, 2}, {"", 1.0, 5});
    case Dimension::Percent:
        return everywhere({"%", 1e-2, 2});
    case Dimension::Curvature:
        return metricOrUs({"m⁻¹", 1.0 / metre, 5}, {"in⁻¹", 1.0 / inch, 7});
    case Dimension::Stiffness:
        return byForce({"kN·m²", 1e9, 0}, {"tf·m²", tonneForce * 1e6, 1}, {"kip·in²", kip * squareInch, 0});
    case Dimension::Angle:
        return everywhere({"°", std::numbers::pi / 180.0, 1});
    case Dimension::Mass:
        return metricOrUs({"kg", 1.0, 1}, {"lb", 0.45359237, 1});
    case Dimension::Duration:
        return everywhere({"min", 1.0, 1});
    case Dimension::Temperature:
        return everywhere({"°C", 1.0, 0});
    case Dimension::Density:
        return metricOrUs({"kg/m³", 1.0, 0}, {"lb/ft³", 0.45359237 / (0.3048 * 0.3048 * 0.3048), 1});
    }
    return {};
}

constexpr std::array<std::string_view, allUnitSystems.size()> unitSystemIds{"si-mm", "si-cm", "tf", "tf-mpa", "us"};

} // namespace

Unit unitOf(Dimension dimension, UnitSystem system) {
    return unitsOf(dimension).at(static_cast<std::size_t>(system));
}

Unit inchPoundUnitOf(Dimension dimension) {
    switch (dimension) {
    case Dimension::None:
        return unitOf(dimension, UnitSystem::Us);
    case Dimension::Length:
    case Dimension::Diameter:
        return {"in", inch, 3};
    case Dimension::AreaPerLength:
        return {"in²/in", inch, 4};
    case Dimension::Area:
        return {"in²", inch * inch, 2};
    case Dimension::Force:
        return {"lb", pound, 0};
    case Dimension::Stress:
        return {"psi", psi, 0};
    default:
        throw std::logic_error("no inch-pound formula takes this dimension");
    }
}

std::string_view idOf(UnitSystem system) {
    return unitSystemIds.at(static_cast<std::size_t>(system));
}

std::optional<UnitSystem> unitSystemFromId(std::string_view id) {
    for (const UnitSystem system : allUnitSystems) {
        if (idOf(system) == id) {
            return system;
        }
    }
    return std::nullopt;
}

} // namespace prumo
