#pragma once

#include "core/model/fields.h"
#include "ui/kit/document/document.h"

#include <QDialog>

class QFormLayout;

namespace prumo::ui {

/// Asks for values to give to several columns. A field that is left empty changes nothing, and nor does one that does
/// not apply to a column.
class BulkEditDialog final : public QDialog {
    Q_OBJECT
public:
    BulkEditDialog(const Document& document, std::size_t count, QWidget* parent);

    void applyTo(Column& column) const;
    void accept() override;

private:
    static void addHeading(QFormLayout& form, const QString& title);
    void addField(QFormLayout& form, const Field<Column>& field);
    QWidget* makeText(const Field<Column>& field);
    QWidget* makeNumber(const Field<Column>& field);
    QWidget* makeList(const Field<Column>& field);
    [[nodiscard]] QString worded(const FieldSpec& field, Text text) const;

    const Document& m_document;
    std::vector<std::function<void(Column&)>> m_edits;
};

} // namespace prumo::ui
