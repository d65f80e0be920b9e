#pragma once

#include "ui/kit/widgets/data_view.h"
#include "ui/render/diagrams/comparison_text.h"

namespace prumo::ui {

/// The compared numbers, a case in each column. Copy gives all of it to a spreadsheet.
class ComparisonTable final : public DataView {
    Q_OBJECT
public:
    ComparisonTable();

    /// Until `hasRequiredSteel`, that row shows that it is being worked out.
    void display(const Comparison& comparison, std::span<const Axis> axes, bool hasRequiredSteel,
                 const Wording& wording);
};

} // namespace prumo::ui
