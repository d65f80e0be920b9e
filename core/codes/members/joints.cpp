#include "core/codes/members/joints.h"

#include <algorithm>

namespace prumo {
namespace {

double halfDepthAt(const Joint& joint) {
    return joint.kind != Joint::Kind::Framed || joint.beams.empty()
               ? 0.0
               : std::ranges::max(joint.beams, {}, &FrameMember::depth).depth / 2.0;
}

double stiffnessOf(const FrameMember& member) {
    return member.width * member.depth * member.depth * member.depth / 12.0 / member.length;
}

} // namespace

double lengthBetweenAxes(const Frame& frame) {
    return frame.clearLength + halfDepthAt(frame.top) + halfDepthAt(frame.bottom);
}

JointStiffness stiffnessAt(const Joint& joint, double ownStiffness) {
    JointStiffness sum{ownStiffness + (joint.nextColumn ? stiffnessOf(*joint.nextColumn) : 0.0)};
    for (const FrameMember& beam : joint.beams) {
        sum.beams += stiffnessOf(beam);
    }
    return sum;
}

std::optional<EndFlexibilities> endFlexibilities(Trace& sheet, const Column& column, Axis axis, const Frame& frame,
                                                 const FlexibilityRule& rule) {
    const Support support = column.member->support[axis];
    const Joint top = support == Support::Cantilever ? Joint{Joint::Kind::Pinned} : frame.top;
    if (isMechanism(support, frame)) {
        return std::nullopt;
    }
    const double own =
        propertiesOf(column.section).inertia[axis] / lengthBetweenAxes({frame.clearLength, top, frame.bottom});
    const auto flexibility = [&](const Joint& joint) -> Traced {
        if (isPin(joint) || joint.kind == Joint::Kind::Fixed) {
            return isPin(joint) ? FlexibilityRule::ofPin : rule.least;
        }
        const JointStiffness sum = stiffnessAt(joint, own);
        return maxOf(rule.onColumns * Trace::input("Σ(I/l)_c", sum.columns, Dimension::SectionModulus) /
                         (rule.onBeams * Trace::input("Σ(I/l)_b", sum.beams, Dimension::SectionModulus)),
                     rule.least);
    };
    return EndFlexibilities{
        sheet.step({"frame.top", rule.topSymbol, PRUMO_TEXT("core", "Flexibility of the top"), rule.clause},
                   flexibility(top)),
        sheet.step({"frame.bottom", rule.bottomSymbol, PRUMO_TEXT("core", "Flexibility of the bottom"), rule.clause},
                   flexibility(frame.bottom))};
}

} // namespace prumo
