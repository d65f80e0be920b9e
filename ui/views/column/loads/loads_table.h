#pragma once

#include "ui/kit/document/document.h"
#include "ui/kit/widgets/pinned_table.h"

namespace prumo::ui {

class LoadsModel;
class NoticeBar;

/// Edits the current column's loads as a spreadsheet would. Its `actions()` add, remove, copy and paste them.
class LoadsTable final : public PinnedTable {
    Q_OBJECT
public:
    LoadsTable(Document& document, NoticeBar& notice);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void addActions(NoticeBar& notice);
    void fitColumns();
    void fitNames();
    void orderColumns();
    void showNeededColumns();
    void followSelection();
    [[nodiscard]] std::vector<Load> selectedLoads() const;
    /// Of the last load's kind by default.
    void addLoad(std::optional<LoadKind> kind = std::nullopt);
    void removeLoads();
    void clearCells();
    void copy();

    Document& m_document;
    LoadsModel* m_model;
    bool m_showsAll = false;
    bool m_following = false;
};

} // namespace prumo::ui
