#include "core/codes/nbr6118/frame.h"

#include "core/codes/members/global_stability.h"
#include "core/codes/members/joints.h"
#include "core/codes/members/sway.h"

#include <algorithm>

namespace prumo::nbr6118 {
namespace {

constexpr double largestFixedGammaZ = 1.1;     ///< 15.5.3
constexpr double largestAmplifiedGammaZ = 1.3; ///< 15.7.2

double amplificationAbout(const Column& column, Axis axis) {
    if (!column.member || column.method == Method::Section || column.member->support[axis] != Support::Sway) {
        return 1.0;
    }
    const SwayStorey& storey = column.member->sway[axis];
    return storey.secondOrderMoments ? 1.0 : horizontalAmplification(storey.gammaZ.value_or(1.0));
}

/// Its axial force follows the directions in which it bends the column; the larger factor where that is not known.
void amplifyWind(Load& wind, PerAxis<double> factors) {
    PerAxis<double> onForce;
    for (const Axis axis : bothAxes) {
        onForce[axis] = wind.totalMoments(axis).largest() != 0.0 ? factors[axis] : 0.0;
        wind.moments[axis] = wind.moments[axis].scaled(factors[axis]);
        if (std::optional<double>& shear = axis == Axis::X ? wind.vy : wind.vx) {
            *shear *= factors[axis];
        }
    }
    wind.torque *= std::max(factors.x, factors.y);
    wind.n *= onForce == PerAxis<double>{} ? std::max(factors.x, factors.y) : std::max(onForce.x, onForce.y);
}

} // namespace

EffectiveLengths effectiveLengths(const Column& column, Axis axis, const Frame& frame, Trace& sheet) {
    const bool cantilever = column.member->support[axis] == Support::Cantilever;
    const Joint top = cantilever ? Joint{Joint::Kind::Pinned} : frame.top;
    const Traced length =
        sheet.step({"nbr.axis-length", "l", PRUMO_TEXT("core", "Length between the supports' axes"), "15.6",
                    Dimension::MemberLength},
                   Trace::constant(lengthBetweenAxes({frame.clearLength, top, frame.bottom}), Dimension::MemberLength));
    const Traced clear = Trace::input("l_0", frame.clearLength, Dimension::MemberLength);
    const Traced depth = Trace::input("h", propertiesOf(column.section).depth[axis], Dimension::Length);
    const Traced effective = sheet.step({"nbr.effective-length", "l_e", PRUMO_TEXT("core", "Effective length"),
                                         cantilever ? "15.8.2" : "15.6", Dimension::MemberLength},
                                        cantilever ? 2.0 * length : minOf(clear + depth, length));
    return {effective.value(), effective.value()};
}

std::optional<Column> withAmplifiedSway(const Column& column) {
    const PerAxis<double> factors{amplificationAbout(column, Axis::X), amplificationAbout(column, Axis::Y)};
    if (factors.x == 1.0 && factors.y == 1.0) {
        return std::nullopt;
    }
    Column amplified = column;
    for (Load& load : amplified.loads) {
        if (load.isSeismic()) {
            continue;
        }
        if (load.traits().isLateral) {
            amplifyWind(load, factors);
        }
        if (!load.isFactored()) {
            load.swayMoments = {load.swayMoments.x.scaled(factors.x), load.swayMoments.y.scaled(factors.y)};
        }
    }
    return amplified;
}

void traceStability(std::span<const Floor> floors, Trace& sheet) {
    const GlobalStability stability = globalStability(floors);
    const auto moment = [&](std::string_view id, std::string_view symbol, Text title, std::string_view clause,
                            const Traced& formula) {
        return sheet.step({id, symbol, title, clause, Dimension::Moment}, formula);
    };
    const Traced overturning = moment("floors.overturning", "M_{1,tot,d}", PRUMO_TEXT("core", "Overturning moment"),
                                      "15.5.3", Trace::constant(std::abs(stability.overturning), Dimension::Moment));
    const Traced added = moment("floors.added", "ΔM_{tot,d}", PRUMO_TEXT("core", "Moment added by the drift"), "15.5.3",
                                Trace::constant(std::abs(stability.added), Dimension::Moment));
    sheet.step({"floors.gamma-z", "γ_z", PRUMO_TEXT("core", "Global stability coefficient"), "15.5.3"},
               1.0 / (1.0 - added / overturning));

    constexpr std::string_view clause = "11.3.3.4.1";
    double weightTimesLevel = 0.0;
    for (const Floor& floor : floors) {
        weightTimesLevel += floor.verticalForce * floor.level;
    }
    const Traced metres =
        Trace::input("H", std::ranges::max(floors, {}, &Floor::level).level, Dimension::MemberLength) /
        Trace::constant(unit::metre, Dimension::MemberLength);
    const Traced angle =
        sheet.step({"floors.lean", "θ_a",
                    PRUMO_TEXT("core", "Lean of the frame, with no reduction for the number of columns"), clause},
                   within(1.0 / (100.0 * squareRoot(metres)), Traced(1.0) / 300.0, Traced(1.0) / 200.0));
    const Traced lean = moment("floors.lean-moment", "M_θ", PRUMO_TEXT("core", "Overturning moment of the lean"),
                               clause, angle * Trace::input("Σ(P·z)", weightTimesLevel, Dimension::Moment));
    if (!sheet.condition(conditionStep("floors.wind-alone",
                                       PRUMO_TEXT("core", "The horizontal forces may act without the lean"),
                                       PRUMO_TEXT("core", "The lean cannot be neglected"), clause, Dimension::Moment),
                         0.3 * overturning, Relation::Greater, lean)) {
        sheet.condition(
            conditionStep(
                "floors.lean-alone",
                PRUMO_TEXT("core", "The loads must hold the lean, which may act without the horizontal forces"),
                PRUMO_TEXT("core", "The loads must hold the lean together with the horizontal forces"), clause,
                Dimension::Moment),
            overturning, Relation::Less, 0.3 * lean);
    }
}

void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace) {
    const auto outOfScope = [&](std::string_view id, Text text, double value) {
        remarks.findings.push_back(swayFinding(Severity::OutOfScope, "15.7.2", id, text, axis, value));
    };
    remarks.notChecked.push_back(storeyLean);
    if (column.hasEarthquakeLoads()) {
        remarks.findings.push_back(swayFinding(
            Severity::OutOfScope, "15.7.2", "sway.earthquake",
            PRUMO_TEXT("core", "The frame sways about {axis}, and γz does not serve for earthquakes. Take the moments "
                               "from a second-order analysis of the frame, and mark them so."),
            axis));
        return;
    }
    const std::optional<double> gammaZ = column.member->sway[axis].gammaZ;
    if (!gammaZ) {
        remarks.findings.push_back(
            missingStorey("15.7.2",
                          PRUMO_TEXT("core", "The frame sways about {axis}. Give its γz, or mark the "
                                             "moments as already second-order."),
                          axis));
        return;
    }
    const auto designLoads = std::ranges::count_if(column.loads, &Load::isFactored);
    if (trace != nullptr && designLoads < std::ssize(column.loads)) {
        trace->enter(Chapter::Combinations, axis);
        trace->step({"nbr.sway-factor", "f_z",
                     PRUMO_TEXT("core", "Factor on characteristic wind and sway moments, held in the combinations"),
                     "15.7.2"},
                    horizontalAmplification(Trace::input("γ_z", *gammaZ)));
    }
    if (*gammaZ > largestAmplifiedGammaZ) {
        outOfScope("sway.too-flexible",
                   PRUMO_TEXT("core", "γz about {axis} is {value}, above 1.3. Take the moments from a second-order "
                                      "analysis of the frame, and mark them so."),
                   *gammaZ);
    } else if (*gammaZ > largestFixedGammaZ && designLoads > 0) {
        outOfScope("sway.design-loads",
                   PRUMO_TEXT("core", "γz about {axis} is {value}, but 0.95·γz is not applied to design loads. Enter "
                                      "characteristic loads, or mark the moments as already second-order."),
                   *gammaZ);
    }
}

} // namespace prumo::nbr6118
