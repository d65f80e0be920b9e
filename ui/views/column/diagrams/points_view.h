#pragma once

#include "ui/kit/document/results.h"

#include <QWidget>

namespace prumo::ui {

class DataView;
class LiveResult;

/// The interaction diagram as numbers: the code's control points, and the strength and the strains for each load.
class PointsView final : public QWidget {
    Q_OBJECT
public:
    PointsView(Document& document, Results& results);

private:
    void refresh();
    void clear();

    Document& m_document;
    Results& m_results;
    DataView* m_points;
    DataView* m_loads;
    LiveResult* m_live;
};

} // namespace prumo::ui
