#pragma once

#include "ui/window/results/method_results.h"

#include <QTableWidget>

namespace prumo::ui {

/// The methods side by side: each one's verdict, and its numbers for the combination that is shown.
class MethodsTable final : public QTableWidget {
    Q_OBJECT
public:
    MethodsTable(Document& document, Results& results);

    /// The first column names the rows; then each method has one column for x and one for y.
    enum Row : std::uint8_t {
        Name,
        Judgement,
        Utilisation,
        SectionUtilisation,
        MomentRatio,
        Axes,
        Slenderness,
        SlendernessLimit,
        FirstOrder,
        Imperfection,
        SecondOrder,
        Total,
        RowCount
    };

private:
    void refresh();
    void layOut(int methods);
    void writeTitles();
    void writeMethod(int column, const MethodResults::Entry& entry, const CombinationResult* combination);
    void writePlane(int column, const PlaneResult* plane);
    QTableWidgetItem& write(int row, int column, const QString& text);
    void useMethodAt(int column);
    void leadToMemorial(int row, int column);

    Document& m_document;
    Results& m_results;
    MethodResults m_methods;
    std::vector<Method> m_shown;
};

} // namespace prumo::ui
