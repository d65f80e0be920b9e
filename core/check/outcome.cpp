#include "core/check/outcome.h"

#include "core/formats/text.h"

#include <algorithm>

namespace prumo {
namespace {

void dropRepeats(Remarks& remarks) {
    Remarks kept{.cage = std::move(remarks.cage)};
    for (Finding& finding : remarks.findings) {
        const auto alike = std::ranges::count_if(kept.findings, [&](const Finding& other) {
            return other.message.id == finding.message.id && other.severity == finding.severity;
        });
        if (alike < mostFindingsOfOneKind && std::ranges::count(kept.findings, finding) == 0) {
            kept.findings.push_back(std::move(finding));
        }
    }
    for (const Unchecked& item : remarks.notChecked) {
        if (std::ranges::count(kept.notChecked, item.id, &Unchecked::id) == 0) {
            kept.notChecked.push_back(item);
        }
    }
    remarks = std::move(kept);
}

void lowerHarmlessWarnings(Remarks& remarks, std::optional<double> utilisation) {
    for (Finding& finding : remarks.findings) {
        if (finding.reach && utilisation && *finding.reach * *utilisation <= 1.0) {
            finding.severity = Severity::Note;
        }
    }
}

void charge(CheckResult& check, const Remarks& ofColumn, Severity least) {
    for (const Finding& finding : ofColumn.findings) {
        if (finding.severity >= least) {
            check.remarks.findings.push_back(finding);
        }
    }
    if (ofColumn.worst() >= least) {
        check.judge();
    }
}

Verdict verdictFor(CheckStatus status) {
    switch (status) {
    case CheckStatus::Pass:
    case CheckStatus::NotChecked:
        return Verdict::Pass;
    case CheckStatus::Fail:
        return Verdict::Fail;
    case CheckStatus::NeedsInput:
    case CheckStatus::OutOfScope:
        break;
    }
    return Verdict::OutOfScope;
}

} // namespace

void conclude(ColumnResult& result, const Remarks& ofColumn, std::span<const OutsideCheck> outside) {
    Remarks all;
    for (CheckResult& check : result.checks) {
        lowerHarmlessWarnings(check.remarks, result.utilisation);
        dropRepeats(check.remarks);
        all.append(check.remarks);
    }
    all.append(ofColumn);
    dropRepeats(all);
    std::ranges::stable_sort(all.findings, std::greater{}, &Finding::severity);
    result.findings = std::move(all.findings);
    for (const Unchecked& item : all.notChecked) {
        const auto done = std::ranges::find(outside, item.id, &OutsideCheck::id);
        if (done != outside.end() && !trimBlanks(done->note).empty()) {
            result.checkedElsewhere.push_back({item, done->note});
        } else {
            result.notChecked.push_back(item);
        }
    }
    result.cage = std::move(all.cage);

    charge(result.checks.front(), ofColumn, Severity::Failure);
    for (CheckResult& check : result.checks) {
        if (check.status == CheckStatus::Pass && ofColumn.worst() == Severity::OutOfScope) {
            charge(check, ofColumn, Severity::OutOfScope);
            check.utilisation.reset();
        }
    }
    result.verdict = verdictFor(std::ranges::max_element(result.checks, {}, &CheckResult::status)->status);
}

} // namespace prumo
