#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace prumo {

/// What a number measures. Inside the program every value is in N, mm, MPa, radians and kg.
enum class Dimension : std::uint8_t {
    None,
    Count,
    Slenderness,
    Length,       ///< within a section
    Diameter,     ///< of a bar: millimetres in every metric system
    MemberLength, ///< along a member
    Area,
    AreaPerLength,
    SectionModulus,
    Inertia,
    Force,
    LineLoad,
    Moment,
    Stress,
    Strain,  ///< shown in ‰, and as a plain number in US units
    Percent, ///< a fraction, shown in %
    Curvature,
    Stiffness, ///< EI
    Angle,
    Mass,
    Utilisation, ///< worded as `Wording::ratio` does
    Aggregate,   ///< its size: in the unit of a diameter, but never named as a bar
    Duration,    ///< of a fire, in minutes
    Temperature, ///< in °C, in every system
    Density,     ///< in kg/m³
};

enum class UnitSystem : std::uint8_t { SiMm, SiCm, TonneForce, TonneForceMpa, Us };

inline constexpr std::array allUnitSystems{UnitSystem::SiMm, UnitSystem::SiCm, UnitSystem::TonneForce,
                                           UnitSystem::TonneForceMpa, UnitSystem::Us};

struct Unit {
    std::string_view symbol;
    double size = 1.0; ///< in internal units
    int decimals = 0;  ///< usually shown

    [[nodiscard]] constexpr double fromInternal(double value) const { return value / size; }
    [[nodiscard]] constexpr double toInternal(double value) const { return value * size; }
};

/// A value in internal units, with what it measures.
struct Quantity {
    double value = 0.0;
    Dimension dimension = Dimension::None;

    bool operator==(const Quantity&) const = default;
};

[[nodiscard]] Unit unitOf(Dimension dimension, UnitSystem system);
/// In lb, in and psi, the units that an inch-pound formula holds in. Throws std::logic_error where there is none.
[[nodiscard]] Unit inchPoundUnitOf(Dimension dimension);

/// "si-mm", "si-cm", "tf" or "us": the name used in settings and on the command line.
[[nodiscard]] std::string_view idOf(UnitSystem system);
[[nodiscard]] std::optional<UnitSystem> unitSystemFromId(std::string_view id);

/// Sizes of other units, in internal units.
namespace unit {
inline constexpr double metre = 1e3;
inline constexpr double inch = 25.4;
inline constexpr double foot = 12.0 * inch;
inline constexpr double kilonewton = 1e3;
inline constexpr double kilonewtonMetre = 1e6;
inline constexpr double kilogramForce = 9.80665;
inline constexpr double tonneForce = 1e3 * kilogramForce;
inline constexpr double kip = 4448.2216152605;
inline constexpr double ksi = kip / (inch * inch);
inline constexpr double pound = kip / 1e3;
inline constexpr double psi = ksi / 1e3;
inline constexpr double perMille = 1e-3;
} // namespace unit

} // namespace prumo
