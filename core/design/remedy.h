#pragma once

#include "core/base/progress.h"
#include "core/codes/finding.h"
#include "core/design/proposals.h"
#include "core/model/section/editing.h"

#include <span>

namespace prumo {

/// Where in a column's input a finding points.
struct Fault {
    BarIndices bars;
    std::vector<std::string> fields; ///< their keys
};

/// For a valid column. Empty for a finding with no culprit.
[[nodiscard]] Fault faultOf(const Finding& finding, const Column& column);

/// A change that ends a finding, or else what stands in the way of one.
struct Remedy {
    std::optional<Message> change; ///< as an order: "Use ties of 6.3 mm at 120 mm"
    std::vector<Column> columns;   ///< with it made
    std::vector<Message> advice;
    std::vector<Remedy> others; ///< changes to other inputs that would end it too
};

/// The least change to the input at fault after which a check of the first of `group` no longer has the finding;
/// failing that, the best layout that passes in all of them. Ties and layouts follow the criteria of `office`. For fire
/// it gives each of cover, size and steel that would do, with other bars where the change needs them. Throws
/// RunCancelled.
[[nodiscard]] Remedy remedyFor(const Finding& finding, std::span<const Column> group, const Progress& progress = {},
                               const DesignSettings& office = {});

} // namespace prumo
