#pragma once

#include "ui/kit/document/results.h"

#include <QTabWidget>

class QLabel;

namespace prumo::ui {

/// The methods side by side, and the findings. With bad input it shows the cause, and no number.
class ResultsPanel final : public QTabWidget {
    Q_OBJECT
public:
    ResultsPanel(Document& document, Results& results);

    void showFindings();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void refreshCaption();

    Document& m_document;
    Results& m_results;
    QLabel* m_caption;
    int m_tabBeforeBadInput = 0;
};

} // namespace prumo::ui
