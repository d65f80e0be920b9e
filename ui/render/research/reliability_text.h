#pragma once

#include "core/base/table.h"
#include "core/studies/reliability/calibration.h"
#include "core/studies/reliability/reliability.h"

namespace prumo::ui {

/// One way of estimating β.
struct IndexEstimate {
    Text method;
    std::optional<double> beta;
    Text explanation; ///< what it assumes, and so why it differs from the others
};

/// The normal margin, the integral, FORM and the sampled tail, in that order.
[[nodiscard]] std::array<IndexEstimate, 4> estimatesOf(const Reliability& reliability);

/// To two decimals, or a dash for none.
[[nodiscard]] std::string indexText(std::optional<double> beta, const Wording& wording);
/// "β = 4.12 (95 % interval 4.11 to 4.13) reaches the target of 3.8."
[[nodiscard]] std::string conclusionText(const Reliability& reliability, const Wording& wording);
/// The steel that reaches the target, and the layout.
[[nodiscard]] std::string indexDesignText(const IndexDesign& design, const Wording& wording);

/// The samples and the seed, and the moments of resistance and load.
[[nodiscard]] std::string simulationText(const Reliability& reliability, const Wording& wording);
[[nodiscard]] std::string fitText(Text quantity, const std::optional<FitTest>& test, const Wording& wording);
/// "fc–fct 0.8; fc–Ec 0.9"
[[nodiscard]] std::string correlationsText(const Reliability& reliability, const Wording& wording);

[[nodiscard]] DataTable estimateTable(const Reliability& reliability, const Wording& wording);
/// With the design point and the sensitivity factors.
[[nodiscard]] DataTable variableTable(const Reliability& reliability);

} // namespace prumo::ui
