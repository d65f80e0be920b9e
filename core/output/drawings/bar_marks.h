#pragma once

#include "core/design/bar_schedule.h"
#include "core/output/drawings/drafting.h"

#include <map>

namespace prumo::cad {

/// The number in "N1", for each row of a storey's schedule.
using RowMarks = std::vector<int>;

/// "N14", or in inches "MK14", where an N would be read as a bar's size.
[[nodiscard]] std::string markName(int mark, const Drafting& drafting);
/// "4 N14 Ø20", or "4 #9 MK14".
[[nodiscard]] std::string calloutOf(int count, int mark, double diameter, const Drafting& drafting);

/// From the outside of one hook of a cross-tie to that of the other.
[[nodiscard]] double outsideLengthOf(const ScheduledBar& crossTie, const Section& section);

/// The marks of a set of drawings. Bars have the same one only if they have the same size, steel and shape.
class BarMarks {
public:
    /// Marks are numbered as they are first met.
    [[nodiscard]] RowMarks markRows(const Column& column, const BarSchedule& schedule);

    /// How many there are of each mark.
    using Tally = std::map<int, long long>;

    /// A row for each mark, and the total.
    [[nodiscard]] Sketch list(const Tally& tally, const Drafting& drafting) const;
    /// The length and mass of each diameter of each grade, and the total.
    [[nodiscard]] Sketch summary(const Tally& tally, const Drafting& drafting) const;

private:
    struct Marked {
        ScheduledBar::Kind kind;
        double diameter;
        double area;
        double cutLength;
        double fyk;
        std::string_view grade; ///< empty for a strength that has no name
    };

    [[nodiscard]] const Marked& of(int mark) const { return m_marked.at(static_cast<std::size_t>(mark - 1)); }
    [[nodiscard]] static std::string gradeOf(const Marked& bar, const Drafting& drafting);

    std::vector<Marked> m_marked;
    std::map<std::vector<long long>, int> m_marks; ///< by all that tells bars apart, in tenths of its unit
};

} // namespace prumo::cad
