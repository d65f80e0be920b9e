#include "ui/kit/widgets/outcome_text.h"

#include "core/check/shown_verdict.h"
#include "core/output/result_tables.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"

namespace prumo::ui {

VerdictLook OutcomeText::look(const ColumnResult& result, const Wording& wording) {
    if (shownVerdict(result) == Verdict::OutOfScope) {
        return look(result.needsInput() ? CheckStatus::NeedsInput : CheckStatus::OutOfScope, wording);
    }
    return look(result.verdict == Verdict::Pass ? CheckStatus::Pass : CheckStatus::Fail, wording);
}

VerdictLook OutcomeText::look(const Outcome* outcome, const Wording& wording) {
    if (outcome == nullptr || outcome->awaitsFire) {
        return {tr("Checking…")};
    }
    return outcome->result ? look(*outcome->result, wording)
                           : VerdictLook{tr("BAD INPUT"), Tone::Bad, "exclamation-triangle-fill"};
}

VerdictLook OutcomeText::look(CheckStatus status, const Wording& wording) {
    const QString word = toQt(wording.text(namesOf(status).label));
    switch (status) {
    case CheckStatus::Pass:
        return {word, Tone::Good, "check-circle-fill"};
    case CheckStatus::NotChecked:
        return {word};
    case CheckStatus::Fail:
        return {word, Tone::Bad, "x-circle-fill"};
    case CheckStatus::NeedsInput:
    case CheckStatus::OutOfScope:
        break;
    }
    return {word, Tone::Caution, "question-circle-fill"};
}

QString OutcomeText::headline(const Outcome* outcome, const Wording& wording) {
    return outcome != nullptr && outcome->result && !outcome->awaitsFire
               ? toQt(wording.text(headlineOf(*outcome->result, wording)))
               : look(outcome, wording).word;
}

QString OutcomeText::problem(const InputProblem& problem, const Column& column, const Wording& wording) {
    return toQt(describeProblem(problem, column, wording));
}

QString OutcomeText::reason(const Outcome& outcome, const Wording& wording) {
    if (!outcome.result) {
        return problem(outcome.problems.front(), outcome.column, wording);
    }
    if (outcome.awaitsFire) {
        return tr("Fire is checked when the drag comes to rest.");
    }
    return toQt(wording.text(describeReason(*outcome.result)));
}

QString OutcomeText::notChecked(const Outcome& outcome, const Wording& wording) {
    QStringList labels;
    if (outcome.result) {
        for (const Unchecked& item : outcome.result->notChecked) {
            labels.append(toQt(wording.text(item.label)));
        }
    }
    return labels.isEmpty() ? QString() : tr("Not checked: %1").arg(labels.join(QStringLiteral(", ")));
}

QString OutcomeText::assumptions(const Outcome& outcome, const Wording& wording) {
    if (!outcome.result || outcome.result->assumptions.empty()) {
        return {};
    }
    return tr("Passes only with: %1").arg(toQt(assumptionsText(*outcome.result, wording)));
}

int OutcomeText::warningCount(const Outcome& outcome) {
    return outcome.result
               ? static_cast<int>(std::ranges::count(outcome.result->findings, Severity::Warning, &Finding::severity))
               : 0;
}

} // namespace prumo::ui
