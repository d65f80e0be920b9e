#include "core/check/utilisation.h"

#include "core/mechanics/ellipse_search.h"

#include <algorithm>
#include <utility>

namespace prumo {
namespace {

SectionRatio ratioOf(RatioSolver& solver, const Demand& demand, double floor) {
    return demand.isEllipse ? ratioOfEllipse(solver, demand.forces, floor) : solver.ratio(demand.forces);
}

/// The factor c with `demand` = c times the checked one, if they lie on one ray. Their ratios are then in proportion.
std::optional<double> proportion(const Demand& demand, const Demand& checked) {
    constexpr double lever = 100.0; // mm, which makes the force comparable with the moments
    const auto size = [](const Forces& f) { return lever * std::abs(f.n) + std::abs(f.mx) + std::abs(f.my); };
    const double factor = size(demand.forces) / size(checked.forces);
    const bool parallel = size(demand.forces - factor * checked.forces) <= 1e-12 * size(demand.forces);
    return parallel && demand.isEllipse == checked.isEllipse ? std::optional(factor) : std::nullopt;
}

/// `ratioAt` takes a demand's index and the largest ratio before it.
template <typename RatioAt>
std::optional<double> largestOf(const MemberResponse& response, RatioAt ratioAt) {
    if (response.equilibrium != Equilibrium::Stable) {
        return std::nullopt;
    }
    double largest = 0.0;
    for (std::size_t i = 0; i < response.demands.size(); ++i) {
        const std::optional<double> ratio = ratioAt(i, largest);
        if (!ratio) {
            return std::nullopt;
        }
        largest = std::max(largest, *ratio);
    }
    return largest;
}

/// `similar` are the checks of the same actions under another factor.
std::optional<double> estimateLargest(RatioSolver& solver, const MemberResponse& response,
                                      std::span<const SectionCheck> similar) {
    return largestOf(response, [&](std::size_t i, double largest) -> std::optional<double> {
        const Demand& demand = response.demands[i];
        if (i < similar.size() && similar[i].ratio.value) {
            if (const std::optional<double> factor = proportion(demand, similar[i].demand)) {
                return *factor * *similar[i].ratio.value;
            }
        }
        return demand.isEllipse ? worstOfEllipse(solver, demand.forces, largest).ratio
                                : solver.estimateFrom(demand.forces, largest);
    });
}

/// A load factor and the largest ratio under it, which is empty where there is no equilibrium.
struct Trial {
    double factor = 1.0;
    std::optional<double> ratio;
    Equilibrium equilibrium = Equilibrium::Stable;
    std::optional<double> stableShare;

    [[nodiscard]] bool stands() const { return ratio && *ratio <= 1.0; }
};

/// Where the line through two trials reaches a ratio of 1.
std::optional<double> secantFactor(const Trial& a, const Trial& b) {
    if (!a.ratio || !b.ratio || (*b.ratio - *a.ratio) * (b.factor - a.factor) <= 0.0) {
        return std::nullopt;
    }
    return b.factor + (1.0 - *b.ratio) * (b.factor - a.factor) / (*b.ratio - *a.ratio);
}

/// Finds the load factor k at which the sections' largest ratio reaches 1, or the equilibrium ends.
///
/// The ratio is not proportional to k: second-order moments grow faster, and a code's moment can jump, or even fall, as
/// the load rises. So the search has two phases. It first steps outwards from k = 1, along the secant but never far,
/// since a long step could pass over a range of loads that fails. Once one trial stands and another fails, it closes
/// that bracket by the secant, and halves it where the secant leaves it or stalls. It ends at a ratio of 1, or at a
/// bracket too narrow to matter, which is a jump or a loss of stability.
class FactorSearch {
public:
    explicit FactorSearch(const Trial& start) : m_startStands(start.stands()) { add(start); }

    void add(const Trial& trial) {
        m_before = std::exchange(m_last, trial);
        Trial& side = (trial.stands() ? m_standing : m_failing).emplace(trial);
        if (trial.stableShare) { // the method has found the end of its path, so the bracket closes on it
            side.factor *= std::min(1.0, *trial.stableShare * (1.0 + besidePathEnd));
        }
        ++m_trials;
    }

    [[nodiscard]] bool isExhausted() const { return m_trials > mostTrials; }

    [[nodiscard]] std::optional<Utilisation> answer() const {
        if (m_last.ratio && std::abs(*m_last.ratio - 1.0) <= ratioTolerance) {
            const double value = *m_last.ratio / m_last.factor;
            return Utilisation{m_startStands ? std::min(value, 1.0) : std::max(value, std::nextafter(1.0, 2.0))};
        }
        if (isBracketed() && width() <= bracketTolerance * m_standing->factor) {
            const bool buckles = m_failing->equilibrium == Equilibrium::Unstable && *m_standing->ratio < nearlyCrushed;
            return Utilisation{1.0 / m_standing->factor, buckles ? FailureMode::Instability : FailureMode::Crushing};
        }
        return std::nullopt;
    }

    [[nodiscard]] double nextFactor() {
        if (!isBracketed()) {
            return m_last.stableShare ? justInsidePath() : nextOutwards();
        }
        const std::optional<double> aim = m_last.stableShare ? justInsidePath() : nextBySecant();
        const bool isInside = aim > m_standing->factor && aim < m_failing->factor;
        return isInside ? *aim : m_standing->factor + width() / 2.0;
    }

private:
    static constexpr int mostTrials = 200;
    static constexpr double ratioTolerance = 1e-4;
    static constexpr double bracketTolerance = 4e-4;
    static constexpr double besidePathEnd = bracketTolerance / 3.0; ///< a trial on each side then ends the search
    /// Above this ratio it is a section's own peak that ends the path, which is crushing all the same.
    static constexpr double nearlyCrushed = 0.97;

    [[nodiscard]] bool isBracketed() const { return m_standing && m_failing; }
    [[nodiscard]] double width() const { return m_failing->factor - m_standing->factor; }
    [[nodiscard]] double justInsidePath() const { return m_last.factor * *m_last.stableShare * (1.0 - besidePathEnd); }

    /// A step may be longer only while it would land, in proportion, well short of a ratio of 1.
    [[nodiscard]] double nextOutwards() const {
        constexpr double retreatFromInstability = 0.7;
        constexpr double stepUp = 1.3;
        constexpr double ratioWellBelow = 0.7;
        constexpr double stepDown = 0.75;
        constexpr double longestStepDown = 0.3;
        constexpr double ratioWellAbove = 1.4;
        if (!m_last.ratio) {
            return m_last.factor * retreatFromInstability;
        }
        const double ratio = *m_last.ratio;
        const double aim = secantFactor(m_before, m_last).value_or(m_last.factor / ratio);
        if (m_last.stands()) {
            return std::min(aim, m_last.factor * std::max(stepUp, ratioWellBelow / ratio));
        }
        return std::max(aim, m_last.factor * std::clamp(ratioWellAbove / ratio, longestStepDown, stepDown));
    }

    /// Every few trials the bracket must have shrunk to a share of what it was; otherwise the secant has stalled.
    [[nodiscard]] std::optional<double> nextBySecant() {
        constexpr int trialsBetweenLooks = 3;
        constexpr double expectedShrinkage = 0.3;
        if (m_trials % trialsBetweenLooks == 1) {
            const bool stalls = width() > expectedShrinkage * m_widthAtLastLook;
            m_widthAtLastLook = width();
            if (stalls) {
                return std::nullopt;
            }
        }
        return secantFactor(m_before, m_last);
    }

    bool m_startStands;
    Trial m_last;
    Trial m_before;
    std::optional<Trial> m_standing;
    std::optional<Trial> m_failing;
    int m_trials = 0;
    double m_widthAtLastLook = std::numeric_limits<double>::infinity();
};

} // namespace

std::vector<SectionCheck> checkSections(RatioSolver& solver, const MemberResponse& response) {
    std::vector<SectionCheck> checks;
    checks.reserve(response.demands.size());
    for (const Demand& demand : response.demands) {
        const bool repeats = !checks.empty() && !demand.isEllipse && checks.back().demand.forces == demand.forces;
        checks.push_back({demand, repeats ? checks.back().ratio : ratioOf(solver, demand, 0.0)});
    }
    return checks;
}

std::optional<double> largestRatio(const UltimateSection& section, const MemberResponse& response, double floor) {
    RatioSolver solver(section);
    return largestOf(response, [&](std::size_t i, double largest) {
        return ratioOf(solver, response.demands[i], std::max(largest, floor)).value;
    });
}

std::optional<Utilisation> searchUtilisation(const PreparedColumn& column, const Actions& actions,
                                             const CombinationResult& start, RatioSolver& solver) {
    constexpr double noLoad = 1e-12;
    if (start.sectionUtilisation && *start.sectionUtilisation < noLoad) {
        return Utilisation{};
    }
    FactorSearch search({1.0, start.sectionUtilisation, start.response.equilibrium, start.response.stableShare});
    while (!search.isExhausted()) {
        if (const std::optional<Utilisation> found = search.answer()) {
            return found;
        }
        const double factor = search.nextFactor();
        const MemberResponse response = column.member().respond(actions.scaled(factor), nullptr);
        search.add(
            {factor, estimateLargest(solver, response, start.checks), response.equilibrium, response.stableShare});
    }
    return std::nullopt;
}

} // namespace prumo
