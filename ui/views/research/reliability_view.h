#pragma once

#include "core/base/input_error.h"
#include "core/studies/reliability/reliability.h"
#include "ui/kit/document/live_result.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTabWidget;
class QTextBrowser;

namespace prumo::ui {

class Document;
class FigureView;
class NoticeBar;
class ReliabilityInputs;
class Results;
class RunBar;

/// The current column's reliability. FORM follows every edit while the view is shown; the simulation runs on request,
/// and is shown only while the column is the one that it was run for.
class ReliabilityView final : public QWidget {
    Q_OBJECT
public:
    ReliabilityView(Document& document, Results& results);

private:
    /// As much as could be found of a column.
    struct Analysis {
        Column column;
        std::optional<ColumnVariables> variables;
        std::optional<Reliability> reliability;
        std::optional<InputError> problem;
        std::optional<Column> split; ///< what is sampled in place of a column with design loads alone
    };

    [[nodiscard]] static Analysis firstOrderAnalysis(Column column, const Progress& progress);
    void arrange();
    void dropWhatIsOfAnotherColumn();
    void refresh();
    void simulate();
    void designToTargetIndex();
    void display();
    void drawPlot();
    void showHeadline();
    [[nodiscard]] QString explanation(const Reliability& reliability) const;

    Document& m_document;
    ReliabilityInputs* m_inputs;
    RunBar* m_run;
    QPushButton* m_design;
    QLabel* m_headline;
    NoticeBar* m_notice;
    QTextBrowser* m_text;
    FigureView* m_indices;
    QTabWidget* m_plots;
    Analysis m_shown;
    ColumnId m_analysedColumn = 0; ///< of `m_shown`, and of the work in hand
    Column m_simulatedColumn;      ///< of the run in hand, or of `m_sampled`
    std::optional<Reliability::Sampled> m_sampled;
    LiveResult* m_live;
};

} // namespace prumo::ui
