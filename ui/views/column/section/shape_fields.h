#pragma once

#include "ui/views/column/section/section_editor.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;

namespace prumo::ui {

class NumberField;

/// The kind of shape, its typed dimensions and the cover.
class ShapeFields final : public QWidget {
    Q_OBJECT
public:
    explicit ShapeFields(SectionEditor& editor, QWidget* parent = nullptr);

private:
    struct Labelled {
        QLabel* label = nullptr;
        NumberField* field = nullptr;

        /// Hidden where there is no value.
        void display(const QString& symbol, std::optional<double> value) const;
        /// The row is short of room, so a field may shrink, but never below its number.
        void fitText() const;
    };

    Labelled addField(QBoxLayout& row, const char* name);
    Labelled addDimension(QBoxLayout& row, const char* name, double Profile::* dimension);
    void chooseShape(int index);
    void refresh();

    SectionEditor& m_editor;
    QComboBox* m_shape;
    Labelled m_b;
    Labelled m_h;
    Labelled m_web;
    Labelled m_flange;
    Labelled m_cover;
};

} // namespace prumo::ui
