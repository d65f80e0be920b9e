#include "core/codes/nbr6118/detailing.h"

#include "core/codes/detailing/detailing_by.h"
#include "core/codes/detailing/requirements.h"
#include "core/codes/nbr6118/wall.h"

namespace prumo::nbr6118 {
namespace {

/// Tables 7.1 and 7.2.
constexpr auto exposureClasses = std::to_array<ExposureClass>({
    {"I", PRUMO_TEXT("core", "CAA I, rural or submerged"), 25.0, 20.0},
    {"II", PRUMO_TEXT("core", "CAA II, urban"), 30.0, 25.0},
    {"III", PRUMO_TEXT("core", "CAA III, marine or industrial"), 40.0, 30.0},
    {"IV", PRUMO_TEXT("core", "CAA IV, tidal or chemical"), 50.0, 40.0},
});
constexpr Exposures exposures{"nbr_exposure", exposureClasses};

constexpr double plainSteel = 250.0;    ///< CA-25
constexpr double indentedSteel = 600.0; ///< CA-60
constexpr double thickestLapped = 32.0;

constexpr Requirement leastSide{"detailing.least-side", PRUMO_TEXT("core", "Least side"), Dimension::Length,
                                PRUMO_TEXT("core", "The least side, {value}, is below the minimum of {limit}."),
                                Culprit::Size};
constexpr Requirement leastArea{"detailing.least-area", PRUMO_TEXT("core", "Area of the section"), Dimension::Area,
                                PRUMO_TEXT("core", "The section's area, {value}, is below the minimum of {limit}."),
                                Culprit::Size};
constexpr Requirement durableConcrete{
    "detailing.concrete-class", PRUMO_TEXT("core", "Concrete for the exposure class"), Dimension::Stress,
    PRUMO_TEXT("core", "Concrete of {value} is weaker than the {limit} that the exposure class needs."),
    Culprit::Concrete};

/// Table 9.4, from the share of the bars that lap at one level.
double tensionLapFactor(double share) {
    constexpr std::array<std::pair<double, double>, 4> rows{{{0.2, 1.2}, {0.25, 1.4}, {1.0 / 3.0, 1.6}, {0.5, 1.8}}};
    const auto row = std::ranges::find_if(rows, [share](const auto& each) { return share <= each.first; });
    return row == rows.end() ? 2.0 : row->second;
}

/// 18.5: in a wall-column, a quarter of the vertical steel. Both are per metre, on the two faces together.
template <typename Sheet>
void checkHorizontalSteel(Inspection<Sheet>& inspection) {
    constexpr Requirement rule{
        "ties.wall-steel",
        PRUMO_TEXT("core", "Horizontal steel of a wall-column"),
        Dimension::AreaPerLength,
        PRUMO_TEXT("core", "The wall-column's horizontal steel, {value}, is below the minimum of {limit}."),
        Culprit::Ties,
        Cure::CloserTies};
    Sheet& sheet = inspection.sheet;
    const auto& is = inspection.symbols;
    const Section& section = inspection.detailed.column.section;
    if (is.round || valueOf(is.longestSide) <= wallAspect * valueOf(is.leastSide)) {
        return;
    }
    const auto needed = sheet.step(
        {"nbr.wall-steel", "a_{sh,min}", PRUMO_TEXT("core", "Least horizontal steel, both faces together"), "18.5",
         Dimension::AreaPerLength},
        0.25 * sheet.input("A_s", inspection.detailed.properties.steelArea, Dimension::Area) * is.leastSide / is.area);
    inspection.remarks.findings.push_back(
        {Severity::Note,
         "18.5",
         {"nbr.wall-steel",
          PRUMO_TEXT("core", "This wall-column needs {steel} of horizontal steel, both faces together."),
          {{"steel", Quantity{valueOf(needed), Dimension::AreaPerLength}}}}});
    if (section.ties) {
        inspection.require(rule,
                           2.0 * sheet.input("A_t", circleArea(section.ties->diameter), Dimension::Area) /
                               sheet.input("s", section.ties->spacing, Dimension::Length),
                           Relation::AtLeast, {{needed, "18.5"}});
    }
}

struct Rules {
    Parameters parameters;

    [[nodiscard]] static double largestHeldSpacing(const Column&) { return DetailingLimits::none; }

    /// 9.3.2.1: CA-25 is plain, CA-50 ribbed and CA-60 indented.
    [[nodiscard]] double surfaceFactor(double fyk) const {
        if (fyk >= indentedSteel) {
            return parameters.edition->indentedBarBond;
        }
        return fyk <= plainSteel ? 1.0 : 2.25;
    }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Bound<Number> leastSteel(Sheet& sheet, const Column& column, const Number& compression, const Number& area) const {
        const Number fyd = sheet.input("f_{yd}", materialsOf(parameters, column).fyd(), Dimension::Stress);
        return {maxOf(0.15 * compression / fyd, 0.004 * area), "17.3.5.3.1"};
    }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    DetailingBounds<Number> bounds(Sheet& sheet, const Column& column, const DetailingSymbols<Number>& is) const {
        const auto length = [&](double value) { return sheet.constant(value, Dimension::Length); };
        const auto diameter = [&](double value) { return sheet.constant(value, Dimension::Diameter); };
        const Number cover = sheet.input("c_{nom}", exposures.of(parameters).cover, Dimension::Length);
        const double barsPerSpacing = column.steel.fyk <= plainSteel ? 24.0 : 12.0;
        return {
            .largestSteel = {{0.08 * is.area, "17.3.5.3.2"}},
            .largestSteelAtLaps = {{0.08 * is.area, "17.3.5.3.2"}},
            .leastBarDiameter = {{diameter(10.0), "18.4.2.1"}},
            .largestBarDiameter = {{is.leastSide / 8.0, "18.4.2.1"}},
            .largestLappedBar = {{diameter(thickestLapped), "9.5.2"}},
            .leastBarCount = {{is.round ? 6.0 : 3.0, "18.4.2.2"}},
            .leastClearSpacing = {{maxOf(maxOf(length(20.0), is.thickest), 1.2 * is.aggregate), "18.4.2.2"}},
            .largestBarSpacing = {{minOf(2.0 * is.leastSide, length(400.0)), "18.4.2.2"}},
            .leastCover = {{maxOf(cover, is.aggregate / 1.2), "7.4.7"}},
            .leastBarCover = {{is.thickest, "7.4.7.5"}},
            .leastTieDiameter = {{maxOf(diameter(5.0), is.thickest / 4.0), "18.4.3"}},
            .largestTieSpacing = {{minOf(minOf(length(200.0), is.leastSide), barsPerSpacing * is.thinnest), "18.4.3"}},
            .cornerClause = "18.4.2.2",
            .crossTieClause = "18.2.4",
            .knowsExposure = exposures.isChosen(parameters)};
    }

    /// 18.2.4.
    [[nodiscard]] static CrossTieRule crossTieRule(double tieDiameter) {
        return {.reach = 20.0 * tieDiameter,
                .mostFreeBars = 2,
                .measured = CrossTieRule::Measured::FromTieCorner,
                .cornersAlone = true};
    }

    /// For an upright bar at its full strength.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Number anchorageLength(Sheet& sheet, const Column& column, const Number& bar) const {
        const Materials materials = materialsOf(parameters, column);
        const Number fctd = designTensileStrength(sheet, materials, meanTensileStrength(sheet, materials));
        const Number bond = sheet.step(
            {"nbr.bond", "f_{bd}", PRUMO_TEXT("core", "Bond strength"), "9.3.2.1", Dimension::Stress},
            sheet.input("η_1", surfaceFactor(materials.fyk)) * sheet.input("η_3", largeBarFactor(valueOf(bar))) * fctd);
        return sheet.step(
            {"nbr.anchorage", "l_b", PRUMO_TEXT("core", "Basic anchorage length"), "9.4.2.4", Dimension::Length},
            maxOf(bar / 4.0 * sheet.input("f_{yd}", materials.fyd(), Dimension::Stress) / bond, 25.0 * bar));
    }

    /// 9.4.2.3, Table 9.1 and 9.5.2. A bent end takes no credit for its hook, which needs a cover of three diameters.
    [[nodiscard]] BarRules barRules(const Column& column, double bar, BarStress, double lap) const {
        Untraced sheet;
        const double anchorage = anchorageLength(sheet, column, bar);
        double pin = bar < 20.0 ? 5.0 : 8.0;
        if (column.steel.fyk <= plainSteel) {
            pin = bar < 20.0 ? 4.0 : 5.0;
        } else if (column.steel.fyk >= indentedSteel) {
            pin = std::max(pin, 6.0);
        }
        return {.lap = lap,
                .mayLap = bar <= thickestLapped,
                .lapReach = 5.0 * bar, // four diameters clear
                .staggerGap = 0.2,
                .anchorage = anchorage,
                .bentDepth = std::max(pin * bar / 2.0 + 5.5 * bar, 60.0), // as at a beam's end, 18.3.2.4.1
                .bentLength = anchorage,
                .mandrel = pin * bar,
                .tail = 8.0 * bar};
    }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Bound<Number> lapLength(Sheet& sheet, const Column& column, const Number& bar, BarStress stress,
                            double share) const {
        const Number anchorage = anchorageLength(sheet, column, bar);
        const bool tension = stress == BarStress::Tension;
        const std::string_view clause = tension ? "9.5.2.2" : "9.5.2.3";
        const Number factor = sheet.input("α_{0t}", tensionLapFactor(share));
        return {sheet.step(lapStep(stress, clause),
                           maxOf(tension ? factor * anchorage : anchorage, sheet.constant(200.0, Dimension::Length))),
                clause};
    }

    template <typename Sheet>
    void checkDimensions(Inspection<Sheet>& inspection) const {
        Sheet& sheet = inspection.sheet;
        const Column& column = inspection.detailed.column;
        inspection.require(leastSide, inspection.symbols.leastSide, Relation::AtLeast,
                           {{sheet.constant(140.0, Dimension::Length), "13.2.3"}});
        inspection.require(leastArea, inspection.symbols.area, Relation::AtLeast,
                           {{sheet.constant(36000.0, Dimension::Area), "13.2.3"}});
        if (exposures.isChosen(parameters)) {
            inspection.require(durableConcrete, sheet.input("f_{ck}", column.concrete.fck, Dimension::Stress),
                               Relation::AtLeast,
                               {{sheet.constant(exposures.of(parameters).leastStrength, Dimension::Stress), "7.4.2"}});
        }
        checkHorizontalSteel(inspection);
        if (parameters.edition->qualifiesCouplers && column.section.laps && column.section.laps->share == 0.0) {
            inspection.remarks.findings.push_back(
                {Severity::Note,
                 "9.5.3",
                 {"nbr.couplers",
                  PRUMO_TEXT("core",
                             "Couplers must meet their own standard, or carry 1.15 times the bar's yield force.")}});
        }
        if (column.section.ties && column.concrete.fck > 50.0) {
            inspection.remarks.findings.push_back(
                {Severity::Note,
                 "18.4.3",
                 {"nbr.ductile-ties", PRUMO_TEXT("core", "Above C50 the code advises half the largest spacing of the "
                                                         "ties, and hooks of 135°.")}});
        }
    }

    /// Table 9.3, under static loads. It has no row for indented bars.
    template <typename Sheet>
    static void checkLaps(Inspection<Sheet>& inspection) {
        const DetailedColumn& detailed = inspection.detailed;
        if (detailed.column.steel.fyk <= plainSteel) {
            inspection.checkLappedShare(detailed.sizes.thickest < 16.0 ? 0.5 : 0.25, "9.5.2.1");
        } else if (!detailed.faces.innerBars.empty()) { // more than one layer
            inspection.checkLappedShare(0.5, "9.5.2.1");
        }
        if (detailed.column.steel.fyk >= indentedSteel && inspection.remarks.cage.atLaps == BarStress::Tension) {
            inspection.leaveUnchecked({"lapped-share", PRUMO_TEXT("core", "share of bars lapped"),
                                       PRUMO_TEXT("core", "Table 9.3 gives no limit for indented bars.")});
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

} // namespace prumo::nbr6118
