#pragma once

#include "core/model/fields.h"

#include <QDialog>

#include <functional>
#include <vector>

class QComboBox;
class QFormLayout;
class QHBoxLayout;
class QTabWidget;

namespace prumo::ui {

class Document;

/// Asks for values to give to several columns and their loads. A field that is left empty changes nothing, and nor
/// does one that does not apply. A number outside its field's range is refused.
class BulkEditDialog final : public QDialog {
    Q_OBJECT
public:
    BulkEditDialog(const Document& document, std::size_t count, QWidget* parent);

    void applyTo(Column& column) const;
    void accept() override;

private:
    /// What its control holds; nothing for "unchanged". Text is left in the argument, which the value views.
    using Entry = std::function<InputValue(std::string& text)>;

    void addColumnPage();
    void addOptionPages();
    void addFirePage();
    void addEarthquakePage();
    /// With a box that empties the field.
    void addClearableField(QFormLayout& form, const Field<Column>& field);
    void addShorterLengths(QFormLayout& form);
    void addExposedFaces(QFormLayout& form);
    void addLoadsPage();
    void listLoads();
    [[nodiscard]] bool isChosen(const Load& load) const;
    /// With `row`, the control goes first in it.
    void addColumnField(QFormLayout& form, const Field<Column>& field, QHBoxLayout* row = nullptr);
    [[nodiscard]] Entry addControl(QFormLayout& form, const FieldSpec& field, const QString& id,
                                   QHBoxLayout* row = nullptr);
    [[nodiscard]] QString worded(const FieldSpec& field, Text text) const;

    const Document& m_document;
    QTabWidget* m_pages;
    QComboBox* m_whichLoads = nullptr;
    std::vector<std::function<void(Column&)>> m_edits;
    std::vector<std::function<void(Load&, const Column&)>> m_loadEdits;
};

} // namespace prumo::ui
