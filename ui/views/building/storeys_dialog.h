#pragma once

#include "ui/kit/document/document.h"

#include <QDialog>

class QCheckBox;
class QGridLayout;
class QPlainTextEdit;
class QToolButton;
class QLabel;

namespace prumo::ui {

class NumberField;

/// Edits the building's storeys: their order, levels and beam depths. Accepting it is one undo step.
class StoreysDialog final : public QDialog {
    Q_OBJECT
public:
    StoreysDialog(Document& document, QWidget* parent);

    void accept() override;

protected:
    /// Enter in a field only enters its number.
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The fields of one place in the table, whichever storey is there.
    struct Row {
        QLabel* name = nullptr;
        NumberField* level = nullptr;
        NumberField* height = nullptr;
        NumberField* beamDepth = nullptr;
        QToolButton* up = nullptr;
        QToolButton* down = nullptr;
        QToolButton* remove = nullptr;
    };

    [[nodiscard]] QWidget* makeTable();
    void addRow(QGridLayout& grid, std::size_t place);
    [[nodiscard]] Storey& storeyAt(std::size_t place);
    void move(std::size_t place, std::size_t to);
    void applyTo(Project& project) const;
    void refresh();
    void showProblems();

    Document& m_document;
    Project m_before; ///< with no loads, as `m_edited`
    Project m_edited;
    std::vector<Row> m_rows; ///< from the bottom up
    NumberField* m_base;
    QCheckBox* m_follow;
    QPlainTextEdit* m_problems;
};

} // namespace prumo::ui
