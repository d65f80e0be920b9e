#include "ui/views/design/design_settings_panel.h"

#include "core/codes/code.h"
#include "core/codes/registry/registry.h"
#include "core/model/fields.h"
#include "core/model/section/geometry.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/render/text/qt_wording.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QLabel>
#include <algorithm>
#include <cmath>

namespace prumo::ui {

std::optional<Range> DesignSettingsPanel::RangeRow::range() const {
    return enabled->isEnabled() && enabled->isChecked()
               ? std::optional(Range{low->value().value_or(0.0), high->value().value_or(0.0)})
               : std::nullopt;
}

DesignSettingsPanel::DesignSettingsPanel(Document& document) : m_document(document) {
    auto* searchBox = new QGroupBox(tr("Also search"));
    auto* ranges = new QGridLayout(searchBox);
    m_b = addRange(*ranges, "b", Dimension::Length);
    m_h = addRange(*ranges, "h", Dimension::Length);
    m_fck = addRange(*ranges, "fck", Dimension::Stress);

    auto* ratesBox = new QGroupBox(tr("Rates"));
    auto* rates = new QGridLayout(ratesBox);
    const auto addHeading = [&](int row, int column, const QString& metric, const QString& us) {
        auto* label = new QLabel;
        const auto word = [label, metric, us, &document] {
            label->setText(document.wording().units == UnitSystem::Us ? us : metric);
        };
        connect(&document, &Document::wordingChanged, label, word);
        word();
        rates->addWidget(label, row, column);
    };
    addHeading(0, 1, tr("C30, per m³"), tr("4.35 ksi, per yd³"));
    addHeading(0, 2, tr("Each MPa more"), tr("Each ksi more"));
    addHeading(0, 3, tr("Steel, per kg"), tr("Steel, per lb"));
    addHeading(0, 4, tr("Formwork, per m²"), tr("Formwork, per ft²"));
    addHeading(1, 0, tr("Price"), tr("Price"));
    addHeading(2, 0, tr("kg CO₂e"), tr("kg CO₂e"));
    const double cubicYard = std::pow(3.0 * unit::foot / unit::metre, 3);
    const double pound = unitOf(Dimension::Mass, UnitSystem::Us).size;
    addRate(*rates, 1, 1, "concrete_price_per_m3", cubicYard);
    addRate(*rates, 1, 2, "concrete_price_per_m3_mpa", cubicYard * unit::ksi);
    addRate(*rates, 1, 3, "steel_price_per_kg", pound);
    addRate(*rates, 1, 4, "formwork_price_per_m2", std::pow(unit::foot / unit::metre, 2));
    addRate(*rates, 2, 1, "concrete_co2e_kg_per_m3", cubicYard);
    addRate(*rates, 2, 2, "concrete_co2e_kg_per_m3_mpa", cubicYard * unit::ksi);
    addRate(*rates, 2, 3, "steel_co2e_kg_per_kg", pound);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(searchBox, 2);
    layout->addWidget(ratesBox, 3);
    connect(&document, &Document::currentChanged, this, &DesignSettingsPanel::followColumn);
    connect(&document, &Document::wordingChanged, this, &DesignSettingsPanel::followColumn);
    followSteps({});
    proposeRanges({}, nullptr);
    followColumn();
}

SizeSearch DesignSettingsPanel::search() const {
    return {m_b.range(), m_h.range(), m_fck.range()};
}

DesignSettingsPanel::RangeRow DesignSettingsPanel::addRange(QGridLayout& grid, const QString& id, Dimension dimension) {
    const RangeRow row{new QCheckBox, new NumberField(m_document, dimension), new NumberField(m_document, dimension)};
    row.enabled->setObjectName("search-" + id);
    const int line = grid.count() / 4;
    grid.addWidget(row.enabled, line, 0);
    grid.addWidget(row.low, line, 1);
    grid.addWidget(new QLabel(QStringLiteral("–")), line, 2);
    grid.addWidget(row.high, line, 3);
    connect(row.enabled, &QCheckBox::toggled, this, &DesignSettingsPanel::searchChanged);
    for (NumberField* field : {row.low, row.high}) {
        field->setEnabled(false);
        connect(row.enabled, &QCheckBox::toggled, field, &QWidget::setEnabled);
        connect(field, &NumberField::edited, this, &DesignSettingsPanel::searchChanged);
    }
    return row;
}

void DesignSettingsPanel::wordRange(const RangeRow& row, const QString& name, const QString& tip) {
    if (row.enabled->text() != name || row.enabled->toolTip() != tip) {
        row.enabled->setText(name);
        row.enabled->setAccessibleName(tr("Search %1").arg(name));
        row.enabled->setToolTip(tip);
        row.low->describe(tr("Least %1").arg(name), tr("The least value to try"));
        row.high->describe(tr("Largest %1").arg(name), tr("The largest value to try"));
    }
}

void DesignSettingsPanel::addRate(QGridLayout& grid, int row, int column, std::string_view key, double perUsUnit) {
    const Field<Rates>* rate = findField(fieldsOf<Rates>(), key);
    auto* field = new NumberField(m_document, rate->measure.dimension);
    field->setObjectName(toQt(key));
    grid.addWidget(field, row, column);
    const auto isUs = [this] { return m_document.wording().units == UnitSystem::Us; };
    const auto show = [this, field, rate, isUs, perUsUnit] {
        const double value = numberIn(rate->get(m_document.project().rates)).value();
        field->setValue(isUs() ? std::round(100.0 * value * perUsUnit) / 100.0 : value);
        field->describe(toQt(m_document.wording().text(rate->label)),
                        toQt(m_document.wording().text(isUs() ? rate->label : rate->help)));
    };
    show();
    connect(&m_document, &Document::projectChanged, field, show);
    connect(&m_document, &Document::wordingChanged, field, show);
    connect(field, &NumberField::edited, this, [this, rate, isUs, perUsUnit](std::optional<double> value) {
        m_document.editProject(tr("Change a rate"), [&](Project& project) {
            rate->set(project.rates, value.value_or(0.0) / (isUs() ? perUsUnit : 1.0));
        });
    });
}

void DesignSettingsPanel::followSteps(const RoundSteps& steps) {
    const Wording& wording = m_document.wording();
    const QString side = toQt(wording.quantity({steps.side, Dimension::Length}));
    wordRange(m_b, QStringLiteral("b"), tr("Try each width, or a circle's diameter, in steps of %1").arg(side));
    wordRange(m_h, QStringLiteral("h"), tr("Try each depth, in steps of %1").arg(side));
    wordRange(m_fck, plainSymbol("f_{ck}", wording),
              tr("Try each strength of concrete, in steps of %1")
                  .arg(toQt(wording.quantity({steps.strength, Dimension::Stress}))));
}

void DesignSettingsPanel::proposeRanges(const RoundSteps& steps, const Column* column) {
    const bool hasOtherSteps = std::exchange(m_sideStep, steps.side) != steps.side;
    const auto propose = [&](const RangeRow& row, Range range, double step) {
        if (hasOtherSteps || !row.enabled->isChecked()) {
            row.low->setValue(roundedUp(range.low, step));
            row.high->setValue(roundedUp(range.high, step));
        }
    };
    const auto around = [&](double side, Range usual) {
        constexpr double stepsDown = 6.0;
        constexpr double stepsUp = 4.0;
        return Range{std::max(usual.low, side - stepsDown * steps.side),
                     std::max(usual.high, side + stepsUp * steps.side)};
    };
    const PerAxis<double> depth = column != nullptr ? propertiesOf(column->section).depth : PerAxis<double>{};
    propose(m_b, around(depth.y, {200.0, 400.0}), steps.side);
    propose(m_h, around(depth.x, {200.0, 700.0}), steps.side);
    propose(m_fck, {25.0, std::max(50.0, column != nullptr ? column->concrete.fck : 0.0)}, steps.strength);
}

void DesignSettingsPanel::followColumn() {
    const Column* column = m_document.current();
    const Code* code = column != nullptr ? findCode(column->code) : nullptr;
    if (code != nullptr && inputProblems(*column).empty()) {
        followSteps(code->steps(*column));
        proposeRanges(code->steps(*column), column);
    }
    m_b.enabled->setEnabled(column != nullptr && !std::holds_alternative<Polygon>(column->section.shape));
    m_h.enabled->setEnabled(column != nullptr && std::holds_alternative<Rectangle>(column->section.shape));
}

} // namespace prumo::ui
