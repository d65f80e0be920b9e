#include "core/codes/detailing/shear.h"

#include "core/codes/detailing/cross_ties.h"
#include "core/codes/detailing/shear_web.h"

#include <algorithm>

namespace prumo {
namespace {

constexpr Requirement strutsHold{
    "shear.struts", PRUMO_TEXT("core", "Shear against crushing of the struts"), Dimension::Force,
    PRUMO_TEXT("core",
               "{load}, {direction}: a shear of {value} crushes the concrete, which takes {limit} whatever the ties."),
    Culprit::Size};
constexpr Requirement tiesHold{
    "shear.ties",
    PRUMO_TEXT("core", "Shear against the resistance"),
    Dimension::Force,
    PRUMO_TEXT(
        "core",
        "{load}, {direction}: a shear of {value} exceeds the resistance of {limit}. Use closer or thicker ties."),
    Culprit::Ties,
    Cure::CloserTies};
constexpr Requirement enoughTies{
    "shear.ties-least",
    PRUMO_TEXT("core", "Least ties for shear"),
    Dimension::AreaPerLength,
    PRUMO_TEXT("core", "{load}, {direction}: the ties give {value}, below the minimum of {limit} for shear."),
    Culprit::Ties,
    Cure::CloserTies};
constexpr Requirement closeTies{
    "shear.ties-spacing",
    PRUMO_TEXT("core", "Spacing of the ties for shear"),
    Dimension::Length,
    PRUMO_TEXT("core", "{load}, {direction}: the ties are {value} apart, more than the {limit} that the shear allows."),
    Culprit::Ties,
    Cure::CloserTies};

constexpr Requirement closeLegs{
    "shear.legs", PRUMO_TEXT("core", "Spacing of the ties' legs across the width"), Dimension::Length,
    PRUMO_TEXT("core", "{load}, {direction}: the ties' legs are {value} apart across the width, more than the {limit} "
                       "that the shear allows. Add cross-ties, with bars to hold them."),
    Culprit::Ties};

template <typename Sheet>
NumberOf<Sheet> givenStep(Sheet& sheet, std::string_view id, std::string_view symbol, Text title, double value,
                          Dimension dimension) {
    return sheet.step({id, symbol, title, "", dimension}, sheet.constant(value, dimension));
}

/// Half of the bars are in tension, and their centroid is the depth.
template <typename Sheet, typename Number = NumberOf<Sheet>>
void measureCircle(Sheet& sheet, const ShearWeb::Round& round, ShearCase<Number>& is) {
    const auto length = [&](std::string_view id, std::string_view symbol, Text title, const Number& formula) {
        return sheet.step({id, symbol, title, "", Dimension::Length}, formula);
    };
    sheet.note({"shear.circle", "",
                PRUMO_TEXT("core", "The code has no rule for shear in a circle. Its rule for rectangles is used, with "
                                   "a depth, widths and legs from the literature (Clarke and Birjandi 1993; Feltham "
                                   "2004; Priestley, Seible and Calvi 1996).")});
    const Number pi = sheet.input("π", std::numbers::pi);
    const Number radius = sheet.input("r", round.radius, Dimension::Length);
    const Number arm = length("shear.half-bars", "y", PRUMO_TEXT("core", "Centroid of half the bars"),
                              2.0 * sheet.input("r_s", round.barRadius, Dimension::Length) / pi);
    is.depth = length("shear.depth", "d", PRUMO_TEXT("core", "Effective depth"), radius + arm);
    const Number angle =
        sheet.step({"shear.circle-angle", "α", PRUMO_TEXT("core", "Angle whose sine is y/r, in radians")},
                   std::asin(valueOf(arm) / round.radius));
    is.concreteWidth =
        length("shear.concrete-width", "b_{w,c}", PRUMO_TEXT("core", "Mean width above that depth"),
               (squared(radius) * (pi / 2.0 + angle) + arm * squareRoot(squared(radius) - squared(arm))) / is.depth);
    is.strutWidth =
        length("shear.strut-width", "b_{w,s}", PRUMO_TEXT("core", "Width of the struts"),
               2.0 * squareRoot(minOf(squared(sheet.input("r_t", round.tieRadius, Dimension::Length)) - squared(arm),
                                      0.1 * is.depth * (2.0 * radius - 0.1 * is.depth))));
}

/// The combination that comes nearest to one limit.
struct NearestToLimit {
    double ratio = 0.0;
    std::size_t combination = 0;

    void offer(double demand, double capacity, std::size_t index) {
        const double candidate = capacity > 0.0 ? demand / capacity : DetailingLimits::none;
        if (candidate > ratio) {
            *this = {candidate, index};
        }
    }
};

/// Shear in one direction.
class ShearDirection {
public:
    ShearDirection(const DetailedColumn& detailed, const ShearRule& rule, Axis axis, const ShearWeb& web,
                   std::vector<double> shears)
        : m_detailed(detailed), m_rule(rule), m_axis(axis), m_web(web), m_shears(std::move(shears)) {}

    /// Settles which cross-ties are legs: more where the legs are too far apart, and fewer where those that only hold
    /// bars can skip some sets.
    template <typename Sheet>
    void chooseLegs(Inspection<Sheet>& inspection) {
        const Section& section = m_detailed.column.section;
        if (!section.ties || !section.ties->crossTies) {
            return;
        }
        std::vector<std::size_t>& held = inspection.remarks.cage.heldForShear;
        const std::vector<CrossTie>& given = m_detailed.ties.built;
        if (const double limit = largestLegSpacing(); m_web.legSpacing > limit) {
            const std::vector<std::size_t> bars = barsOfLegs(crossTiesFor(
                section, m_detailed.faces, m_detailed.ties.rule, {}, needsOfLegs(m_detailed, m_axis, limit)));
            const std::vector<CrossTie> built = crossTiesFor(section, m_detailed.faces, m_detailed.ties.rule, bars);
            m_web = shearWebOf(m_detailed, built, m_axis, m_rule.circleDepth).value();
            held.insert(held.end(), bars.begin(), bars.end());
            if (built.size() > given.size()) {
                noteAddedLegs(inspection, static_cast<double>(built.size() - given.size()));
            }
        } else if (const auto bars = m_detailed.maySkipSets ? barsOfLegs(given) : std::vector<std::size_t>{};
                   !bars.empty()) {
            std::vector<CrossTie> byHand = given;
            std::erase_if(byHand, [](const CrossTie& tie) { return tie.reason != CrossTie::Reason::ByHand; });
            const auto fewer = shearWebOf(m_detailed, byHand, m_axis, m_rule.circleDepth);
            if (fewer && ShearDirection(m_detailed, m_rule, m_axis, *fewer, m_shears).isAmple()) {
                m_web = *fewer;
                inspection.sheet.note({"shear.skipped-sets", "",
                                       PRUMO_TEXT("core", "Cross-ties that only hold bars need not be in every set, "
                                                          "and are not counted as legs")});
            } else {
                held.insert(held.end(), bars.begin(), bars.end());
            }
        }
    }

    /// Fills this direction's ratios, raises `utilisation` to the largest, and gives the combination that governs
    /// strength and any other that fails.
    std::vector<std::size_t> findGoverning(ShearRatios& ratios, double& utilisation) const {
        Untraced sheet;
        NearestToLimit strength;
        std::array<NearestToLimit, 4> others;
        for (std::size_t i = 0; i < m_shears.size(); ++i) {
            if (m_shears[i] == 0.0) {
                continue;
            }
            const ShearCase<double> shear = caseOf(sheet, i);
            const ShearLimits<double> limits = m_rule(sheet, shear);
            const double resistance = m_web.legs > 0 ? limits.resistance.value : limits.withoutTies;
            ratios[i][m_axis] = shear.shear / std::max(resistance, 1.0);
            utilisation = std::max({utilisation, m_web.legs > 0 ? ratios[i][m_axis] : 0.0,
                                    shear.shear / std::max(limits.struts.value, 1.0)});
            strength.offer(shear.shear, resistance, i);
            others[0].offer(shear.shear, limits.struts.value, i);
            if (m_web.legs > 0 && limits.leastTies) {
                others[1].offer(limits.leastTies->value, shear.tiesPerRun, i);
            }
            if (m_web.legs > 0 && limits.largestSpacing) {
                others[2].offer(shear.spacing, limits.largestSpacing->value, i);
            }
            if (m_web.legs > 0 && limits.largestLegSpacing) {
                others[3].offer(m_web.legSpacing, limits.largestLegSpacing->value, i);
            }
        }
        std::vector<std::size_t> governing{strength.combination};
        for (const NearestToLimit& nearest : others) {
            if (nearest.ratio > 1.0 && std::ranges::count(governing, nearest.combination) == 0) {
                governing.push_back(nearest.combination);
            }
        }
        return governing;
    }

    template <typename Sheet>
    void judge(Inspection<Sheet>& inspection, std::size_t combination) const {
        Sheet& sheet = inspection.sheet;
        const auto shear = caseOf(sheet, combination);
        const auto limits = m_rule(sheet, shear);
        const std::array<Argument, 2> context{{shear.analysed.combination.label(), {"direction", direction()}}};
        const bool fits = inspection.require(strutsHold, shear.shear, Relation::AtMost, limits.struts, context);
        if (fits && m_web.legs > 0) {
            inspection.require(tiesHold, shear.shear, Relation::AtMost, limits.resistance, context);
            inspection.require(enoughTies, shear.tiesPerRun, Relation::AtLeast, limits.leastTies, context);
            inspection.require(closeTies, shear.spacing, Relation::AtMost, limits.largestSpacing, context);
            inspection.require(closeLegs, sheet.input("s_t", m_web.legSpacing, Dimension::Length), Relation::AtMost,
                               m_web.round ? std::nullopt : limits.largestLegSpacing, context);
        } else if (fits && valueOf(shear.shear) > limits.withoutTies) {
            inspection.remarks.findings.push_back(
                {Severity::Warning,
                 limits.resistance.clause,
                 {"shear.ties-needed",
                  PRUMO_TEXT(
                      "core",
                      "{load}, {direction}: a shear of {value} is more than the {limit} that the concrete takes alone. "
                      "Give the ties, so that it can be checked."),
                  {context[0],
                   context[1],
                   {"value", Quantity{valueOf(shear.shear), Dimension::Force}},
                   {"limit", Quantity{limits.withoutTies, Dimension::Force}}}}});
        }
    }

private:
    [[nodiscard]] double largestLegSpacing() const {
        Untraced sheet;
        double limit = DetailingLimits::none;
        for (std::size_t i = 0; i < m_shears.size(); ++i) {
            if (const auto allowed =
                    m_shears[i] > 0.0 ? m_rule(sheet, caseOf(sheet, i)).largestLegSpacing : std::nullopt) {
                limit = std::min(limit, allowed->value);
            }
        }
        return limit;
    }

    /// Whether the ties meet every limit with half their strength to spare, so that no rule on both directions at once
    /// comes into play either.
    [[nodiscard]] bool isAmple() const {
        Untraced sheet;
        for (std::size_t i = 0; i < m_shears.size(); ++i) {
            if (m_shears[i] == 0.0) {
                continue;
            }
            const ShearCase<double> shear = caseOf(sheet, i);
            const ShearLimits<double> limits = m_rule(sheet, shear);
            if (2.0 * shear.shear > limits.resistance.value ||
                (limits.leastTies && shear.tiesPerRun < limits.leastTies->value) ||
                (limits.largestSpacing && shear.spacing > limits.largestSpacing->value) ||
                (limits.largestLegSpacing && m_web.legSpacing > limits.largestLegSpacing->value)) {
                return false;
            }
        }
        return true;
    }

    /// Of the automatic cross-ties that are legs in this direction.
    [[nodiscard]] std::vector<std::size_t> barsOfLegs(const std::vector<CrossTie>& ties) const {
        std::vector<std::size_t> bars;
        for (const CrossTie& tie : ties) {
            if (tie.reason != CrossTie::Reason::ByHand && isShearLeg(m_detailed.faces, tie, m_axis)) {
                bars.push_back(tie.bar);
            }
        }
        return bars;
    }

    template <typename Sheet>
    void noteAddedLegs(Inspection<Sheet>& inspection, double count) const {
        inspection.sheet.step(
            {"shear.cross-ties", "n_{t,V}", PRUMO_TEXT("core", "Cross-ties added for shear"), "", Dimension::Count},
            count);
        inspection.remarks.findings.push_back(
            {Severity::Note,
             "",
             {"shear.cross-ties",
              PRUMO_TEXT("core",
                         "The shear {direction} needs the ties' legs closer across the width. Cross-ties added to "
                         "each set, and counted in the check: {count}."),
              {{"direction", direction()}, {"count", Quantity{count, Dimension::Count}}}}});
    }

    [[nodiscard]] Text direction() const {
        return m_detailed.faces.round ? PRUMO_TEXT("core", "resultant") : directionOfShear(m_axis);
    }

    template <typename Sheet>
    ShearCase<NumberOf<Sheet>> caseOf(Sheet& sheet, std::size_t combination) const {
        const std::optional<Ties>& ties = m_detailed.column.section.ties;
        givenStep(sheet, "shear.combination", "i", PRUMO_TEXT("core", "Shear: number of the combination"),
                  static_cast<double>(combination + 1), Dimension::Count);
        const auto shear =
            givenStep(sheet, "shear.force", "V_d", PRUMO_TEXT("core", "Largest design shear along the member"),
                      m_shears[combination], Dimension::Force);
        return shearCaseOf(sheet, m_detailed.combinations[combination], m_axis, shear, m_web, ties,
                           ties ? ties->spacing : 1.0);
    }

    const DetailedColumn& m_detailed;
    const ShearRule& m_rule;
    Axis m_axis;
    ShearWeb m_web;
    std::vector<double> m_shears;
};

struct DesignShears {
    PerAxis<std::vector<double>> values; ///< 0 where one is not known
    bool allKnown = true;
};

/// A circle has no axes, so its resultant shear is filed under x.
DesignShears designShears(const DetailedColumn& detailed) {
    DesignShears shears;
    for (const AnalysedCombination& analysed : detailed.combinations) {
        const std::optional<double> aboutX = designShear(detailed.column, analysed, Axis::X);
        const std::optional<double> aboutY = designShear(detailed.column, analysed, Axis::Y);
        const PerAxis<double> known{aboutX.value_or(0.0), aboutY.value_or(0.0)};
        shears.allKnown = shears.allKnown && aboutX && aboutY;
        shears.values.x.push_back(detailed.faces.round ? std::hypot(known.x, known.y) : known.x);
        shears.values.y.push_back(detailed.faces.round ? 0.0 : known.y);
    }
    return shears;
}

} // namespace

void keepInEverySet(CageDemands& cage, const DetailedColumn& detailed) {
    if (!detailed.maySkipSets) {
        return;
    }
    const Section& section = detailed.column.section;
    for (const CrossTie& tie : crossTiesFor(section, detailed.faces, detailed.ties.rule, cage.heldForShear)) {
        if (tie.reason == CrossTie::Reason::HoldsBars) {
            cage.heldForShear.push_back(tie.bar);
        }
    }
}

Text directionOfShear(Axis axis) {
    return axis == Axis::X ? PRUMO_TEXT("core", "along y") : PRUMO_TEXT("core", "along x");
}

template <typename Sheet>
ShearCase<NumberOf<Sheet>> shearCaseOf(Sheet& sheet, const AnalysedCombination& analysed, Axis axis,
                                       const NumberOf<Sheet>& shear, const ShearWeb& web,
                                       const std::optional<Ties>& ties, double spacing) {
    ShearCase<NumberOf<Sheet>> is{
        .analysed = analysed, .axis = axis, .shear = shear, .spacing = 1.0, .tiesPerRun = 0.0};
    is.n = givenStep(sheet, "shear.axial-force", "N_d", PRUMO_TEXT("core", "Axial force that acts with it"),
                     analysed.combination.actions.n, Dimension::Force);
    is.width = is.concreteWidth = is.strutWidth =
        givenStep(sheet, "shear.width", "b_w", PRUMO_TEXT("core", "Width of the web"), web.width, Dimension::Length);
    if (web.round) {
        measureCircle(sheet, *web.round, is);
    } else {
        is.depth =
            givenStep(sheet, "shear.depth", "d", PRUMO_TEXT("core", "Effective depth"), web.depth, Dimension::Length);
    }
    is.tensionSteel = sheet.input("A_{sl}", web.tensionSteel, Dimension::Area);
    if (ties) {
        const auto pi = sheet.input("π", std::numbers::pi);
        const auto legs =
            web.round ? sheet.step({"shear.curved-legs", "n_w", PRUMO_TEXT("core", "Legs that a curved tie is worth")},
                                   pi / 2.0)
                      : sheet.input("n_w", web.legs, Dimension::Count);
        is.spacing = sheet.input("s", spacing, Dimension::Length);
        is.tiesPerRun = sheet.step(
            {"shear.tie-area", "a_{sw}", PRUMO_TEXT("core", "Area of the ties' legs per unit length"), "",
             Dimension::AreaPerLength},
            legs * pi * squared(sheet.input("Ø_t", ties->diameter, Dimension::Diameter)) / (4.0 * is.spacing));
    }
    return is;
}

template ShearCase<double> shearCaseOf(Untraced&, const AnalysedCombination&, Axis, const double&, const ShearWeb&,
                                       const std::optional<Ties>&, double);
template ShearCase<Traced> shearCaseOf(Trace&, const AnalysedCombination&, Axis, const Traced&, const ShearWeb&,
                                       const std::optional<Ties>&, double);

template <typename Sheet>
ShearRatios inspectShear(Inspection<Sheet>& inspection, const ShearRule& rule) {
    const DetailedColumn& detailed = inspection.detailed;
    const TieLayout& layout = detailed.ties;
    const auto unchecked = [&](Text reason) {
        inspection.leaveUnchecked({"shear", PRUMO_TEXT("core", "shear"), reason});
        return ShearRatios{};
    };
    const auto [shears, allKnown] = designShears(detailed);
    if (!allKnown) { // those that are known can still fail the column
        unchecked(PRUMO_TEXT("core", "The loads give no shear, and the column has no length to find it from."));
    }
    ShearRatios ratios(detailed.combinations.size());
    double& utilisation = inspection.utilisation.emplace(0.0);
    for (const Axis axis : bothAxes) {
        inspection.sheet.enter(Chapter::Detailing, axis);
        if (std::ranges::all_of(shears[axis], [](double shear) { return shear == 0.0; })) {
            if (allKnown) {
                inspection.sheet.note(
                    {"shear.none", "", PRUMO_TEXT("core", "No shear is left to check in this plane")});
            }
            continue;
        }
        const std::optional<ShearWeb> web = shearWebOf(detailed, layout.built, axis, rule.circleDepth);
        if (!web) {
            keepInEverySet(inspection.remarks.cage, detailed);
            inspection.sheet.enter(Chapter::Detailing);
            return unchecked(
                PRUMO_TEXT("core", "The code gives no rule for shear in this shape, so it is left to the engineer."));
        }
        ShearDirection direction(detailed, rule, axis, *web, shears[axis]);
        direction.chooseLegs(inspection);
        for (const std::size_t combination : direction.findGoverning(ratios, utilisation)) {
            direction.judge(inspection, combination);
        }
    }
    if (!allKnown) {
        keepInEverySet(inspection.remarks.cage, detailed);
    }
    inspection.sheet.enter(Chapter::Detailing);
    return detailed.column.section.ties ? ratios : unchecked(PRUMO_TEXT("core", "No ties are given."));
}

template ShearRatios inspectShear(Inspection<Trace>&, const ShearRule&);
template ShearRatios inspectShear(Inspection<Untraced>&, const ShearRule&);

} // namespace prumo
