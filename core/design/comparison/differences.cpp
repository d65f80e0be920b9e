#include "core/design/comparison/differences.h"

#include "core/check/prepared_column.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// The forces on a case's governing section, by where they come from, about the principal axes.
struct GoverningParts {
    const CombinationResult* combination = nullptr;
    double ratio = 0.0;
    double largestRatio = 0.0; ///< of any combination
    Axis axis = Axis::X;
    double n = 0.0;
    PerAxis<double> sense;
    PerAxis<double> firstOrder;   ///< a moment's magnitude
    PerAxis<double> imperfection; ///< eccentricities; none in tension
    PerAxis<double> secondOrder;

    [[nodiscard]] const PlaneResult& plane(Axis about) const { return combination->response.planes[about]; }

    [[nodiscard]] Forces forces() const {
        Forces total{n};
        for (const Axis about : bothAxes) {
            total.moment(about) =
                sense[about] * (firstOrder[about] + std::max(n, 0.0) * (imperfection[about] + secondOrder[about]));
        }
        return total;
    }
};

/// How much of what a section carries beyond the applied moment is second-order.
double secondOrderShare(const Demand& demand, const PlaneResult& plane, Axis axis) {
    if (plane.secondOrder <= 0.0 || demand.station != Station::Span) {
        return 0.0;
    }
    const bool leavesOutImperfection = demand.imperfection == other(axis);
    return leavesOutImperfection ? 1.0 : plane.secondOrder / (plane.secondOrder + std::max(plane.imperfection, 0.0));
}

std::optional<GoverningParts> governingParts(const ColumnResult& result) {
    if (!result.sectionUtilisation || !std::isfinite(*result.sectionUtilisation) || result.governing() == nullptr ||
        result.governing()->governing() == nullptr) {
        return std::nullopt;
    }
    const CombinationResult& worst = *result.governing();
    const SectionCheck& check = *worst.governing();
    const Forces load = turnedForces(check.ratio.load, result.principalAngle);
    GoverningParts parts{&worst, *worst.governing()->ratio.value, *result.sectionUtilisation, worst.governingAxis,
                         load.n};
    for (const Axis axis : bothAxes) {
        const PlaneResult& plane = worst.response.planes[axis];
        const double moment = std::abs(load.moment(axis));
        parts.sense[axis] = load.moment(axis) < 0.0 ? -1.0 : 1.0;
        parts.firstOrder[axis] = load.n > 0.0 ? std::min(moment, plane.firstOrder) : moment;
        const double added = load.n > 0.0 ? (moment - parts.firstOrder[axis]) / load.n : 0.0;
        parts.secondOrder[axis] = added * secondOrderShare(check.demand, plane, axis);
        parts.imperfection[axis] = added - parts.secondOrder[axis];
    }
    return parts;
}

Quantity toHundredths(double ratio) {
    const double rounded = std::round(100.0 * ratio) / 100.0;
    return {ratio > 1.0 ? std::max(rounded, 1.01) : rounded};
}

std::vector<Argument> momentArguments(const GoverningParts& own, const GoverningParts& base, Axis axis,
                                      double PlaneResult::* moment) {
    return {{"axis", std::string(nameOf(axis))},
            {"m", Quantity{own.plane(axis).*moment, Dimension::Moment}},
            {"otherM", Quantity{base.plane(axis).*moment, Dimension::Moment}}};
}

Contribution loadsContribution(double change, const GoverningParts& own, const GoverningParts& base) {
    Message message{"difference.loads",
                    PRUMO_TEXT("core", "Design loads: {n} with {m} about {axis} under {load}, against {otherN} with "
                                       "{otherM} under {otherLoad}."),
                    momentArguments(own, base, base.axis, &PlaneResult::firstOrder)};
    message.arguments.insert(message.arguments.end(),
                             {{"n", Quantity{own.combination->response.n, Dimension::Force}},
                              own.combination->combination.label(),
                              {"otherN", Quantity{base.combination->response.n, Dimension::Force}},
                              base.combination->combination.label("otherLoad")});
    return {change, std::move(message), base.axis};
}

/// The axis about which two eccentricities differ most, for the section's depth; `usual` where they differ alike.
Axis mostChanged(const PerAxis<double>& own, const PerAxis<double>& base, const PerAxis<double>& depth, Axis usual) {
    const auto change = [&](Axis axis) { return std::abs(own[axis] - base[axis]) / depth[axis]; };
    return change(other(usual)) > change(usual) ? other(usual) : usual;
}

Contribution imperfectionContribution(double change, const GoverningParts& own, const GoverningParts& base,
                                      const PerAxis<double>& depth) {
    const Axis axis = mostChanged(own.imperfection, base.imperfection, depth, base.axis);
    Message message{"difference.imperfection",
                    PRUMO_TEXT("core", "Imperfections and minimum moments add {m} about {axis}, against {otherM}."),
                    momentArguments(own, base, axis, &PlaneResult::imperfection)};
    const auto isLeftOut = [axis](const GoverningParts& parts) {
        return parts.imperfection[axis] == 0.0 && parts.plane(axis).imperfection > 0.0;
    };
    if (isLeftOut(own) != isLeftOut(base)) {
        message.text = isLeftOut(own)
                           ? PRUMO_TEXT("core", "Imperfections and minimum moments add {m} about {axis}, "
                                                "against {otherM}, but not on this code's governing section.")
                           : PRUMO_TEXT("core", "Imperfections and minimum moments add {m} about {axis}, "
                                                "against {otherM} that the reference's governing section "
                                                "does not carry.");
    }
    return {change, std::move(message), axis};
}

Contribution secondOrderContribution(double change, const GoverningParts& own, const GoverningParts& base,
                                     const PerAxis<double>& depth) {
    const Axis axis = mostChanged(own.secondOrder, base.secondOrder, depth, base.axis);
    Message message{"difference.second-order",
                    PRUMO_TEXT("core", "Second-order effects add {m} about {axis}, against {otherM}."),
                    momentArguments(own, base, axis, &PlaneResult::secondOrder)};
    const PlaneResult& plane = own.plane(axis);
    const PlaneResult& basePlane = base.plane(axis);
    if (plane.amplified != basePlane.amplified && plane.slenderness && plane.slendernessLimit &&
        basePlane.slendernessLimit) {
        message.text = PRUMO_TEXT("core", "Second-order effects add {m} about {axis}, against {otherM}: the "
                                          "slenderness is {slenderness}, and its limit {limit}, against {otherLimit}.");
        message.arguments.insert(message.arguments.end(),
                                 {{"slenderness", Quantity{*plane.slenderness, Dimension::Slenderness}},
                                  {"limit", Quantity{*plane.slendernessLimit, Dimension::Slenderness}},
                                  {"otherLimit", Quantity{*basePlane.slendernessLimit, Dimension::Slenderness}}});
    }
    return {change, std::move(message), axis};
}

Message strengthMessage(const UltimateSection& own, const UltimateSection& base, const Forces& forces,
                        double relativeStrength) {
    const auto concrete = [&](const UltimateSection& section) {
        const StrengthModel& model = section.model();
        return Quantity{model.law == ConcreteLaw::Block ? model.blockStress : model.peakStress, Dimension::Stress};
    };
    const double phi = sectionRatio(own, forces).state.reduction;
    const double otherPhi = sectionRatio(base, forces).state.reduction;
    return {"difference.strength",
            phi == 1.0 && otherPhi == 1.0
                ? PRUMO_TEXT("core", "The section has {share} of the strength: concrete at {concrete} and steel at "
                                     "{steel}, against {otherConcrete} and {otherSteel}.")
                : PRUMO_TEXT("core",
                             "The section has {share} of the strength: concrete at {concrete}, steel at {steel} "
                             "and φ = {phi}, against {otherConcrete}, {otherSteel} and {otherPhi}."),
            {{"share", Quantity{toHundredths(relativeStrength).value, Dimension::Percent}},
             {"concrete", concrete(own)},
             {"steel", Quantity{own.model().yieldStress, Dimension::Stress}},
             {"phi", toHundredths(phi)},
             {"otherConcrete", concrete(base)},
             {"otherSteel", Quantity{base.model().yieldStress, Dimension::Stress}},
             {"otherPhi", toHundredths(otherPhi)}}};
}

std::vector<Contribution> contributionsOf(const GoverningParts& own, const GoverningParts& base,
                                          const UltimateSection& ownSection, const UltimateSection& baseSection) {
    GoverningParts mixed = own;
    const auto ratio = [&] { return sectionRatio(baseSection, mixed.forces()).value.value_or(NAN); };
    const double withSecondOrder = ratio();
    mixed.secondOrder = base.secondOrder;
    const double withImperfection = ratio();
    mixed.imperfection = base.imperfection;
    const double withLoads = ratio();
    if (!std::isfinite(withLoads + withImperfection + withSecondOrder) || own.ratio == 0.0) {
        return {};
    }
    const PerAxis<double>& depth = baseSection.properties().depth;
    std::vector<Contribution> contributions{
        loadsContribution(withLoads - base.ratio, own, base),
        imperfectionContribution(withImperfection - withLoads, own, base, depth),
        secondOrderContribution(withSecondOrder - withImperfection, own, base, depth),
        {own.ratio - withSecondOrder,
         strengthMessage(ownSection, baseSection, own.forces(), withSecondOrder / own.ratio)}};
    if (const double rest = (own.largestRatio - own.ratio) - (base.largestRatio - base.ratio); rest != 0.0) {
        contributions.push_back(
            {rest,
             {"difference.combination",
              PRUMO_TEXT("core", "A wall's strip or another combination has the largest section ratio. Under the "
                                 "governing combination the whole section has {ratio}, against {otherRatio}."),
              {{"ratio", toHundredths(own.ratio)}, {"otherRatio", toHundredths(base.ratio)}}}});
    }
    std::ranges::stable_sort(contributions, std::greater{},
                             [](const Contribution& each) { return std::abs(each.change); });
    return contributions;
}

/// With no contributions, one of the two has no equilibrium.
Text mainCause(const Difference& difference, bool isStricter) {
    struct Cause {
        std::string_view id;
        Text whenStricter;
        Text whenMilder;
    };
    static constexpr auto causes = std::to_array<Cause>({
        {"difference.second-order", PRUMO_TEXT("core", "larger second-order moments"),
         PRUMO_TEXT("core", "smaller second-order moments")},
        {"difference.loads", PRUMO_TEXT("core", "more severe design loads"), PRUMO_TEXT("core", "milder design loads")},
        {"difference.imperfection", PRUMO_TEXT("core", "larger imperfections or minimum moments"),
         PRUMO_TEXT("core", "smaller imperfections or minimum moments")},
        {"difference.strength", PRUMO_TEXT("core", "a lower design strength of the section"),
         PRUMO_TEXT("core", "a higher design strength of the section")},
        {"difference.combination", PRUMO_TEXT("core", "another combination or a wall's strip"),
         PRUMO_TEXT("core", "another combination or a wall's strip")},
    });
    const auto main = std::ranges::max_element(difference.contributions, {}, [&](const Contribution& each) {
        return isStricter ? each.change : -each.change;
    });
    const Cause& cause = main == difference.contributions.end()
                             ? causes.front()
                             : *std::ranges::find(causes, main->message.id, &Cause::id);
    return isStricter ? cause.whenStricter : cause.whenMilder;
}

Text rankingSentence(bool isStricter, bool ranksAll) {
    if (ranksAll) {
        return isStricter ? PRUMO_TEXT("core", "{code} ({method}) is the most severe, at {ratio} against {otherRatio}, "
                                               "mainly through {cause}.")
                          : PRUMO_TEXT("core", "{code} ({method}) is the most lenient, at {ratio} against "
                                               "{otherRatio}, mainly through {cause}.");
    }
    return isStricter ? PRUMO_TEXT("core", "Of those that give a verdict, {code} ({method}) is the most severe, at "
                                           "{ratio} against {otherRatio}, mainly through {cause}.")
                      : PRUMO_TEXT("core", "Of those that give a verdict, {code} ({method}) is the most lenient, at "
                                           "{ratio} against {otherRatio}, mainly through {cause}.");
}

/// Where a limit on second-order effects comes before every utilisation, ranking those would mislead.
std::optional<Message> limitThatComesFirst(std::span<const ComparedCase* const> cases) {
    const ColumnResult& nearest =
        std::ranges::max(cases, {}, [](const ComparedCase* each) { return each->result.nearestRatio(); })->result;
    if (!nearest.ratioToLimit()) {
        return std::nullopt;
    }
    return Message{
        "difference.limit",
        PRUMO_TEXT(
            "core",
            "The limit of {code} on second-order effects, at {ratio}, comes before every utilisation that was found."),
        {{"code", std::string(nearest.code->info().name)},
         {"ratio", Quantity{*nearest.ratioToLimit(), Dimension::Utilisation}}}};
}

} // namespace

std::optional<Message> mainDifference(const Comparison& comparison) {
    std::vector<const ComparedCase*> whole;
    for (const ComparedCase& each : comparison.cases) {
        if (each.mayBeRanked()) {
            whole.push_back(&each);
        }
    }
    if (whole.size() < 2 || !comparison.cases.front().mayBeRanked() ||
        !(comparison.cases.front().result.utilisation > 0.0)) {
        return std::nullopt;
    }
    if (std::optional<Message> limit = limitThatComesFirst(whole)) {
        return limit;
    }
    const ComparedCase& reference = comparison.cases.front();
    const auto change = [&](const ComparedCase& each) {
        return each.result.utilisation.value_or(*reference.result.utilisation) / *reference.result.utilisation - 1.0;
    };
    const ComparedCase& farthest =
        *std::ranges::max(whole, {}, [&](const ComparedCase* each) { return std::abs(change(*each)); });
    const bool ranksAll = whole.size() == comparison.cases.size();
    constexpr double agreement = 0.02;
    if (std::abs(change(farthest)) < agreement) {
        return Message{"difference.agree",
                       ranksAll
                           ? PRUMO_TEXT("core", "The utilisations that were found agree within 2 %.")
                           : PRUMO_TEXT("core", "Of those that give a verdict, the utilisations agree within 2 %.")};
    }
    const bool isStricter = change(farthest) > 0.0;
    return Message{"difference.main",
                   rankingSentence(isStricter, ranksAll),
                   {{"code", std::string(farthest.result.code->info().name)},
                    {"method", namesOf(farthest.result.method).label},
                    {"ratio", toHundredths(*farthest.result.utilisation)},
                    {"otherRatio", toHundredths(*reference.result.utilisation)},
                    {"cause", mainCause(explainDifference(farthest, reference), isStricter)}}};
}

Difference explainDifference(const ComparedCase& compared, const ComparedCase& reference) {
    const std::optional<GoverningParts> own = governingParts(compared.result);
    const std::optional<GoverningParts> base = governingParts(reference.result);
    const Argument referenceName{"reference", std::string(reference.result.code->info().name)};
    if (!own || !base) {
        return {{"difference.none",
                 own ? PRUMO_TEXT("core", "{reference} gives no section utilisation to compare with.")
                     : PRUMO_TEXT("core", "It gives no section utilisation, so there is nothing to break down."),
                 {referenceName}}};
    }
    return {
        {"difference.summary",
         PRUMO_TEXT("core", "Section utilisation {ratio}, against {otherRatio} by {reference}."),
         {{"ratio", toHundredths(own->largestRatio)}, {"otherRatio", toHundredths(base->largestRatio)}, referenceName}},
        contributionsOf(*own, *base,
                        PreparedColumn(compared.column, own->combination->combination.actions.situation).section(),
                        PreparedColumn(reference.column, base->combination->combination.actions.situation).section())};
}

} // namespace prumo
