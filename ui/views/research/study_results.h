#pragma once

#include "core/studies/sweeps/run_study.h"

#include <QWidget>

class QComboBox;

namespace prumo::ui {

class DataView;
class Document;
class FigureView;

/// A study's plot and table, and their export.
class StudyResults final : public QWidget {
    Q_OBJECT
public:
    explicit StudyResults(const Document& document);

    /// Null clears it.
    void display(std::shared_ptr<const StudyResult> result);
    [[nodiscard]] const StudyResult* result() const { return m_result.get(); }

private:
    void listOutputs();
    void listAxes();
    void draw();
    void fillTable();
    void exportTable();

    const Document& m_document;
    QWidget* m_choices;
    QComboBox* m_output;
    QComboBox* m_across;
    QComboBox* m_column;
    FigureView* m_figure;
    DataView* m_table;
    std::shared_ptr<const StudyResult> m_result;
};

} // namespace prumo::ui
