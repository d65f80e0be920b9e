#pragma once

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

    RangeRow addRange(QGridLayout& grid, const QString& id, const QString& name, const QString& tip,
                      Dimension dimension, Range initial);
    void addRate(QGridLayout& grid, int row, int column, std::string_view key);
    void followShape();

    Document& m_document;
    RangeRow m_b;
    RangeRow m_h;
    RangeRow m_fck;
};

} // namespace prumo::ui
