#include "core/check/drift_envelope.h"

#include "core/check/utilisation.h"
#include "core/codes/registry/registry.h"

#include <algorithm>

namespace prumo {
namespace {

class DriftEnvelope final : public MemberAnalysis {
public:
    DriftEnvelope(std::unique_ptr<MemberAnalysis> analysis, PerAxis<bool> magnifies, const UltimateSection& section)
        : m_analysis(std::move(analysis)), m_magnifies(magnifies), m_section(section) {}

    [[nodiscard]] MemberResponse respond(const Actions& actions, Trace* trace) const override {
        const std::vector<Actions> others = withoutDrift(actions);
        if (others.empty()) {
            return m_analysis->respond(actions, trace);
        }
        const Actions* worst = &actions;
        MemberResponse response = m_analysis->respond(actions, nullptr);
        std::optional<double> largest = largestRatio(m_section, response);
        for (auto other = others.begin(); largest && other != others.end(); ++other) {
            constexpr double rounding = 1e-6;
            MemberResponse rival = m_analysis->respond(*other, nullptr);
            const std::optional<double> ratio = largestRatio(m_section, rival, *largest);
            if (!ratio || *ratio > *largest * (1.0 + rounding)) {
                worst = &*other;
                response = std::move(rival);
                largest = ratio;
            }
        }
        if (trace != nullptr && worst != &actions) {
            trace->enter(Chapter::Slenderness);
            trace->note({"sway.relieves", "",
                         PRUMO_TEXT("core", "The storey's drift would relieve the column under this combination, so "
                                            "the moments that it would lower are taken without it.")});
        }
        return trace != nullptr ? m_analysis->respond(*worst, trace) : response;
    }

    /// A case that does not load a section most can still break a limit of the method's own.
    void review(const Combination& combination, const MemberResponse& response, Remarks& remarks) const override {
        m_analysis->review(combination, response, remarks);
        std::vector<Actions> cases = withoutDrift(combination.actions);
        const bool hasOwnLimit = shareOfOwnLimit(response) > 0.0;
        if (cases.empty() || response.equilibrium != Equilibrium::Stable || !hasOwnLimit) {
            return;
        }
        cases.push_back(combination.actions);
        double nearest = std::max(shareOfOwnLimit(response), 1.0);
        for (const Actions& each : cases) {
            const MemberResponse other = m_analysis->respond(each, nullptr);
            if (shareOfOwnLimit(other) > nearest) {
                nearest = shareOfOwnLimit(other);
                m_analysis->review(combination, other, remarks);
            }
        }
    }

    [[nodiscard]] double shareOfOwnLimit(const MemberResponse& response) const override {
        return m_analysis->shareOfOwnLimit(response);
    }

    [[nodiscard]] std::shared_ptr<const GeneralCase> generalCase(const Actions& actions) const override {
        return m_analysis->generalCase(actions);
    }

private:
    /// Only those that differ from the actions as they are.
    [[nodiscard]] std::vector<Actions> withoutDrift(const Actions& actions) const {
        std::vector<Actions> cases;
        if (!m_magnifies.x && !m_magnifies.y && !actions.beforeDrift) {
            return cases;
        }
        for (const PerAxis<bool> leftOut : {PerAxis{true, true}, PerAxis{true, false}, PerAxis{false, true}}) {
            Actions other = actions;
            for (const Axis axis : bothAxes) {
                if (leftOut[axis] && m_magnifies[axis]) {
                    other.swayPart[axis] = {};
                }
                if (leftOut[axis] && actions.beforeDrift) {
                    other.moments[axis] = actions.beforeDrift->moments[axis];
                }
            }
            if (actions.beforeDrift && other.moments == actions.beforeDrift->moments) {
                other.n = actions.beforeDrift->n;
            }
            if (other != actions && std::ranges::count(cases, other) == 0) {
                cases.push_back(other);
            }
        }
        return cases;
    }

    std::unique_ptr<MemberAnalysis> m_analysis;
    PerAxis<bool> m_magnifies; ///< the analysis itself magnifies the sway part of the moments
    const UltimateSection& m_section;
};

} // namespace

std::unique_ptr<MemberAnalysis> withAndWithoutDrift(std::unique_ptr<MemberAnalysis> analysis, const Column& column,
                                                    const UltimateSection& section) {
    PerAxis<bool> magnifies;
    for (const Axis axis : bothAxes) {
        const SwayStorey& storey = column.member->sway[axis];
        const auto isRead = [&](std::optional<double> SwayStorey::* value) {
            return storey.*value && std::ranges::count(codeOf(column).info().swayValues, value) > 0;
        };
        magnifies[axis] = column.member->support[axis] == Support::Sway && !storey.secondOrderMoments &&
                          (isRead(&SwayStorey::stabilityIndex) || isRead(&SwayStorey::criticalLoadRatio));
    }
    return std::make_unique<DriftEnvelope>(std::move(analysis), magnifies, section);
}

} // namespace prumo
