#pragma once

#include "ui/kit/document/results.h"

#include <QCoreApplication>

class QWidget;

namespace prumo::ui {

/// What one click on a finding does, as one undo step.
struct FindingAction {
    QString label;
    std::function<void(Document&, QWidget* parent)> run;
};

/// Each action is for the current column, while it is as `outcome` has it.
class FindingActions {
    Q_DECLARE_TR_FUNCTIONS(FindingActions)
public:
    /// Stating an assumption, confirming a section, keeping an effective length, dismissing an import's doubt, turning
    /// to the advanced method in fire.
    [[nodiscard]] static std::vector<FindingAction> of(const Finding& finding, const Outcome& outcome,
                                                       const Wording& wording);
    /// Giving the input that would get it checked, where Prumo can; and marking it as checked elsewhere.
    [[nodiscard]] static std::vector<FindingAction> of(const Unchecked& item, const Column& column);
    [[nodiscard]] static FindingAction markCheckedElsewhere(const Unchecked& item);
    [[nodiscard]] static FindingAction unmark(const Unchecked& item);

private:
    static void askWhereChecked(const Unchecked& item, Document& document, QWidget* parent);
};

} // namespace prumo::ui
