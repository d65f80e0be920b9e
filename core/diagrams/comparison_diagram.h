#pragma once

#include "core/design/comparison/comparison.h"
#include "core/diagrams/diagram.h"
#include "core/diagrams/method_curve.h"

namespace prumo {

/// The codes' design envelopes and their methods' curves in one plane.
struct ComparisonDiagram {
    struct Envelope {
        const Code* code = nullptr;
        std::vector<UltimateState> states;
    };
    struct Path {
        std::size_t envelope = 0; ///< that of its code
        Message name;
        MethodCurve curve;
        LoadMark load;                ///< the case's governing combination
        Axis governingAxis = Axis::X; ///< where the plot is about the other, it does not show what gives the ratio
    };

    Axis axis = Axis::X;
    /// The section is symmetric, so the envelopes have their positive branch alone and moments count by magnitude.
    bool folded = false;
    /// ν = N/`unitForce` and μ = M/`unitMoment`. They take fck, the same for every code, so that the plots compare.
    double unitForce = 1.0;
    double unitMoment = 1.0;
    std::vector<Envelope> envelopes;
    std::vector<Path> paths;
};

[[nodiscard]] ComparisonDiagram comparisonDiagram(const Comparison& comparison, Axis axis);

} // namespace prumo
