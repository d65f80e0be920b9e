#pragma once

#include "ui/views/column/properties/helper_dialog.h"

class QComboBox;

namespace prumo::ui {

/// The final creep coefficient from humidity, age and size.
class CreepDialog final : public HelperDialog {
    Q_OBJECT
public:
    CreepDialog(Document& document, QWidget* parent);

private:
    void prepare(const Column& column) override;
    [[nodiscard]] std::optional<QString> fillIn(Column& column) const override;
    void display(const CreepInputs& inputs);

    NumberField* m_humidity;
    NumberField* m_age;
    NumberField* m_dryingShare;
    QComboBox* m_cement;
};

} // namespace prumo::ui
