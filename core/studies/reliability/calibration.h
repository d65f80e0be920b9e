#pragma once

#include "core/base/progress.h"
#include "core/design/proposals.h"
#include "core/studies/laboratory/specimen.h"

namespace prumo {

/// The mean and the scatter of test over predicted load. That scatter holds the tests' own error too.
struct ModelError {
    double bias = 1.0;
    double scatter = 0.0;
};

/// By the general method on these tests. Throws InputError for fewer than ten of them, and RunCancelled.
[[nodiscard]] ModelError modelErrorOn(std::span<const Specimen> specimens, const Progress& progress = {});

/// Gives it to θR.
void takeModelError(ReliabilitySettings& settings, const ModelError& error);

/// A column designed to its target β, by FORM.
struct IndexDesign {
    double target = 0.0;
    /// The given bars' areas scaled alike to the least that reaches it; empty where the code's maximum does not.
    std::optional<double> steel;
    /// The lightest layout that reaches it and passes its code too, with its β.
    std::optional<Proposal> proposal;
    double proposalIndex = 0.0;
};

/// For the first of a group of valid columns; the layout passes in all. Throws as `firstOrderReliability` does.
[[nodiscard]] IndexDesign designToTarget(std::span<const Column> group, const Progress& progress = {},
                                         DesignSettings settings = {});

} // namespace prumo
