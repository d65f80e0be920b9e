#pragma once

#include "core/studies/laboratory/selection.h"

#include <QWidget>

class QLabel;

namespace prumo::ui {

class Document;
class Results;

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
