#pragma once

#include <QWidget>

class QTreeView;

namespace prumo::ui {

class MainWindow;

/// The side bar's tree of columns, under buttons for the Column menu's commands.
class ColumnList final : public QWidget {
    Q_OBJECT
public:
    explicit ColumnList(MainWindow& window);

    /// Opens the current column's name for typing.
    void rename();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QTreeView* m_tree;
};

} // namespace prumo::ui
