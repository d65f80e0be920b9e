#include "ui/views/research/laboratory/filter_panel.h"

#include "ui/kit/document/document.h"
#include "ui/kit/document/results.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/research/laboratory_tables.h"
#include "ui/render/text/qt_wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace prumo::ui {
namespace {

/// The first entry means all.
std::optional<std::string> chosenName(const QComboBox& box) {
    return box.currentIndex() > 0 ? std::optional(box.currentText().toStdString()) : std::nullopt;
}

void offerNames(QComboBox& box, const QString& all, const std::vector<std::string>& names) {
    const QSignalBlocker blocker(box);
    box.clear();
    box.addItem(all);
    for (const std::string& name : names) {
        box.addItem(toQt(name));
    }
    box.setEnabled(!names.empty());
}

} // namespace

TestFilterPanel::TestFilterPanel(const Document& document, QWidget* parent)
    : QWidget(parent), m_collection(new QComboBox), m_series(new QComboBox),
      m_doubtful(new QCheckBox(tr("Doubtful tests"))), m_biaxial(new QCheckBox(tr("Biaxial tests"))) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    const auto addWide = [grid](QWidget* widget, const char* id, const QString& name, const QString& tip) {
        widget->setObjectName(id);
        widget->setAccessibleName(name);
        widget->setToolTip(tip);
        grid->addWidget(widget, grid->rowCount(), 0, 1, 3);
    };
    addWide(m_collection, "test-collection", tr("Collection"),
            tr("The work that gathered the tests. Over all collections, each specimen counts once."));
    addWide(m_series, "test-series", tr("Series"), tr("The authors who made the tests"));
    addWide(m_doubtful, "test-doubtful", m_doubtful->text(),
            tr("Include tests whose printed figures contradict each other"));
    addWide(m_biaxial, "test-biaxial", m_biaxial->text(), tr("Include tests loaded off both axes"));

    const int headings = grid->rowCount();
    grid->addWidget(new QLabel(tr("From")), headings, 1);
    grid->addWidget(new QLabel(tr("To")), headings, 2);
    for (const Named<Trait>& trait : Names<Trait>::all) {
        addRange(document, *grid, trait);
    }
    auto* reset = new QPushButton(tr("Clear filters"));
    addWide(reset, "test-clear", reset->text(), tr("Show all the tests"));

    for (QComboBox* box : {m_collection, m_series}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMaxVisibleItems(25);
    }
    connect(m_collection, &QComboBox::currentIndexChanged, this, &TestFilterPanel::offerSeries);
    connect(m_series, &QComboBox::currentIndexChanged, this, &TestFilterPanel::changed);
    connect(m_doubtful, &QCheckBox::toggled, this, &TestFilterPanel::changed);
    connect(m_biaxial, &QCheckBox::toggled, this, &TestFilterPanel::changed);
    connect(reset, &QPushButton::clicked, this, &TestFilterPanel::clear);
}

void TestFilterPanel::addRange(const Document& document, QGridLayout& grid, const Named<Trait>& trait) {
    const int row = grid.rowCount();
    const QString name = toQt(document.wording().text(trait.label));
    auto* label = new QLabel(toQt(symbolOf(trait.value)));
    label->setToolTip(name);
    grid.addWidget(label, row, 0);
    const auto addField = [&](int column, const char* end, const QString& meaning) {
        auto* field = new NumberField(document, dimensionOf(trait.value));
        field->setObjectName(QStringLiteral("test-%1-%2").arg(toQt(trait.id), end));
        field->setOptional();
        field->describe(meaning, meaning);
        connect(field, &NumberField::edited, this, &TestFilterPanel::changed);
        grid.addWidget(field, row, column);
        return field;
    };
    NumberField* low = addField(1, "from", tr("%1: the least shown").arg(name));
    m_ranges[trait.value] = {low, addField(2, "to", tr("%1: the most shown").arg(name))};
}

void TestFilterPanel::offer(std::span<const Specimen> specimens) {
    const std::vector<std::string> collections = collectionsOf(specimens);
    m_seriesByCollection = {{std::nullopt, seriesOf(specimens, std::nullopt)}};
    for (const std::string& collection : collections) {
        m_seriesByCollection[collection] = seriesOf(specimens, collection);
    }
    offerNames(*m_collection, tr("All collections"), collections);
    clear();
}

TestFilter TestFilterPanel::filter() const {
    TestFilter filter{
        chosenName(*m_collection), chosenName(*m_series), {}, m_doubtful->isChecked(), m_biaxial->isChecked()};
    for (const auto& [trait, fields] : m_ranges) {
        filter.ranges[trait] = {fields.first->value(), fields.second->value()};
    }
    return filter;
}

void TestFilterPanel::offerSeries() {
    offerNames(*m_series, tr("All series"), m_seriesByCollection[chosenName(*m_collection)]);
    emit changed();
}

void TestFilterPanel::clear() {
    for (const auto& [trait, fields] : m_ranges) {
        fields.first->setValue(std::nullopt);
        fields.second->setValue(std::nullopt);
    }
    m_doubtful->setChecked(true);
    m_biaxial->setChecked(true);
    m_collection->setCurrentIndex(0);
    offerSeries();
}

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
    setTone(*m_caution, Tone::Caution, *this);
    m_caution->setText(cautions.join(QLatin1Char(' ')));
    m_caution->setVisible(!cautions.isEmpty());
}

} // namespace prumo::ui
