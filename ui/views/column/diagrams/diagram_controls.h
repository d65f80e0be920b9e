#pragma once

#include "ui/views/column/diagrams/diagram_options.h"

#include <QWidget>

class QCheckBox;
class QHBoxLayout;
class QSlider;

namespace prumo::ui {

class FigureView;
class NumberField;

/// The tabs that show an interaction diagram.
enum class DiagramTab : std::uint8_t { Plane, Contour, Cut, Surface };

/// Chooses the plane of bending of every view that has one.
[[nodiscard]] QWidget* makePlaneChoice(DiagramOptions& options);

/// The row of controls above a diagram.
class DiagramControls final : public QWidget {
    Q_OBJECT
public:
    DiagramControls(Document& document, DiagramTab tab, FigureView& view);

    /// The angle that the cut has come to have.
    void showCutAngle(double angle);
    void showFourCurves(bool drawn);

signals:
    void loadRequested();

private:
    void addStrengths();
    void addSwitch(const char* id, bool DiagramChoices::* choice, const QString& text, const QString& tip);
    void addLoadButton();
    void addFourCurves();
    void addCutAngle();
    void addLabel(const QString& text, QWidget& field, QHBoxLayout& row);

    Document& m_document;
    DiagramOptions& m_options;
    QHBoxLayout* m_row;
    QCheckBox* m_fourCurves = nullptr;
    QWidget* m_stiffness = nullptr;
    NumberField* m_angle = nullptr;
    QSlider* m_slider = nullptr;
};

} // namespace prumo::ui
