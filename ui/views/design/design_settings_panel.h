#pragma once

#include "core/codes/round_steps.h"
#include "core/design/proposals.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;

namespace prumo::ui {

class Document;
class NumberField;

/// The ranges of a search of sizes, and the project's rates.
class DesignSettingsPanel final : public QWidget {
    Q_OBJECT
public:
    explicit DesignSettingsPanel(Document& document);

    [[nodiscard]] SizeSearch search() const;

signals:
    void searchChanged();

private:
    struct RangeRow {
        QCheckBox* enabled = nullptr;
        NumberField* low = nullptr;
        NumberField* high = nullptr;

        [[nodiscard]] std::optional<Range> range() const;
    };

    RangeRow addRange(QGridLayout& grid, const QString& id, Dimension dimension);
    static void wordRange(const RangeRow& row, const QString& name, const QString& tip);
    /// `perUsUnit` is how many of the file's units make the one that US users price by.
    void addRate(QGridLayout& grid, int row, int column, std::string_view key, double perUsUnit);
    void followSteps(const RoundSteps& steps);
    /// Round the column's own values. A range that is being searched stays, unless the steps have changed.
    void proposeRanges(const RoundSteps& steps, const Column* column);
    void followColumn();

    Document& m_document;
    RangeRow m_b;
    RangeRow m_h;
    RangeRow m_fck;
    double m_sideStep = 0.0; ///< that the ranges were proposed for
};

} // namespace prumo::ui
