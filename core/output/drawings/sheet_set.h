#pragma once

#include "core/formats/dxf/sketch.h"
#include "core/output/drawings/column_schedule.h"

namespace prumo {

struct DrawingSheet {
    cad::Sketch sketch; ///< with the paper's bottom left corner at the origin
    std::string title;  ///< the lines on it
    bool isStamped = false;
};

/// The drawings of a project, on sheets of one standard size.
struct SheetSet {
    std::vector<DrawingSheet> sheets;
    std::string_view paperName;
    Point paper;        ///< its width and height
    double scale = 1.0; ///< millimetres of a sketch to one of the paper
    Box logo;           ///< the place in a sketch that is left for one; empty if the project has none
    TitleBlock titleBlock;
    UnitSystem units = UnitSystem::SiMm;
    std::vector<std::string> stampedLines; ///< as not for construction
    bool allPass = true;                   ///< the check of every column in those lines
    bool hasStampedLine = false;           ///< as against a column that is in no line
};

/// Checks the lines of the chosen columns and draws those columns. The project has its bars from below. Throws
/// InputError for an invalid column, and RunCancelled.
[[nodiscard]] SheetSet drawSheets(const Project& project, const Wording& wording, const Progress& progress = {},
                                  const ChosenColumns& chosen = {});

/// "Stamped not for construction: P1, P4."
[[nodiscard]] Message describeStamped(const SheetSet& set, const Wording& wording);

/// The text of a DXF file with all the sheets side by side.
[[nodiscard]] std::string sheetsAsDxf(const SheetSet& set);

} // namespace prumo
