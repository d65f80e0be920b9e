#pragma once

#include "ui/window/document/document.h"

#include <QDialog>

class QListWidget;

namespace prumo::ui {

/// Asks which columns go into a document. All are ticked at first.
class ColumnsDialog final : public QDialog {
    Q_OBJECT
public:
    ColumnsDialog(const Document& document, const QString& title, QWidget* parent);

    /// Copies, in the project's order.
    [[nodiscard]] std::vector<Column> chosen() const;

    /// Asks only where the project has several columns. Empty if the user cancels.
    [[nodiscard]] static std::vector<Column> ask(const Document& document, const QString& title, QWidget* parent);

private:
    void tick(const std::function<bool(int row)>& wanted);

    const Document& m_document;
    QListWidget* m_list;
};

} // namespace prumo::ui
