#include "core/output/check_wording.h"

#include "core/codes/registry/registry.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/model/names.h"

#include <algorithm>
#include <array>

namespace prumo {

std::vector<const CheckResult*> occasionalChecksOf(const ColumnResult& result) {
    std::vector checks{result.findCheck(torsionCheckId), result.findCheck(seismicCheckId)};
    std::erase(checks, nullptr);
    return checks;
}

std::string outcomeText(const CheckResult& check, const Wording& wording) {
    if (check.torsion && torsionVerdictOf(check) == TorsionVerdict::Negligible) {
        return wording.text(namesOf(TorsionVerdict::Negligible).label);
    }
    std::string text = wording.text(namesOf(check.status).label);
    if (check.status == CheckStatus::Fail && check.seismic && !check.seismic->failed.empty()) {
        const char* separator = ": ";
        for (const SeismicRule rule : check.seismic->failed) {
            text.append(separator).append(wording.text(namesOf(rule).label));
            separator = ", ";
        }
    } else if (check.status == CheckStatus::Pass || check.status == CheckStatus::Fail) {
        text += check.ratioToShow() ? ' ' + wording.ratio(check.ratioToShow()) : "";
    }
    return text;
}

std::string seismicRulesText(const Column& column, const CheckResult& check, const Wording& wording) {
    const std::optional<SeismicFrame> frame = column.seismic.frame;
    if (!frame) {
        return wording.text(PRUMO_TEXT("core", "no frame is chosen"));
    }
    // A code that has rules for a frame reads its joints.
    const bool hasRules = codeOf(column).info().reads("seismic.joints");
    return wording.text(
        {.text = hasRules ? Text{"{frame}, {standard}"} : PRUMO_TEXT("core", "{frame}; no ductile rules"),
         .arguments = {{"frame", namesOf(*frame).label}, {"standard", check.seismic->standard}}});
}

std::string checkLine(const Column& column, const CheckResult& check, const Wording& wording) {
    const std::string line = wording.text(check.label) + ": " + outcomeText(check, wording);
    return check.seismic ? line + " (" + seismicRulesText(column, check, wording) + ')' : line;
}

std::string nearerLimitText(const ColumnResult& result, const Wording& wording) {
    return result.ratioToLimit() ? wording.text(result.checks.front().summary.value()) : std::string();
}

std::vector<Text> whyNotChecked(const CheckResult& check) {
    constexpr std::array<std::string_view, 3> ofDuctileRules{"seismic-detailing", "confinement", "capacity-shear"};
    std::vector<Text> reasons;
    for (const Unchecked& item : check.remarks.notChecked) {
        if (check.status == CheckStatus::NotChecked && std::ranges::count(reasons, item.reason) == 0 &&
            (item.id == check.id || std::ranges::count(ofDuctileRules, item.id) > 0)) {
            reasons.push_back(item.reason);
        }
    }
    return reasons;
}

} // namespace prumo
