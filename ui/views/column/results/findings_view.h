#pragma once

#include "ui/views/column/results/finding_actions.h"

#include <QTextBrowser>

namespace prumo::ui {

/// What is wrong with the input or, for a column that was checked, the findings with their clauses and what was not
/// checked. A finding that one click can settle has a link for it.
class FindingsView final : public QTextBrowser {
    Q_OBJECT
public:
    FindingsView(Document& document, Results& results);

private:
    void refresh();
    void follow(const QUrl& link);
    /// Both add to `m_actions`.
    [[nodiscard]] QString rowsOf(const Outcome& outcome);
    [[nodiscard]] QString linksTo(const std::vector<FindingAction>& actions);

    Document& m_document;
    Results& m_results;
    std::shared_ptr<const Outcome> m_shown;
    std::vector<FindingAction> m_actions; ///< a link names one by its index
    QString m_html;
};

} // namespace prumo::ui
