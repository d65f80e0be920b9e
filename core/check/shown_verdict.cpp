#include "core/check/shown_verdict.h"

#include <algorithm>

namespace prumo {

const CheckResult* outrankedFailure(const ColumnResult& result) {
    const std::vector<CheckResult>& checks = result.checks;
    const auto failed = std::ranges::find(checks, CheckStatus::Fail, &CheckResult::status);
    const bool isKnown = failed != checks.end() && checks.front().status <= CheckStatus::Fail;
    return isKnown && result.verdict == Verdict::OutOfScope ? &*failed : nullptr;
}

Verdict shownVerdict(const ColumnResult& result) {
    return outrankedFailure(result) != nullptr ? Verdict::Fail : result.verdict;
}

std::optional<double> decidingRatio(const ColumnResult& result) {
    const bool failsByIt = outrankedFailure(result) != nullptr && result.utilisation > 1.0;
    return result.ratioDecides() || failsByIt ? result.utilisation : std::nullopt;
}

} // namespace prumo
