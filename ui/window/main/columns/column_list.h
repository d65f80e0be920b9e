#pragma once

#include <QWidget>

class QTableView;

namespace prumo::ui {

class MainWindow;

/// The side bar's list of columns, under buttons for the Column menu's commands.
class ColumnList final : public QWidget {
    Q_OBJECT
public:
    explicit ColumnList(MainWindow& window);

    /// Opens the current column's name for typing.
    void rename();

private:
    QTableView* m_table;
};

} // namespace prumo::ui
