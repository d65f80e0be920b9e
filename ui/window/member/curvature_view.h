#pragma once

#include "ui/window/member/study_view.h"

class QComboBox;

namespace prumo::ui {

class FigureView;
class NumberField;

/// The M–N–1/r tab.
class CurvatureView final : public StudyView {
    Q_OBJECT
public:
    CurvatureView(Document& document, Results& results);

private:
    enum BendingChoice : std::uint8_t { GoverningBending, BendingAboutX, BendingAboutY, BendingAtAngle };

    void study(const Column& column, const CombinationResult& combination) override;
    void clear(const QString& text) override;
    void setOutOfDate(bool outOfDate) override;

    QComboBox* m_axis;
    NumberField* m_angle;
    NumberField* m_force;
    FigureView* m_view;
};

} // namespace prumo::ui
