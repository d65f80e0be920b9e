#pragma once

#include <QKeySequence>
#include <QLineEdit>
#include <QStyledItemDelegate>
#include <functional>

class QAction;
class QTableView;
class QToolButton;

namespace prumo::ui {

/// Gives a table the window's look: low rows, no row numbers, smooth scrolling, and Tab leaves it.
void makeCompact(QTableView& table);

struct TableCommand {
    const char* id;   ///< the action's object name
    const char* icon; ///< a name for `icon()`
    QString text;
    QString tip;
    QKeySequence keys; ///< while the table has the focus
};

/// Adds it to the table's `actions()`.
QAction* addTableCommand(QTableView& table, const TableCommand& command, std::function<void()> run);

/// A flat button for an action, to stand above a table.
[[nodiscard]] QToolButton* buttonFor(QAction* action);

/// Keeps text that is being typed when a result arrives for its row.
class TypingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        const auto* field = qobject_cast<QLineEdit*>(editor);
        if (field == nullptr || (!field->isModified() && field->text() != index.data(Qt::EditRole))) {
            QStyledItemDelegate::setEditorData(editor, index);
        }
    }
};

} // namespace prumo::ui
