#include "core/design/comparison/edition_cost.h"

#include "core/base/wording.h"
#include "core/codes/code.h"
#include "core/codes/seismic/seismic_result.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

Message utilisationCost(const ColumnResult& older, const ColumnResult& newer) {
    Message message{
        "edition.utilisation",
        PRUMO_TEXT("core", "From {old} to {new}, the utilisations cannot be compared: one of them has none."),
        {{"old", std::string(older.code->info().name)}, {"new", std::string(newer.code->info().name)}}};
    if (older.utilisation && newer.utilisation) {
        message.text = Wording().ratio(older.utilisation) == Wording().ratio(newer.utilisation)
                           ? PRUMO_TEXT("core", "From {old} to {new}, the utilisation stays at {after}.")
                           : PRUMO_TEXT("core", "From {old} to {new}, the utilisation goes from {before} to {after}.");
        message.arguments.push_back({"before", Quantity{*older.utilisation, Dimension::Utilisation}});
        message.arguments.push_back({"after", Quantity{*newer.utilisation, Dimension::Utilisation}});
    }
    return message;
}

/// For strength and for any limit on second-order effects, without the minimum. Empty where no amount is enough.
std::optional<double> calculatedSteel(const ComparedCase& compared) {
    return compared.requiredSteel && std::isfinite(compared.steelForSecondOrderLimit)
               ? std::optional(std::max(*compared.requiredSteel, compared.steelForSecondOrderLimit))
               : std::nullopt;
}

Message steelCost(const ComparedCase& older, const ComparedCase& newer) {
    const std::optional<double> ofOlder = calculatedSteel(older);
    const std::optional<double> ofNewer = calculatedSteel(newer);
    if (!ofOlder || !ofNewer) {
        return {"edition.no-steel",
                PRUMO_TEXT("core", "Under {code}, no amount of steel was found that is enough."),
                {{"code", std::string((ofNewer ? older : newer).result.code->info().name)}}};
    }
    const double before = std::max(*ofOlder, older.minimumSteel);
    const double after = std::max(*ofNewer, newer.minimumSteel);
    const double share = before > 0.0 ? std::round(1000.0 * (after / before - 1.0)) / 1000.0 : 0.0;
    Text text = share > 0.0 ? PRUMO_TEXT("core", "The steel that it needs rises by {share}, from {before} to {after}.")
                            : PRUMO_TEXT("core", "The steel that it needs falls by {share}, from {before} to {after}.");
    if (share == 0.0) {
        text = after > *ofNewer ? PRUMO_TEXT("core", "The steel that it needs stays at the minimum, {after}.")
                                : PRUMO_TEXT("core", "The steel that it needs stays at {after}.");
    }
    return {"edition.steel",
            text,
            {{"share", Quantity{std::abs(share), Dimension::Percent}},
             {"before", Quantity{before, Dimension::Area}},
             {"after", Quantity{after, Dimension::Area}}}};
}

/// The utilisation and the steel do not show what a ductile frame's rules cost.
void addSeismicCost(const ComparedCase& older, const ComparedCase& newer, std::vector<Message>& cost) {
    const CheckResult* before = older.result.findCheck(seismicCheckId);
    const CheckResult* after = newer.result.findCheck(seismicCheckId);
    if (before == nullptr || after == nullptr) {
        return;
    }
    if (newer.isDuctile()) {
        cost.push_back({"edition.ductile", PRUMO_TEXT("core", "That leaves out the frame's hoops and strong column.")});
    }
    for (const Named<SeismicRule>& rule : Names<SeismicRule>::all) {
        if (const bool fails = after->seismic->failed.contains(rule.value);
            fails != before->seismic->failed.contains(rule.value)) {
            cost.push_back({"edition.seismic-rule",
                            fails
                                ? PRUMO_TEXT("core", "Only the newer edition fails it on the seismic rule for {rule}.")
                                : PRUMO_TEXT("core", "Only the older edition fails it on the seismic rule for {rule}."),
                            {{"rule", rule.label}}});
        }
    }
}

} // namespace

std::vector<Message> editionCost(const Comparison& comparison, bool hasRequiredSteel) {
    if (comparison.cases.empty()) {
        return {};
    }
    const ComparedCase& reference = comparison.cases.front();
    std::vector<const ComparedCase*> editions;
    for (const Code* code : editionsOf(reference.column)) {
        const auto found =
            std::ranges::find(comparison.cases, code, [](const ComparedCase& each) { return each.result.code; });
        if (found != comparison.cases.end()) {
            editions.push_back(&*found);
        }
    }
    if (editions.size() < 2) {
        return {};
    }
    const ComparedCase& newer = *editions.front();
    const ComparedCase& older = &newer == &reference ? *editions[1] : reference;
    std::vector cost{utilisationCost(older.result, newer.result)};
    if (hasRequiredSteel) {
        cost.push_back(steelCost(older, newer));
    }
    addSeismicCost(older, newer, cost);
    if (!older.mayBeRanked() || !newer.mayBeRanked()) { // its numbers would pass for a cost or a saving
        const ColumnResult& unranked = (older.mayBeRanked() ? newer : older).result;
        cost = {{"edition.unranked",
                 PRUMO_TEXT("core", "The editions cannot be compared, as {code} gives no verdict: {why}."),
                 {{"code", std::string(unranked.code->info().name)},
                  {"why", namesOf(unranked.needsInput() ? CheckStatus::NeedsInput : CheckStatus::OutOfScope).label}}}};
    }
    if (const bool passes = newer.result.verdict == Verdict::Pass; passes != (older.result.verdict == Verdict::Pass)) {
        cost.push_back({"edition.verdict", passes ? PRUMO_TEXT("core", "It passes only under the newer edition.")
                                                  : PRUMO_TEXT("core", "It no longer passes.")});
    }
    return cost;
}

} // namespace prumo
