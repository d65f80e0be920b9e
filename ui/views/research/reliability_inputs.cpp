#include "ui/views/research/reliability_inputs.h"

#include "core/studies/reliability/calibration.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/views/research/laboratory/test_sources.h"
#include "ui/views/research/variable_models.h"

#include <QAction>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>

namespace prumo::ui {

ReliabilityInputs::ReliabilityInputs(Document& document)
    : m_document(document), m_variables(new VariablesModel(document, this)),
      m_correlations(new CorrelationsModel(document, this)), m_target(new NumberField(document, Dimension::None)),
      m_samples(described(makeWholeField(&ReliabilitySettings::samples, fewestSamples, defaultSamples),
                          "reliability-samples", tr("Samples"), tr("How many columns each simulation draws"))),
      m_seed(described(makeWholeField(&ReliabilitySettings::seed, 0, defaultSeed), "reliability-seed", tr("Seed"),
                       tr("The same seed gives the same result, on any number of cores"))) {
    m_samples->setSingleStep(1000);
    m_samples->setMaximum(mostSamples);
    m_target->setObjectName("reliability-target");
    m_target->describe(tr("Target β"), tr("The reliability index that the column should reach"));
    m_target->setOptional(defaultTargetIndex);
    connect(m_target, &NumberField::edited, this, [this](std::optional<double> target) {
        m_document.editCurrent(tr("Edit the target β"), [&](Column& column) { column.reliability.target = target; });
    });

    auto* row = new QHBoxLayout;
    for (QWidget* field : std::initializer_list<QWidget*>{m_target, m_samples, m_seed}) {
        row->addWidget(new QLabel(field->accessibleName()));
        row->addWidget(field, 1);
        field->setMinimumWidth(60);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(makeTables(), 1);
    connect(&document, &Document::currentChanged, this, &ReliabilityInputs::showSettings);
    showSettings();
}

QSpinBox* ReliabilityInputs::makeWholeField(std::optional<int> ReliabilitySettings::* setting, int least, int usual) {
    auto* field = new QSpinBox;
    field->setRange(least, std::numeric_limits<int>::max());
    field->setKeyboardTracking(false);
    connect(field, &QSpinBox::valueChanged, this, [this, setting, usual](int value) {
        m_document.editCurrent(tr("Edit the simulation"), [&](Column& column) {
            column.reliability.*setting = value == usual ? std::nullopt : std::optional(value);
        });
    });
    return field;
}

QTabWidget* ReliabilityInputs::makeTables() {
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Random variables"));
    tabs->setCornerWidget(makeButtons());
    const auto add = [&](ReliabilityModel* model, const char* id, const QString& name, const QString& tip) {
        auto* table = described(new QTableView, id, name, tip);
        table->setModel(model);
        makeCompact(*table);
        table->horizontalHeader()->setMinimumSectionSize(20);
        tabs->setTabToolTip(tabs->addTab(table, name), tip);
        connect(model, &ReliabilityModel::refused, this, &ReliabilityInputs::refused);
        return table;
    };
    QTableView* variables = add(m_variables, "reliability-variables", tr("Variables"),
                                tr("Type over a value to change it; empty it for the default"));
    variables->setItemDelegateForColumn(VariablesModel::DistributionField, new DistributionDelegate(this));
    variables->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    variables->horizontalHeader()->setSectionResizeMode(VariablesModel::NameField, QHeaderView::Stretch);
    variables->setMinimumHeight(variables->horizontalHeader()->sizeHint().height() +
                                variables->verticalHeader()->length() + 1);
    QTableView* correlations = add(m_correlations, "reliability-correlations", tr("Correlations"),
                                   tr("The correlation of each pair of variables, from −1 to 1"));
    correlations->verticalHeader()->show();
    correlations->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    return tabs;
}

QWidget* ReliabilityInputs::makeButtons() {
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    const auto add = [&](const char* id, const QString& text, const QString& tip, auto run) {
        auto* action = new QAction(text, this);
        action->setObjectName(id);
        action->setToolTip(tip);
        connect(action, &QAction::triggered, this, run);
        row->addWidget(buttonFor(action));
    };
    add("reliability-defaults", tr("Defaults"), tr("Return every variable and correlation to its default"), [this] {
        m_document.editCurrent(tr("Restore the random variables"), [](Column& column) {
            column.reliability.variables.clear();
            column.reliability.correlations.clear();
        });
    });
    add("reliability-laboratory", tr("θR from tests"),
        tr("Give the resistance's model error the mean and the scatter of the shipped laboratory tests, which hold the "
           "tests' own error too"),
        [this] {
            try {
                const ModelError found =
                    ModalWork(*this, tr("Predicting the tests…")).inBackground([](const Progress& progress) {
                        return modelErrorOn(shippedSpecimens(), progress);
                    });
                m_document.editCurrent(tr("Take the model error from the tests"),
                                       [&](Column& column) { takeModelError(column.reliability, found); });
            } catch (const RunCancelled&) {
                return;
            }
        });
    add("reliability-everywhere", tr("Apply to all"), tr("Give every column of the project these settings"), [this] {
        std::vector<Column> columns = m_document.project().columns;
        for (Column& column : columns) {
            column.reliability = m_document.current()->reliability;
        }
        m_document.replaceColumns(tr("Apply the random variables to all columns"), std::move(columns));
    });
    return buttons;
}

void ReliabilityInputs::showSettings() {
    const Column* column = m_document.current();
    setEnabled(column != nullptr);
    const ReliabilitySettings settings = column != nullptr ? column->reliability : ReliabilitySettings{};
    const QSignalBlocker samples(m_samples);
    const QSignalBlocker seed(m_seed);
    m_target->setValue(settings.target);
    m_samples->setValue(settings.samples.value_or(defaultSamples));
    m_seed->setValue(settings.seed.value_or(defaultSeed));
}

void ReliabilityInputs::display(const std::optional<ColumnVariables>& variables,
                                const std::optional<DesignPoint>& point) {
    m_variables->display(variables, point);
    m_correlations->display(variables, point);
}

} // namespace prumo::ui
