#include "core/codes/aci318/fire.h"

#include "core/codes/aci318/combinations.h"
#include "core/codes/fire/tabulated.h"
#include "core/codes/fire/tabulated_section.h"

namespace prumo::aci318 {
namespace {

constexpr std::string_view fireTableClause = "ACI 216.1 4.5";
constexpr double metricAllowance = 0.5; ///< in mm, for sizes that were rounded from inches

/// A rating, with its least dimensions in inches.
struct Rating {
    double minutes = 0.0;
    double siliceous = 0.0;
    double carbonate = 0.0;
};

constexpr auto ratings = std::to_array<Rating>({{60, 8, 8}, {90, 9, 9}, {120, 10, 10}, {180, 12, 11}, {240, 14, 12}});

bool isHighStrengthInFire(const Column& column) {
    constexpr double rounding = 0.005;
    return column.concrete.fck > 12000.0 * unit::psi + rounding;
}

template <typename Sheet>
bool meetsRating(Sheet& sheet, const Rating& rating, const Column& column, const TabulatedSection& section) {
    const auto length = [&](double value) { return sheet.constant(value, Dimension::Length); };
    const auto allowance = sheet.input("Δ", metricAllowance, Dimension::Length);
    const auto leastSide = [&](Text title, double inches) {
        return sheet.step({"aci.fire-side", "b_{min}", title, fireTableClause, Dimension::Length},
                          length(inches * unit::inch));
    };
    const auto side =
        isHighStrengthInFire(column) ? leastSide(PRUMO_TEXT("core", "Its least dimension, above 12 000 psi"), 24.0)
        : column.fire->aggregate == AggregateKind::Calcareous
            ? leastSide(PRUMO_TEXT("core", "Its least dimension, with carbonate aggregate"), rating.carbonate)
            : leastSide(PRUMO_TEXT("core", "Its least dimension, with siliceous aggregate"), rating.siliceous);
    const bool isWideEnough = sheet.condition(
        conditionStep("fire.class-side", PRUMO_TEXT("core", "The size suits that class"),
                      PRUMO_TEXT("core", "The size is too small for that class"), fireTableClause, Dimension::Length),
        sheet.input("b", section.leastSide, Dimension::Length), Relation::AtLeast, side - allowance);
    const auto cover = sheet.step({"aci.fire-cover", "c_{min}",
                                   PRUMO_TEXT("core", "Its cover to the bars: 1 in for each hour, up to 2 in"),
                                   fireTableClause, Dimension::Length},
                                  length(minOf(rating.minutes / 60.0, 2.0) * unit::inch));
    const bool isCovered = sheet.condition(
        conditionStep("fire.class-cover", PRUMO_TEXT("core", "The cover suits that class"),
                      PRUMO_TEXT("core", "The cover is too small for that class"), fireTableClause, Dimension::Length),
        sheet.input("c_l", section.clearCover, Dimension::Length), Relation::AtLeast, cover - allowance);
    return isWideEnough && isCovered;
}

/// Where the rating falls short, it also shows what the required one asks.
void traceRating(Trace& trace, const Rating* met, const Column& column, const TabulatedSection& section) {
    trace.step(
        {"aci.fire-allowance", "Δ", PRUMO_TEXT("core", "Allowance for sizes that were rounded"), "", Dimension::Length},
        Trace::constant(metricAllowance, Dimension::Length));
    const auto show = [&](std::string_view id, std::string_view symbol, Text title, const Rating* rating) {
        Traced minutes = trace.step({id, symbol, title, fireTableClause, Dimension::Duration},
                                    Trace::constant(rating != nullptr ? rating->minutes : 0.0, Dimension::Duration));
        if (rating != nullptr) {
            meetsRating(trace, *rating, column, section);
        }
        return minutes;
    };
    const Traced minutes =
        show("fire.resistance", "R", PRUMO_TEXT("core", "Highest class of the table that is met"), met);
    const auto wanted = std::ranges::lower_bound(ratings, column.fire->required, {}, &Rating::minutes);
    if (minutes.value() < column.fire->required && wanted != ratings.end()) {
        show("fire.wanted-class", "t_{tab}", PRUMO_TEXT("core", "Class that the required time needs"), &*wanted);
    }
    requireTime(trace, minutes, "R_{req}", *column.fire, "");
}

void applyFireTable(const FireCase& given, FireResult& result, Remarks& remarks, Trace* trace) {
    const Column& column = given.given;
    const std::optional<TabulatedSection> section = tabulatedSectionOf(column.section, given.fire());
    if (!section) {
        remarks.findings.push_back(shapeOutsideTables(fireTableClause));
        return;
    }
    Untraced sheet;
    const Rating* met = nullptr;
    for (const Rating& rating : ratings) {
        met = meetsRating(sheet, rating, column, *section) ? &rating : met;
    }
    result.resistance = met != nullptr ? met->minutes : 0.0;
    result.rule = TabulatedRule::Table;
    result.axisDistance = section->axisDistance;
    remarks.findings.push_back(
        {Severity::Note,
         fireTableClause,
         {"aci.fire-table", PRUMO_TEXT("core", "The table in fire goes by size and cover alone: it reads neither the "
                                               "load nor the slenderness.")}});
    if (isHighStrengthInFire(column)) {
        remarks.notChecked.push_back(
            {"fire-hooks", PRUMO_TEXT("core", "hooks in fire"),
             PRUMO_TEXT("core", "Above 12 000 psi, ties need 135° hooks, or 90° on circular hoops, that extend six "
                                "diameters.")});
    }
    if (trace != nullptr) {
        traceRating(*trace, met, column, *section);
    }
}

} // namespace

FireRules fireRules(const Column& column) {
    FireRules rules{.standard = "ACI 216.1",
                    .tabulatedClause = fireTableClause,
                    .advancedClause = advancedFireClause,
                    .combinations = fireCombinations(),
                    .designLoadFactor = 0.9,
                    .curve = FireCurve::AstmE119,
                    .tablesReadLoads = false,
                    .tabulated = applyFireTable};
    if (column.fire && column.fire->isAdvanced()) {
        rules.notes.push_back(
            {Severity::Note,
             "",
             {"aci.fire-analysis",
              PRUMO_TEXT("core", "ACI 216.1 has no advanced method for columns. This result is an engineering "
                                 "analysis, which the authority must accept.")}});
    }
    return rules;
}

} // namespace prumo::aci318
