#pragma once

#include "core/base/trace.h"
#include "core/codes/finding.h"
#include "core/codes/finding_ids.h"
#include "core/model/column.h"

namespace prumo {

/// A rectangle or a circle, as the fire standards' tables measure it.
struct TabulatedSection {
    bool isCircle = false;
    double leastSide = 0.0; ///< both are a circle's diameter
    double longestSide = 0.0;
    double axisDistance = 0.0; ///< the least from a bar's axis to an exposed face
    double clearCover = 0.0;   ///< the same from a bar's surface
    bool burnsOnOneFace = false;
    bool burnsOnOneLongFace = false; ///< and on no other
};

/// Empty for any other shape. A polygon counts where it is a rectangle, however turned, or stands for a circle.
[[nodiscard]] std::optional<TabulatedSection> tabulatedSectionOf(const Section& section, const Fire& fire);

/// The finding of a shape that no table covers.
[[nodiscard]] Finding shapeOutsideTables(std::string_view clause);

/// Whether a finding names a limit of the tabulated method that other bars could meet: their number, their area, their
/// axis distance, or a computed load level. A column is given these only where no other limit stands in the way.
[[nodiscard]] inline bool isLimitOnBars(const Finding& finding) {
    return finding_id::isFireLimitOnBars(finding.message.id);
}

/// Whether it names one that no bars could meet.
[[nodiscard]] inline bool isLimitOnColumn(const Finding& finding) {
    return finding_id::isFireLimitOnColumn(finding.message.id);
}

/// The last line of a tabulated method.
template <typename Sheet>
void requireTime(Sheet& sheet, const NumberOf<Sheet>& resistance, std::string_view symbol, const Fire& fire,
                 std::string_view clause) {
    sheet.require(
        {"fire.lasts", "", PRUMO_TEXT("core", "The column stands the required time"), clause, Dimension::Duration},
        resistance, Relation::AtLeast, sheet.input(symbol, fire.required, Dimension::Duration));
}

} // namespace prumo
