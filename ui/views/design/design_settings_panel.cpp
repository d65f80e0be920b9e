#include "ui/views/design/design_settings_panel.h"

#include "core/model/fields.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/render/text/qt_wording.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QLabel>

namespace prumo::ui {

std::optional<Range> DesignSettingsPanel::RangeRow::range() const {
    return enabled->isEnabled() && enabled->isChecked()
               ? std::optional(Range{low->value().value_or(0.0), high->value().value_or(0.0)})
               : std::nullopt;
}

DesignSettingsPanel::DesignSettingsPanel(Document& document) : m_document(document) {
    auto* searchBox = new QGroupBox(tr("Also search"));
    auto* ranges = new QGridLayout(searchBox);
    m_b = addRange(*ranges, "b", QStringLiteral("b"), tr("Try each width, or a circle's diameter, in steps of 50 mm"),
                   Dimension::Length, {200.0, 400.0});
    m_h = addRange(*ranges, "h", QStringLiteral("h"), tr("Try each depth, in steps of 50 mm"), Dimension::Length,
                   {200.0, 700.0});
    m_fck = addRange(*ranges, "fck", QStringLiteral("fck"), tr("Try each strength of concrete, in steps of 5 MPa"),
                     Dimension::Stress, {25.0, 50.0});

    auto* ratesBox = new QGroupBox(tr("Rates"));
    auto* rates = new QGridLayout(ratesBox);
    const QStringList headings{tr("C30, per m³"), tr("Each MPa more"), tr("Steel, per kg"), tr("Formwork, per m²")};
    for (int i = 0; i < headings.size(); ++i) {
        rates->addWidget(new QLabel(headings[i]), 0, i + 1);
    }
    rates->addWidget(new QLabel(tr("Price")), 1, 0);
    rates->addWidget(new QLabel(tr("kg CO₂e")), 2, 0);
    addRate(*rates, 1, 1, "concrete_price_per_m3");
    addRate(*rates, 1, 2, "concrete_price_per_m3_mpa");
    addRate(*rates, 1, 3, "steel_price_per_kg");
    addRate(*rates, 1, 4, "formwork_price_per_m2");
    addRate(*rates, 2, 1, "concrete_co2e_kg_per_m3");
    addRate(*rates, 2, 2, "concrete_co2e_kg_per_m3_mpa");
    addRate(*rates, 2, 3, "steel_co2e_kg_per_kg");

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(searchBox, 2);
    layout->addWidget(ratesBox, 3);
    connect(&document, &Document::currentChanged, this, &DesignSettingsPanel::followShape);
    followShape();
}

SizeSearch DesignSettingsPanel::search() const {
    return {m_b.range(), m_h.range(), m_fck.range()};
}

DesignSettingsPanel::RangeRow DesignSettingsPanel::addRange(QGridLayout& grid, const QString& id, const QString& name,
                                                            const QString& tip, Dimension dimension, Range initial) {
    const RangeRow row{new QCheckBox(name), new NumberField(m_document, dimension),
                       new NumberField(m_document, dimension)};
    row.enabled->setObjectName("search-" + id);
    row.enabled->setAccessibleName(tr("Search %1").arg(name));
    row.enabled->setToolTip(tip);
    row.low->describe(tr("Least %1").arg(name), tr("The least value to try"));
    row.high->describe(tr("Largest %1").arg(name), tr("The largest value to try"));
    row.low->setValue(initial.low);
    row.high->setValue(initial.high);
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

void DesignSettingsPanel::addRate(QGridLayout& grid, int row, int column, std::string_view key) {
    const Field<Rates>* rate = findField(fieldsOf<Rates>(), key);
    auto* field = new NumberField(m_document, rate->measure.dimension);
    field->describe(toQt(m_document.wording().text(rate->label)), toQt(m_document.wording().text(rate->help)));
    grid.addWidget(field, row, column);
    const auto show = [this, field, rate] { field->setValue(numberIn(rate->get(m_document.project().rates))); };
    show();
    connect(&m_document, &Document::projectChanged, field, show);
    connect(field, &NumberField::edited, this, [this, rate](std::optional<double> value) {
        m_document.editProject(tr("Change a rate"),
                               [&](Project& project) { rate->set(project.rates, value.value_or(0.0)); });
    });
}

void DesignSettingsPanel::followShape() {
    const Column* column = m_document.current();
    m_b.enabled->setEnabled(column != nullptr && !std::holds_alternative<Polygon>(column->section.shape));
    m_h.enabled->setEnabled(column != nullptr && std::holds_alternative<Rectangle>(column->section.shape));
}

} // namespace prumo::ui
