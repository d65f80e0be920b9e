#pragma once

#include "core/studies/member/member_study.h"
#include "ui/window/member/study_view.h"

class QComboBox;
class QLabel;

namespace prumo::ui {

class FigureView;

/// The Member tab: the general method's deflected shape, moments along the height, and load against deflection.
class MemberView final : public StudyView {
    Q_OBJECT
public:
    MemberView(Document& document, Results& results);

private:
    void study(const Column& column, const CombinationResult& combination) override;
    void clear(const QString& text) override;
    void setOutOfDate(bool outOfDate) override;
    void draw();

    QComboBox* m_axis;
    QComboBox* m_content;
    QLabel* m_summary;
    FigureView* m_shape;
    FigureView* m_moments;
    FigureView* m_path;
    std::optional<MemberStudy> m_study;
};

} // namespace prumo::ui
