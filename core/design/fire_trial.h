#pragma once

#include "core/codes/code_info.h"
#include "core/model/project.h"

#include <limits>
#include <map>

namespace prumo {

/// Tries layouts in fire for a `LayoutTrial`, and learns which need no trial.
///
/// A layout that lasts with neither the thinnest nor the thickest tie that fits it rules out those with no more bars,
/// and no thicker bars or tie. After such a failure it bisects among the layouts that have more, so that a few trials
/// rule out all that fail. That can only cost a layout that would have passed: none is accepted untried.
class FireTrial {
public:
    /// `column` has a fire, and must outlive it.
    FireTrial(const Column& column, DesignCriteria criteria);

    /// For the column with a layout of the catalogue.
    [[nodiscard]] bool lasts(const Column& candidate);
    [[nodiscard]] bool rulesOut(const BarPattern& pattern, double tie) const;
    /// No layout can last, whatever its bars.
    [[nodiscard]] bool isHopeless() const { return m_isHopeless; }

private:
    enum class Standing : std::uint8_t { Lasts, FallsShort, TooMuchSteel };
    struct Shortfall {
        BarPattern pattern;
        double thickestTie = 0.0;
    };
    using Key = std::tuple<double, int, int, int, double>; ///< the bars' size and counts, and the tie's size

    Standing standingOf(const Column& candidate);
    /// Tries it with its thinnest and thickest ties, and remembers a failure. Empty where it cannot be built.
    std::optional<Standing> probe(const BarPattern& pattern);
    void probeAbove(const BarPattern& failed);

    const Column& m_column;
    DesignCriteria m_criteria;
    std::vector<CatalogueBar> m_ties;
    std::vector<BarPattern> m_layouts; ///< listed at the first failure
    std::map<Key, Standing> m_tried;
    std::vector<Shortfall> m_shortfalls;
    double m_tooMuchSteel = std::numeric_limits<double>::infinity(); ///< for the tables
    bool m_isHopeless = false;
    bool m_anyLasted = false;
};

} // namespace prumo
