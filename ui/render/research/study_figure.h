#pragma once

#include "core/base/wording.h"
#include "core/studies/sweeps/run_study.h"
#include "ui/render/figure/figure.h"

namespace prumo::ui {

struct StudyPlot {
    StudyOutput output = StudyOutput::TotalMoment;
    /// The index of the parameter along x. With none, x is the output's published value.
    std::optional<std::size_t> across = 0;
    std::size_t column = 0;
};

/// The output against its published value if there is one, and otherwise over the first parameter.
[[nodiscard]] StudyPlot usualPlot(const Study& study, StudyOutput output);

/// One line for each approach and each value of the other parameters; a scatter where those would be too many.
[[nodiscard]] Figure studyFigure(const StudyResult& result, const StudyPlot& plot, const Wording& wording);

} // namespace prumo::ui
