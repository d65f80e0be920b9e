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
        if (load.traits().isLateral) {
            amplifyWind(load, factors);
        }
        if (!load.isFactored()) {
            load.swayMoments = {load.swayMoments.x.scaled(factors.x), load.swayMoments.y.scaled(factors.y)};
        }
    }
    return amplified;
}

void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace) {
    const auto outOfScope = [&](std::string_view id, Text text, double value) {
        remarks.findings.push_back(swayFinding(Severity::OutOfScope, "15.7.2", id, text, axis, value));
    };
    remarks.notChecked.push_back(storeyLean);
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
