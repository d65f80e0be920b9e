#pragma once

#include "ui/render/diagrams/comparison_text.h"

#include <QTableWidget>

namespace prumo::ui {

/// The compared numbers, a case in each column. Copy gives all of it to a spreadsheet.
class ComparisonTable final : public QTableWidget {
    Q_OBJECT
public:
    ComparisonTable();

    /// Until `hasRequiredSteel`, that row shows that it is being worked out.
    void display(const Comparison& comparison, std::span<const Axis> axes, bool hasRequiredSteel,
                 const Wording& wording);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QTableWidgetItem& cellAt(int row, int column);
};

} // namespace prumo::ui
