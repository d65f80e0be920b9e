#pragma once

#include "core/model/fields.h"

#include <QDialog>
#include <QPushButton>

class QLabel;

namespace prumo::ui {

class Document;
class NumberField;

/// The current column's joints as a table: a row for each end and axis, and the values that its code reads.
class JointsDialog final : public QDialog {
    Q_OBJECT
public:
    JointsDialog(Document& document, QWidget* parent);

    /// One undo step. A row with no strength of the beams is no joint.
    void accept() override;

private:
    struct Row {
        SeismicJoint joint; ///< as the column has it, with what its code does not read
        std::vector<std::pair<const Field<SeismicJoint>*, NumberField*>> cells; ///< the beams come first
    };

    /// False, with the focus on the cell at fault, unless every row can be entered.
    [[nodiscard]] bool isComplete();

    Document& m_document;
    std::vector<Row> m_rows;
    QLabel* m_note;
};

/// Says how many joints the current column has, and opens their table.
class JointsButton final : public QPushButton {
    Q_OBJECT
public:
    explicit JointsButton(Document& document);

    [[nodiscard]] static bool concerns(const Column& column);
    void display(const Column& column);
};

} // namespace prumo::ui
