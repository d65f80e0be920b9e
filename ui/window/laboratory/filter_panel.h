#pragma once

#include "core/studies/laboratory/selection.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;

namespace prumo::ui {

class Document;
class NumberField;

/// Chooses which laboratory tests are shown.
class TestFilterPanel final : public QWidget {
    Q_OBJECT
public:
    explicit TestFilterPanel(const Document& document, QWidget* parent = nullptr);

    /// Offers these tests' collections and series, and clears the filters.
    void offer(std::span<const Specimen> specimens);
    [[nodiscard]] TestFilter filter() const;

signals:
    void changed();

private:
    void addRange(const Document& document, QGridLayout& grid, const Named<Trait>& trait);
    void offerSeries();
    void clear();

    QComboBox* m_collection;
    QComboBox* m_series;
    QCheckBox* m_doubtful;
    QCheckBox* m_biaxial;
    std::map<Trait, std::pair<NumberField*, NumberField*>> m_ranges;
    std::map<std::optional<std::string>, std::vector<std::string>> m_seriesByCollection;
};

} // namespace prumo::ui
