#pragma once

#include "ui/kit/document/document.h"

#include <QDialog>

class QFormLayout;

namespace prumo::ui {

/// Asks for values to give to several columns. A field that is left empty changes nothing.
class BulkEditDialog final : public QDialog {
    Q_OBJECT
public:
    BulkEditDialog(const Document& document, std::size_t count, QWidget* parent);

    void applyTo(Column& column) const;
    void accept() override;

private:
    struct Label {
        const char* id;
        QString name;
        QString meaning;
    };

    void addPlaceAndCode();
    void addMemberAndMaterials();
    void addSection();
    void addCodeChoices();
    void addRow(const Label& label, QWidget* field);
    void addText(const Label& label, std::string Column::* member);
    void addNumber(const Label& label, Dimension dimension, std::function<void(Column&, double)> set);
    void addChoice(const Label& label, const QStringList& choices, std::function<void(Column&, std::size_t)> set);
    template <typename Enum>
    [[nodiscard]] QStringList labelsOf() const;

    const Document& m_document;
    QFormLayout* m_form;
    std::vector<std::function<void(Column&)>> m_edits;
};

} // namespace prumo::ui
