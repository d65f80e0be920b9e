#pragma once

#include "ui/kit/document/results.h"

#include <QTextBrowser>

namespace prumo::ui {

/// What is wrong with the input or, for a column that was checked, the findings with their clauses and what was not
/// checked. A warning that an import left has a link that dismisses it.
class FindingsView final : public QTextBrowser {
    Q_OBJECT
public:
    FindingsView(Document& document, Results& results);

private:
    void refresh();
    void follow(const QUrl& link);
    [[nodiscard]] QString rowsOf(const Outcome& outcome) const;

    Document& m_document;
    Results& m_results;
    std::shared_ptr<const Outcome> m_shown;
    QString m_html;
};

} // namespace prumo::ui
