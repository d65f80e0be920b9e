#include "ui/render/research/laboratory_tables.h"

#include "core/studies/laboratory/accuracy.h"

#include <fmt/format.h>

namespace prumo::ui {
namespace {

/// Builds a table a column at a time, from a list of items with a row each.
template <typename Item>
class ColumnwiseTable {
public:
    ColumnwiseTable(std::span<const Item> items, Text name, const Wording& wording)
        : m_items(items), m_wording(wording) {
        m_table.values.name = wording.text(name);
        m_table.values.rows.resize(items.size());
    }

    template <typename Value>
    void addText(Text heading, Text tip, Value valueOf) {
        add(m_wording.text(heading), tip, 0, valueOf);
    }

    template <typename Value>
    void addNumber(std::string_view heading, Text tip, Dimension dimension, int decimals, Value valueOf) {
        const Unit unit = m_wording.unit(dimension);
        add(unit.symbol.empty() ? std::string(heading) : fmt::format("{} ({})", heading, unit.symbol), tip, decimals,
            [&](const Item& item) {
                const std::optional<double> value = valueOf(item);
                return value ? OutputCell(unit.fromInternal(*value)) : OutputCell();
            });
    }

    [[nodiscard]] LaboratoryTable take() { return std::move(m_table); }

private:
    template <typename Cell>
    void add(std::string heading, Text tip, int decimals, Cell cellOf) {
        m_table.values.headings.push_back(std::move(heading));
        m_table.tips.push_back(m_wording.text(tip));
        m_table.decimals.push_back(decimals);
        for (std::size_t row = 0; row < m_items.size(); ++row) {
            m_table.values.rows[row].emplace_back(cellOf(m_items[row]));
        }
    }

    std::span<const Item> m_items;
    const Wording& m_wording;
    LaboratoryTable m_table;
};

} // namespace

std::string LaboratoryTable::text(std::size_t row, std::size_t column, const Wording& wording) const {
    const OutputCell& cell = values.rows.at(row).at(column);
    if (const auto* number = std::get_if<double>(&cell)) {
        return wording.fixed(*number, decimals.at(column));
    }
    const auto* words = std::get_if<std::string>(&cell);
    return words != nullptr ? *words : "–";
}

std::vector<std::vector<std::string>> LaboratoryTable::textRows(const Wording& wording) const {
    std::vector<std::vector<std::string>> rows{values.headings};
    for (std::size_t row = 0; row < values.rows.size(); ++row) {
        rows.emplace_back();
        for (std::size_t column = 0; column < values.headings.size(); ++column) {
            rows.back().push_back(text(row, column, wording));
        }
    }
    return rows;
}

LaboratoryTable accuracyTable(const TestSelection& tests, std::span<const Predictor> predictors,
                              const Wording& wording) {
    using Row = std::pair<Predictor, Accuracy>;
    std::vector<Row> rows;
    for (const Predictor predictor : predictors) {
        rows.emplace_back(predictor, accuracyOf(tests, predictor));
    }
    ColumnwiseTable<Row> table(rows, PRUMO_TEXT("core", "Accuracy"), wording);
    const auto addCount = [&](Text heading, Text tip, std::size_t Accuracy::* count) {
        table.addNumber(wording.text(heading), tip, Dimension::Count, 0,
                        [count](const Row& row) { return static_cast<double>(row.second.*count); });
    };
    const auto addValue = [&](const std::string& heading, Text tip, Dimension dimension,
                              std::optional<double> Accuracy::* value) {
        table.addNumber(heading, tip, dimension, dimension == Dimension::Percent ? 1 : 2,
                        [value](const Row& row) { return row.second.*value; });
    };
    const std::string low = wording.fixed(Accuracy::lowRatio, 2);
    const std::string high = wording.fixed(Accuracy::highRatio, 2);
    table.addText(PRUMO_TEXT("core", "Method"), PRUMO_TEXT("core", "The method that predicts the failure load"),
                  [&](const Row& row) { return wording.text(namesOf(row.first).label); });
    addCount(PRUMO_TEXT("core", "Tests"), PRUMO_TEXT("core", "The number of tests compared"), &Accuracy::count);
    addValue(wording.text(PRUMO_TEXT("core", "Mean ξ")),
             PRUMO_TEXT("core", "The mean of ξ = test load / predicted load"), Dimension::None, &Accuracy::mean);
    addValue(wording.text(PRUMO_TEXT("core", "CV")), PRUMO_TEXT("core", "The standard deviation of ξ over its mean"),
             Dimension::Percent, &Accuracy::variation);
    addValue(wording.text(PRUMO_TEXT("core", "Least ξ")), PRUMO_TEXT("core", "The most unsafe prediction"),
             Dimension::None, &Accuracy::least);
    addValue(fmt::format("< {}", low), PRUMO_TEXT("core", "The share of tests that the method clearly overrates"),
             Dimension::Percent, &Accuracy::shareBelow);
    addValue(fmt::format("{}–{}", low, high), PRUMO_TEXT("core", "The share of tests that the method predicts well"),
             Dimension::Percent, &Accuracy::shareWithin);
    addValue(fmt::format("> {}", high), PRUMO_TEXT("core", "The share of tests that the method clearly underrates"),
             Dimension::Percent, &Accuracy::shareAbove);
    addValue(wording.text(PRUMO_TEXT("core", "Unsafe")),
             PRUMO_TEXT("core", "The share of tests that failed below the predicted load"), Dimension::Percent,
             &Accuracy::shareUnsafe);
    addCount(PRUMO_TEXT("core", "Not solved"),
             PRUMO_TEXT("core", "The number of tests for which the method found no load"), &Accuracy::unsolved);
    return table.take();
}

LaboratoryTable specimenTable(const TestSelection& tests, std::span<const Predictor> predictors,
                              PredictionColumns shown, const Wording& wording) {
    using Test = const PredictedSpecimen*;
    ColumnwiseTable<Test> table(tests, PRUMO_TEXT("core", "Tests"), wording);
    table.addText(PRUMO_TEXT("core", "Specimen"), PRUMO_TEXT("core", "The specimen's name"),
                  [](Test test) { return test->specimen.id; });
    for (const Named<Trait>& trait : Names<Trait>::all) {
        const Dimension dimension = dimensionOf(trait.value);
        const int decimals = trait.value == Trait::Slenderness ? 0 : trait.value == Trait::Strength ? 1 : 2;
        table.addNumber(symbolOf(trait.value), trait.label, dimension, decimals,
                        [&](Test test) { return test->traits[trait.value]; });
    }
    table.addNumber(wording.text(PRUMO_TEXT("core", "Test")), PRUMO_TEXT("core", "The measured failure load"),
                    Dimension::Force, 1, [](Test test) { return test->specimen.testLoad; });
    for (const Predictor predictor : predictors) {
        const std::string name = wording.text(namesOf(predictor).label);
        if (shown == PredictionColumns::Loads) {
            table.addNumber(name, PRUMO_TEXT("core", "The failure load that this method predicts"), Dimension::Force, 1,
                            [=](Test test) { return test->by(predictor).load; });
        } else {
            table.addNumber(name, PRUMO_TEXT("core", "ξ = test load / predicted load, by this method"), Dimension::None,
                            2, [=](Test test) { return test->ratio(predictor); });
        }
    }
    return table.take();
}

std::string describeSpecimen(const PredictedSpecimen& test, Predictor predictor, const Wording& wording) {
    const Specimen& specimen = test.specimen;
    std::string text = specimen.id;
    const auto addLine = [&](const std::string& line) { text.append(line.empty() ? "" : "\n").append(line); };
    addLine(specimen.series);
    if (const std::optional<double> ratio = test.ratio(predictor)) {
        addLine(wording.text({"tests.loads",
                              PRUMO_TEXT("core", "Test {test}; {method} {predicted}; ξ = {ratio}"),
                              {{"test", Quantity{*specimen.testLoad, Dimension::Force}},
                               {"method", namesOf(predictor).label},
                               {"predicted", Quantity{*test.by(predictor).load, Dimension::Force}},
                               {"ratio", wording.fixed(*ratio, 2)}}}));
    }
    if (const std::optional<PeakKind> kind = test.by(predictor).kind) {
        addLine(wording.text(
            {"tests.failure", PRUMO_TEXT("core", "Predicted failure: {kind}"), {{"kind", namesOf(*kind).label}}}));
    }
    if (!specimen.assumed.empty()) {
        addLine(
            wording.text({"tests.assumed", PRUMO_TEXT("core", "Assumed: {fields}"), {{"fields", specimen.assumed}}}));
    }
    addLine(specimen.doubtful ? wording.text(PRUMO_TEXT("core", "This test is doubtful.")) : "");
    addLine(specimen.note);
    return text;
}

std::string_view symbolOf(Trait trait) {
    constexpr std::array<std::string_view, 5> symbols{"λ", "fc", "e/d", "ρl", "ρw"};
    return symbols.at(static_cast<std::size_t>(trait));
}

} // namespace prumo::ui
