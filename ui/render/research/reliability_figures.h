#pragma once

#include "core/studies/reliability/reliability.h"
#include "ui/render/figure/figure.h"

namespace prumo::ui {

// Where an analysis lacks what a figure needs, the figure says so.

/// Each estimate of β against the target.
[[nodiscard]] Figure indexFigure(const Reliability& reliability, const Wording& wording);
[[nodiscard]] Figure sensitivityFigure(const Reliability& reliability, const Wording& wording);
/// Resistance and load, with their fitted distributions and the tests of those fits.
[[nodiscard]] Figure histogramFigure(const Reliability& reliability, const Wording& wording);
/// The resistance's mean and deviation as samples come in, over their last values.
[[nodiscard]] Figure convergenceFigure(const Reliability& reliability, const Wording& wording);
[[nodiscard]] Figure sampleCurvesFigure(const Reliability& reliability, const Wording& wording);

} // namespace prumo::ui
