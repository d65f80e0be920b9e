#pragma once

#include "core/codes/common/frame/global_stability.h"
#include "ui/window/helpers/helper_dialog.h"

class QCheckBox;
class QTableView;

namespace prumo::ui {

class FloorsModel;

/// γz and the stability index Q, from a table of the floors' forces and displacements.
class StabilityDialog final : public HelperDialog {
    Q_OBJECT
public:
    StabilityDialog(Document& document, Axis axis, QWidget* parent);

private:
    void compute() override;
    void apply() override;
    void paste();
    void clearSelection();

    Axis m_axis;
    FloorsModel* m_floors;
    QTableView* m_table;
    QCheckBox* m_everyColumn;
    GlobalStability m_stability;
};

} // namespace prumo::ui
