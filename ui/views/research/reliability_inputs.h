#pragma once

#include "core/studies/reliability/reliability.h"

#include <QWidget>

class QSpinBox;
class QTabWidget;

namespace prumo::ui {

class Document;
class NumberField;
class ReliabilityModel;

/// Edits the current column's random variables, correlations, target, samples and seed.
class ReliabilityInputs final : public QWidget {
    Q_OBJECT
public:
    explicit ReliabilityInputs(Document& document);

    void display(const std::optional<ColumnVariables>& variables, const std::optional<DesignPoint>& point);

signals:
    void refused(const QString& reason);

private:
    [[nodiscard]] QTabWidget* makeTables();
    [[nodiscard]] QWidget* makeButtons();
    [[nodiscard]] QSpinBox* makeWholeField(std::optional<int> ReliabilitySettings::* setting, int least, int usual);
    void showSettings();

    Document& m_document;
    ReliabilityModel* m_variables;
    ReliabilityModel* m_correlations;
    NumberField* m_target;
    QSpinBox* m_samples;
    QSpinBox* m_seed;
};

} // namespace prumo::ui
