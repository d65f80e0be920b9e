#include "core/check/prepared_column.h"

#include "core/check/drift_envelope.h"
#include "core/codes/combining/sums.h"
#include "core/codes/members/planes.h"
#include "core/codes/registry/registry.h"
#include "core/model/section/symmetry.h"

namespace prumo {
namespace {

class SectionAlone final : public MemberAnalysis {
public:
    explicit SectionAlone(const UltimateSection& section) : m_section(section) {}

    [[nodiscard]] MemberResponse respond(const Actions& actions, Trace* trace) const override {
        if (trace != nullptr) {
            trace->enter(Chapter::Slenderness);
            trace->note(
                {"section-alone", "",
                 PRUMO_TEXT(
                     "core",
                     "The section alone is checked: no imperfections, minimum moments or second-order effects.")});
        }
        return firstOrderResponse(m_section, actions);
    }

    void review(const Combination&, const MemberResponse&, Remarks&) const override {}

private:
    const UltimateSection& m_section;
};

/// A measure is known only if every plane that needs it has it.
SwayStorey worseStorey(const Member& member) {
    std::optional<SwayStorey> worse;
    const auto larger = [](std::optional<double> a, std::optional<double> b) {
        return a && b ? std::max(a, b) : std::nullopt;
    };
    for (const Axis axis : bothAxes) {
        const SwayStorey& storey = member.sway[axis];
        if (member.support[axis] == Support::Sway && !storey.secondOrderMoments) {
            const SwayStorey known = worse.value_or(storey);
            worse = {false, larger(known.stabilityIndex, storey.stabilityIndex),
                     larger(known.criticalLoadRatio, storey.criticalLoadRatio), larger(known.gammaZ, storey.gammaZ)};
        }
    }
    return worse.value_or(SwayStorey{.secondOrderMoments = true});
}

/// The length for the check between the ends, where both planes take the effective length `longer`.
double longestBracedLength(const Member& member, double longer) {
    double longest = std::min(longer, member.length);
    for (const Axis axis : bothAxes) {
        const bool sways = member.support[axis] == Support::Sway;
        longest = std::max(longest, sways ? member.bracedLength(axis) : member.effectiveLength(axis));
    }
    return longest;
}

/// Both planes take the larger effective length and the freer support.
void mergePlanes(Member& member) {
    const double longer = std::max(member.effectiveLength(Axis::X), member.effectiveLength(Axis::Y));
    const bool xIsFreer = member.support.x == Support::Cantilever || member.support.y == Support::Braced;
    const double betweenEnds = longestBracedLength(member, longer);
    member.sway.x = worseStorey(member);
    member.sway.x.bracedEffectiveLength = betweenEnds;
    member.sway.y = member.sway.x;
    member.support.x = member.support.y = xIsFreer ? member.support.x : member.support.y;
    member.typedEffectiveLength = {longer, longer};
}

/// Planes that have barely turned keep their supports, and their lengths go this share of the way to the merged ones.
void approachMergedPlanes(Member& member, double share) {
    Member merged = member;
    mergePlanes(merged);
    for (const Axis axis : bothAxes) {
        if (member.support[axis] == Support::Sway) {
            member.sway[axis].bracedEffectiveLength =
                std::lerp(member.bracedLength(axis), merged.bracedLength(axis), share);
        }
        if (member.support[axis] != Support::Sway || member.typedEffectiveLength[axis]) {
            member.typedEffectiveLength[axis] =
                std::lerp(member.effectiveLength(axis), merged.effectiveLength(axis), share);
        }
    }
}

std::optional<Column> turnedColumn(const Column& given, double angle) {
    if (!std::holds_alternative<Polygon>(given.section.shape)) {
        return std::nullopt;
    }
    Column column = given;
    column.section = inTurnedAxes(std::move(column.section), angle);
    if (column.member && obliqueness(angle) == 1.0) {
        mergePlanes(*column.member);
    } else if (column.member && angle != 0.0) {
        approachMergedPlanes(*column.member, obliqueness(angle));
    }
    return column;
}

std::optional<Column> adaptedColumn(const Column& given, double angle, const CodeInfo& code, Situation situation) {
    std::optional<Column> inSituation = code.inSituation(given, situation);
    std::optional<Column> turned = turnedColumn(inSituation ? *inSituation : given, angle);
    return turned ? std::move(turned) : std::move(inSituation);
}

} // namespace

Forces turnedForces(const Forces& forces, double angle) {
    const double sine = std::sin(angle);
    const double cosine = std::cos(angle);
    return {forces.n, forces.mx * cosine - forces.my * sine, forces.my * cosine + forces.mx * sine};
}

PreparedColumn::PreparedColumn(const Column& column, Situation situation)
    : m_given(column), m_situation(situation), m_code(codeOf(column)),
      m_angle(prumo::principalAngle(column.section.shape)), m_centroid(propertiesOf(column.section).centroid),
      m_adapted(adaptedColumn(column, m_angle, m_code.info(), situation)), m_column(m_adapted ? *m_adapted : column),
      m_method(column.method == Method::Auto ? m_code.automaticMethod(m_column) : column.method),
      m_section(m_column.section, m_code.strength(m_column, Strengths::Design, nullptr)) {
    if (m_method == Method::Section || !m_code.info().offers(m_method)) {
        m_member = std::make_unique<SectionAlone>(m_section);
    } else {
        m_member = withAndWithoutDrift(m_code.member(m_column, m_method, m_section), m_column, m_section);
        m_strips = m_code.strips(m_column);
    }
    for (Strip& strip : m_strips) {
        strip.column.method = m_method;
        m_preparedStrips.push_back(std::make_unique<PreparedColumn>(strip.column, situation));
    }
}

const PreparedColumn& PreparedColumn::in(Situation situation) const {
    const auto differs = [this](Situation each) {
        return std::ranges::count(m_code.info().situations, each, &SituationOptions::situation) > 0;
    };
    if (situation == m_situation || (!differs(situation) && !differs(m_situation))) {
        return *this;
    }
    InSituation& other = m_situations.at(static_cast<std::size_t>(situation));
    std::call_once(other.made, [&] { other.column = std::make_unique<PreparedColumn>(m_given, situation); });
    return *other.column;
}

MemberResponse PreparedColumn::respond(const Actions& actions, Trace* trace) const {
    return in(actions.situation).member().respond(actions, trace);
}

void PreparedColumn::review(const Combination& combination, const MemberResponse& response, Remarks& remarks) const {
    in(combination.actions.situation).member().review(combination, response, remarks);
}

Actions PreparedColumn::inPrincipalAxes(const Actions& actions) const {
    if (m_angle == 0.0) {
        return actions;
    }
    const double sine = std::sin(m_angle);
    const double cosine = std::cos(m_angle);
    const auto turned = [&](const PerAxis<MomentDiagram>& moments) -> PerAxis<MomentDiagram> {
        return {moments.x.scaled(cosine) + moments.y.scaled(-sine), moments.y.scaled(cosine) + moments.x.scaled(sine)};
    };
    Actions result = actions;
    result.moments = turned(actions.moments);
    result.swayPart = turned(actions.swayPart);
    for (std::optional<MemberForces>* forces : {&result.lasting, &result.beforeDrift}) {
        if (*forces) {
            (*forces)->moments = turned((*forces)->moments);
        }
    }
    if (actions.shear.x && actions.shear.y) {
        const Forces shear = turnedForces({0.0, *actions.shear.x, *actions.shear.y}, m_angle);
        result.shear = {shear.mx, shear.my};
    } else if (actions.shear.x || actions.shear.y) { // its partner's sign is not known, so the parts add as magnitudes
        const Axis given = actions.shear.x ? Axis::X : Axis::Y;
        const double partner =
            m_column.member ? steepestRise(actions.moments[other(given)]) / m_column.member->length : 0.0;
        const double own = std::abs(actions.shear[given].value_or(0.0));
        result.shear[given] = own * cosine + partner * std::abs(sine);
        result.shear[other(given)] = partner * cosine + own * std::abs(sine);
    }
    return result;
}

std::vector<Ring> PreparedColumn::stripOutlines() const {
    std::vector<Ring> outlines;
    for (const Strip& strip : m_strips) {
        const auto& [low, high] = strip.box;
        outlines.push_back({low, {high.x, low.y}, high, {low.x, high.y}});
        for (Point& corner : outlines.back()) {
            const Forces turned = turnedForces({0.0, corner.y, corner.x}, -m_angle); // Mx goes with y, and My with x
            corner = {m_centroid.x + turned.my, m_centroid.y + turned.mx};
        }
    }
    return outlines;
}

SectionRatio PreparedColumn::inGivenAxes(SectionRatio ratio) const {
    if (m_angle != 0.0) {
        UltimateState& state = ratio.state;
        const Forces curvature = turnedForces({0.0, state.plane.curvatureX, state.plane.curvatureY}, -m_angle);
        state.plane = {state.plane.centre, curvature.mx, curvature.my};
        state.angle += m_angle;
        state.forces = turnedForces(state.forces, -m_angle);
        ratio.load = turnedForces(ratio.load, -m_angle);
    }
    return ratio;
}

} // namespace prumo
