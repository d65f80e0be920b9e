#include "ui/views/research/sweep_form.h"

#include "core/codes/registry/registry.h"
#include "core/design/comparison/comparison.h"
#include "core/studies/reliability/variables.h"
#include "ui/kit/document/document.h"
#include "ui/kit/document/results.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QSpinBox>

namespace prumo::ui {
namespace {

Range usualRangeOf(StudyParameter parameter, const Column* column) {
    const SectionProperties section =
        column != nullptr && validate(column->section).empty() ? propertiesOf(column->section) : SectionProperties{};
    switch (parameter) {
    case StudyParameter::Fck:
        return {20.0, 50.0};
    case StudyParameter::Width:
        return {section.depth.y, section.depth.y + 200.0};
    case StudyParameter::Depth:
        return {section.depth.x, section.depth.x + 200.0};
    case StudyParameter::Slenderness:
        return {10.0, 90.0};
    case StudyParameter::LiveToDead:
        return {0.0, 2.0};
    case StudyParameter::AxialRatio:
        return {0.2, 1.0};
    case StudyParameter::Eccentricity:
        return {0.1, 0.5};
    case StudyParameter::SteelRatio:
        return {0.01, 0.04};
    case StudyParameter::SteelArea:
        break;
    }
    return {0.01 * section.area, 0.04 * section.area};
}

void addTickedItem(QListWidget& list, const std::string& text, bool ticked) {
    auto* item = new QListWidgetItem(toQt(text), &list);
    item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
}

bool isTicked(const QListWidget& list, std::size_t row) {
    return list.item(static_cast<int>(row))->checkState() == Qt::Checked;
}

} // namespace

SweepFields::SweepFields(const Document& document, const QString& id, std::optional<StudyParameter> parameter,
                         int count)
    : m_document(document), m_grid(new QGridLayout(this)),
      m_parameter(described(new ChoiceField, qPrintable(id + "-parameter"), tr("Parameter"), tr("What to vary"))),
      m_count(described(new QSpinBox, qPrintable(id + "-count"), tr("Number of values"),
                        tr("How many values to take, evenly spaced, both ends included"))) {
    setObjectName(id);
    if (!parameter) {
        m_parameter->addItem(tr("Nothing else"));
    }
    for (const Named<StudyParameter>& named : Names<StudyParameter>::all) {
        m_parameter->addItem(toQt(document.wording().text(named.label)), static_cast<int>(named.value));
    }
    m_parameter->setCurrentIndex(parameter ? static_cast<int>(*parameter) : 0);
    m_count->setRange(2, 400);
    m_count->setValue(count);
    m_count->setSuffix(tr(" values"));
    m_grid->setContentsMargins({});
    m_grid->setSpacing(4);
    m_grid->addWidget(m_parameter, 0, 0, 1, 4);
    m_grid->addWidget(new QLabel(tr("to")), 1, 1);
    m_grid->addWidget(m_count, 1, 3);
    makeRangeFields();
    connect(m_parameter, &QComboBox::currentIndexChanged, this, &SweepFields::makeRangeFields);
}

std::optional<StudyParameter> SweepFields::parameter() const {
    const QVariant chosen = m_parameter->currentData();
    return chosen.isValid() ? std::optional(static_cast<StudyParameter>(chosen.toInt())) : std::nullopt;
}

void SweepFields::makeRangeFields() {
    const std::optional<StudyParameter> chosen = parameter();
    const Range range = chosen ? usualRangeOf(*chosen, m_document.current()) : Range{};
    const auto remake = [&](NumberField*& field, const char* id, double value, int place) {
        delete field;
        field = new NumberField(m_document, chosen ? dimensionOf(*chosen) : Dimension::None);
        field->setObjectName(objectName() + id);
        field->setValue(chosen ? std::optional(value) : std::nullopt);
        field->setEnabled(chosen.has_value());
        m_grid->addWidget(field, 1, place);
    };
    remake(m_from, "-from", range.low, 0);
    remake(m_to, "-to", range.high, 2);
    m_from->describe(tr("From"), tr("The first value"));
    m_to->describe(tr("To"), tr("The last value"));
    m_count->setEnabled(chosen.has_value());
    setTabOrder(m_parameter, m_from);
    setTabOrder(m_from, m_to);
    setTabOrder(m_to, m_count);
}

std::optional<Sweep> SweepFields::sweep() const {
    if (const std::optional<StudyParameter> chosen = parameter()) {
        return sweepOver(*chosen, m_from->value().value_or(0.0), m_to->value().value_or(0.0), m_count->value());
    }
    return std::nullopt;
}

SweepForm::SweepForm(const Document& document, const Results& results)
    : m_document(document), m_results(results),
      m_first(new SweepFields(document, "sweep-first", StudyParameter::Slenderness, 17)),
      m_second(new SweepFields(document, "sweep-second", std::nullopt, 3)),
      m_approachList(described(new QListWidget, "sweep-approaches", tr("Codes and methods"),
                               tr("Each gives its own line. A code alone takes its automatic method"))),
      m_outputList(described(new QListWidget, "sweep-outputs", tr("Results"),
                             tr("What to compute at each point. β needs permanent and live loads"))),
      m_axis(described(new ChoiceField, "sweep-axis", tr("Plane"),
                       tr("The plane of the slenderness, e/h and the total moment"))),
      m_designs(
          described(new QCheckBox(tr("Design the steel at each point")), "sweep-designs", tr("Design the steel"),
                    tr("Scale the bars to the steel that each code asks for, before finding capacity, cost or β"))) {
    m_axis->addItems({tr("Governing plane"), tr("About x"), tr("About y")});
    listApproaches();
    listOutputs();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(new QLabel(tr("Vary")));
    layout->addWidget(m_first);
    layout->addWidget(m_second);
    layout->addWidget(new QLabel(tr("Codes and methods")));
    layout->addWidget(m_approachList, 1);
    layout->addWidget(new QLabel(tr("Results")));
    layout->addWidget(m_outputList, 1);
    layout->addWidget(m_axis);
    layout->addWidget(m_designs);
}

void SweepForm::listApproaches() {
    const auto add = [this](Approach approach, bool ticked) {
        const Message curve{"study.curve",
                            PRUMO_TEXT("core", "Four curves: {curve}"),
                            {{"curve", namesOf(approach.curve.value_or(Curve::Linear)).label}}};
        addTickedItem(*m_approachList, m_document.wording().text(approach.curve ? curve : approachName(approach)),
                      ticked);
        m_approaches.push_back(std::move(approach));
    };
    const Column* column = m_document.current();
    const std::vector<const Code*> usual =
        usualCodes(column != nullptr && findCode(column->code) != nullptr ? *column : Column());
    for (const Code* code : allCodes()) {
        add({std::string(code->info().id)}, std::ranges::count(usual, code) > 0);
    }
    for (const Code* code : allCodes()) {
        for (const Method method : code->info().methods) {
            add({std::string(code->info().id), method}, false);
        }
    }
    for (const Named<Curve>& curve : Names<Curve>::all) { // under the column's own code
        add({.curve = curve.value}, false);
    }
}

void SweepForm::listOutputs() {
    for (const Named<StudyOutput>& output : Names<StudyOutput>::all) {
        addTickedItem(*m_outputList, m_document.wording().text(output.label),
                      output.value <= StudyOutput::RequiredSteel);
    }
}

Study SweepForm::study() const {
    Study study{.designsSteel = m_designs->isChecked(), .samples = 2000, .rates = m_document.project().rates};
    if (const Column* column = m_document.current()) {
        study.title = column->name;
        study.columns = {m_document.toCheck(*column)};
        study.seed = column->reliability.seed.value_or(defaultSeed);
        for (std::size_t row = 0; row < m_approaches.size(); ++row) {
            if (isTicked(*m_approachList, row)) {
                Approach& approach = study.approaches.emplace_back(m_approaches[row]);
                approach.code = approach.curve ? column->code : approach.code;
            }
        }
    }
    for (std::size_t row = 0; row < Names<StudyOutput>::all.size(); ++row) {
        if (isTicked(*m_outputList, row)) {
            study.outputs.push_back(Names<StudyOutput>::all[row].value);
        }
    }
    if (m_axis->currentIndex() > 0) {
        study.axis = m_axis->currentIndex() == 1 ? Axis::X : Axis::Y;
    } else if (const auto outcome = m_results.current();
               outcome && outcome->result && outcome->result->governing() != nullptr) {
        study.axis = outcome->result->governing()->criticalPlane();
    }
    if (study.axis) {
        study.title = tr("%1, about %2").arg(toQt(study.title), toQt(nameOf(*study.axis))).toStdString();
    }
    std::vector<Sweep> sweeps;
    for (const SweepFields* fields : {m_first, m_second}) {
        if (std::optional<Sweep> sweep = fields->sweep()) {
            sweeps.push_back(std::move(*sweep));
        }
    }
    setGrid(study, sweeps);
    requireRunnable(study);
    return study;
}

} // namespace prumo::ui
