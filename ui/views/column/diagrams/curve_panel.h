#pragma once

#include "core/diagrams/plane_diagram.h"
#include "ui/kit/document/document.h"

#include <QWidget>

class QLabel;
class QTextBrowser;

namespace prumo::ui {

class DataView;
class FigureView;
class LiveResult;

/// Beside the N–M plot: each curve's capacity, the code's values for the shown load in that plane, and the plot's
/// notes. Pointing at a row lights its curve.
class CurvePanel final : public QWidget {
    Q_OBJECT
public:
    CurvePanel(const Document& document, FigureView& plot);

    /// Once the plot has the diagram's figure; null for none.
    void display(const PlaneDiagram* diagram);
    void setOutOfDate(bool outOfDate);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void light(int row);
    void writeText();

    const Document& m_document;
    FigureView& m_plot;
    QLabel* m_heading;
    DataView* m_table;
    QTextBrowser* m_text;
    LiveResult* m_liveText;
    std::vector<KeyValue> m_values;
    std::optional<Message> m_mostConservative;
    QString m_tableShape;
    QString m_html;
};

} // namespace prumo::ui
