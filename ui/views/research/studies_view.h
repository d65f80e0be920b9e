#pragma once

#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"

#include <QCoreApplication>
#include <QTabWidget>
#include <QWidget>

class QComboBox;

namespace prumo::ui {

class Document;
class FigureView;
class NumberField;
class Results;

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
    LiveResult* m_live;
};

/// Sweeps and design charts.
class StudiesView final : public QTabWidget {
    Q_DECLARE_TR_FUNCTIONS(StudiesView)
public:
    StudiesView(Document& document, Results& results);
};

} // namespace prumo::ui
