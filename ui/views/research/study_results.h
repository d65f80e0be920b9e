#pragma once

#include "core/studies/sweeps/run_study.h"

#include <QWidget>
#include <map>

class QComboBox;
class QHBoxLayout;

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
    /// The next result is of another study, and starts from its own first plot.
    void forgetChoices();

private:
    void listOutputs();
    void listAxes();
    void listHeld();
    [[nodiscard]] std::optional<std::size_t> across() const;
    void draw();
    void fillTable();
    void exportTable();

    const Document& m_document;
    QWidget* m_choices;
    QComboBox* m_output;
    QComboBox* m_across;
    QComboBox* m_column;
    QHBoxLayout* m_heldRow;
    std::map<std::size_t, QComboBox*> m_held; ///< by the index of the parameter
    FigureView* m_figure;
    DataView* m_table;
    std::shared_ptr<const StudyResult> m_result;
};

} // namespace prumo::ui
