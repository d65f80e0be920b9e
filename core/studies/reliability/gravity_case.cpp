#include "core/studies/reliability/gravity_case.h"

#include "core/base/input_error.h"
#include "core/check/check.h"
#include "core/codes/combining/extremes.h"
#include "core/mechanics/mean/peak_load.h"
#include "core/model/fire_edits.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// Below this share of the depth, the imperfections that the model leaves out would matter as much as the load.
constexpr double smallEccentricity = 0.05;

/// Gravity loads at their characteristic values. Where they are too many to try, those that are extreme stand for all.
std::vector<std::vector<FactoredLoad>> arrangementsOf(const Column& column) {
    constexpr double mostTried = 4096.0;
    const LoadScheme unfactored{0, [](const Load&, bool) { return LoadFactors{1.0}; }};
    const Combiner combiner(column, {{unfactored}});
    std::vector<std::vector<FactoredLoad>> arrangements;
    for (const Arrangement& each : combiner.ways() <= mostTried ? combiner.all() : extremes(combiner)) {
        std::vector<FactoredLoad>& loads = arrangements.emplace_back(combiner.loadsOf(each));
        std::ranges::stable_partition(loads,
                                      [&](const FactoredLoad& load) { return !column.loads[load.index].isVariable(); });
    }
    return arrangements;
}

BendingPlane planeUnder(const Column& column, Axis axis, const MomentDiagram& eccentricity, double depth) {
    const MomentDiagram uniform{eccentricity.largest(), eccentricity.largest()};
    if (!column.member) {
        return {depth / 2.0, uniform};
    }
    const Member& member = *column.member;
    if (member.support[axis] != Support::Sway) {
        return {member.effectiveLength(axis), eccentricity, member.support[axis] == Support::Cantilever};
    }
    // In a frame that drifts, the second-order moment peaks at the ends, with the first-order one.
    return member.sway[axis].secondOrderMoments ? BendingPlane{member.bracedLength(axis), eccentricity}
                                                : BendingPlane{member.effectiveLength(axis), uniform};
}

double relativeEccentricity(const GravityCase& gravity, const PerAxis<double>& depth, Axis axis) {
    return std::abs(gravity.column.planes[axis].eccentricity.largest()) / depth[axis];
}

/// Empty unless the loads compress the column.
std::optional<GravityCase> caseUnder(const Column& column, std::span<const FactoredLoad> loads,
                                     const PerAxis<double>& depth) {
    GravityCase gravity{.column = {meanMaterial(column.concrete.fck, column.steel.fyk), column.section}};
    PerAxis<MomentDiagram> moments;
    for (const auto& [index, factor, lasting, signs] : loads) {
        const Load* load = &column.loads[index];
        (load->isPermanent() ? gravity.permanent : gravity.live) += factor * load->n;
        gravity.name.append(factor < 0.0 ? " − " : (gravity.name.empty() ? "" : " + ")).append(load->name);
        for (const Axis axis : bothAxes) {
            moments[axis] = moments[axis] + load->totalMoments(axis).scaled(factor);
        }
    }
    const double n = gravity.permanent + gravity.live;
    if (n <= 0.0) {
        return std::nullopt;
    }
    for (const Axis axis : bothAxes) {
        gravity.column.planes[axis] = planeUnder(column, axis, moments[axis].scaled(1.0 / n), depth[axis]);
    }
    const auto rank = [&](Axis axis) {
        return std::pair(relativeEccentricity(gravity, depth, axis),
                         gravity.column.planes[axis].effectiveLength / depth[axis]);
    };
    gravity.axis = rank(Axis::Y) > rank(Axis::X) ? Axis::Y : Axis::X;
    return gravity;
}

void addGravityNotes(GravityCase& gravity, const Column& column, const PerAxis<double>& depth) {
    const auto isLeftOut = [](const Load& load) { return load.isVariable() && !isGravityLoad(load); };
    const auto note = [&](bool applies, std::string_view id, Text text) {
        if (applies) {
            gravity.notes.push_back({id, text});
        }
    };
    note(std::ranges::any_of(column.loads, isLeftOut), "reliability.wind-left-out",
         PRUMO_TEXT("core", "Wind and snow are left out, so the column is less reliable than this β says."));
    note(std::ranges::any_of(column.loads, &Load::isOfEarthquake), "reliability.earthquake-left-out",
         PRUMO_TEXT("core", "Earthquakes are left out, so the column is less reliable than this β says."));
    note(std::ranges::any_of(column.loads, &Load::isFactored), "reliability.design-loads-left-out",
         PRUMO_TEXT("core", "Design loads are left out: only permanent and live loads are sampled."));
    note(!column.member, "reliability.no-member",
         PRUMO_TEXT("core", "The column has no length, so second-order effects are left out."));
    note(column.member && (column.member->support.x == Support::Sway || column.member->support.y == Support::Sway),
         "reliability.sway",
         PRUMO_TEXT("core", "The storey's drift counts only through the effective length, or through moments that "
                            "already hold it."));
    note(relativeEccentricity(gravity, depth, gravity.axis) < smallEccentricity, "reliability.nearly-centred",
         PRUMO_TEXT("core", "The load is nearly centred and the model has no imperfection, so β is optimistic."));
}

} // namespace

bool isGravityLoad(const Load& load) {
    switch (load.kind) {
    case LoadKind::Permanent:
    case LoadKind::Live:
        return true;
    case LoadKind::Design:
    case LoadKind::Wind:
    case LoadKind::Snow:
    case LoadKind::Seismic:
        break;
    }
    return false;
}

std::optional<Column> withSplitDesignLoad(Column column) {
    if (std::ranges::any_of(column.loads, isGravityLoad)) {
        return std::nullopt;
    }
    std::vector<Load> earthquakes; // none of them is permanent or live, so they stay, to be left out by name
    std::ranges::copy_if(column.loads, std::back_inserter(earthquakes), &Load::isOfEarthquake);
    std::erase_if(column.loads, [](const Load& load) { return load.isOfEarthquake(); });
    const ColumnResult result = check(withoutFire(column), verdictAlone);
    const CombinationResult* governing = result.governing();
    if (governing == nullptr || !governing->combination.isDesignLoad || governing->combination.actions.n <= 0.0) {
        return std::nullopt;
    }
    const Actions& design = governing->combination.actions;
    const auto split = [&](double share) {
        const auto part = [&](LoadId id, const char* name, LoadKind kind, double factor) {
            const Actions scaled = design.scaled(factor);
            return Load{.id = id, .name = name, .kind = kind, .n = scaled.n, .moments = scaled.moments};
        };
        column.loads = {part(1, "G", LoadKind::Permanent, 2.0 * share / 3.0),
                        part(2, "Q", LoadKind::Live, share / 3.0)};
    };
    column.ownCombinations.clear();
    column.switchedOff.clear();
    split(1.0);
    const auto forceOf = [](const Combination& each) { return each.actions.n; };
    split(design.n / forceOf(std::ranges::max(result.code->combine(column), {}, forceOf)));
    for (Load& load : earthquakes) {
        load.id = nextId(column.loads);
        column.loads.push_back(std::move(load));
    }
    return column;
}

Message splitLoadCaveat() {
    return {"reliability.split",
            PRUMO_TEXT("core", "An estimate: the governing design load is taken as 2/3 permanent and 1/3 live. Enter "
                               "characteristic loads for the column's own β.")};
}

GravityCase gravityCaseOf(const Column& column) {
    Column underGravity = column;
    std::erase_if(underGravity.loads, [](const Load& load) { return !isGravityLoad(load); });
    const Place place{.column = column.name, .field = "loads"};
    if (underGravity.loads.empty()) {
        throw InputError(place, {"reliability.no-characteristic-loads",
                                 PRUMO_TEXT("core", "reliability needs characteristic loads, and factored ones do not "
                                                    "tell what they were. Add a permanent or a live load.")});
    }
    const PerAxis<double> depth = propertiesOf(column.section).depth;
    std::optional<GravityCase> worst;
    double leastFactor = 0.0;
    bool someAreLeftOut = false;
    for (const std::vector<FactoredLoad>& arrangement : arrangementsOf(underGravity)) {
        std::optional<GravityCase> gravity = caseUnder(underGravity, arrangement, depth);
        someAreLeftOut = someAreLeftOut || !gravity;
        if (gravity) {
            const double factor = peakLoad(gravity->column).load.value_or(0.0) / (gravity->permanent + gravity->live);
            if (!worst || factor < leastFactor) {
                worst = std::move(gravity);
                leastFactor = factor;
            }
        }
    }
    if (!worst) {
        throw InputError(place, {"reliability.no-compression",
                                 PRUMO_TEXT("core", "reliability needs permanent and live loads that compress the "
                                                    "column, since its resistance is a peak axial load.")});
    }
    addGravityNotes(*worst, column, depth);
    if (someAreLeftOut) {
        worst->notes.push_back(
            {"reliability.tension-left-out",
             PRUMO_TEXT("core", "Arrangements of loads that do not compress the column are left out.")});
    }
    return std::move(*worst);
}

} // namespace prumo
