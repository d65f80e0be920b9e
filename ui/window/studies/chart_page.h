#pragma once

#include "ui/window/document/latest_job.h"
#include "ui/window/document/results.h"

#include <QWidget>

class QComboBox;

namespace prumo::ui {

class FigureView;
class NumberField;

/// Design charts for the current column's arrangement of bars. They follow every edit while they are shown.
class ChartPage final : public QWidget {
    Q_OBJECT
public:
    ChartPage(const Document& document, const Results& results);

private:
    void refresh();

    const Document& m_document;
    const Results& m_results;
    QComboBox* m_kind;
    NumberField* m_axialRatio;
    FigureView* m_figure;
    LatestJob m_job;
};

} // namespace prumo::ui
