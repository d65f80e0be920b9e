// A free bar that is too far from a held one gives a need: a run of bars, one of which a cross-tie must hold. Needs
// that share a possible cross-tie make a row, and each row is solved exactly.
#include "core/codes/detailing/cross_ties.h"

#include "core/base/polygon.h"
#include "core/codes/detailing/tie_row.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/tie_legs.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <ranges>

namespace prumo {
namespace {

/// A cross-tie holds a bar if it leaves the face within 45° of square.
bool pullsInwards(const BarFace& face, Point pull) {
    return dotProduct(face.inward(), pull) >= 0.707 * lengthOf(pull);
}

bool isOnFace(const BarFace& face, std::size_t bar) {
    return std::ranges::find(face.bars, bar) != face.bars.end();
}

const BarFace* faceWithBar(const BarFaces& faces, std::size_t bar) {
    const auto face = std::ranges::find_if(faces.faces, [bar](const BarFace& each) { return isOnFace(each, bar); });
    return face == faces.faces.end() ? nullptr : &*face;
}

bool crossesFace(const BarFace& face, const CrossTie& tie) {
    return (isOnFace(face, tie.bar) && pullsInwards(face, tie.to - tie.from)) ||
           (tie.oppositeBar && isOnFace(face, *tie.oppositeBar) && pullsInwards(face, tie.from - tie.to));
}

bool holdsBar(const BarFaces& faces, const CrossTie& tie, std::size_t bar) {
    if (bar != tie.bar && bar != tie.oppositeBar) {
        return false;
    }
    const Point pull = bar == tie.bar ? tie.to - tie.from : tie.from - tie.to;
    return std::ranges::any_of(faces.faces,
                               [&](const BarFace& face) { return isOnFace(face, bar) && pullsInwards(face, pull); });
}

bool hasObliqueFaces(const BarFaces& faces) {
    return std::ranges::any_of(faces.faces, [&](const BarFace& face) {
        const Point first = faces.faces.front().along;
        return std::abs(dotProduct(face.along, first) * crossProduct(face.along, first)) > 0.02;
    });
}

/// In a polygon.
bool keepsItsCover(const Section& section, const BarFaces& faces, Point from, Point to) {
    constexpr double slack = 1.0;
    return clearanceOf(std::get<Polygon>(section.shape), from, to) > faces.leastDepth - slack;
}

/// Between faces that are not parallel no bar is square opposite, so the tie leans to the nearest, by up to 30°.
void leanToNearestBar(CrossTie& tie, const Section& section, const BarFaces& faces, const BarFace& face) {
    double bestCosine = 0.866;
    for (std::size_t each = 0; each < section.bars.size(); ++each) {
        const Point to = centreOf(section.bars[each]);
        if (each == tie.bar || faceWithBar(faces, each) == nullptr) {
            continue;
        }
        const double cosine = dotProduct(face.inward(), to - tie.from) / lengthOf(to - tie.from);
        if (cosine > bestCosine + 1e-4 && keepsItsCover(section, faces, tie.from, to)) {
            bestCosine = cosine;
            tie.oppositeBar = each;
            tie.to = to;
        }
    }
}

class CrossTiePlacer {
public:
    CrossTiePlacer(const Section& section, const BarFaces& faces, const CrossTieRule& rule)
        : m_section(section), m_faces(faces), m_rule(rule), m_holds(section.bars.size(), Hold::Free) {
        for (const std::size_t bar : faces.cornerBars) {
            m_holds[bar] = Hold::Corner;
        }
    }

    void add(const CrossTie& tie) {
        m_ties.push_back(tie);
        for (const std::size_t bar : {tie.bar, tie.oppositeBar.value_or(tie.bar)}) {
            if (m_holds[bar] == Hold::Free && holdsBar(m_faces, tie, bar)) {
                m_holds[bar] = Hold::CrossTie;
            }
        }
    }

    void addForShear(std::size_t bar) {
        if (faceWithBar(m_faces, bar) == nullptr) {
            return;
        }
        CrossTie tie = crossTieAt(m_section, m_faces, bar);
        tie.reason = CrossTie::Reason::Shear;
        if (std::ranges::none_of(m_ties, [&](const CrossTie& old) { return isSameTie(old, tie); })) {
            add(tie);
        }
    }

    /// A cross-tie with no bar at its far end is the last resort, so it serves only needs that no other could.
    std::vector<CrossTie> complete(std::vector<BarsToHold> needs) && {
        for (const BarFace& face : m_faces.faces) {
            for (std::size_t at = 0; at < face.bars.size(); ++at) {
                addNeedsOf(face, at, needs);
                addNeedToConfine(face, at, needs);
            }
        }
        std::vector<CrossTie> closed;
        std::vector<CrossTie> open;
        std::vector<bool> isNeeded(needs.empty() ? 0 : m_holds.size());
        for (const BarsToHold& need : needs) {
            std::ranges::for_each(need, [&](std::size_t bar) { isNeeded[bar] = true; });
        }
        for (std::size_t bar = 0; bar < isNeeded.size(); ++bar) {
            if (isNeeded[bar]) {
                const CrossTie tie = crossTieAt(m_section, m_faces, bar);
                if (std::ranges::none_of(closed, [&](const CrossTie& old) { return isSameTie(old, tie); })) {
                    (tie.oppositeBar ? closed : open).push_back(tie);
                }
            }
        }
        if (!open.empty()) {
            std::vector<BarsToHold> desperate = needs;
            const auto servers = serversOf(closed);
            std::erase_if(desperate, [&](const BarsToHold& need) {
                return std::ranges::any_of(need, [&](std::size_t bar) { return !servers[bar].empty(); });
            });
            meet(desperate, open);
        }
        meet(needs, closed);
        return std::move(m_ties);
    }

private:
    enum class Hold : std::uint8_t { Free, Corner, CrossTie };
    using Indices = std::vector<std::size_t>;

    [[nodiscard]] static bool isSameTie(const CrossTie& a, const CrossTie& b) {
        return b.oppositeBar ? a.joins(b.bar, *b.oppositeBar) : a.bar == b.bar && !a.oppositeBar;
    }

    [[nodiscard]] double gap(const Bar& held, const Bar& free) const {
        const double betweenAxes = distanceBetween(held, free);
        switch (m_rule.measured) {
        case CrossTieRule::Measured::Clear:
            return betweenAxes - (held.diameter + free.diameter) / 2.0;
        case CrossTieRule::Measured::FromTieCorner:
            return betweenAxes + held.diameter / 2.0 + (m_section.ties ? m_section.ties->diameter : 0.0);
        case CrossTieRule::Measured::BetweenAxes:
            break;
        }
        return betweenAxes;
    }

    /// Whether a held bar on this side protects the bar. If not, those that would are added to `helpers`.
    bool isProtectedFrom(const BarFace& face, std::size_t at, std::ptrdiff_t direction, BarsToHold& helpers) const {
        std::ptrdiff_t i = static_cast<std::ptrdiff_t>(at) + direction;
        for (int steps = 1; steps <= m_rule.mostFreeBars && i >= 0 && i < std::ssize(face.bars); ++steps) {
            const std::size_t bar = face.bars[static_cast<std::size_t>(i)];
            if (gap(m_section.bars[bar], m_section.bars[face.bars[at]]) > m_rule.reach + 1e-6) {
                return false;
            }
            if (m_holds[bar] == Hold::Corner || (m_holds[bar] == Hold::CrossTie && !m_rule.cornersAlone)) {
                return true;
            }
            if (!m_rule.cornersAlone) {
                helpers.push_back(bar);
            }
            i += direction;
        }
        return false;
    }

    void addNeedsOf(const BarFace& face, std::size_t at, std::vector<BarsToHold>& needs) const {
        if (m_holds[face.bars[at]] != Hold::Free) {
            return;
        }
        if (m_rule.fromBothSides) {
            for (const std::ptrdiff_t direction : {-1, 1}) {
                if (BarsToHold need{face.bars[at]}; !isProtectedFrom(face, at, direction, need)) {
                    needs.push_back(std::move(need));
                }
            }
        } else if (BarsToHold need{face.bars[at]};
                   !isProtectedFrom(face, at, -1, need) && !isProtectedFrom(face, at, 1, need)) {
            needs.push_back(std::move(need));
        }
    }

    /// Held bars are close enough if and only if the stretch of the limit's length after each bar has one.
    void addNeedToConfine(const BarFace& face, std::size_t at, std::vector<BarsToHold>& needs) const {
        const double reach = m_rule.holdsEveryBar ? 0.0 : m_rule.largestHeldSpacing + placingTolerance;
        if (!std::isfinite(reach)) {
            return;
        }
        BarsToHold need;
        for (const std::size_t bar : face.bars | std::views::drop(at + 1)) {
            if (!need.empty() && distanceBetween(m_section.bars[face.bars[at]], m_section.bars[bar]) > reach) {
                break;
            }
            if (m_holds[bar] != Hold::Free) {
                return;
            }
            need.push_back(bar);
        }
        if (!need.empty()) {
            needs.push_back(std::move(need));
        }
    }

    /// For each bar, those of these ties that would hold it.
    [[nodiscard]] std::vector<Indices> serversOf(const std::vector<CrossTie>& ties) const {
        std::vector<Indices> servers(m_holds.size());
        for (std::size_t i = 0; i < ties.size(); ++i) {
            servers[ties[i].bar].push_back(i);
            if (ties[i].oppositeBar && holdsBar(m_faces, ties[i], *ties[i].oppositeBar)) {
                servers[*ties[i].oppositeBar].push_back(i);
            }
        }
        return servers;
    }

    /// Adds the fewest of these ties that meet the needs that are still open.
    void meet(const std::vector<BarsToHold>& needs, const std::vector<CrossTie>& ties) {
        if (ties.empty()) {
            return;
        }
        const std::vector<Indices> servers = serversOf(ties);
        std::vector<Indices> choices;
        Indices rowOf(ties.size(), ties.size()); // named by its first tie
        for (const BarsToHold& need : needs) {
            if (std::ranges::any_of(need, [&](std::size_t bar) { return m_holds[bar] == Hold::CrossTie; })) {
                continue;
            }
            Indices choice;
            for (const std::size_t bar : need) {
                choice.insert(choice.end(), servers[bar].begin(), servers[bar].end());
            }
            for (const std::size_t tie : choice) {
                rowOf[tie] = std::min(rowOf[tie], tie);
                const auto [kept, merged] = std::minmax({rowOf[tie], rowOf[choice.front()]});
                if (kept != merged) {
                    std::ranges::replace(rowOf, merged, kept);
                }
            }
            if (!choice.empty()) {
                choices.push_back(std::move(choice));
            }
        }
        for (std::size_t first = 0; first < ties.size(); ++first) {
            Indices members;
            for (std::size_t tie = first; tie < ties.size() && rowOf[first] == first; ++tie) {
                if (rowOf[tie] == first) {
                    members.push_back(tie);
                }
            }
            if (!members.empty()) {
                meetRow(std::move(members), choices, ties);
            }
        }
    }

    /// Along the face of its first tie. Rows that mirror each other both run outwards, so that their ties do too.
    [[nodiscard]] Point directionOfRow(const Indices& members, const std::vector<CrossTie>& ties) const {
        const Point along = faceWithBar(m_faces, ties[members.front()].bar)->along;
        double offset = 0.0;
        for (const std::size_t tie : members) {
            offset += dotProduct(along, ties[tie].from) / static_cast<double>(members.size());
        }
        for (const Bar& bar : m_section.bars) {
            offset -= dotProduct(along, centreOf(bar)) / static_cast<double>(m_section.bars.size());
        }
        return offset < -1.0 ? -1.0 * along : along;
    }

    void meetRow(Indices members, const std::vector<Indices>& choices, const std::vector<CrossTie>& ties) {
        if (members.size() == 1) {
            add(ties[members.front()]);
            return;
        }
        const Point along = directionOfRow(members, ties);
        const auto placeOf = [&](std::size_t tie) { return dotProduct(along, 0.5 * (ties[tie].from + ties[tie].to)); };
        std::ranges::stable_sort(members, {}, placeOf);
        TieRow row;
        Indices orderOf(ties.size(), ties.size());
        for (const std::size_t tie : members) {
            orderOf[tie] = row.places.size();
            row.places.push_back(placeOf(tie));
        }
        for (const Indices& choice : choices) {
            if (orderOf[choice.front()] == ties.size()) {
                continue;
            }
            // Between oblique faces its ties may not all be neighbours in the row. Those next to its own then serve.
            TieRow::Stretch stretch{orderOf[choice.front()], orderOf[choice.front()]};
            const auto serves = [&](std::size_t order) { return std::ranges::count(choice, members[order]) > 0; };
            while (stretch.first > 0 && serves(stretch.first - 1)) {
                --stretch.first;
            }
            while (stretch.last + 1 < members.size() && serves(stretch.last + 1)) {
                ++stretch.last;
            }
            row.stretches.push_back(stretch);
        }
        for (const std::size_t order : fewestPlacesIn(row)) {
            add(ties[members[order]]);
        }
    }

    const Section& m_section;
    const BarFaces& m_faces;
    const CrossTieRule& m_rule;
    std::vector<Hold> m_holds;
    std::vector<CrossTie> m_ties;
};

void setCrossTies(TieLayout& layout, const Section& section, std::vector<CrossTie> ties) {
    layout.built = layout.crossTies = std::move(ties);
    if (!section.ties || !section.ties->crossTies) {
        std::erase_if(layout.built, [](const CrossTie& tie) { return tie.reason != CrossTie::Reason::ByHand; });
    }
}

} // namespace

CrossTie crossTieAt(const Section& section, const BarFaces& faces, std::size_t bar) {
    const BarFace& face = *faceWithBar(faces, bar);
    const Point from = centreOf(section.bars[bar]);
    double distance = std::numeric_limits<double>::infinity();
    const BarFace* opposite = &face;
    for (const BarFace& each : faces.faces) { // a tie that would graze a re-entrant corner stops short of it
        if (const auto exit = each.exitDistance(from, face.inward(), faces.leastDepth - 1.0);
            exit && *exit < distance) {
            distance = *exit;
            opposite = &each;
        }
    }
    const double approach = std::max(-dotProduct(face.inward(), opposite->inward()), 0.1);
    const double length = std::isfinite(distance) ? std::max(distance - face.layerDepth / approach, 1.0) : 1.0;
    CrossTie tie{.bar = bar, .from = from, .to = from + length * face.inward()};

    double nearest = std::clamp(section.bars[bar].diameter, 0.1 * length, 0.2 * length); // a tie may lean a little
    const Point aim = tie.to;

    for (const std::size_t each : opposite->bars) {
        const Point to = centreOf(section.bars[each]);
        const double miss = std::abs(dotProduct(to - aim, face.along));
        if (each != bar && miss < nearest - 1e-3 && face.depthOf(to) > face.depthOf(from) + length / 2.0 &&
            (faces.legs.empty() || keepsItsCover(section, faces, from, to))) {
            nearest = miss;
            tie.oppositeBar = each;
            tie.to = to;
        }
    }
    if (!tie.oppositeBar && hasObliqueFaces(faces)) {
        leanToNearestBar(tie, section, faces, face);
    }
    return tie;
}

std::vector<CrossTie> crossTiesFor(const Section& section, const BarFaces& faces, const CrossTieRule& rule,
                                   std::span<const std::size_t> heldForShear, std::vector<BarsToHold> further) {
    CrossTiePlacer placer(section, faces, rule);
    if (section.ties) {
        for (const PlacedCrossTie& tie : section.ties->placed) {
            const auto from = static_cast<std::size_t>(tie.from);
            const auto to = static_cast<std::size_t>(tie.to);
            if (from != to && std::max(from, to) < section.bars.size()) {
                placer.add(
                    {from, to, centreOf(section.bars[from]), centreOf(section.bars[to]), CrossTie::Reason::ByHand});
            }
        }
    }
    for (const std::size_t bar : heldForShear) {
        placer.addForShear(bar);
    }
    return std::move(placer).complete(std::move(further));
}

TieLayout layOutTies(const Section& section, const BarFaces& faces, const CrossTieRule& rule) {
    TieLayout layout{.innerBars = faces.innerBars,
                     .emptyTieCorners = faces.emptyTieCorners,
                     .bendsInwards = !faces.round && faces.legs.empty() && bendsRoundReentrantCorner(section),
                     .rule = rule};
    std::erase_if(layout.innerBars, [&](std::size_t bar) { return std::ranges::count(faces.cornerBars, bar) > 0; });
    for (std::size_t bar = 0; bar < section.bars.size() && !faces.legs.empty(); ++bar) {
        const double tieDepth = faces.leastDepth - section.bars[bar].diameter / 2.0;
        if (std::ranges::none_of(
                faces.legs, [&](const Ring& leg) { return depthInLeg(leg, centreOf(section.bars[bar])) > tieDepth; })) {
            layout.strayBars.push_back(bar);
        }
    }
    setCrossTies(layout, section, crossTiesFor(section, faces, rule, {}));
    return layout;
}

TieLayout layOutTies(const Section& section, const CrossTieRule& rule) {
    return layOutTies(section, barFacesOf(section), rule);
}

void addCrossTies(TieLayout& layout, const Section& section, const BarFaces& faces, std::span<const std::size_t> bars) {
    if (!bars.empty()) {
        setCrossTies(layout, section, crossTiesFor(section, faces, layout.rule, bars));
    }
}

int crossTiesThrough(const BarFace& face, std::span<const CrossTie> ties) {
    return static_cast<int>(std::ranges::count_if(ties, [&](const CrossTie& tie) { return crossesFace(face, tie); }));
}

std::vector<Message> flawsOf(const TieLayout& layout) {
    std::vector<Message> flaws;
    const auto count = [&](std::string_view id, Text text, std::ptrdiff_t found) {
        if (found > 0) {
            flaws.push_back({id, text, {{"count", Quantity{static_cast<double>(found), Dimension::Count}}}});
        }
    };
    if (layout.bendsInwards) {
        flaws.push_back(
            {"detailing.re-entrant-tie",
             PRUMO_TEXT("core", "A tie bent round a re-entrant corner or a hole would burst the cover. The "
                                "line that is drawn only marks the cover: detail overlapping ties by hand.")});
    }
    count("detailing.tie-corners",
          PRUMO_TEXT("core", "This shape takes overlapping closed ties, which need a bar in every corner. Corners with "
                             "none: {count}."),
          std::ssize(layout.emptyTieCorners));
    count("detailing.stray-bars", PRUMO_TEXT("core", "Bars that lie outside every closed tie: {count}."),
          std::ssize(layout.strayBars));
    count("detailing.open-cross-ties",
          PRUMO_TEXT("core", "A cross-tie needs a bar at both ends. Cross-ties with no bar opposite: {count}."),
          std::ranges::count_if(layout.built, [](const CrossTie& tie) { return !tie.oppositeBar; }));
    return flaws;
}

double widestCrossTieSpacing(const Column& column, const DetailingLimits& limits) {
    // With these strengths codes also rely on the ties to confine the core or the laps, and count whole sets.
    constexpr double ordinaryConcrete = 50.0;
    constexpr double highStrengthSteel = 550.0;
    const bool isDuctile = column.seismic.frame.value_or(SeismicFrame::Ordinary) != SeismicFrame::Ordinary ||
                           column.section.ties->everyBar || column.section.ties->endSpacing;
    const bool confines = isDuctile || column.concrete.fck > ordinaryConcrete || column.steel.fyk >= highStrengthSteel;
    return confines ? column.section.ties->spacing : limits.endTieSpacing;
}

} // namespace prumo
