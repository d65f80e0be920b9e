#pragma once

#include "ui/kit/document/results.h"
#include "ui/kit/widgets/data_view.h"

#include <QWidget>

class QLabel;

namespace prumo::ui {

/// The current column's line from the top storey down: its elevation, what changes, the steel at each lap, and why it
/// may not stack.
class LinePanel final : public QWidget {
    Q_OBJECT
public:
    enum Field : std::uint8_t { Level, Elevation, Name, Size, Bars, Changes, Laps, Judgement, FieldCount };

    LinePanel(Document& document, Results& results);

private:
    void setUpTable();

    void refresh();
    void fillTable(double widest);
    [[nodiscard]] DataRow rowOf(const Column& column) const;
    /// Null for a column that is invalid or still to be checked.
    [[nodiscard]] const ColumnResult* resultOf(const Column* column) const;
    void showStackingProblems();

    Document& m_document;
    Results& m_results;
    QLabel* m_title;
    QLabel* m_problems;
    QAction* m_editStoreys;
    DataView* m_table;
    std::vector<QSizeF> m_sides; ///< of each row: b and h, as fractions of the line's widest side
    std::vector<ColumnId> m_ids;
};

} // namespace prumo::ui
