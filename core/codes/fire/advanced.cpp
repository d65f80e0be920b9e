#include "core/codes/fire/advanced.h"

#include "core/codes/fire/hot_analysis.h"
#include "core/mechanics/fire/hot_screen.h"

#include <limits>
#include <set>

namespace prumo {
namespace {

static_assert(FireResult::longestTime == Heating::minutes);

void keepHeaviestFew(std::vector<HotRun>& runs) {
    constexpr std::size_t few = 4;
    std::set<std::size_t> seen;
    std::erase_if(runs, [&](const HotRun& run) {
        seen.insert(run.combination);
        return seen.size() > few;
    });
}

/// Follows the runs through time. Once one has failed, the others need only be followed that far.
class Endurance {
public:
    Endurance(const HeatedSection& section, const HotPace& pace, std::vector<HotRun> runs, double required)
        : m_solver(section, pace), m_screen(section, pace), m_runs(std::move(runs)), m_required(tickOf(required)) {}

    void follow(AdvancedEffort effort) {
        m_until = effort == AdvancedEffort::Full ? tickOf(FireResult::longestTime) : m_required;
        for (const HotRun& run : m_runs) {
            const std::array stops{std::min(m_required, m_until), m_until};
            HotPath screened = m_screen.heat(run.problem, 1.0, stops);
            HotPath path = screened.lasts() ? HotPath{.end = screened.end} : m_solver.heat(run.problem, 1.0, stops);
            if (!path.lasts() && (!m_weakest || path.lastTick() < m_until)) {
                m_until = path.lastTick();
                m_weakest = m_paths.size();
            }
            m_paths.push_back(atRequiredTime(std::move(path)));
            m_screened.push_back(atRequiredTime(std::move(screened)));
            if (m_weakest && effort == AdvancedEffort::Verdict) {
                break;
            }
        }
    }

    /// Otherwise the time is only a lower bound, and one that does not reach the required time.
    [[nodiscard]] bool decides() const {
        return m_until >= m_required || m_paths[*m_weakest].end != MemberSolution::End::NotConverged;
    }
    [[nodiscard]] double minutes() const { return minutesOf(m_until); }
    [[nodiscard]] std::size_t weakest() const { return m_runs[m_weakest.value_or(0)].combination; }

    void addUtilisation(FireResult& result) {
        constexpr double beyondAnyUse = 1e6;
        double least = beyondAnyUse;
        std::size_t mostUsed = m_weakest.value_or(0);
        std::vector<std::size_t> order{mostUsed};
        for (std::size_t i = 0; i < m_runs.size(); ++i) {
            if (i != order.front()) {
                order.push_back(i);
            }
        }
        for (const std::size_t i : order) {
            if (i != order.front() && m_screen.clears(m_runs[i].problem, m_required, m_screened[i], least)) {
                continue;
            }
            const std::optional<double> share =
                shareThatLasts(m_solver, m_runs[i].problem, m_required, m_paths[i], least);
            if (!share) { // it does not last under any load
                return;
            }
            mostUsed = *share < least ? i : mostUsed;
            least = std::min(least, *share);
        }
        result.utilisation = 1.0 / least;
        if (!m_weakest || (m_until == 0 && !m_paths[mostUsed].lasts())) { // a tie
            result.governingCombination = m_runs[mostUsed].combination;
        }
    }

    [[nodiscard]] std::optional<PerAxis<HotPlane>> planesUnder(std::size_t combination) {
        PerAxis<HotPlane> planes;
        for (std::size_t i = 0; i < m_runs.size(); ++i) {
            if (m_runs[i].combination != combination) {
                continue;
            }
            const HotPath path =
                m_paths[i].states.empty() ? m_solver.heat(m_runs[i].problem, 1.0, std::array{m_required}) : m_paths[i];
            if (path.stateAt(m_required) == nullptr) {
                return std::nullopt;
            }
            widenTo(planes, m_runs[i].problem, *path.stateAt(m_required));
        }
        return planes;
    }

private:
    [[nodiscard]] HotPath atRequiredTime(HotPath path) const {
        std::erase_if(path.states, [this](const auto& each) { return each.first != m_required; });
        return path;
    }

    HotMemberSolver m_solver;
    HotScreen m_screen;
    std::vector<HotRun> m_runs;
    // Each with its state at the required time alone. A run that the screen clears has no exact state.
    std::vector<HotPath> m_paths;
    std::vector<HotPath> m_screened;
    Tick m_required;
    Tick m_until = 0;
    std::optional<std::size_t> m_weakest; ///< the run that fails first
};

double leastDistanceToFire(const Section& section, const Mesh& mesh, const Heating& heating) {
    double least = std::numeric_limits<double>::infinity();
    for (const auto& [from, to] : mesh.outline) {
        const Point along = mesh.nodes[to] - mesh.nodes[from];
        for (const Bar& bar : section.bars) {
            const Point away = Point{bar.x, bar.y} - nearestOnSegment(mesh.nodes[from], mesh.nodes[to], {bar.x, bar.y});
            least = heating.burns({along.y, -along.x}) ? std::min(least, dotProduct(away, away)) : least;
        }
    }
    return std::sqrt(least);
}

void warnOfWhatIsLeftOut(const FireCase& given, const HeatedSection& section, Remarks& remarks) {
    constexpr double highStrength = 50.0;
    constexpr double deepBars = 70.0;
    if (given.given.concrete.fck > highStrength) {
        remarks.findings.push_back(
            {Severity::Warning,
             "EN 1992-1-2 6.2",
             {"fire.spalling-strength",
              PRUMO_TEXT("core",
                         "Concrete above {limit} may spall in fire, which the advanced method leaves out. It may "
                         "need fibres, a surface mesh or tests."),
              {{"limit", Quantity{highStrength, Dimension::Stress}}}}});
    }
    if (leastDistanceToFire(given.given.section, section.field()->mesh(), heatingOf(given)) >= deepBars - 1e-6) {
        remarks.findings.push_back(
            {Severity::Warning,
             "EN 1992-1-2 4.5.2",
             {"fire.spalling-cover",
              PRUMO_TEXT("core",
                         "The bars' axes are {limit} or more from the fire. Such a cover may fall off, which the "
                         "advanced method leaves out, and it needs a surface mesh."),
              {{"limit", Quantity{deepBars, Dimension::Length}}}}});
    }
    const PerAxis<Support>& support = given.given.member->support;
    if (support.x == Support::Sway || support.y == Support::Sway) {
        remarks.findings.push_back(
            {Severity::Warning,
             "",
             {"fire.sway", PRUMO_TEXT("core", "This sway column is analysed alone in fire. Its storey is not, and will "
                                              "drift more than when cold.")}});
    }
}

Finding undecided(const Combination& combination) {
    return {Severity::OutOfScope,
            "",
            {"fire.not-converged",
             PRUMO_TEXT("core", "{load}: the analysis in fire did not converge, so the column cannot be passed."),
             {combination.label()}},
            Culprit::Fire};
}

void traceAdvanced(const FireCase& given, const FireResult& result, Trace& trace) {
    const std::string_view clause = given.rules.advancedClause;
    const Traced time =
        trace.step({"fire.advanced-time", "t_{fi,d}",
                    result.resistance < FireResult::longestTime
                        ? PRUMO_TEXT("core", "Last time with a stable equilibrium")
                        : PRUMO_TEXT("core", "Time at which the analysis stops, with the column still stable"),
                    clause, Dimension::Duration},
                   Trace::constant(*result.resistance, Dimension::Duration));
    trace.require({"fire.advanced-lasts", "", PRUMO_TEXT("core", "The column lasts the required time"), clause,
                   Dimension::Duration},
                  time, Relation::AtLeast, Trace::input("t_{fi,req}", result.required, Dimension::Duration));
}

} // namespace

void applyAdvancedMethod(const FireCase& given, AdvancedEffort effort, FireResult& result, Remarks& remarks,
                         Trace* trace) {
    std::variant<HeatedSection, Finding> heated = heatedSectionOf(given);
    if (auto* obstacle = std::get_if<Finding>(&heated)) {
        remarks.findings.push_back(std::move(*obstacle));
        return;
    }
    const HeatedSection& section = std::get<HeatedSection>(heated);
    std::vector<HotRun> runs = hotRunsOf(given);
    if (effort == AdvancedEffort::SecondOpinion) {
        keepHeaviestFew(runs);
    }
    Endurance endurance(section, paceFor(given), std::move(runs), result.required);
    endurance.follow(effort);
    if (!endurance.decides()) {
        remarks.findings.push_back(undecided(given.combinations[endurance.weakest()]));
        return;
    }
    result.resistance = endurance.minutes();
    result.governingCombination = endurance.weakest();
    warnOfWhatIsLeftOut(given, section, remarks);
    if (effort != AdvancedEffort::Full) {
        return;
    }
    endurance.addUtilisation(result);
    if (result.passes() && result.utilisation.value_or(2.0) > 1.0) { // the two searches disagree
        remarks.findings.push_back(undecided(given.combinations[*result.governingCombination]));
        result.resistance = result.utilisation = std::nullopt;
        return;
    }
    if (result.passes()) {
        result.planes = endurance.planesUnder(*result.governingCombination);
    }
    const std::vector<float> temperatures = section.field()->at(result.required);
    for (const MeshProbe& bar : section.barProbes()) {
        result.barTemperatures.push_back(bar.of(temperatures));
    }
    if (trace != nullptr) {
        traceAdvanced(given, result, *trace);
    }
}

} // namespace prumo
