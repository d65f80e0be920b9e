#pragma once

#include "ui/window/section/section_editor.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace prumo::ui {

class DiameterBox;

/// The bar pattern with its counts, the bars' diameter, and the ties.
class PatternFields final : public QWidget {
    Q_OBJECT
public:
    explicit PatternFields(SectionEditor& editor, QWidget* parent = nullptr);

private:
    QSpinBox* makeCount(const char* name, int BarPattern::* count, const QString& title, const QString& tip);
    void choosePattern(int index);
    void refresh();

    SectionEditor& m_editor;
    QComboBox* m_kind;
    DiameterBox* m_diameter;
    QSpinBox* m_alongB = nullptr;
    QSpinBox* m_alongH = nullptr;
    QSpinBox* m_total = nullptr;
};

} // namespace prumo::ui
