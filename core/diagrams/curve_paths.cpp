#include "core/diagrams/curve_paths.h"

#include "core/check/combination_check.h"
#include "core/codes/nbr6118/materials.h"
#include "core/codes/registry/registry.h"
#include "core/diagrams/cut.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

const Code& codeOfFourCurves() {
    return **std::ranges::find(allCodes(), "NBR 6118", [](const Code* code) { return code->info().family; });
}

/// With the imperfection or the minimum moment.
double eccentricityIn(const MemberResponse& response, Axis axis) {
    const PlaneResult& plane = response.planes[axis];
    return (plane.firstOrder + std::max(plane.imperfection, 0.0)) / response.n;
}

/// The column as NBR 6118 takes it, by the method that one of the curves stands for.
class Namesake {
public:
    Namesake(const Column& given, Method method, const Combination& combination)
        : m_column(adapted(given, method)), m_prepared(m_column, combination.actions.situation),
          m_response(m_prepared.respond(m_prepared.inPrincipalAxes(combination.actions))),
          m_outOfScope(whyOutOfScope(m_prepared, combination, m_response)) {
        if (!m_prepared.strips().empty()) {
            for (const StripResult& strip : checkCombination(m_prepared, combination).strips) {
                m_onStrips = std::min(m_onStrips, m_response.n / strip.utilisation.value_or(HUGE_VAL));
            }
        }
    }

    [[nodiscard]] const MemberResponse& response() const { return m_response; }
    [[nodiscard]] const std::optional<Message>& outOfScope() const { return m_outOfScope; }

    /// The most that its own section carries along a curve, in terms of a design force `n` that may lack its γn. With
    /// unequal faces the minimum moment may be worse in the other sense.
    [[nodiscard]] double allowedForce(Curve curve, CurveInput input, double n) const {
        const UltimateSection& section = m_prepared.section();
        const auto capacity = [&] { return FourCurves(section, input).capacity(curve).value_or(Forces{}).n; };
        double allowed = std::min(capacity(), m_onStrips);
        if (!section.isSymmetricAbout(input.axis)) {
            const Actions centred{.n = n};
            input.eccentricity =
                -std::copysign(eccentricityIn(m_prepared.respond(centred), input.axis), input.eccentricity);
            allowed = std::min(allowed, capacity());
        }
        return allowed * std::min(n / m_response.n, 1.0);
    }

private:
    static Column adapted(Column column, Method method) {
        if (!ownsFourCurves(codeOf(column))) {
            changeCode(column, codeOfFourCurves());
        }
        column.method = method;
        return column;
    }

    Column m_column;
    PreparedColumn m_prepared;
    MemberResponse m_response;
    std::optional<Message> m_outOfScope;
    double m_onStrips = HUGE_VAL; ///< the force at which the first strip of a wall-column gives way
};

CurvePath pathOf(const FourCurves& curves, Curve curve, Cut cut, double n, double allowedForce) {
    CurvePath path{{}, curve};
    std::optional<Forces> capacity = curves.capacity(curve);
    if (capacity && allowedForce < (1.0 - 1e-4) * capacity->n) {
        capacity = cut.forces(allowedForce, *curves.moment(curve, allowedForce));
        path.cutShort = {"curves.nbr-limit", PRUMO_TEXT("core", "it stops at what NBR 6118 allows this column.")};
    }
    if (!capacity || capacity->n <= 0.0) {
        return path;
    }
    const int steps = curve == Curve::Linear ? 1 : 24;
    for (int step = 0; step < steps; ++step) {
        const double even = static_cast<double>(step) / steps;
        const double force = capacity->n * even * (2.0 - even); // closer towards the end, where the curve bends most
        if (const std::optional<double> moment = curves.moment(curve, force)) {
            path.points.push_back(cut.forces(force, *moment));
        }
    }
    path.points.push_back(*capacity);
    path.ratio = n / capacity->n;
    return path;
}

std::vector<Message> caveatsOf(const FourCurves& curves, const CurveInput& input, bool isMinimum) {
    const Text basis =
        isMinimum ? PRUMO_TEXT("core", "The four curves take equal end moments, at e = {e} with the code's minimum or "
                                       "imperfection, λ = {slenderness}.")
                  : PRUMO_TEXT("core", "The four curves take equal end moments, at e = {e}, λ = {slenderness}.");
    std::vector<Message> caveats{{"curves.basis",
                                  basis,
                                  {{"e", Quantity{std::abs(input.eccentricity), Dimension::Length}},
                                   {"slenderness", Quantity{curves.slenderness(), Dimension::Slenderness}}}},
                                 {"curves.not-checks", PRUMO_TEXT("core", "* For understanding, not a code check.")}};
    if (input.stiffnessFactor != 1.0) {
        caveats.push_back({"curves.stiffness-factor",
                           input.stiffnessFactor == DiagramSettings::stiffnessFactorOfLeite
                               ? PRUMO_TEXT("core", "P–M(NL) takes {factor}·Eci·Ic, chosen to match Leite (2019).")
                               : PRUMO_TEXT("core", "P–M(NL) takes {factor}·Eci·Ic."),
                           {{"factor", Quantity{input.stiffnessFactor}}}});
    }
    if (curves.hasFewTests()) {
        caveats.push_back(
            {"curves.few-tests",
             PRUMO_TEXT("core", "Few tests support any of the four at fc ≥ {strength} with e/d < {ratio}."),
             {{"strength", Quantity{75.0, Dimension::Stress}}, {"ratio", Quantity{0.3}}}});
    }
    return caveats;
}

} // namespace

bool ownsFourCurves(const Code& code) {
    return code.info().family == codeOfFourCurves().info().family;
}

CurvePaths curvePaths(const PreparedColumn& column, const UltimateSection& section,
                      const CombinationResult& combination, Axis axis, const DiagramSettings& settings) {
    const MemberResponse& response = combination.response;
    if (response.n <= 0.0) {
        return {.caveats = {{"curves.no-compression", PRUMO_TEXT("core", "The four curves need compression.")}}};
    }
    if (!column.column().member) {
        return {.caveats = {{"curves.no-member", PRUMO_TEXT("core", "The four curves need a member length.")}}};
    }
    const Namesake byCurvature(column.given(), Method::Curvature, combination.combination);
    const Namesake byStiffness(column.given(), Method::Stiffness, combination.combination);
    const bool isDesign = settings.strengths == Strengths::Design;
    const double applied = response.planes[axis].firstOrder / response.n;
    const double eccentricity = isDesign || applied == 0.0
                                    ? std::max({applied, eccentricityIn(byCurvature.response(), axis),
                                                ownsFourCurves(column.code()) ? 0.0 : eccentricityIn(response, axis)})
                                    : applied;
    const CurveInput input{axis,
                           response.planes[axis].sense * eccentricity,
                           column.column().member->effectiveLength(axis),
                           column.column().concrete.fck,
                           nbr6118::designStrengthOf(column.column(), settings.strengths),
                           settings.stiffnessFactor};
    const FourCurves curves(section, input);
    const auto path = [&](Curve curve, const Namesake* namesake) {
        const bool isBound = namesake != nullptr && isDesign;
        CurvePath made = pathOf(curves, curve, Cut::about(axis), response.n,
                                isBound ? namesake->allowedForce(curve, input, response.n) : HUGE_VAL);
        made.outOfScope = namesake != nullptr ? namesake->outOfScope() : std::nullopt;
        return made;
    };
    CurvePaths found{{path(Curve::Linear, nullptr), path(Curve::Secant, nullptr), path(Curve::Curvature, &byCurvature),
                      path(Curve::Stiffness, &byStiffness)},
                     caveatsOf(curves, input, eccentricity > (1.0 + 1e-9) * applied)};
    if (curves.slenderness() > FourCurves::linearSlendernessLimit) {
        found.paths.front().outOfScope = {"curves.linear-unsafe", PRUMO_TEXT("core", "unsafe above λ = 35.")};
    }
    if (!isDesign) {
        found.caveats.push_back(
            {"curves.unfactored",
             PRUMO_TEXT("core", "With no partial factors, these four show more than a code allows.")});
    }
    return found;
}

} // namespace prumo
