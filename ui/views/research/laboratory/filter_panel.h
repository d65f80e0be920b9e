#pragma once

#include "core/studies/laboratory/accuracy.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;

namespace prumo::ui {

class Document;
class NumberField;
class Results;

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

/// Says what the column being designed is like, and finds the tests that resemble it.
class SimilarTestsNote final : public QWidget {
    Q_OBJECT
public:
    SimilarTestsNote(const Document& document, const Results& results, QWidget* parent = nullptr);

    /// Updates the note, and returns those tests.
    [[nodiscard]] TestSelection findAmong(std::span<const PredictedSpecimen> tests);

private:
    [[nodiscard]] QString describeRanges(const TestFilter& filter) const;
    void say(const QString& description, const QStringList& cautions);

    const Document& m_document;
    const Results& m_results;
    QLabel* m_description;
    QLabel* m_caution;
};

} // namespace prumo::ui
