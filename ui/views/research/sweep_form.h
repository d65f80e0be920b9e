#pragma once

#include "core/studies/sweeps/study.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QListWidget;
class QSpinBox;

namespace prumo::ui {

class Document;
class NumberField;
class Results;

/// One parameter and its range.
class SweepFields final : public QWidget {
    Q_OBJECT
public:
    /// With no `parameter` at first, it may be left unused. `id` starts its fields' object names.
    SweepFields(const Document& document, const QString& id, std::optional<StudyParameter> parameter, int count);

    /// Throws InputError for an empty range.
    [[nodiscard]] std::optional<Sweep> sweep() const;

private:
    [[nodiscard]] std::optional<StudyParameter> parameter() const;
    void makeRangeFields();

    const Document& m_document;
    QGridLayout* m_grid;
    QComboBox* m_parameter;
    QSpinBox* m_count;
    NumberField* m_from = nullptr;
    NumberField* m_to = nullptr;
};

/// Sets up a study of the current column.
class SweepForm final : public QWidget {
    Q_OBJECT
public:
    SweepForm(const Document& document, const Results& results);

    /// Throws InputError unless it can be run.
    [[nodiscard]] Study study() const;

private:
    void listApproaches();
    void listOutputs();

    const Document& m_document;
    const Results& m_results;
    SweepFields* m_first;
    SweepFields* m_second;
    QListWidget* m_approachList;
    QListWidget* m_outputList;
    QComboBox* m_axis;
    QCheckBox* m_designs;
    std::vector<Approach> m_approaches; ///< one for each row of the list
};

} // namespace prumo::ui
