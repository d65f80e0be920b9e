#include "core/codes/detailing/inspection.h"

#include "core/codes/detailing/cross_ties.h"
#include "core/model/section/tie_legs.h"

#include <algorithm>

namespace prumo {
namespace {

/// A value that differs from its limit by rounding alone counts as equal to it.
double snappedTo(double limit, double value, double tolerance) {
    return std::abs(value - limit) <= tolerance ? limit : value;
}

/// A symbol keeps its name.
Traced withValue(const Traced& number, Quantity value) {
    return number.kind() == Traced::Kind::Symbol ? Traced(number.symbol(), value) : Traced(value);
}

double withValue(double, Quantity value) {
    return value.value;
}

template <typename Limit>
double measured(double value, const Limit& limit) {
    return limit ? snappedTo(valueOf(limit->value), value, placingTolerance) : value;
}

} // namespace

template <typename Sheet>
Inspection<Sheet>::Inspection(Sheet& onSheet, const DetailedColumn& ofColumn, Remarks& intoRemarks)
    : sheet(onSheet), detailed(ofColumn), remarks(intoRemarks),
      symbols(detailingSymbols(onSheet, ofColumn.column, ofColumn.properties, ofColumn.leastSide, ofColumn.sizes)) {}

template <typename Sheet>
bool Inspection<Sheet>::require(const Requirement& rule, const Number& value, Relation relation, const Limit& limit,
                                std::span<const Argument> context) {
    if (!limit) {
        return true;
    }
    const StepInfo info{rule.id, "", rule.title, limit->clause, rule.dimension};
    const double bound = valueOf(limit->value);
    const bool onTheLimit = valueOf(value) != bound && snappedTo(bound, valueOf(value), 1e-9 * bound) == bound;
    if (sheet.require(info, onTheLimit ? withValue(value, {bound, rule.dimension}) : value, relation, limit->value)) {
        return true;
    }
    Message message{rule.id, rule.broken, {context.begin(), context.end()}};
    message.arguments.push_back({"value", Quantity{valueOf(value), rule.dimension}});
    message.arguments.push_back({"limit", Quantity{bound, rule.dimension}});
    remarks.findings.push_back({Severity::Failure, limit->clause, std::move(message), rule.culprit, rule.cure});
    return false;
}

template <typename Sheet>
void Inspection<Sheet>::leaveUnchecked(const Unchecked& unchecked) {
    remarks.notChecked.push_back(unchecked);
}

template <typename Sheet>
void Inspection<Sheet>::limitSteel(const Requirement& rule, const Number& steel, const Limit& limit, bool isAdvice,
                                   std::span<const Argument> context) {
    if (!isAdvice) {
        require(rule, steel, Relation::AtMost, limit, context);
    } else if (valueOf(steel) > valueOf(limit->value) * (1.0 + 1e-9)) {
        remarks.findings.push_back(
            {Severity::Warning,
             limit->clause,
             {rule.id,
              rule.id == requirement::largestSteel.id
                  ? PRUMO_TEXT("core", "The bars have {value} of steel. This edition sets no maximum, but more than "
                                       "{limit} is hard to place.")
                  : PRUMO_TEXT("core", "The laps have {value} of steel. This edition sets no maximum, but more than "
                                       "{limit} is hard to place. Stagger them or use couplers."),
              {{"value", Quantity{valueOf(steel), Dimension::Area}},
               {"limit", Quantity{valueOf(limit->value), Dimension::Area}}}}});
    }
}

template <typename Sheet>
void Inspection<Sheet>::checkSteel(const DetailingBounds<Number>& bounds, const Bound<Number>& leastSteel) {
    const Number steel = sheet.input("A_s", detailed.properties.steelArea, Dimension::Area);
    sheet.step({"detailing.steel-ratio", "ρ", PRUMO_TEXT("core", "Steel ratio"), "", Dimension::Percent},
               steel / symbols.area);
    require(requirement::leastSteel, steel, Relation::AtLeast, leastSteel);
    limitSteel(requirement::largestSteel, steel, bounds.largestSteel, bounds.steelLimitsAreAdvice);
}

template <typename Sheet>
void Inspection<Sheet>::checkBars(const DetailingBounds<Number>& bounds) {
    const auto count = static_cast<double>(detailed.column.section.bars.size());
    require(requirement::leastBar, symbols.thinnest, Relation::AtLeast, bounds.leastBarDiameter);
    require(requirement::largestBar, symbols.thickest, Relation::AtMost, bounds.largestBarDiameter);
    require(requirement::barCount, sheet.input("n", count, Dimension::Count), Relation::AtLeast, bounds.leastBarCount);
    if (!detailed.faces.round) {
        require(requirement::cornerBars, sheet.input("n_0", detailed.faces.emptyCorners, Dimension::Count),
                Relation::AtMost, Bound<Number>{0.0, bounds.cornerClause});
    }
    if (count > 1.0) {
        const double clear = measured(detailed.clearSpacing, bounds.leastClearSpacing);
        const double spacing = measured(detailed.faces.largestSpacing, bounds.largestBarSpacing);
        require(requirement::clearSpacing, sheet.input("a", clear, Dimension::Length), Relation::AtLeast,
                bounds.leastClearSpacing);
        require(requirement::barSpacing, sheet.input("s_l", spacing, Dimension::Length), Relation::AtMost,
                bounds.largestBarSpacing);
    }
}

template <typename Sheet>
void Inspection<Sheet>::checkCover(const DetailingBounds<Number>& bounds) {
    const std::optional<double> cover = coverAsDrawn(detailed.column.section);
    if (!cover) {
        leaveUnchecked({"cover", PRUMO_TEXT("core", "cover"), PRUMO_TEXT("core", "No cover is given.")});
        return;
    }
    const double barCover = measured(detailed.barCover, bounds.leastBarCover);
    require(requirement::cover, sheet.input("c_t", *cover, Dimension::Length), Relation::AtLeast, bounds.leastCover);
    require(requirement::barCover, sheet.input("c_l", barCover, Dimension::Length), Relation::AtLeast,
            bounds.leastBarCover);
    if (!bounds.knowsExposure) {
        leaveUnchecked({"exposure", PRUMO_TEXT("core", "exposure"),
                        PRUMO_TEXT("core", "No exposure class is chosen, so the cover is held to the mildest one.")});
    }
}

template <typename Sheet>
void Inspection<Sheet>::checkTies(const DetailingBounds<Number>& bounds) {
    const TieLayout& layout = detailed.ties;
    const std::optional<Ties>& ties = detailed.column.section.ties;
    if (!ties) {
        leaveUnchecked({"ties", PRUMO_TEXT("core", "ties"), PRUMO_TEXT("core", "No ties are given.")});
        return;
    }
    const Number spacing = sheet.input("s", ties->spacing, Dimension::Length);
    require(requirement::tieDiameter, symbols.tie, Relation::AtLeast, bounds.leastTieDiameter);
    require(requirement::tieSpacing, spacing, Relation::AtMost, bounds.largestTieSpacing);
    require(requirement::tieCrowding,
            ties->endSpacing ? sheet.input("s_{ext}", *ties->endSpacing, Dimension::Length) : spacing,
            Relation::AtLeast, bounds.leastTieSpacing);
    if (bounds.endTieSpacing && ties->spacingAtEnds() > valueOf(bounds.endTieSpacing->value) + placingTolerance) {
        const std::string_view clause = bounds.endTieSpacing->clause;
        const Number close = sheet.step({"detailing.end-tie-spacing", "s_{ext}",
                                         PRUMO_TEXT("core", "Spacing of the ties at the column's ends and along laps"),
                                         clause, Dimension::Length},
                                        bounds.endTieSpacing->value);
        remarks.findings.push_back(
            {Severity::Note,
             clause,
             {"detailing.end-ties",
              PRUMO_TEXT("core",
                         "Close the ties to {spacing} over {length} next to each beam or slab, and along laps."),
              {{"spacing", Quantity{valueOf(close), Dimension::Length}},
               {"length", Quantity{valueOf(bounds.endZoneLength->value), Dimension::Length}}}}});
    }
    if (!detailed.faces.round) {
        checkCrossTies(bounds);
    }
    for (Message& flaw : flawsOf(layout)) {
        remarks.findings.push_back({Severity::Warning, bounds.crossTieClause, std::move(flaw),
                                    layout.bendsInwards ? Culprit::None : Culprit::UnheldBars});
    }
    if (layout.bendsInwards) {
        leaveUnchecked({"re-entrant-ties", PRUMO_TEXT("core", "ties at re-entrant corners"),
                        PRUMO_TEXT("core", "No overlapping closed ties were found for this shape.")});
    }
    if (!layout.innerBars.empty()) {
        leaveUnchecked(
            {"inner-bars", PRUMO_TEXT("core", "ties of inner bars"),
             PRUMO_TEXT("core", "Bars away from the faces need ties of their own, which are not laid out.")});
    }
}

template <typename Sheet>
void Inspection<Sheet>::checkCrossTies(const DetailingBounds<Number>& bounds) {
    constexpr Requirement covered{
        "detailing.cross-tie-cover", PRUMO_TEXT("core", "Cover to a cross-tie"), Dimension::Length,
        PRUMO_TEXT("core", "A cross-tie placed by hand passes {value} from a face, below the least cover of {limit}.")};
    const TieLayout& layout = detailed.ties;
    const auto count = [&](std::string_view symbol, const std::vector<CrossTie>& ties) {
        return sheet.input(symbol, static_cast<double>(ties.size()), Dimension::Count);
    };
    sheet.step({"detailing.tie-reach", "a_t", PRUMO_TEXT("core", "Farthest that a free bar may be from a held one"),
                bounds.crossTieClause, Dimension::Length},
               sheet.constant(layout.rule.reach, Dimension::Length));
    require(requirement::crossTies, count("n_t", layout.built), Relation::AtLeast,
            Bound<Number>{count("n_{t,min}", layout.crossTies), bounds.crossTieClause});

    const Section& section = detailed.column.section;
    const auto* polygon = std::get_if<Polygon>(&section.shape);
    double cover = DetailingLimits::none;
    for (const CrossTie& tie : layout.built) {
        if (polygon == nullptr || tie.reason != CrossTie::Reason::ByHand) {
            continue;
        }
        const double bar = std::max(section.bars[tie.bar].diameter, section.bars[*tie.oppositeBar].diameter);
        if (const double clearance = clearanceOf(*polygon, tie.from, tie.to);
            clearance < detailed.faces.leastDepth - placingTolerance) {
            cover = std::min(cover, clearance - bar / 2.0 - section.ties->diameter);
        }
    }
    if (std::isfinite(cover)) {
        require(covered, sheet.input("c_t", cover, Dimension::Length), Relation::AtLeast, bounds.leastCover);
    }
}

template <typename Sheet>
BarStress Inspection<Sheet>::stressAtLaps() {
    double tension = -DetailingLimits::none;
    for (const AnalysedCombination& analysed : detailed.combinations) {
        tension = std::max(tension, detailed.largestTension(analysed));
    }
    if (!std::isfinite(tension) || detailed.frame.stretchesLaps) {
        return BarStress::Tension;
    }
    const bool stretched = sheet.condition(
        conditionStep("detailing.stretched", PRUMO_TEXT("core", "Some combination puts an edge in tension"),
                      PRUMO_TEXT("core", "The whole section is compressed in every combination"), "",
                      Dimension::Stress),
        sheet.input("σ_{ct}", tension, Dimension::Stress), Relation::Greater, sheet.constant(0.0, Dimension::Stress));
    return stretched ? BarStress::Tension : BarStress::Compression;
}

template <typename Sheet>
void Inspection<Sheet>::checkLaps(const DetailingBounds<Number>& bounds, const Bound<Number>& lapLength) {
    const std::optional<Laps>& laps = detailed.column.section.laps;
    const Number steel = sheet.input("A_s", detailed.properties.steelArea, Dimension::Area);
    const auto remark = [&](Severity severity, const Bound<Number>& bound, std::string_view id, Text text,
                            Dimension dimension) {
        remarks.findings.push_back(
            {severity, bound.clause, {id, text, {{"limit", Quantity{valueOf(bound.value), dimension}}}}});
    };
    if (!laps) {
        leaveUnchecked({"laps", PRUMO_TEXT("core", "laps"), PRUMO_TEXT("core", "The bars' splices are not given.")});
        if (2.0 * valueOf(steel) > valueOf(bounds.largestSteelAtLaps->value)) {
            remark(Severity::Warning, *bounds.largestSteelAtLaps, "detailing.stagger-laps",
                   PRUMO_TEXT("core", "If all the bars lap at one level, the steel there passes the maximum of "
                                      "{limit}. Stagger the laps or use couplers."),
                   Dimension::Area);
        }
        return;
    }
    limitSteel(requirement::steelAtLaps, (1.0 + sheet.input("p", laps->share)) * steel, bounds.largestSteelAtLaps,
               bounds.steelLimitsAreAdvice);
    require(requirement::lappedBar, symbols.thickest, Relation::AtMost, bounds.largestLappedBar);
    if (laps->length) {
        require(requirement::lapLength, sheet.input("l_{0,ef}", *laps->length, Dimension::Length), Relation::AtLeast,
                lapLength);
    } else {
        const Quantity onSite{roundedUp(valueOf(lapLength.value), bounds.lapStep), Dimension::Length};
        remarks.findings.push_back(
            {Severity::Note,
             lapLength.clause,
             {"detailing.lap-needed",
              detailed.column.line.empty()
                  ? PRUMO_TEXT("core", "Lap the thickest bars over at least {limit}.")
                  : PRUMO_TEXT("core", "Lap the thickest bars over at least {limit}. Where they meet thicker bars of "
                                       "another storey, the lap of those holds."),
              {{"limit", onSite}}}});
    }
    if (detailed.clearSpacing - detailed.sizes.thickest < valueOf(bounds.leastClearSpacing->value) - placingTolerance) {
        remark(Severity::Warning, *bounds.leastClearSpacing, "detailing.crowded-laps",
               PRUMO_TEXT("core", "Bars lapped side by side would leave less than {limit} clear. Crank them inwards."),
               Dimension::Length);
    }
}

template <typename Sheet>
void Inspection<Sheet>::checkLappedShare(double largest, std::string_view clause) {
    if (remarks.cage.atLaps == BarStress::Tension) {
        require(requirement::lappedShare, sheet.input("p", detailed.column.section.laps->share, Dimension::Percent),
                Relation::AtMost, {{sheet.constant(largest, Dimension::Percent), clause}});
    }
}

template <typename Sheet>
void Inspection<Sheet>::checkBarsFromBelow(const DetailingBounds<Number>& bounds) {
    const std::optional<BarsBelow>& below = detailed.column.below;
    if (below && below->lapShare > 0.0) {
        const Number own = sheet.input("A_s", detailed.properties.steelArea, Dimension::Area);
        const Number rising = sheet.input("A_{s,inf}", below->area, Dimension::Area);
        const Number share = sheet.input("p_{inf}", below->lapShare);
        limitSteel(requirement::steelAtFoot, lappedSteel(own, rising, share), bounds.largestSteelAtLaps,
                   bounds.steelLimitsAreAdvice, std::array{Argument{"column", below->column}});
    }
}

template class Inspection<Trace>;
template class Inspection<Untraced>;

DetailedColumn::DetailedColumn(const AnalysedColumn& analysed, const Detailing& rules, FrameDemands ofFrame)
    : column(analysed.column), combinations(analysed.combinations), frame(ofFrame) {
    const std::vector<Bar>& bars = column.section.bars;
    if (bars.empty()) {
        return;
    }
    properties = propertiesOf(column.section);
    leastSide = leastThickness(column.section.shape);
    faces = barFacesOf(column.section);
    sizes = {DetailingLimits::none, 0.0, column.section.ties ? column.section.ties->diameter : 0.0};
    barCover = leastBarCover(column.section);
    clearSpacing = leastClearSpacing(bars);
    for (const Bar& bar : bars) {
        sizes.thinnest = std::min(sizes.thinnest, bar.diameter);
        sizes.thickest = std::max(sizes.thickest, bar.diameter);
    }
    if (column.section.ties) {
        CrossTieRule rule = rules.crossTieRule(column);
        rule.holdsEveryBar = rule.holdsEveryBar || frame.holdsEveryBar;
        ties = layOutTies(column.section, faces, rule);
    }
    if (std::ranges::count(ties.built, CrossTie::Reason::HoldsBars, &CrossTie::reason) > 0) {
        constexpr double turningError = 1.0; // the schedule measures the section in other axes
        maySkipSets = widestCrossTieSpacing(column, rules.limits(column, sizes)) + turningError >=
                      2.0 * column.section.ties->spacing;
    }
}

double DetailedColumn::largestTension(const AnalysedCombination& analysed) const {
    if (analysed.response.equilibrium != Equilibrium::Stable) {
        return DetailingLimits::none;
    }
    const SectionProperties& p = properties;
    const double determinant = p.inertia.x * p.inertia.y - p.productOfInertia * p.productOfInertia;
    double largest = -DetailingLimits::none;
    for (const Demand& demand : analysed.response.demands) {
        const Forces& forces = demand.forces;
        const double slopeY = (forces.mx * p.inertia.y - forces.my * p.productOfInertia) / determinant;
        const double slopeX = (forces.my * p.inertia.x - forces.mx * p.productOfInertia) / determinant;
        // At the corner of the box around the section, which errs towards tension.
        const double alongY = std::max(slopeY * (p.centroid.y - p.box.low.y), slopeY * (p.centroid.y - p.box.high.y));
        const double alongX = std::max(slopeX * (p.centroid.x - p.box.low.x), slopeX * (p.centroid.x - p.box.high.x));
        const double bending = faces.round || demand.isEllipse ? std::hypot(alongX, alongY) : alongX + alongY;
        largest = std::max(largest, bending - forces.n / p.area);
    }
    return largest;
}

bool DetailedColumn::isWall(double aspect) const {
    return !faces.round && properties.longestSide() > aspect * leastSide;
}

double DetailedColumn::largestCompression() const {
    double largest = 0.0;
    for (const AnalysedCombination& analysed : combinations) {
        largest = std::max({largest, analysed.response.n, analysed.combination.actions.n});
    }
    return largest;
}

} // namespace prumo
