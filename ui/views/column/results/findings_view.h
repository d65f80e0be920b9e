#pragma once

#include "core/design/remedy.h"
#include "ui/kit/document/live_result.h"
#include "ui/views/column/results/finding_actions.h"

#include <QTextBrowser>

namespace prumo::ui {

/// What is wrong with the input or, for a column that was checked, the findings with their clauses and what was not
/// checked. A finding that one click can settle has a link for it. Clicking a failure marks the input at fault,
/// and looks for a cure.
class FindingsView final : public QTextBrowser {
    Q_OBJECT
public:
    FindingsView(Document& document, Results& results);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void follow(const QUrl& link);
    /// Empty for none.
    void choose(std::optional<Finding> failure);
    void findRemedy();
    /// These add to `m_actions`.
    [[nodiscard]] QString rowsOf(const Outcome& outcome);
    [[nodiscard]] QString remedyHtml();
    [[nodiscard]] QString linksTo(const std::vector<FindingAction>& actions, const QString& between = "<br>");

    Document& m_document;
    Results& m_results;
    std::shared_ptr<const Outcome> m_shown;
    std::vector<FindingAction> m_actions; ///< a link names one by its index
    QString m_html;
    std::optional<Finding> m_chosen;
    std::optional<Remedy> m_remedy; ///< of that one, once it is known
    LiveResult* m_search;
};

} // namespace prumo::ui
