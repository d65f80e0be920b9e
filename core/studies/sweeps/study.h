#pragma once

#include "core/diagrams/four_curves.h"
#include "core/model/project.h"

namespace prumo {

/// What a study may vary. Values are applied in this order, so that each holds whatever the earlier ones are.
enum class StudyParameter : std::uint8_t {
    Fck,
    Width,
    Depth,
    Slenderness,
    LiveToDead,
    AxialRatio, ///< ν = Nd/(Ac·fck/1.4) in every code, with Nd = 1.4·(G + Q) of characteristic loads
    Eccentricity,
    SteelRatio,
    SteelArea,
};

enum class StudyOutput : std::uint8_t {
    TotalMoment,
    Capacity,
    Utilisation,
    RequiredSteel,
    DesignSteel, ///< the larger of the required steel and the code's minimum
    Cost,
    BetaForm,
    BetaNormal,
    BetaIntegral,
    BetaSampling,
};

template <>
struct Names<StudyParameter> {
    static constexpr auto all = std::to_array<Named<StudyParameter>>({
        {StudyParameter::Fck, "fck_mpa", PRUMO_TEXT("core", "Strength fck")},
        {StudyParameter::Width, "b_mm", PRUMO_TEXT("core", "Side b")},
        {StudyParameter::Depth, "h_mm", PRUMO_TEXT("core", "Side h")},
        {StudyParameter::Slenderness, "slenderness", PRUMO_TEXT("core", "Slenderness λ")},
        {StudyParameter::LiveToDead, "live_to_dead", PRUMO_TEXT("core", "Live-to-dead ratio Q/G")},
        {StudyParameter::AxialRatio, "nu", PRUMO_TEXT("core", "Axial ratio ν")},
        {StudyParameter::Eccentricity, "e1_over_h", PRUMO_TEXT("core", "Eccentricity e/h")},
        {StudyParameter::SteelRatio, "steel_ratio_pct", PRUMO_TEXT("core", "Steel ratio ρ")},
        {StudyParameter::SteelArea, "steel_cm2", PRUMO_TEXT("core", "Steel area As")},
    });
};

template <>
struct Names<StudyOutput> {
    static constexpr auto all = std::to_array<Named<StudyOutput>>({
        {StudyOutput::TotalMoment, "m_total_knm", PRUMO_TEXT("core", "Total moment")},
        {StudyOutput::Capacity, "capacity_kn", PRUMO_TEXT("core", "Capacity")},
        {StudyOutput::Utilisation, "utilisation", PRUMO_TEXT("core", "Utilisation")},
        {StudyOutput::RequiredSteel, "required_steel_cm2", PRUMO_TEXT("core", "Required steel")},
        {StudyOutput::DesignSteel, "design_steel_cm2", PRUMO_TEXT("core", "Steel, with the minimum")},
        {StudyOutput::Cost, "cost", PRUMO_TEXT("core", "Cost")},
        {StudyOutput::BetaForm, "beta_form", PRUMO_TEXT("core", "β by FORM")},
        {StudyOutput::BetaNormal, "beta_normal", PRUMO_TEXT("core", "β by the normal margin")},
        {StudyOutput::BetaIntegral, "beta_integral", PRUMO_TEXT("core", "β by the integral")},
        {StudyOutput::BetaSampling, "beta_sampling", PRUMO_TEXT("core", "β by sampling")},
    });
};

[[nodiscard]] Dimension dimensionOf(StudyParameter parameter);
[[nodiscard]] Dimension dimensionOf(StudyOutput output);
/// The size of the unit that ends an id, in which files give the value.
[[nodiscard]] double fileUnitOf(Dimension dimension);
[[nodiscard]] std::string_view symbolOf(StudyParameter parameter);

/// A code with one of its methods, or with one of the four curves.
struct Approach {
    std::string code;
    Method method = Method::Auto;
    std::optional<Curve> curve; ///< it gives the total moment, the capacity and the utilisation alone

    bool operator==(const Approach&) const = default;
};

/// "NBR 6118:2023, Curvature"
[[nodiscard]] Message approachName(const Approach& approach);

struct StudyPoint {
    std::vector<double> values;                   ///< one for each of the study's parameters
    std::string code;                             ///< if it is set, only this code's approaches apply
    std::vector<std::optional<double>> published; ///< one for each of the study's published outputs
    std::string column;                           ///< if it is set, only the column of this name applies
    std::string remark;                           ///< the table's own
};

/// How a publication draws its results: over one parameter, with a line for each value of another, and the rest held.
struct StudyFigure {
    StudyParameter across = StudyParameter::Fck;
    StudyParameter lines = StudyParameter::Fck;
};

/// Every column at every point by every approach.
struct Study {
    std::string title;
    std::string description;
    std::vector<Column> columns;
    std::vector<StudyParameter> parameters;
    std::vector<StudyPoint> points;
    std::vector<Approach> approaches;
    std::vector<StudyOutput> outputs;
    std::vector<StudyOutput> published; ///< those that the points give from a publication, to be set beside ours
    /// The plane of λ, e/h and the total moment. By default, that of each column's larger eccentricity.
    std::optional<Axis> axis;
    /// Each point takes the steel that its code asks for before anything else is computed.
    bool designsSteel = false;
    int samples = 500;
    int seed = 1;
    Rates rates;
    std::optional<StudyFigure> figure;
};

struct Sweep {
    StudyParameter parameter = StudyParameter::Fck;
    std::vector<double> values;
};

inline constexpr std::size_t mostStudyRows = 200'000;

// These throw InputError, with no place.

/// `count` values, evenly spaced. An empty range is refused.
[[nodiscard]] Sweep sweepOver(StudyParameter parameter, double from, double to, int count);
/// Gives the study every combination of the sweeps' values, the first sweep changing fastest.
void setGrid(Study& study, std::span<const Sweep> sweeps);
void requireRunnable(const Study& study);

} // namespace prumo
