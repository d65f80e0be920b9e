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
    void compute() override;
    void apply() override;

    NumberField* m_humidity;
    NumberField* m_age;
    NumberField* m_perimeter;
    QComboBox* m_cement;
    double m_coefficient = 0.0;
};

} // namespace prumo::ui
