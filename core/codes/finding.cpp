#include "core/codes/finding.h"

#include <algorithm>

namespace prumo {

Text Finding::kind() const {
    return severity == Severity::OutOfScope && cure == Cure::MissingInput ? PRUMO_TEXT("core", "Needs input")
                                                                          : namesOf(severity).label;
}

void Remarks::append(const Remarks& more) {
    findings.insert(findings.end(), more.findings.begin(), more.findings.end());
    notChecked.insert(notChecked.end(), more.notChecked.begin(), more.notChecked.end());
    cage.heldForShear.insert(cage.heldForShear.end(), more.cage.heldForShear.begin(), more.cage.heldForShear.end());
    cage.isPulled = cage.isPulled || more.cage.isPulled;
    cage.holdsEveryBar = cage.holdsEveryBar || more.cage.holdsEveryBar;
    cage.endZoneLength = std::max(cage.endZoneLength, more.cage.endZoneLength);
    if (more.cage.atLaps != CageDemands().atLaps) { // only the rules on laps set it
        cage.atLaps = more.cage.atLaps;
    }
}

Severity Remarks::worst() const {
    return findings.empty() ? Severity::Note : std::ranges::max_element(findings, {}, &Finding::severity)->severity;
}

void CheckResult::judge() {
    const auto isBeyondInput = [](const Finding& each) {
        return each.severity == Severity::OutOfScope && each.cure != Cure::MissingInput;
    };
    switch (remarks.worst()) {
    case Severity::OutOfScope:
        status =
            std::ranges::any_of(remarks.findings, isBeyondInput) ? CheckStatus::OutOfScope : CheckStatus::NeedsInput;
        return;
    case Severity::Failure:
        status = CheckStatus::Fail;
        return;
    case Severity::Warning:
    case Severity::Note:
        break;
    }
    const bool isWhole = std::ranges::count(remarks.notChecked, id, &Unchecked::id) == 0;
    status = isWhole ? CheckStatus::Pass : CheckStatus::NotChecked;
    if (!isWhole) {
        utilisation.reset();
    }
}

} // namespace prumo
