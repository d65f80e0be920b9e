#include "core/codes/detailing/cross_ties.h"

#include "core/base/polygon.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace prumo {
namespace {

/// Square to the face, across the concrete to the face opposite.
CrossTie crossTieFrom(const Section& section, const BarFaces& faces, const BarFace& face, std::size_t bar) {
    const Point from = centreOf(section.bars[bar]);
    const Point direction = face.inward();
    double distance = std::numeric_limits<double>::infinity();
    const BarFace* opposite = &face;
    for (const BarFace& each : faces.faces) {
        if (const auto exit = each.exitDistance(from, direction); exit && *exit < distance) {
            distance = *exit;
            opposite = &each;
        }
    }
    const double length = std::isfinite(distance) ? std::max(distance - face.layerDepth, 0.0) : 0.0;
    CrossTie tie{.bar = bar, .from = from, .to = from + length * direction};

    double nearest = std::max(0.1 * length, section.bars[bar].diameter); // a tie may lean a little
    const Point aim = tie.to;
    for (const std::size_t each : opposite->bars) {
        const Bar& candidate = section.bars[each];
        if (const double miss = lengthOf(centreOf(candidate) - aim); each != bar && miss < nearest) {
            nearest = miss;
            tie.oppositeBar = each;
            tie.to = centreOf(candidate);
        }
    }
    return tie;
}

/// Holds bars one by one until the rule is met on every face.
class CrossTiePlacer {
public:
    CrossTiePlacer(const Section& section, const BarFaces& faces, const CrossTieRule& rule)
        : m_section(section), m_faces(faces), m_rule(rule), m_holds(section.bars.size(), Hold::Free) {
        for (const std::size_t bar : faces.cornerBars) {
            m_holds[bar] = Hold::Corner;
        }
    }

    std::vector<CrossTie> place() {
        std::vector<CrossTie> ties;
        for (const BarFace& face : m_faces.faces) {
            for (std::size_t i = 0; i < face.bars.size(); ++i) {
                if (!isSafe(face, i)) {
                    ties.push_back(tieFrom(face, face.bars[farthestHelper(face, i)]));
                }
            }
        }
        return ties;
    }

private:
    enum class Hold : std::uint8_t { Free, Corner, CrossTie };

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

    [[nodiscard]] bool isProtectedFrom(const BarFace& face, std::size_t at, std::ptrdiff_t direction) const {
        std::ptrdiff_t i = static_cast<std::ptrdiff_t>(at) + direction;
        for (int steps = 1; steps <= m_rule.mostFreeBars && i >= 0 && i < std::ssize(face.bars); ++steps) {
            const std::size_t bar = face.bars[static_cast<std::size_t>(i)];
            if (m_holds[bar] == Hold::Corner || (m_holds[bar] == Hold::CrossTie && !m_rule.cornersAlone)) {
                return gap(m_section.bars[bar], m_section.bars[face.bars[at]]) <= m_rule.reach + 1e-6;
            }
            i += direction;
        }
        return false;
    }

    [[nodiscard]] bool isSafe(const BarFace& face, std::size_t at) const {
        if (m_holds[face.bars[at]] != Hold::Free) {
            return true;
        }
        const bool before = isProtectedFrom(face, at, -1);
        const bool after = isProtectedFrom(face, at, 1);
        return m_rule.fromBothSides ? before && after : before || after;
    }

    /// The last bar of the face whose holding makes every bar from `first` up to it safe; but none past the middle
    /// of the free run, so that a single cross-tie is centred.
    std::size_t farthestHelper(const BarFace& face, std::size_t first) {
        std::size_t lastUnsafe = first;
        while (lastUnsafe + 1 < face.bars.size() && !isSafe(face, lastUnsafe + 1)) {
            ++lastUnsafe;
        }
        std::size_t best = first;
        for (std::size_t candidate = first + 1; candidate <= (first + lastUnsafe + 1) / 2; ++candidate) {
            m_holds[face.bars[candidate]] = Hold::CrossTie;
            bool helps = true;
            for (std::size_t i = first; i < candidate; ++i) {
                helps = helps && isSafe(face, i);
            }
            m_holds[face.bars[candidate]] = Hold::Free;
            if (!helps) {
                break;
            }
            best = candidate;
        }
        return best;
    }

    CrossTie tieFrom(const BarFace& face, std::size_t bar) {
        const CrossTie tie = crossTieFrom(m_section, m_faces, face, bar);
        m_holds[bar] = Hold::CrossTie;
        if (tie.oppositeBar && m_holds[*tie.oppositeBar] == Hold::Free) {
            m_holds[*tie.oppositeBar] = Hold::CrossTie;
        }
        return tie;
    }

    const Section& m_section;
    const BarFaces& m_faces;
    const CrossTieRule& m_rule;
    std::vector<Hold> m_holds;
};

} // namespace

TieLayout layOutTies(const Section& section, const BarFaces& faces, const CrossTieRule& rule) {
    return {CrossTiePlacer(section, faces, rule).place(), faces.innerBars};
}

void addCrossTies(TieLayout& layout, const Section& section, const BarFaces& faces, std::span<const std::size_t> bars) {
    for (const std::size_t bar : bars) {
        const auto face = std::ranges::find_if(
            faces.faces, [bar](const BarFace& each) { return std::ranges::count(each.bars, bar) > 0; });
        if (face != faces.faces.end()) {
            layout.crossTies.push_back(crossTieFrom(section, faces, *face, bar));
        }
    }
}

TieLayout layOutTies(const Section& section, const CrossTieRule& rule) {
    return layOutTies(section, barFacesOf(section), rule);
}

} // namespace prumo
