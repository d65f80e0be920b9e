#pragma once

#include <QLineEdit>

namespace prumo::ui {

/// A line of text that belongs to the document. While nothing is being typed, Undo and Redo are the document's.
class TextField : public QLineEdit {
    Q_OBJECT
public:
    using QLineEdit::QLineEdit;

protected:
    bool event(QEvent* event) override;
};

} // namespace prumo::ui
