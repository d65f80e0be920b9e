#pragma once

#include <QComboBox>

namespace prumo::ui {

/// A list of choices that may be narrower than its longest one, and that the wheel changes only while it has the
/// focus, so that scrolling a panel never alters a column.
class ChoiceField final : public QComboBox {
    Q_OBJECT
public:
    explicit ChoiceField(QWidget* parent = nullptr);

protected:
    void wheelEvent(QWheelEvent* event) override;
    void showPopup() override;
};

} // namespace prumo::ui
