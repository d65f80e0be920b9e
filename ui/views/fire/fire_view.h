#pragma once

#include "core/diagrams/fire_study.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;
class QStackedWidget;

namespace prumo::ui {

class FigureView;

/// The Fire tab: the current column through the fire, by the advanced method, with a slider for time.
class FireView final : public QWidget {
    Q_OBJECT
public:
    static constexpr auto id = "fire";

    FireView(Document& document, Results& results);

    /// Whether it shows the study of the column as it is, or why that has none.
    [[nodiscard]] bool isUpToDate() const { return m_live->isUpToDate(); }

private:
    struct Studied {
        Column column;
        FireStudy study;
    };

    [[nodiscard]] QWidget* makePlots();
    [[nodiscard]] QLayout* makeControls();
    void refresh();
    void accept(Studied studied);
    void showMessage(const QString& text);
    void drawStudy();
    void drawInstant();
    [[nodiscard]] QString summary() const;

    Document& m_document;
    Results& m_results;
    LiveResult* m_live;
    QSlider* m_time; ///< in minutes
    QLabel* m_clock;
    QComboBox* m_axis;
    QLabel* m_summary;
    FigureView* m_section;
    FigureView* m_diagram;
    FigureView* m_capacity;
    FigureView* m_deflection;
    QLabel* m_message;
    QStackedWidget* m_pages;
    std::optional<Studied> m_shown;
    Axis m_governingAxis = Axis::X;
    /// The slider goes to the required time for another column or another such time, and otherwise stays.
    std::pair<ColumnId, double> m_timeSetFor;
};

} // namespace prumo::ui
