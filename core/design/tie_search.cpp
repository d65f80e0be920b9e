#include "core/design/tie_search.h"

#include "core/codes/finding_ids.h"
#include "core/codes/registry/registry.h"
#include "core/design/bar_schedule.h"
#include "core/design/tie_editing.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <utility>

namespace prumo {
namespace {

bool asksForCloserTies(const Finding& fault) {
    return fault.cure == Cure::CloserTies || fault.cure == Cure::CloserEndTies;
}

class TieSearch {
public:
    TieSearch(const AnalysedColumn& analysed, const FrameRules& frame, double step)
        : m_column(analysed.column), m_combinations(analysed.combinations), m_code(codeOf(m_column)), m_step(step),
          m_closest(ties().spiral ? m_code.steps(m_column).closestSpiral : m_code.steps(m_column).closestTies),
          m_hasEndZones(frame.hasEndZones) {
        if (m_hasEndZones) {
            m_typedEndLength = std::exchange(ties().endLength, std::nullopt);
        }
        if (std::optional<Laps>& laps = m_column.section.laps; frame.lapsAtMidHeight && laps) {
            // As it will be drawn, since that is what must fit.
            const double bar = m_column.section.bars.front().diameter;
            laps->length = upToCutStep(m_column, m_code.lapLength(m_column, bar, BarStress::Tension));
        }
    }

    TieOutcome run(const AreTiesTooDear& areTooDear) {
        for (bool mayMend = false;;) {
            TieOutcome outcome = tried();
            const std::vector<Finding>& faults = outcome.faults;
            if (outcome.passes) {
                fitEndZones(outcome.ties, outcome.cage);
                return outcome;
            }
            const bool hasOthers = !std::ranges::all_of(faults, asksForCloserTies);
            if (hasOthers && !m_hasEndZones) {
                return outcome;
            }
            if (std::ranges::any_of(faults, isBeyondAnyTie)) {
                std::erase_if(outcome.faults, asksForCloserTies);
                return outcome;
            }
            closeUp(faults);
            fitEndZones(ties(), outcome.cage);
            if (m_hasEndZones && ties().spacingAtEnds() > 0.0 && areTooDear(ties(), outcome.cage)) {
                outcome.faults.clear();
                return outcome;
            }
            // Bond, and the φ of the struts, can gain from closer hoops without asking for them.
            if (hasOthers && !mayMend) {
                if (TieOutcome closest = triedAtClosest(); !std::ranges::all_of(closest.faults, asksForCloserTies)) {
                    return closest;
                }
                mayMend = true;
            }
            if (isTooClose(outcome.ties)) {
                return outcome;
            }
        }
    }

private:
    [[nodiscard]] Ties& ties() { return *m_column.section.ties; }

    [[nodiscard]] TieOutcome tried() {
        Remarks remarks;
        m_code.checkDetailing(m_column, m_combinations, remarks, nullptr);
        std::vector<Finding> faults = faultsAmong(std::move(remarks.findings));
        const bool passes = faults.empty();
        return {ties(), std::move(remarks.cage), passes, std::move(faults)};
    }

    [[nodiscard]] TieOutcome triedAtClosest() {
        const Ties present = ties();
        ties().spacing = roundedUp(m_closest, m_step);
        ties().endSpacing.reset();
        TieOutcome outcome = tried();
        ties() = present;
        return outcome;
    }

    /// A typed end spacing may be closer than design would go.
    [[nodiscard]] bool isTooClose(const Ties& before) {
        const double least = m_closest - 1e-9;
        return ties().spacing < least || ties().spacingAtEnds() < std::min(least, before.spacingAtEnds());
    }

    /// By at least one step, of whichever spacing the faults ask for.
    void closeUp(const std::vector<Finding>& faults) {
        const bool isAsked = std::ranges::any_of(faults, asksForCloserTies);
        const auto closer = [&](double present, const Finding& fault) {
            return roundedDown(std::min(present - m_step / 2.0, spacingAllowedBy(fault)), m_step);
        };
        double between = ties().spacing;
        double atEnds = ties().spacingAtEnds();
        for (const Finding& fault : faults) {
            if (fault.cure == Cure::CloserEndTies) {
                atEnds = std::min(atEnds, closer(ties().spacingAtEnds(), fault));
            } else if (fault.cure == Cure::CloserTies || !isAsked) {
                between = std::min(between, closer(ties().spacing, fault));
            }
        }
        if (ties().spiral && m_hasEndZones) { // it is wound at one pitch
            between = std::min(between, atEnds);
        }
        setSpacings(ties(), between, atEnds);
    }

    /// Zones that meet leave one spacing.
    void fitEndZones(Ties& fitted, const CageDemands& cage) const {
        if (!m_hasEndZones) {
            return;
        }
        const double length = std::max(upToCutStep(m_column, cage.endZoneLength), m_typedEndLength.value_or(0.0));
        if (2.0 * length >= checkedClearHeight(m_column).value_or(0.0) - placingTolerance) {
            setSpacings(fitted, fitted.spacingAtEnds(), fitted.spacingAtEnds());
        }
        fitted.endLength = fitted.endSpacing || m_typedEndLength ? std::optional(length) : std::nullopt;
    }

    Column m_column;
    std::span<const AnalysedCombination> m_combinations;
    const Code& m_code;
    double m_step;
    double m_closest;
    bool m_hasEndZones;
    std::optional<double> m_typedEndLength;
};

} // namespace

std::vector<Finding> faultsAmong(std::vector<Finding> findings) {
    std::erase_if(findings, [](const Finding& each) { return each.severity < Severity::Failure; });
    return findings;
}

/// A thicker tie only moves the bars inwards, which weakens a column against its beams.
bool isBeyondAnyTie(const Finding& fault) {
    return finding_id::isSeismic(fault.message.id) &&
           (isBeyondAnyCage(fault) || fault.culprit == Culprit::Joints || fault.culprit == Culprit::Bars ||
            fault.culprit == Culprit::LappedShare);
}

double spacingAllowedBy(const Finding& finding) {
    const std::string_view id = finding.message.id;
    const bool isPlain =
        id == finding_id::seismicSpacing || id == finding_id::seismicEndSpacing || id == finding_id::seismicLapSpacing;
    return isPlain ? limitIn(finding) : DetailingLimits::none;
}

TieOutcome widestTies(const AnalysedColumn& analysed, const FrameRules& frame, double step,
                      const AreTiesTooDear& areTooDear) {
    return TieSearch(analysed, frame, step).run(areTooDear);
}

} // namespace prumo
