#pragma once

#include "ui/kit/document/results.h"
#include "ui/kit/widgets/theme.h"

#include <QCoreApplication>

namespace prumo::ui {

/// A verdict as a word, a colour and a mark.
struct VerdictLook {
    QString word;
    Tone tone = Tone::Muted;
    const char* icon = "dash-circle";
};

/// Words an outcome, the same way wherever it is shown.
class OutcomeText {
    Q_DECLARE_TR_FUNCTIONS(OutcomeText)
public:
    [[nodiscard]] static VerdictLook look(const ColumnResult& result, const Wording& wording);
    [[nodiscard]] static VerdictLook look(CheckStatus status, const Wording& wording);
    /// Also for bad input, and for a column that has not been checked yet (null).
    [[nodiscard]] static VerdictLook look(const Outcome* outcome, const Wording& wording);

    /// The word of `look`, with the ratio or the check that explains it.
    [[nodiscard]] static QString headline(const Outcome* outcome, const Wording& wording);
    /// "Concrete, fck: the value must be…", with the field named as the window names it.
    [[nodiscard]] static QString problem(const InputProblem& problem, const Column& column, const Wording& wording);
    /// What decides the verdict: the first problem, a broken rule, or the governing load, section and axis.
    [[nodiscard]] static QString reason(const Outcome& outcome, const Wording& wording);
    /// "Not checked: fire, seismic detailing", or nothing.
    [[nodiscard]] static QString notChecked(const Outcome& outcome, const Wording& wording);
    /// "Passes only with: residential live load", or nothing.
    [[nodiscard]] static QString assumptions(const Outcome& outcome, const Wording& wording);
    [[nodiscard]] static int warningCount(const Outcome& outcome);
};

} // namespace prumo::ui
