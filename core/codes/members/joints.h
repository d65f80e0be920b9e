#pragma once

#include "core/base/trace.h"
#include "core/codes/frame.h"
#include "core/model/section/geometry.h"

namespace prumo {

/// Between the axes of the deepest beam at each end.
[[nodiscard]] double lengthBetweenAxes(const Frame& frame);

/// Σ(I/l) of the gross members that meet at a joint.
struct JointStiffness {
    double columns = 0.0;
    double beams = 0.0;
};

/// `ownStiffness` is the column's own I/l.
[[nodiscard]] JointStiffness stiffnessAt(const Joint& joint, double ownStiffness);

[[nodiscard]] inline bool isPin(const Joint& joint) {
    return joint.kind == Joint::Kind::Pinned || (joint.kind == Joint::Kind::Framed && joint.beams.empty());
}

/// Whether the column is free to sway and nothing keeps it from turning.
[[nodiscard]] inline bool isMechanism(Support support, const Frame& frame) {
    return support != Support::Braced && (support == Support::Cantilever || isPin(frame.top)) && isPin(frame.bottom);
}

/// How a code rates the flexibility of a column's end.
struct FlexibilityRule {
    static constexpr double ofPin = 1e4; ///< stands for infinity

    std::string_view topSymbol;
    std::string_view bottomSymbol;
    std::string_view clause;
    double onColumns = 1.0; ///< a factor on their I/l
    double onBeams = 1.0;
    double least = 0.0; ///< that of a fixed end
};

struct EndFlexibilities {
    Traced top;
    Traced bottom;
};

/// Empty for a mechanism.
[[nodiscard]] std::optional<EndFlexibilities> endFlexibilities(Trace& sheet, const Column& column, Axis axis,
                                                               const Frame& frame, const FlexibilityRule& rule);

} // namespace prumo
