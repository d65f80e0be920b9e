#pragma once

#include "ui/window/section/section_editor.h"

#include <QToolButton>

class QCheckBox;
class QFormLayout;

namespace prumo::ui {

class DiameterBox;
class NumberField;

/// Says what the ties are, and opens their fields.
class TiesButton final : public QToolButton {
    Q_OBJECT
public:
    explicit TiesButton(SectionEditor& editor, QWidget* parent = nullptr);

private:
    QCheckBox* addSwitch(QFormLayout& form, const char* name, const QString& text, const QString& tip);
    void connectFields();
    void editTies(const std::function<void(std::optional<Ties>&)>& change);
    void open();
    void refresh();

    SectionEditor& m_editor;
    QWidget* m_popup;
    DiameterBox* m_diameter;
    NumberField* m_spacing;
    NumberField* m_strength;
    QCheckBox* m_given = nullptr;
    QCheckBox* m_crossTies = nullptr;
    QCheckBox* m_spiral = nullptr;
};

} // namespace prumo::ui
