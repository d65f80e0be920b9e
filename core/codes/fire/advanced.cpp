#include "core/codes/fire/advanced.h"

#include "core/codes/fire/hot_analysis.h"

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
    Endurance(const HeatedSection& section, std::vector<HotRun> runs, double required)
        : m_solver(section), m_runs(std::move(runs)), m_required(tickOf(required)) {}

    void follow(AdvancedEffort effort) {
        m_until = effort == AdvancedEffort::Full ? tickOf(FireResult::longestTime) : m_required;
        for (const HotRun& run : m_runs) {
            HotPath path = m_solver.heat(run.problem, 1.0, std::array{std::min(m_required, m_until), m_until});
            if (!path.lasts() && (!m_weakest || path.lastTick() < m_until)) {
                m_until = path.lastTick();
                m_weakest = m_paths.size();
            }
            std::erase_if(path.states, [this](const auto& each) { return each.first != m_required; });
            m_paths.push_back(std::move(path));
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

    [[nodiscard]] PerAxis<HotPlane> planesUnder(std::size_t combination) const {
        PerAxis<HotPlane> planes;
        for (std::size_t i = 0; i < m_runs.size(); ++i) {
            if (m_runs[i].combination == combination) {
                widenTo(planes, m_runs[i].problem, m_paths[i].states.at(m_required));
            }
        }
        return planes;
    }

private:
    HotMemberSolver m_solver;
    std::vector<HotRun> m_runs;
    std::vector<HotPath> m_paths; ///< each with its state at the required time alone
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
    Endurance endurance(section, std::move(runs), result.required);
    endurance.follow(effort);
    if (!endurance.decides()) {
        remarks.findings.push_back(
            {Severity::OutOfScope,
             "",
             {"fire.not-converged",
              PRUMO_TEXT("core", "{load}: the analysis in fire did not converge after {time}, so the column cannot be "
                                 "passed."),
              {given.combinations[endurance.weakest()].label(),
               {"time", Quantity{endurance.minutes(), Dimension::Duration}}}},
             Culprit::Fire});
        return;
    }
    result.resistance = endurance.minutes();
    result.governingCombination = endurance.weakest();
    warnOfWhatIsLeftOut(given, section, remarks);
    if (effort != AdvancedEffort::Full) {
        return;
    }
    endurance.addUtilisation(result);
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
