#pragma once

#include "core/studies/laboratory/accuracy.h"
#include "ui/render/figure/figure.h"

/// A test's point has its place in the selection as its id.
namespace prumo::ui {

enum class LoadScale : std::uint8_t { Linear, Logarithmic };

/// Test against predicted load, with the lines of ξ = 0.85, 1 and 1.15, and the trend that is straight on that scale.
[[nodiscard]] Figure testLoadFigure(const TestSelection& tests, Predictor predictor, LoadScale scale,
                                    const Wording& wording);

/// Box plots of ξ, one for each method.
[[nodiscard]] Figure ratioBoxFigure(const TestSelection& tests, const Wording& wording);

/// ξ against a trait, with the trend.
[[nodiscard]] Figure ratioFigure(const TestSelection& tests, Predictor predictor, Trait trait, const Wording& wording);

/// Measured against predicted second-order eccentricity, in each loaded plane where it was measured.
[[nodiscard]] Figure testDeflectionFigure(const TestSelection& tests, Predictor predictor, const Wording& wording);

} // namespace prumo::ui
