#include "ui/window/laboratory/similar_tests_note.h"

#include "ui/render/laboratory/laboratory_tables.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/document/results.h"
#include "ui/window/look/theme.h"

#include <QLabel>
#include <QVBoxLayout>

namespace prumo::ui {
namespace {

QString traitText(Trait trait, double value, const Wording& wording) {
    return toQt(trait == Trait::Eccentricity ? wording.fixed(value, 2) : wording.quantity({value, dimensionOf(trait)}));
}

} // namespace

SimilarTestsNote::SimilarTestsNote(const Document& document, const Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results), m_description(new QLabel), m_caution(new QLabel) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    m_description->setObjectName("similar-description");
    m_caution->setObjectName("similar-caution");
    for (QLabel* label : {m_description, m_caution}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        layout->addWidget(label);
    }
}

TestSelection SimilarTestsNote::findAmong(std::span<const PredictedSpecimen> tests) {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    const CombinationResult* shown = outcome ? shownCombination(*outcome, m_document.selection()) : nullptr;
    const std::optional<Traits> traits =
        shown != nullptr ? traitsOf(outcome->column, shown->combination.actions, shown->governingAxis) : std::nullopt;
    if (!traits) {
        say({}, {tr("Similar tests can be found only for a valid column with a length and a compressive load.")});
        return {};
    }
    const TestFilter filter = similarTo(*traits);
    TestSelection similar = selectTests(tests, filter);
    std::erase_if(similar, [](const PredictedSpecimen* test) { return !test->specimen.testLoad; });

    QStringList cautions;
    if (similar.empty()) {
        cautions << tr("No test is like this column, so the tests say nothing of the methods' error here.");
    } else if (similar.size() < enoughSimilarTests) {
        cautions << tr("Too few tests are like this column (%1 of the %2 needed) to judge the methods by.")
                        .arg(similar.size())
                        .arg(enoughSimilarTests);
    }
    if (!std::holds_alternative<Rectangle>(outcome->column.section.shape)) {
        cautions << tr("The tests are rectangular, and this column is not.");
    }
    const auto value = [&](Trait trait) { return traitText(trait, (*traits)[trait].value(), m_document.wording()); };
    say(tr("%1, under %2, about %3, has λ = %4, a mean fc of %5, e/d = %6 and ρl = %7. Similar tests have %8.")
            .arg(toQt(outcome->column.name), toQt(shown->combination.name), toQt(nameOf(shown->governingAxis)),
                 value(Trait::Slenderness), value(Trait::Strength), value(Trait::Eccentricity),
                 value(Trait::SteelRatio), describeRanges(filter)),
        cautions);
    return similar;
}

QString SimilarTestsNote::describeRanges(const TestFilter& filter) const {
    QStringList ranges;
    for (const auto& [trait, range] : filter.ranges) {
        ranges << tr("%1 from %2 to %3")
                      .arg(toQt(symbolOf(trait)), traitText(trait, range.low.value(), m_document.wording()),
                           traitText(trait, range.high.value(), m_document.wording()));
    }
    return ranges.join(QStringLiteral("; "));
}

void SimilarTestsNote::say(const QString& description, const QStringList& cautions) {
    m_description->setText(description);
    m_description->setVisible(!description.isEmpty());
    QPalette colours;
    colours.setColor(QPalette::WindowText, toneColour(Tone::Caution, palette()));
    m_caution->setPalette(colours);
    m_caution->setText(cautions.join(QLatin1Char(' ')));
    m_caution->setVisible(!cautions.isEmpty());
}

} // namespace prumo::ui
