#include "core/check/result.h"

#include "core/base/wording.h"
#include "core/check/shown_verdict.h"
#include "core/model/section/symmetry.h"

#include <cmath>
#include <limits>
#include <numeric>

namespace prumo {

Axis CombinationResult::criticalPlane() const {
    if (exceedsMethodsLimit && stands()) {
        const auto addedShare = [](const PlaneResult& plane) {
            return plane.total > 0.0 ? plane.secondOrder / *plane.total : 0.0;
        };
        return addedShare(response.planes.y) > addedShare(response.planes.x) ? Axis::Y : Axis::X;
    }
    if (governing() != nullptr && !governingStrip) {
        return governingAxis;
    }
    const auto weakness = [this](Axis axis) {
        return std::pair(!response.planes[axis].total, response.planes[axis].slenderness);
    };
    return weakness(Axis::Y) > weakness(Axis::X) ? Axis::Y : Axis::X;
}

const CheckResult* ColumnResult::overridingCheck() const {
    if (checks.empty() || verdict == Verdict::Pass) {
        return nullptr;
    }
    const CheckResult* failed = outrankedFailure(*this);
    const CheckResult* worst =
        failed != nullptr ? failed : &*std::ranges::max_element(checks, {}, &CheckResult::status);
    return worst == checks.data() ? nullptr : worst;
}

std::vector<std::size_t> worstFirst(const std::vector<CombinationResult>& combinations) {
    std::vector<std::size_t> order(combinations.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t i) {
        constexpr double steps = 1e6; // of equal ones the first governs, whatever the solver's last digits
        return std::ceil(steps * combinations[i].utilisation.value_or(std::numeric_limits<double>::infinity()));
    });
    return order;
}

Message headlineOf(const ColumnResult& result, const Wording& wording) {
    const Argument verdict{"verdict", namedVerdict(result).label};
    if (const CheckResult* check = result.overridingCheck()) {
        return {"headline", Text{"{verdict}: {check}"}, {verdict, {"check", check->label}}};
    }
    if (result.verdict == Verdict::Pass && result.ratioToLimit()) {
        return {
            "headline",
            Text{"{verdict} {ratio} ({limit})"},
            {verdict, {"ratio", wording.ratio(result.utilisation)}, {"limit", wording.ratio(result.ratioToLimit())}}};
    }
    return {"headline",
            decidingRatio(result) ? Text{"{verdict} {ratio}"} : Text{"{verdict}"},
            {verdict, {"ratio", wording.ratio(result.utilisation)}}};
}

Named<Verdict> namedVerdict(const ColumnResult& result) {
    Named<Verdict> named = namesOf(result.verdict);
    if (outrankedFailure(result) != nullptr) {
        named.label = namesOf(Verdict::Fail).label;
    } else if (result.needsInput()) {
        named.label = namesOf(CheckStatus::NeedsInput).label;
    }
    return named;
}

Message describeGoverning(const CombinationResult& combination) {
    const Argument name = combination.combination.label();
    if (combination.governingStrip) {
        return {"governing.strip",
                PRUMO_TEXT("core", "{load}, strip {strip}"),
                {name, {"strip", std::to_string(*combination.governingStrip + 1)}}};
    }
    const SectionCheck* check = combination.governing();
    if (check == nullptr) {
        const Text text = !combination.utilisation ? PRUMO_TEXT("core", "{load}, not converged")
                          : combination.failureMode == FailureMode::Instability
                              ? PRUMO_TEXT("core", "{load}, instability")
                              : PRUMO_TEXT("core", "{load}, crushing");
        return {"governing.no-equilibrium", text, {name}};
    }
    const Text station =
        check->demand.isEllipse ? PRUMO_TEXT("core", "minimum moments") : namesOf(check->demand.station).label;
    return {"governing",
            PRUMO_TEXT("core", "{load}, {station}, about {axis}"),
            {name, {"station", station}, {"axis", std::string(nameOf(combination.governingAxis))}}};
}

Message describeReason(const ColumnResult& result) {
    const CombinationResult* governing = result.governing();
    const Verdict verdict = shownVerdict(result);
    if (governing != nullptr && (verdict == Verdict::Pass || (verdict == Verdict::Fail && !governing->stands()))) {
        return describeGoverning(*governing);
    }
    const auto reason = outrankedFailure(result) != nullptr
                            ? std::ranges::find(result.findings, Severity::Failure, &Finding::severity)
                            : result.findings.begin();
    return reason == result.findings.end() ? Message{} : reason->message;
}

Message describeTurnedAxes(double angle) {
    return {"principal-axes",
            obliqueness(angle) == 1.0
                ? PRUMO_TEXT("core", "Slenderness and design moments are about the principal axes, turned {angle} "
                                     "anticlockwise from x and y, with the larger effective length for both.")
                : PRUMO_TEXT("core", "Slenderness and design moments are about the principal axes, turned {angle} "
                                     "anticlockwise from x and y. So small a turn lengthens the shorter effective "
                                     "length only part of the way to the larger."),
            {{"angle", Quantity{angle, Dimension::Angle}}}};
}

std::optional<Message> describeFooting(const CombinationResult& combination, Axis axis) {
    const std::optional<Footing>& footing = combination.response.planes[axis].footing;
    if (!footing) {
        return std::nullopt;
    }
    return Message{"footing",
                   PRUMO_TEXT("core", "{load}, about {axis}: the top drifts {drift}, and the footing takes N = {n}, M "
                                      "= {moment} and V = {shear}."),
                   {combination.combination.label(),
                    {"axis", std::string(nameOf(axis))},
                    {"drift", Quantity{footing->drift, Dimension::Length}},
                    {"n", Quantity{combination.response.n, Dimension::Force}},
                    {"moment", Quantity{footing->moment, Dimension::Moment}},
                    {"shear", Quantity{footing->shear, Dimension::Force}}}};
}

} // namespace prumo
