#pragma once

#include <QComboBox>
#include <QLineEdit>
#include <QString>

namespace prumo::ui {

/// Sets a control's object name, accessible name and tooltip.
template <typename Control>
Control* described(Control* control, const char* id, const QString& name, const QString& tip) {
    control->setObjectName(id);
    control->setAccessibleName(name);
    control->setToolTip(tip);
    return control;
}

/// A list of choices that may be narrower than its longest one, and that the wheel changes only while it has the
/// focus, so that scrolling a panel never alters a column.
class ChoiceField final : public QComboBox {
    Q_OBJECT
public:
    explicit ChoiceField(QWidget* parent = nullptr);

    /// Greys the choice that is shown, as an empty field greys its default.
    void setShowsDefault(bool showsDefault);
    [[nodiscard]] bool showsDefault() const { return m_showsDefault; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void showPopup() override;

private:
    bool m_showsDefault = false;
};

/// A line of text that belongs to the document. While nothing is being typed, Undo and Redo are the document's.
class TextField : public QLineEdit {
    Q_OBJECT
public:
    using QLineEdit::QLineEdit;

protected:
    bool event(QEvent* event) override;
};

} // namespace prumo::ui
