#pragma once

#include "core/model/lateral_load.h"
#include "ui/kit/document/document.h"

#include <QDialog>

class QComboBox;

namespace prumo::ui {

class NumberField;

/// Gives a force at the top and a load along the height to a new load, or to one that the current column has. There
/// must be a current column.
class LateralLoadDialog final : public QDialog {
    Q_OBJECT
public:
    LateralLoadDialog(Document& document, QWidget* parent);

    void accept() override;

private:
    void fillChoices();
    void showForcesOfTarget();
    [[nodiscard]] Axis axis() const;
    /// What has been typed, with its effects. Empty where the member gives none.
    [[nodiscard]] std::optional<LateralLoad> effects() const;
    [[nodiscard]] QString explanation() const;

    Document& m_document;
    QComboBox* m_direction;
    NumberField* m_topForce;
    NumberField* m_lineLoad;
    QComboBox* m_target;
};

} // namespace prumo::ui
