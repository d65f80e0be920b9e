#pragma once

#include "core/model/fields.h"

#include <QDialog>

#include <QStringList>
#include <functional>
#include <utility>
#include <vector>

class QComboBox;
class QFormLayout;
class QHBoxLayout;
class QPushButton;
class QTabWidget;

namespace prumo::ui {

class Document;
class NoticeBar;

/// Asks for values to give to several columns and their loads. A field that is left empty changes nothing, and nor
/// does one that does not apply: the first OK then says which columns skip it, and why. A number outside its field's
/// range is refused.
class BulkEditDialog final : public QDialog {
    Q_OBJECT
public:
    BulkEditDialog(const Document& document, std::vector<ColumnId> ids, QWidget* parent);

    /// The name of each value that a column did not take, and why.
    using Skipped = std::vector<std::pair<QString, QString>>;

    Skipped applyTo(Column& column) const;
    void accept() override;

private:
    /// What its control holds; nothing for "unchanged". Text is left in the argument, which the value views.
    using Entry = std::function<InputValue(std::string& text)>;

    /// A line for each set of values that the same columns skip for the same reason.
    [[nodiscard]] QStringList describeSkipped() const;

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
    void applyToLoads(Column& column, Skipped& skipped) const;
    /// With `row`, the control goes first in it.
    void addColumnField(QFormLayout& form, const Field<Column>& field, QHBoxLayout* row = nullptr);
    [[nodiscard]] Entry addControl(QFormLayout& form, const FieldSpec& field, const QString& id,
                                   QHBoxLayout* row = nullptr);
    [[nodiscard]] QString worded(const FieldSpec& field, Text text) const;

    const Document& m_document;
    std::vector<ColumnId> m_ids;
    QTabWidget* m_pages;
    NoticeBar* m_skipped;
    QPushButton* m_accept = nullptr;
    QComboBox* m_whichLoads = nullptr;
    std::vector<std::function<void(Column&, Skipped&)>> m_edits;
    std::vector<std::pair<const Field<Load>*, Entry>> m_loadEntries;
};

} // namespace prumo::ui
