#pragma once

#include "core/codes/finding.h"

#include <set>

namespace prumo {

inline constexpr std::string_view seismicCheckId = "seismic";

/// In the order in which a result lists them.
enum class SeismicRule : std::uint8_t {
    Material,
    Size,
    Axial,
    Steel,
    EndLength,
    Spacing,
    HeldBars,
    HoopDiameter,
    Confinement,
    StrongColumn,
    Shear,
    Bond,
    Laps,
};

/// What the rules for a ductile column found. A figure that does not apply is empty.
struct SeismicResult {
    struct Plane {
        std::optional<double> momentCapacity; ///< Mpr, Mn or MRc: the largest over the range of the force
        std::string_view momentSymbol;        ///< which of those it is; a literal
        std::optional<double> leastMoment;    ///< over that range, where the strong column is checked
        std::optional<double> designShear;
        std::optional<double> shearResistance;   ///< the lesser of the end zones' and that between them
        std::optional<double> strongColumnRatio; ///< required over provided, at the worse joint
    };

    Text standard; ///< whose rules these are
    std::set<SeismicRule> failed;
    std::optional<double> leastForce; ///< over the seismic combinations; over all, if there is none
    std::optional<double> largestForce;
    std::optional<double> leastSteel;          ///< that the frame asks for
    std::optional<double> endLength;           ///< required
    std::optional<double> largestSpacing;      ///< in the end zones
    std::optional<double> confinementRequired; ///< Ash/(s·bc), ρs or α·ωwd
    std::optional<double> confinementProvided;
    PerAxis<Plane> planes;
};

template <>
struct Names<SeismicRule> {
    static constexpr auto all = std::to_array<Named<SeismicRule>>({
        {SeismicRule::Material, "material", PRUMO_TEXT("core", "materials")},
        {SeismicRule::Size, "size", PRUMO_TEXT("core", "size")},
        {SeismicRule::Axial, "axial", PRUMO_TEXT("core", "axial force")},
        {SeismicRule::Steel, "steel", PRUMO_TEXT("core", "longitudinal steel")},
        {SeismicRule::EndLength, "end-length", PRUMO_TEXT("core", "end zones")},
        {SeismicRule::Spacing, "spacing", PRUMO_TEXT("core", "hoops' spacing")},
        {SeismicRule::HeldBars, "held-bars", PRUMO_TEXT("core", "held bars")},
        {SeismicRule::HoopDiameter, "hoop-diameter", PRUMO_TEXT("core", "hoops' diameter")},
        {SeismicRule::Confinement, "confinement", PRUMO_TEXT("core", "confinement")},
        {SeismicRule::StrongColumn, "strong-column", PRUMO_TEXT("core", "strong column")},
        {SeismicRule::Shear, "shear", PRUMO_TEXT("core", "capacity shear")},
        {SeismicRule::Bond, "bond", PRUMO_TEXT("core", "bond")},
        {SeismicRule::Laps, "laps", PRUMO_TEXT("core", "laps")},
    });
};

} // namespace prumo
