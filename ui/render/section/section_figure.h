#pragma once

#include "core/codes/detailing_limits.h"
#include "core/codes/finding.h"
#include "core/mechanics/ultimate_section.h"
#include "core/model/section/editing.h"
#include "core/model/validation.h"

namespace prumo::ui {

/// An ultimate state, sampled for drawing. Depths are measured from the most compressed fibre.
struct StateFigure {
    struct Sample {
        double depth = 0.0;
        double strain = 0.0;
        double stress = 0.0;
    };

    Point edge;                   ///< a point of the most compressed fibre
    Point up;                     ///< the unit vector along which strain grows
    std::vector<Sample> concrete; ///< from that fibre to the opposite one
    std::vector<Sample> bars;     ///< from the shallowest
    /// Where the strain is zero: infinite, with the strain's sign, where it is uniform.
    double neutralDepth = 0.0;
};

/// All that a drawing of a section shows, as data.
struct SectionFigure {
    Section section;
    std::vector<Ring> ties;
    std::vector<CrossTie> crossTies;
    std::vector<InputProblem> problems; ///< their bars and places are marked
    BarIndices selectedBars;
    std::vector<Ring> strips;         ///< of a wall-column, numbered from 1
    std::optional<StateFigure> state; ///< adds the neutral axis and the compressed zone
    bool diagrams = true;             ///< of the state's strain and stress, where there is room for them
    bool dimensions = true;
    bool axes = true;
    bool barNumbers = false;
    std::vector<Point> missingBars;             ///< in a tie's corner, or at the far end of a cross-tie
    std::optional<std::size_t> pointedCrossTie; ///< drawn in the selection's colour
};

/// The column's section, which may be invalid, with its ties and the cross-ties that are there. Those
/// for shear come from a check's `cage`.
[[nodiscard]] SectionFigure sectionFigure(const Column& column, const CageDemands& cage = {});

/// `section` is what `ultimate` was made from.
[[nodiscard]] StateFigure stateFigure(const Section& section, const UltimateSection& ultimate,
                                      const UltimateState& state);
/// The same for a state of a valid column, with the design strengths of its code.
[[nodiscard]] StateFigure stateFigure(const Column& column, const UltimateState& state);

} // namespace prumo::ui
