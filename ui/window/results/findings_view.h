#pragma once

#include "ui/window/document/results.h"

#include <QTextBrowser>

namespace prumo::ui {

/// What is wrong with the input or, for a column that was checked, the findings with their clauses and what was not
/// checked.
class FindingsView final : public QTextBrowser {
    Q_OBJECT
public:
    FindingsView(Document& document, Results& results);

private:
    void refresh();
    [[nodiscard]] QString rowsOf(const Outcome& outcome) const;

    Document& m_document;
    Results& m_results;
    QString m_html;
};

} // namespace prumo::ui
