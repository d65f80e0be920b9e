#pragma once

#include "core/base/table.h"
#include "core/studies/laboratory/accuracy.h"
#include "ui/kit/document/live_result.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QTabWidget;

namespace prumo::ui {

class FigureView;
class MainWindow;
class NumberField;
class SimilarTestsNote;
class TestFilterPanel;
class TestSourcePanel;
class TestTable;

/// Holds each method against laboratory tests: all that pass the filters, or those like the current column.
class LaboratoryView final : public QWidget {
    Q_OBJECT
public:
    explicit LaboratoryView(MainWindow& window);

private:
    enum class Page : std::uint8_t { Loads, Boxes, Ratios, Deflections, DeflectionTable, Specimens, Sources };

    [[nodiscard]] QWidget* makeSideBar();
    void addPages();
    [[nodiscard]] FigureView* makeFigure(const char* id, const QString& name);
    void connectSignals();

    void predictTests();
    void refresh();
    void refreshPage();
    /// With the quartiles above the box plots, and otherwise with the shares.
    [[nodiscard]] DataTable summary(bool withQuartiles) const;
    /// A specimen's deflection is often only in a row that repeats it.
    [[nodiscard]] TestSelection shownWithRepeats() const;
    void openSpecimen(std::size_t index);
    void exportTables();
    [[nodiscard]] Strengths strengths() const;

    MainWindow& m_window;
    TestSourcePanel* m_source;
    TestFilterPanel* m_filters;
    SimilarTestsNote* m_similarNote;
    QCheckBox* m_factored;
    QCheckBox* m_onlySimilar;
    TestTable* m_summary;
    TestTable* m_list;
    TestTable* m_deflections;
    NumberField* m_stiffness;
    QTabWidget* m_pages;
    QComboBox* m_trait;
    QCheckBox* m_logarithmic;
    std::map<Page, FigureView*> m_figures;
    LiveResult* m_predictions = new LiveResult(*this, LiveResult::Pace::Soon, [this] { predictTests(); });
    LiveResult* m_selection = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });

    std::vector<PredictedSpecimen> m_tests;
    TestSelection m_shown;
    TestSelection m_onPage; ///< what the current page's points or rows stand for
    Predictor m_predictor = Predictor::General;
};

} // namespace prumo::ui
