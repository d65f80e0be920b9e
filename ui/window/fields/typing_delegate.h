#pragma once

#include <QLineEdit>
#include <QStyledItemDelegate>

namespace prumo::ui {

/// Keeps text that is being typed when a result arrives for its row.
class TypingDelegate final : public QStyledItemDelegate {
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
