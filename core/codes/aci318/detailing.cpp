#include "core/codes/aci318/detailing.h"

#include "core/base/inch_bars.h"
#include "core/codes/aci318/seismic.h"
#include "core/codes/aci318/spiral.h"
#include "core/codes/detailing/cross_ties.h"
#include "core/codes/detailing/detailing_by.h"
#include "core/codes/detailing/requirements.h"

namespace prumo::aci318 {
namespace {

constexpr auto exposureClasses = std::to_array<ExposureClass>({
    {"interior", PRUMO_TEXT("core", "Indoors"), 40.0},
    {"weather", PRUMO_TEXT("core", "In weather or soil"), 50.0},
    {"ground", PRUMO_TEXT("core", "Cast against the ground"), 75.0},
});
constexpr Exposures exposures{"aci_exposure", exposureClasses};

// The largest diameters that pass for these bars, in metric or inch sizes.
constexpr double number5Bar = 16.0;
constexpr double number6Bar = 19.1;
constexpr double number8Bar = 25.5;
constexpr double number10Bar = 32.3;
constexpr double number11Bar = 36.0;
constexpr double number4Bar = 12.7;

constexpr double wallAspect = 3.0;          ///< 2.3
constexpr double leastHighStrength = 550.0; ///< Grade 80, in either units
constexpr double largestGrade80 = 552.0;

template <typename Sheet>
void checkSpiralRatio(Inspection<Sheet>& inspection, const Constants& constants) {
    constexpr Requirement rule{
        "ties.spiral-ratio",
        PRUMO_TEXT("core", "Volume ratio of the spiral"),
        Dimension::Percent,
        PRUMO_TEXT("core", "The spiral's ratio ρs is {value}, below the minimum of {limit}, so φ fell from 0.75 to the "
                           "0.65 of a tied column. Close the pitch to {pitch}, or use a thicker spiral."),
        Culprit::Ties,
        Cure::CloserTies};
    Sheet& sheet = inspection.sheet;
    const auto spiral = spiralLimits(sheet, inspection.detailed.column, inspection.symbols.tie, constants);
    inspection.require(rule, spiral.ratio, Relation::AtLeast,
                       {{sheet.input("ρ_{s,min}", valueOf(spiral.leastRatio), Dimension::Percent), "25.7.3.3"}},
                       std::array{Argument{"pitch", Quantity{roundedDown(valueOf(spiral.pitchForRatio),
                                                                         constants.inchPound ? unit::inch / 8.0 : 1.0),
                                                             Dimension::Length}}});
}

/// The legs of one set of ties that cross a plane of splitting, and the bars lapped along it.
struct SplittingPlane {
    double legs = 1.0;
    double bars = 1.0;
};

/// The cover can split at a single bar, across one leg, or along a face, through all its bars.
SplittingPlane weakestSplittingPlane(const DetailedColumn& detailed, double share) {
    SplittingPlane weakest;
    for (const BarFace& face : detailed.faces.faces) {
        const int crossTies = crossTiesThrough(face, detailed.ties.built);
        const SplittingPlane plane{2.0 + static_cast<double>(crossTies),
                                   std::ceil(share * static_cast<double>(face.bars.size()) - 1e-9)};
        if (plane.legs * weakest.bars < weakest.legs * plane.bars) {
            weakest = plane;
        }
    }
    return weakest;
}

/// 10.7.1.3.
template <typename Sheet>
void checkConfinementOfLaps(Inspection<Sheet>& inspection) {
    constexpr Requirement rule{
        "ties.at-laps",
        PRUMO_TEXT("core", "Confinement of the laps"),
        Dimension::Length,
        PRUMO_TEXT("core", "Along laps of this grade the ties give Ktr = {value}, below the minimum of {limit}. Use "
                           "closer or thicker ties, or couplers."),
        Culprit::Ties,
        Cure::CloserTies};
    const DetailedColumn& detailed = inspection.detailed;
    const auto index = transverseIndex(inspection.sheet, detailed, detailed.column.section.laps->share);
    inspection.require(rule, index, Relation::AtLeast, {{0.5 * inspection.symbols.thickest, "10.7.1.3"}});
}

/// A limit that is a bar of a given number. With inch-pound constants it is that bar, and its metric twin meets it too.
double limitingBar(double metric, double actual, const Constants& constants) {
    const double inches = std::ranges::min(inchBars, {}, [metric](const InchBar& bar) {
                              return std::abs(bar.diameter() - metric);
                          }).diameter();
    const bool isTwin = actual != inches && std::abs(actual - inches) <= std::abs(metric - inches);
    return !constants.inchPound ? metric : isTwin ? actual : inches;
}

struct Rules {
    Parameters parameters;

    [[nodiscard]] double largestHeldSpacing(const Column& column) const {
        return aci318::largestHeldSpacing(parameters, column);
    }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    static Bound<Number> leastSteel(Sheet&, const Column&, const Number&, const Number& area) {
        return {0.01 * area, "10.6.1.1"};
    }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    DetailingBounds<Number> bounds(Sheet& sheet, const Column& column, const DetailingSymbols<Number>& is) const {
        const Constants& constants = parameters.chosenConstants();
        const auto length = [&](double metric) {
            return sheet.constant(metric == metricConstants.inchAndAHalf
                                      ? constants.inchAndAHalf
                                      : metric / metricConstants.inch * constants.inch,
                                  Dimension::Length);
        };
        const auto diameter = [&](double metric, const Number& actual) {
            return sheet.constant(limitingBar(metric, valueOf(actual), constants), Dimension::Diameter);
        };
        const ExposureClass& exposure = exposures.of(parameters);
        const auto coverTo = [&](const Number& bar) -> Bound<Number> {
            return {length(exposure.id == "weather" && valueOf(bar) <= number5Bar ? 40.0 : exposure.cover),
                    parameters.edition->coverClause};
        };
        const auto* polygon = std::get_if<Polygon>(&column.section.shape);
        const bool triangle = polygon != nullptr && toPolygon(*polygon).outline.size() == 3;
        const Number aggregate = 4.0 * is.aggregate / 3.0;
        DetailingBounds<Number> bounds{
            .largestSteel = {{0.08 * is.area, "10.6.1.1"}},
            .largestSteelAtLaps = {{0.08 * is.area, "R10.6.1.1"}},
            .largestLappedBar = {{diameter(number11Bar, is.thickest), "25.5.1.1"}},
            .leastBarCount = {{triangle ? 3.0 : 4.0, "10.7.3.1"}},
            .leastClearSpacing = {{maxOf(maxOf(length(40.0), 1.5 * is.thickest), aggregate), "25.2.3"}},
            .leastCover = coverTo(is.tie),
            .leastBarCover = coverTo(is.thickest),
            .leastTieDiameter = {{diameter(valueOf(is.thickest) <= number10Bar ? number3Bar : number4Bar, is.tie),
                                  "25.7.2.2"}},
            .largestTieSpacing = {{minOf(minOf(16.0 * is.thinnest, 48.0 * is.tie), is.leastSide), "25.7.2.1"}},
            .leastTieSpacing = {{aggregate + is.tie, "25.7.2.1"}},
            .cornerClause = "25.7.2.3",
            .crossTieClause = "25.7.2.3",
            .knowsExposure = exposures.isChosen(parameters),
            .lapStep = (constants.inchPound ? inchSteps : RoundSteps{}).cutLength};
        if (hasSpiral(column)) {
            const SpiralLimits<Number> spiral = spiralLimits(sheet, column, is.tie, constants);
            bounds.leastBarCount = {Number(leastBarsInSpiral), "10.7.3.1"};
            bounds.leastTieDiameter = {diameter(number3Bar, is.tie), "25.7.3.2"};
            bounds.largestTieSpacing = {spiral.largestPitch, "25.7.3.1"};
            bounds.confiningTieSpacing = {spiral.pitchForRatio, "25.7.3.3"};
            bounds.leastTieSpacing = {spiral.leastPitch, "25.7.3.1"};
        }
        return bounds;
    }

    /// 25.7.2.3.
    [[nodiscard]] CrossTieRule crossTieRule(double) const {
        return {.reach = 6.0 * parameters.chosenConstants().inch,
                .mostFreeBars = 1,
                .measured = CrossTieRule::Measured::Clear,
                .fromBothSides = true};
    }

    /// For upright uncoated bars within ties.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Number developmentLength(Sheet& sheet, const Number& fc, const Number& fy, const Number& bar) const {
        const Constants& is = parameters.chosenConstants();
        const double grade = parameters.edition->hasGradeFactor ? gradeFactor(valueOf(fy), is) : 1.0;
        const double divisor = valueOf(bar) <= number6Bar ? is.laps.smallBars : is.laps.largeBars;
        return sheet.step(
            {"aci.development", "l_d", PRUMO_TEXT("core", "Development length in tension"), "25.4.2", Dimension::Length,
             true},
            is.out(is.in(fy, Dimension::Stress) * sheet.input("ψ_g", grade) * is.in(bar, Dimension::Diameter) /
                       (divisor * minOf(squareRoot(is.in(fc, Dimension::Stress)), is.shear.largestRoot)),
                   Dimension::Length));
    }

    /// 25.4.3.1, of a standard hook with no credit for ties or side cover. From 318-19 on it is the longer of that
    /// edition's length and 318-14's.
    [[nodiscard]] double hookedLength(const Column& column, double bar, double strengthOverRoot) const {
        const Constants& is = parameters.chosenConstants();
        const double length =
            std::max({(is.inchPound ? 0.02 : 0.24) * strengthOverRoot * bar, 8.0 * bar, 6.0 * is.inch});
        if (!parameters.edition->hasGradeFactor) {
            return length;
        }
        const double fc = is.in(column.concrete.fck, Dimension::Stress);
        const double concrete = std::min(fc / (is.inchPound ? 15000.0 : 105.0) + 0.6, 1.0);
        const double crowding = leastClearSpacing(column.section.bars) + bar >= 6.0 * bar ? 1.0 : 1.6;
        const double location = 1.25;
        return std::max(length, strengthOverRoot * crowding * location * concrete / (is.inchPound ? 55.0 : 23.0) *
                                    std::sqrt(is.in(bar, Dimension::Diameter)) * bar);
    }

    /// 10.7.4, 15.3.1.4, 25.3.1, 25.4 and 25.5.1.
    [[nodiscard]] BarRules barRules(const Column& column, double bar, BarStress stress, double lap) const {
        const Constants& is = parameters.chosenConstants();
        Untraced sheet;
        const double fy = is.in(column.steel.fyk, Dimension::Stress);
        const double strengthOverRoot =
            fy / std::min(std::sqrt(is.in(column.concrete.fck, Dimension::Stress)), is.shear.largestRoot);
        const double compressed = std::max({(is.inchPound ? 0.02 : 0.24) * strengthOverRoot * bar,
                                            (is.inchPound ? 0.0003 : 0.043) * fy * bar, 8.0 * is.inch});
        const double stretched = std::max(
            {developmentLength(sheet, column.concrete.fck, column.steel.fyk, bar), 12.0 * is.inch, compressed});
        const double largePin = bar <= number11Bar ? 8.0 : 10.0;
        return {.lap = lap,
                .mayLap = bar <= number11Bar,
                .lapReach = std::min(lap / 5.0, 6.0 * is.inch),
                .anchorage = stress == BarStress::Tension ? stretched : compressed,
                .bentDepth = hookedLength(column, bar, strengthOverRoot),
                .mandrel = (bar <= number8Bar ? 6.0 : largePin) * bar,
                .tail = 12.0 * bar,
                .crankOffsetBelow = 3.0 * is.inch,
                .jointTieSpacing = 8.0 * is.inch};
    }

    /// Class B in tension.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Bound<Number> lapLength(Sheet& sheet, const Column& column, const Number& bar, BarStress stress, double) const {
        const Constants& is = parameters.chosenConstants();
        const Number fc = sheet.input("f′_c", column.concrete.fck, Dimension::Stress);
        const Number fy = sheet.input("f_y", column.steel.fyk, Dimension::Stress);
        const Number yield = is.in(fy, Dimension::Stress);
        Number length = maxOf((is.exceeds(valueOf(fy), is.grades[0]) ? is.laps.aboveGrade60 * yield - 24.0
                                                                     : is.laps.upToGrade60 * yield) *
                                  is.in(bar, Dimension::Diameter),
                              is.laps.least);
        if (is.exceeds(is.laps.weakConcrete, valueOf(fc))) {
            length = 4.0 * length / 3.0;
        }
        if (stress == BarStress::Tension || valueOf(fy) > largestGrade80) { // other combinations still compress the bar
            length = maxOf(1.3 * is.in(developmentLength(sheet, fc, fy, bar), Dimension::Length), length);
        }
        const std::string_view clause = stress == BarStress::Tension ? "25.5.2.1" : "25.5.5.1";
        return {sheet.step(lapStep(stress, clause, true), is.out(length, Dimension::Length)), clause};
    }

    template <typename Sheet>
    void checkDimensions(Inspection<Sheet>& inspection) const {
        const Column& column = inspection.detailed.column;
        if (column.section.ties && column.section.ties->spiral && !hasSpiral(column)) {
            inspection.remarks.findings.push_back(
                {Severity::Note,
                 "22.4.2.5",
                 {"aci.spiral-as-ties",
                  PRUMO_TEXT("core", "A spiral counts as ties in any section but a solid circle.")}});
        }
        if (hasSpiral(column)) {
            checkSpiralRatio(inspection, parameters.chosenConstants());
        }
        if (const std::optional<double> cover = column.section.cover;
            !parameters.chosenConstants().inchPound && cover &&
            std::abs(*cover - inchPoundConstants.inchAndAHalf) < 0.2) {
            inspection.remarks.findings.push_back(
                {Severity::Note,
                 parameters.edition->coverClause,
                 {"aci.metric-cover",
                  PRUMO_TEXT("core", "This column is held to the code's metric printing, where 40 mm stands for a "
                                     "cover of 1.5 in. For a column in inches, set Constants to Inch-pound.")}});
        }
        if (inspection.detailed.isWall(wallAspect)) {
            inspection.leaveUnchecked(
                {"wall-detailing", PRUMO_TEXT("core", "wall detailing"),
                 PRUMO_TEXT("core",
                            "Longer than three times its thickness, this may be a wall. It is held to the rules "
                            "for columns, not to those of chapter 11, such as bars at most 18 in apart.")});
        }
        if (column.section.ties) {
            inspection.sheet.note(
                {"aci.first-tie", "",
                 PRUMO_TEXT("core", "Place the first and last ties within half a spacing of the slab."), "10.7.6.2"});
        }
    }

    template <typename Sheet>
    void checkLaps(Inspection<Sheet>& inspection) const {
        const Column& column = inspection.detailed.column;
        if (parameters.edition->confinesHighStrengthLaps && column.steel.fyk >= leastHighStrength &&
            column.section.ties) {
            checkConfinementOfLaps(inspection);
        }
    }
};

} // namespace

std::unique_ptr<Detailing> makeDetailing(const ParameterTable<Parameters>& table) {
    return std::make_unique<DetailingBy<Rules, Parameters>>(table);
}

double gradeFactor(double fy, const Constants& constants) {
    if (!constants.exceeds(fy, constants.grades[0])) {
        return 1.0;
    }
    return fy <= largestGrade80 ? 1.15 : 1.3;
}

template <typename Sheet>
NumberOf<Sheet> transverseIndex(Sheet& sheet, const DetailedColumn& detailed, double share) {
    const Ties& ties = *detailed.column.section.ties;
    const SplittingPlane plane = weakestSplittingPlane(detailed, share);
    return sheet.step(
        {"aci.ktr", "K_{tr}", PRUMO_TEXT("core", "Transverse reinforcement index"), "25.4.2.4", Dimension::Length},
        40.0 * sheet.input("A_{tr}", plane.legs * circleArea(ties.diameter), Dimension::Area) /
            (sheet.input("s", ties.spacing, Dimension::Length) * sheet.input("n", plane.bars, Dimension::Count)));
}

template double transverseIndex(Untraced&, const DetailedColumn&, double);
template Traced transverseIndex(Trace&, const DetailedColumn&, double);

double tensionLap(const Parameters& parameters, const Column& column, double bar) {
    Untraced sheet;
    return Rules{parameters}.lapLength(sheet, column, bar, BarStress::Tension, 1.0).value;
}

CheckResult checkDetailing(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace) {
    return checkDetailingBy(Rules{parameters}, detailed, trace);
}

ParameterRow<SharedParameters> exposureRow() {
    return exposures.row();
}

} // namespace prumo::aci318
