#pragma once

#include "core/base/wording.h"
#include "core/studies/sweeps/run_study.h"
#include "ui/render/figure/figure.h"

#include <map>
#include <set>

namespace prumo::ui {

struct StudyPlot {
    StudyOutput output = StudyOutput::TotalMoment;
    /// The index of the parameter along x. With none, x is the output's published value.
    std::optional<std::size_t> across = 0;
    std::size_t column = 0;
    /// In the study's own figure, the value of each parameter that is held, by its index. One that is not given takes
    /// the first point's.
    std::map<std::size_t, double> held;
};

/// Where a plot is the study's own figure, the parameters that it holds, each with its values in rising order. One
/// that follows from the others, as a published amount of steel does, is not among them.
[[nodiscard]] std::map<std::size_t, std::set<double>> heldParameters(const Study& study,
                                                                     std::optional<std::size_t> across);

/// The output against its published value if there is one, and otherwise over the first parameter.
[[nodiscard]] StudyPlot usualPlot(const Study& study, StudyOutput output);

/// With published values dashed beside them. One line for each approach and each value of the other parameters; a
/// scatter where those would be too many.
[[nodiscard]] Figure studyFigure(const StudyResult& result, const StudyPlot& plot, const Wording& wording);

} // namespace prumo::ui
