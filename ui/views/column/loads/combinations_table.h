#pragma once

#include "ui/kit/document/results.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/views/column/loads/combination_rows.h"

namespace prumo::ui {

/// The combinations of the loads, the worst first, with their forces and utilisations. The one selected here is shown
/// everywhere. Its `actions()` switch one off and on, and add, edit and remove the engineer's own.
class CombinationsTable final : public DataView {
    Q_OBJECT
public:
    CombinationsTable(Document& document, Results& results);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addCommands();
    void refresh();
    void followSelectedRow();
    /// Empty also while the rows are older than the column.
    [[nodiscard]] std::optional<CombinationRow> selectedRow() const;
    void enableCommands();

    void switchSelected();
    void addOwn();
    void editOwn();
    void removeOwn();

    Document& m_document;
    Results& m_results;
    std::shared_ptr<const Outcome> m_outcome = std::make_shared<const Outcome>(); ///< of the rows
    std::vector<CombinationRow> m_rows;
    QAction* m_switch = nullptr;
    QAction* m_add = nullptr;
    QAction* m_edit = nullptr;
    QAction* m_remove = nullptr;
    bool m_following = false;
};

} // namespace prumo::ui
