#include "core/codes/en1992/detailing.h"

#include "core/codes/detailing/detailing_by.h"
#include "core/codes/detailing/requirements.h"
#include "core/codes/en1992/seismic.h"
#include "core/mechanics/member/member_solver.h"

namespace prumo::en1992 {
namespace {

/// Table 4.4N, structural class S4: cmin,dur.
constexpr auto exposureClasses = std::to_array<ExposureClass>({
    {"X0", PRUMO_TEXT("core", "X0, very dry"), 10.0},
    {"XC1", PRUMO_TEXT("core", "XC1, dry or always wet"), 15.0},
    {"XC2", PRUMO_TEXT("core", "XC2, wet, rarely dry"), 25.0},
    {"XC3", PRUMO_TEXT("core", "XC3, moderately humid"), 25.0},
    {"XC4", PRUMO_TEXT("core", "XC4, wet and dry in turn"), 30.0},
    {"XD1", PRUMO_TEXT("core", "XD1, airborne chlorides"), 35.0},
    {"XD2", PRUMO_TEXT("core", "XD2, wet with chlorides"), 40.0},
    {"XD3", PRUMO_TEXT("core", "XD3, chloride spray"), 45.0},
    {"XS1", PRUMO_TEXT("core", "XS1, sea air"), 35.0},
    {"XS2", PRUMO_TEXT("core", "XS2, under the sea"), 40.0},
    {"XS3", PRUMO_TEXT("core", "XS3, tides and spray"), 45.0},
});
constexpr Exposures exposures{"en_exposure", exposureClasses};

constexpr double wallAspect = 4.0; ///< 9.5.1
constexpr double largeBar = 32.0;  ///< 8.8(1): the rules for large bars hold above it

/// The largest stress of a bar at the design loads; the design strength where a section does not carry them.
double largestBarStress(const Parameters& parameters, const DetailedColumn& detailed) {
    const NonlinearSection section(detailed.column.section);
    const DeformationLaw law = parabolaOf(strengthModel(parameters, detailed.column, Strengths::Design, nullptr));
    double strain = 0.0;
    for (const AnalysedCombination& analysed : detailed.combinations) {
        if (analysed.response.equilibrium != Equilibrium::Stable) {
            return law.yieldStress;
        }
        for (const Demand& demand : analysed.response.demands) {
            const std::optional<StrainPlane> plane = strainPlaneUnder(section, law, demand.forces);
            if (!plane) {
                return law.yieldStress;
            }
            for (const Bar& bar : detailed.column.section.bars) {
                const Point centre = detailed.properties.centroid;
                strain = maxOf(strain, std::abs(plane->at(bar.x - centre.x, bar.y - centre.y)));
            }
        }
    }
    return minOf(law.steelModulus * strain, law.yieldStress);
}

/// 8.8(4).
template <typename Sheet>
void checkLapsOfLargeBars(const Parameters& parameters, Inspection<Sheet>& inspection) {
    constexpr Requirement rule{
        "detailing.lapped-bar", PRUMO_TEXT("core", "Stress of large bars that are lapped"), Dimension::Stress,
        PRUMO_TEXT("core", "Bars above 32 mm may be lapped only in a section of 1 m or more, or up to a stress of "
                           "{limit}. These reach {value}. Use couplers or thinner bars."),
        Culprit::LappedShare};
    Sheet& sheet = inspection.sheet;
    const DetailedColumn& detailed = inspection.detailed;
    if (detailed.sizes.thickest > largeBar && valueOf(inspection.symbols.leastSide) < unit::metre) {
        const auto fyd = sheet.input("f_{yd}", materialsOf(parameters, detailed.column).fyd(), Dimension::Stress);
        inspection.require(rule, sheet.input("σ_{sd}", largestBarStress(parameters, detailed), Dimension::Stress),
                           Relation::AtMost, {{0.8 * fyd, "8.8(4)"}});
    }
}

/// 11.4.2 of 2023, for an upright bar at its full strength, with no credit for ties or end bearing.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number anchorageOf2023(Sheet& sheet, const Materials& materials, const Section& section, const Number& bar) {
    // A section that has no bars yet gives the cover and the spacing that just suit this one.
    const double diameter = valueOf(bar);
    const double spacing =
        section.bars.size() > 1 ? maxOf(leastClearSpacing(section.bars) - diameter, 0.1 * diameter) : 2.0 * diameter;
    const double cover = section.bars.empty() ? diameter : maxOf(leastBarCover(section), 0.1 * diameter);
    const Number between =
        sheet.step({"en.lap-spacing", "c_s", PRUMO_TEXT("core", "Clear distance between neighbouring laps"), "11.4.2",
                    Dimension::Length},
                   sheet.constant(spacing, Dimension::Length));
    const Number confining = sheet.step(
        {"en.lap-cover", "c_d", PRUMO_TEXT("core", "Concrete round a lapped bar"), "11.4.2", Dimension::Length},
        minOf(minOf(between / 2.0, sheet.input("c_l", cover, Dimension::Length)), 3.75 * bar));
    const Number fyd = sheet.input("f_{yd}", materials.fyd(), Dimension::Stress);
    const Number fck = sheet.input("f_{ck}", materials.fck, Dimension::Stress);
    return sheet.step(
        {"en.anchorage", "l_{bd}", PRUMO_TEXT("core", "Design anchorage length"), "11.4.2", Dimension::Length, true},
        maxOf(50.0 * power(fyd / 435.0, 1.5) * squareRoot(maxOf(25.0 / fck, 0.3)) * cubeRoot(maxOf(bar / 20.0, 0.6)) *
                  squareRoot(1.5 * bar / confining),
              10.0) *
            bar);
}

/// Table 12.3 of 2023: above C50, the ties at the ends confine the core with 0.02·fcd. The whole side stands for the
/// core's, which is on the safe side.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number confiningSpacing(Sheet& sheet, const Materials& materials, const Column& column,
                        const DetailingSymbols<Number>& is) {
    return 2.0 * sheet.input("A_{sw}", circleArea(valueOf(is.tie)), Dimension::Area) *
           sheet.input("f_{ywd}", tieStrength(column) / materials.gammaS, Dimension::Stress) /
           (0.02 * sheet.input("f_{cd}", materials.fcd(), Dimension::Stress) * is.longestSide);
}

struct Rules {
    Parameters parameters;

    [[nodiscard]] static double largestHeldSpacing(const Column& column) { return en1992::largestHeldSpacing(column); }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Bound<Number> leastSteel(Sheet& sheet, const Column& column, const Number& compression, const Number& area) const {
        const Number fyd = sheet.input("f_{yd}", materialsOf(parameters, column).fyd(), Dimension::Stress);
        const double ceiling = parameters.annex().largestYieldInLeastSteel;
        const Number yield = valueOf(fyd) > ceiling ? minOf(fyd, sheet.constant(ceiling, Dimension::Stress)) : fyd;
        return {maxOf(0.1 * compression / yield, parameters.leastSteelRatio * area), "9.5.2(2)"};
    }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    DetailingBounds<Number> bounds(Sheet& sheet, const Column& column, const DetailingSymbols<Number>& is) const {
        const auto length = [&](double value) { return sheet.constant(value, Dimension::Length); };
        const auto diameter = [&](double value) { return sheet.constant(value, Dimension::Diameter); };
        const Number durable =
            sheet.input("c_{min,dur}", minOf(exposures.of(parameters).cover, parameters.annex().largestDurabilityCover),
                        Dimension::Length);
        const Number deviation = sheet.input("Δc_{dev}", parameters.coverDeviation, Dimension::Length);
        const auto coverTo = [&](const Number& bar) -> Bound<Number> {
            return {maxOf(valueOf(is.aggregate) > 32.0 ? bar + length(5.0) : bar, durable) + deviation, "4.4.1"};
        };
        const double largestRatio = parameters.largestSteelRatio;
        const Number spacing =
            minOf(minOf(parameters.tieSpacingInBars * is.thinnest, is.leastSide), length(parameters.largestTieSpacing));
        DetailingBounds<Number> bounds{
            .largestSteel = {{largestRatio * is.area, "9.5.2(3)"}},
            .largestSteelAtLaps = {{maxOf(0.08, largestRatio) * is.area, "9.5.2(3)"}},
            .leastBarDiameter = {{diameter(parameters.leastBar), "9.5.2(1)"}},
            .leastBarCount = {{is.round ? 4.0 : 3.0, "9.5.2(4)"}},
            .leastClearSpacing = {{maxOf(maxOf(length(20.0), is.thickest), is.aggregate + length(5.0)), "8.2"}},
            .leastCover = coverTo(is.tie),
            .leastBarCover = coverTo(is.thickest),
            .leastTieDiameter = {{maxOf(diameter(6.0), is.thickest / 4.0), "9.5.3(1)"}},
            .largestTieSpacing = {{spacing, "9.5.3(3)"}},
            .endTieSpacing = {{0.6 * spacing, "9.5.3(4)"}},
            .endZoneLength = {{is.longestSide, "9.5.3(4)"}},
            .cornerClause = "9.5.2(4)",
            .crossTieClause = "9.5.3(6)",
            .knowsExposure = exposures.isChosen(parameters)};
        if (parameters.edition->isSecondGeneration) {
            bounds.steelLimitsAreAdvice = true;
            bounds.leastBarCount->value = is.round ? 6.0 : 3.0;
            bounds.largestBarSpacing = {length(400.0), "12.6"};
            if (column.concrete.fck > 50.0 && valueOf(is.tie) > 0.0) {
                bounds.endTieSpacing->value = minOf(
                    bounds.endTieSpacing->value, confiningSpacing(sheet, materialsOf(parameters, column), column, is));
            }
        }
        return bounds;
    }

    /// 9.5.3(6).
    [[nodiscard]] static CrossTieRule crossTieRule(double) {
        return {.reach = 150.0, .mostFreeBars = std::numeric_limits<int>::max() - 1};
    }

    /// For an upright bar at its full strength, with α1 to α5 at 1.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Number anchorageLength(Sheet& sheet, const Column& column, const Number& bar) const {
        const Materials materials = materialsOf(parameters, column);
        if (parameters.edition->isSecondGeneration) {
            return anchorageOf2023(sheet, materials, column.section, bar);
        }
        const Number fck = sheet.input("f_{ck}", materials.fck, Dimension::Stress);
        const Number fctm = materials.fck <= 50.0 ? 0.3 * cubeRoot(squared(fck))
                                                  : 2.12 * naturalLog(1.0 + 0.1 * (minOf(fck, 60.0) + 8.0));
        const Number fctd = sheet.step({"en.fctd", "f_{ctd}", PRUMO_TEXT("core", "Design tensile strength of concrete"),
                                        "3.1.6", Dimension::Stress, true},
                                       0.7 * fctm / sheet.input("γ_c", materials.gammaC));
        const Number bond =
            sheet.step({"en.bond", "f_{bd}", PRUMO_TEXT("core", "Bond strength"), "8.4.2", Dimension::Stress},
                       2.25 * sheet.input("η_2", largeBarFactor(valueOf(bar))) * fctd);
        return sheet.step(
            {"en.anchorage", "l_{b,rqd}", PRUMO_TEXT("core", "Basic anchorage length"), "8.4.3", Dimension::Length},
            bar / 4.0 * sheet.input("f_{yd}", materials.fyd(), Dimension::Stress) / bond);
    }

    /// 8.3, 8.4, 8.7.2 and 9.5.3(5). A bent end is measured along its axis.
    [[nodiscard]] BarRules barRules(const Column& column, double bar, BarStress, double lap) const {
        Untraced sheet;
        const double anchorage = std::max({anchorageLength(sheet, column, bar), 10.0 * bar, 100.0});
        const double mandrel = (bar <= 16.0 ? 4.0 : 7.0) * bar;
        const bool areLapsChecked = column.section.laps && column.section.laps->share > 0.0;
        return {.lap = lap,
                .mayLap = bar <= largeBar || areLapsChecked,
                .lapReach = bar + std::min(4.0 * bar, 50.0),
                .staggerGap = 0.3,
                .anchorage = anchorage,
                .bentDepth = std::max(10.0 * bar, 100.0),
                .bentLength = anchorage,
                .mandrel = mandrel,
                .tail = 5.0 * bar,
                .crankRun = 12.0}; // steeper, the ties would have to be designed for the thrust
    }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Bound<Number> lapLength(Sheet& sheet, const Column& column, const Number& bar, BarStress stress,
                            double share) const {
        const Number anchorage = anchorageLength(sheet, column, bar);
        if (parameters.edition->isSecondGeneration) {
            StepInfo lap = lapStep(stress, "11.5.2");
            lap.symbol = "l_{sd}";
            return {sheet.step(lap, maxOf(1.2 * anchorage, 15.0 * bar)), lap.clause};
        }
        const Number crowding =
            sheet.step({"en.alpha-6", "α_6", PRUMO_TEXT("core", "Factor for the share of bars lapped"), "8.7.3"},
                       within(squareRoot(sheet.input("p", share) / 0.25), 1.0, 1.5));
        return {sheet.step(lapStep(stress, "8.7.3"),
                           maxOf(maxOf(crowding * anchorage, 15.0 * bar), sheet.constant(200.0, Dimension::Length))),
                "8.7.3"};
    }

    template <typename Sheet>
    void checkDimensions(Inspection<Sheet>& inspection) const {
        if (parameters.edition->isSecondGeneration) {
            inspection.leaveUnchecked(
                {"exposure-resistance", PRUMO_TEXT("core", "exposure resistance class"),
                 PRUMO_TEXT("core", "The cover follows Annex P, with structural class S4. The concrete's exposure "
                                    "resistance class, XRC or XRDS, is not checked.")});
        } else if (parameters.annex().hasOwnDurability) {
            inspection.leaveUnchecked(
                {"national-durability", PRUMO_TEXT("core", "national durability rules"),
                 PRUMO_TEXT("core", "The cover follows the recommended Table 4.4N. This country's own rules for cover "
                                    "and concrete are not checked.")});
        }
        if (inspection.detailed.isWall(wallAspect)) {
            inspection.leaveUnchecked(
                {"wall-detailing", PRUMO_TEXT("core", "wall detailing"),
                 PRUMO_TEXT("core", "With one side over four times the other this is a wall. It "
                                    "is held to the rules for columns, not to those for walls.")});
        }
        if (inspection.detailed.sizes.thickest > largeBar) {
            inspection.leaveUnchecked(
                {"large-bars", PRUMO_TEXT("core", "large bars"),
                 PRUMO_TEXT("core",
                            "Bars above 32 mm need the anchorage and the surface steel of the rules for large bars.")});
        }
    }

    template <typename Sheet>
    void checkLaps(Inspection<Sheet>& inspection) const {
        checkLapsOfLargeBars(parameters, inspection);
        if (!inspection.detailed.faces.innerBars.empty()) { // more than one layer
            inspection.checkLappedShare(0.5, "8.7.2(4)");
        }
        inspection.leaveUnchecked(tiesAtLaps);
    }
};

} // namespace

std::unique_ptr<Detailing> makeDetailing(const ParameterTable<Parameters>& table) {
    return std::make_unique<DetailingBy<Rules, Parameters>>(table);
}

CheckResult checkDetailing(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace) {
    return checkDetailingBy(Rules{parameters}, detailed, trace);
}

ParameterRow<SharedParameters> exposureRow() {
    return exposures.row();
}

} // namespace prumo::en1992
