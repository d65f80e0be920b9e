#include "core/codes/nbr6118/scope.h"

#include "core/codes/finding_ids.h"
#include "core/codes/nbr6118/wall.h"

#include <algorithm>

namespace prumo::nbr6118 {
namespace {

/// Up to λ = 35 no moment is amplified, so the method's assumption of symmetric steel plays no part.
bool needsSymmetricSteel(const Section& section, double slenderness) {
    return slenderness > leastSlendernessLimit &&
           !(hasSymmetricSteel(section, Axis::X) && hasSymmetricSteel(section, Axis::Y));
}

void reviewSlenderness(const MemberData& data, Method method, Remarks& remarks) {
    const double slenderness = data.largestSlenderness();
    const Argument shown{"slenderness", Quantity{slenderness, Dimension::Slenderness}};
    const double limit = method == Method::Coupled ? coupledLimit : approximateLimit;
    if (slenderness > greatestSlenderness) {
        remarks.findings.push_back({Severity::OutOfScope,
                                    "15.8.1",
                                    {finding_id::tooSlender,
                                     PRUMO_TEXT("core", "The slenderness {slenderness} is above 200, the most that the "
                                                        "code allows. Enlarge the section or brace the column."),
                                     {shown}},
                                    Culprit::Size});
    } else if (method != Method::General && slenderness > limit) {
        remarks.findings.push_back(
            {Severity::OutOfScope,
             "15.8.3.3",
             {"nbr.method-slenderness",
              PRUMO_TEXT(
                  "core",
                  "The slenderness {slenderness} is above {limit}, where this method stops. Use the general method."),
              {shown, {"limit", Quantity{limit, Dimension::Slenderness}}}},
             Culprit::Method});
    }
}

void reviewScope(const MemberData& data, Method method, Remarks& remarks) {
    reviewSlenderness(data, method, remarks);
    const Section& section = data.column.section;
    if ((method == Method::Curvature || method == Method::Stiffness) &&
        needsSymmetricSteel(section, data.largestSlenderness())) {
        remarks.findings.push_back(
            {Severity::OutOfScope,
             "15.8.3.3.2",
             {"nbr.unsymmetric-steel",
              PRUMO_TEXT("core",
                         "This method needs symmetric steel. Use the general method, or make opposite faces alike.")},
             Culprit::Method});
    }
    if (method == Method::Stiffness && !std::holds_alternative<Rectangle>(section.shape)) {
        remarks.findings.push_back(
            {Severity::OutOfScope,
             "15.8.3.3.3",
             {"nbr.stiffness-shape",
              PRUMO_TEXT("core",
                         "The stiffness method applies to rectangles alone. Use the curvature or the general method.")},
             Culprit::Method});
    }
}

/// An eccentricity below this is the noise that analysis programs leave for a zero.
constexpr double leastEccentricity = 0.01;

bool bendsBothWays(const Actions& actions) {
    return std::ranges::all_of(
        bothAxes, [&](Axis axis) { return std::abs(actions.moments[axis].largest()) > leastEccentricity * actions.n; });
}

} // namespace

Method automaticMethod(const Column& column) {
    const SectionProperties gross = propertiesOf(column.section);
    const auto slendernessAbout = [&](Axis axis) {
        return column.member->effectiveLength(axis) / gross.radiusOfGyration(axis);
    };
    const double slenderness = std::max(slendernessAbout(Axis::X), slendernessAbout(Axis::Y));
    return slenderness > approximateLimit || needsSymmetricSteel(column.section, slenderness) ? Method::General
                                                                                              : Method::Curvature;
}

ScopedMember::ScopedMember(const MemberData& data, Method method) : m_data(data), m_method(method) {
    reviewScope(data, method, m_scope);
    reviewWall(data.column, m_wall);
}

void ScopedMember::review(const Combination& combination, const MemberResponse& response, Remarks& remarks) const {
    if (response.n > 0.0) {
        remarks.findings.insert(remarks.findings.end(), m_scope.findings.begin(), m_scope.findings.end());
    }
    if (response.n > 0.0 && m_method == Method::Coupled && m_data.largestSlenderness() > approximateLimit &&
        bendsBothWays(combination.actions)) {
        remarks.findings.push_back(
            {Severity::OutOfScope,
             "15.8.3.3.5",
             {"nbr.coupled-biaxial",
              PRUMO_TEXT("core", "Above a slenderness of 90 the standard column does not cover moments about both "
                                 "axes. Use the general method.")},
             Culprit::Method});
    }
    // A moment along a wall compresses one of its edges, even with no axial force or in tension.
    remarks.findings.insert(remarks.findings.end(), m_wall.findings.begin(), m_wall.findings.end());
}

} // namespace prumo::nbr6118
