#pragma once

#include "core/base/table.h"

#include <QTableView>

namespace prumo::ui {

class DataModel;

struct TableLook {
    bool centresNumbers = false; ///< otherwise they are to the right; words are always to the left
    bool stacksHeadings = false; ///< a number's heading takes two lines, to be narrow
    bool labelsRows = false;     ///< the first column stays in sight, as the header of the rows
    bool marksFailures = false;  ///< a cell with a bad tone has a cross too
};

/// Shows a typed table, read only. Ctrl+C copies all of it for a spreadsheet, and `setSortingEnabled` sorts by value.
class DataView : public QTableView {
    Q_OBJECT
public:
    /// Makes `count` rows of a table, from its row `first`.
    using RowSource = std::function<DataTable(std::size_t first, std::size_t count)>;

    explicit DataView(TableLook look = {});

    /// A table of the same shape as the last keeps the selection.
    void display(DataTable table, const Wording& wording);
    /// For a table too long to make at once: rows are made as they come into sight, and are not sorted.
    void display(std::size_t rows, RowSource source, const Wording& wording);
    /// No rows and no columns.
    void clear();
    /// Greys every cell.
    void setOutOfDate(bool outOfDate);

    /// Of a long table, only the rows that were last shown.
    [[nodiscard]] const DataTable& table() const;
    [[nodiscard]] int rowCount() const { return model()->rowCount(); }
    [[nodiscard]] int columnCount() const { return model()->columnCount(); }
    /// Its place in the table that was given, however the view is sorted.
    [[nodiscard]] std::size_t sourceRow(const QModelIndex& index) const;

signals:
    /// The current cell has moved, to this row of the table that was given.
    void rowChosen(std::size_t row);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    DataModel* m_model;
};

} // namespace prumo::ui
