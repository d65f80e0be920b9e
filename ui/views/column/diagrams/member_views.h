#pragma once

#include "core/diagrams/member_study.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace prumo::ui {

class FigureView;
class NumberField;

/// A tab that studies the shown combination of the current column, off the GUI thread and only while it is visible.
class StudyView : public QWidget {
    Q_OBJECT
public:
    StudyView(Document& document, Results& results);

protected:
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] LiveResult& live() const { return *m_live; }

private:
    virtual void study(const std::shared_ptr<const Outcome>& outcome, const CombinationResult& combination) = 0;
    /// Replaces whatever is drawn by this text.
    virtual void clear(const QString& text) = 0;
    void refresh();

    Document& m_document;
    Results& m_results;
    LiveResult* m_live;
};

/// The M–N–1/r tab: the code's laws, or the confined section beside the unconfined one.
class CurvatureView final : public StudyView {
    Q_OBJECT
public:
    CurvatureView(Document& document, Results& results);

private:
    enum BendingChoice { GoverningBending, BendingAboutX, BendingAboutY, BendingAtAngle };

    void study(const std::shared_ptr<const Outcome>& outcome, const CombinationResult& combination) override;
    void clear(const QString& text) override;
    void studyConfined(const std::shared_ptr<const Outcome>& outcome);

    QComboBox* m_axis;
    NumberField* m_angle;
    NumberField* m_force;
    QCheckBox* m_confined;
    FigureView* m_view;
    bool m_reportsDuctility = false; ///< the last column shown did; `m_confined` follows each change of this
};

/// The Member tab: the general method's deflected shape, moments along the height, and load against deflection.
class MemberView final : public StudyView {
    Q_OBJECT
public:
    MemberView(Document& document, Results& results);

private:
    void study(const std::shared_ptr<const Outcome>& outcome, const CombinationResult& combination) override;
    void clear(const QString& text) override;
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
