#include "core/codes/aci318/magnifier.h"

#include "core/codes/aci318/magnified_plane.h"
#include "core/codes/finding_ids.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>

namespace prumo::aci318 {
namespace {

/// The total moment over the first-order one, which is no less than the minimum in a slender plane.
double magnificationOf(const PlaneResult& plane) {
    return plane.total && plane.secondOrder > 0.0 ? *plane.total / std::max(plane.firstOrder + plane.imperfection, 1.0)
                                                  : 1.0;
}

class MagnifiedMember final : public MemberAnalysis {
public:
    MagnifiedMember(const Parameters& parameters, const Column& column, const UltimateSection& section)
        : m_edition(*parameters.edition), m_section(section),
          m_planes{{parameters, column, section, Axis::X}, {parameters, column, section, Axis::Y}} {}

    [[nodiscard]] MemberResponse respond(const Actions& actions, Trace* trace) const override {
        return withSheet(trace, [&](auto& sheet) {
            if (actions.n <= 0.0) {
                noteNoCompression(sheet);
            }
            const PlaneResponse x = m_planes.x.respond(sheet, actions);
            return joinPlanes(m_section, actions.n, x, m_planes.y.respond(sheet, actions));
        });
    }

    void review(const Combination& combination, const MemberResponse& response, Remarks& remarks) const override {
        for (const Axis axis : bothAxes) {
            const auto add = [&](Severity severity, std::string_view clause, std::string_view id, Text text) {
                remarks.findings.push_back({severity,
                                            clause,
                                            {id,
                                             text,
                                             {combination.label(),
                                              {"axis", std::string(nameOf(axis))},
                                              {"ratio", Quantity{std::max(magnificationOf(response.planes[axis]),
                                                                          largestMagnification + 1e-3)}}}}});
            };
            if (m_planes[axis].sway() == SwaySource::SecondOrder) {
                remarks.notChecked.push_back(
                    {"sway-magnification", PRUMO_TEXT("core", "1.4 limit with sway"),
                     PRUMO_TEXT("core", "The frame's first-order moments are not known, so the limit of 1.4 covers the "
                                        "column's own magnifier alone.")});
            }
            if (magnificationOf(response.planes[axis]) > largestMagnification) {
                add(Severity::Failure, m_edition.magnificationClause, finding_id::magnification,
                    response.planes[axis].minimumGoverns()
                        ? PRUMO_TEXT("core",
                                     "{load}: the total moment about {axis} is {ratio} times the first-order one, here "
                                     "M2,min, and the limit is 1.4. Enlarge the section or shorten the column.")
                        : PRUMO_TEXT("core",
                                     "{load}: the total moment about {axis} is {ratio} times the first-order one, "
                                     "and the limit is 1.4. Enlarge the section or shorten the column."));
                remarks.findings.back().culprit = Culprit::Size;
            } else if (smallerMomentFails(combination.actions, response, axis)) {
                add(Severity::Warning, "6.6.4.5.4", "aci.near-minimum",
                    PRUMO_TEXT("core", "{load}: the moment about {axis} is just above the minimum. A slightly smaller "
                                       "one would count as uniform, and the column would fail."));
            }
        }
    }

    [[nodiscard]] double shareOfOwnLimit(const MemberResponse& response) const override {
        return std::max(magnificationOf(response.planes.x), magnificationOf(response.planes.y)) / largestMagnification;
    }

private:
    [[nodiscard]] bool passes(const MemberResponse& response) const {
        return response.equilibrium == Equilibrium::Stable && shareOfOwnLimit(response) <= 1.0 &&
               std::ranges::all_of(response.demands, [&](const Demand& demand) {
                   return sectionRatio(m_section, demand.forces).value.value_or(2.0) <= 1.0;
               });
    }

    /// The rule jumps at M2,min, below which the shape of the moments no longer helps.
    [[nodiscard]] bool smallerMomentFails(const Actions& actions, const MemberResponse& response, Axis axis) const {
        const MomentDiagram& moments = actions.moments[axis];
        if (actions.n <= 0.0 || moments.mid || m_planes[axis].isUnbraced() ||
            response.planes[axis].slenderness <= swaySlendernessLimit) {
            return false;
        }
        const double excess = std::abs(moments.largerEnd()) / (actions.n * m_planes[axis].leastEccentricity());
        if (excess < 1.0 || excess > 1.2) {
            return false;
        }
        Actions smaller = actions;
        smaller.moments[axis] = moments.scaled(0.999 / excess);
        smaller.swayPart[axis] = actions.swayPart[axis].scaled(0.999 / excess);
        return !passes(respond(smaller, nullptr)) && passes(response);
    }

    const Edition& m_edition;
    const UltimateSection& m_section;
    PerAxis<MagnifiedPlane> m_planes;
};

} // namespace

std::unique_ptr<MemberAnalysis> magnifiedMember(const Parameters& parameters, const Column& column,
                                                const UltimateSection& section) {
    return std::make_unique<MagnifiedMember>(parameters, column, section);
}

} // namespace prumo::aci318
