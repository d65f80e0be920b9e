#include "ui/kit/frame/check_choices.h"

#include "core/codes/registry/registry.h"
#include "ui/kit/widgets/code_lists.h"
#include "ui/kit/widgets/field_marks.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSettings>

namespace prumo::ui {

CheckChoices::CheckChoices(Document& document, Results& results) : m_document(document), m_results(results) {
    (new QHBoxLayout(this))->setContentsMargins(6, 0, 8, 0);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    m_code = addList("code", tr("Code"), tr("The design code that this column is checked by"), 15);
    m_method = addList("method", tr("Method"), tr("How second-order effects are found for this column"), 20);
    offerToMark(*m_method, "method");
    listCodes(*m_code);
    setUpUnits();

    connect(m_code, &QComboBox::activated, this,
            [this] { chooseCode(m_code->currentData().toString().toStdString()); });
    connect(m_method, &QComboBox::activated, this, [this](int index) {
        m_document.editCurrent(tr("Change the method"),
                               [method = m_methods.at(index)](Column& column) { column.method = method; });
    });
    connect(&document, &Document::currentChanged, this, &CheckChoices::showColumn);
    connect(&document, &Document::wordingChanged, this, [this] {
        m_methods.clear();
        showColumn();
    });
    connect(&results, &Results::currentChanged, this, &CheckChoices::nameAutomaticMethod);
    showColumn();
}

QComboBox* CheckChoices::addList(const char* id, const QString& name, const QString& meaning, int characters) {
    auto* list = new ChoiceField;
    list->setObjectName(id);
    list->setAccessibleName(name);
    list->setToolTip(meaning);
    list->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * characters + 24);
    auto* label = new QLabel(name);
    label->setBuddy(list);
    layout()->addWidget(label);
    layout()->addWidget(list);
    return list;
}

void CheckChoices::setUpUnits() {
    static constexpr auto key = "units";
    QComboBox* list = addList(key, tr("Units"),
                              tr("The units of the window. Those that a project opens in are among its settings"), 14);
    listUnits(*list);
    const auto recallUnlessStated = [this] {
        const std::optional<ProjectDefaults>& defaults = m_document.project().defaults;
        const auto remembered = unitSystemFromId(QSettings().value(key).toString().toStdString());
        if (remembered && !(defaults && defaults->units)) {
            m_document.setUnits(*remembered);
        }
    };
    recallUnlessStated();
    connect(&m_document, &Document::wasReset, this, recallUnlessStated);
    const auto show = [this, list] {
        const auto found = std::ranges::find(allUnitSystems, m_document.wording().units);
        list->setCurrentIndex(static_cast<int>(found - allUnitSystems.begin()));
    };
    connect(&m_document, &Document::wordingChanged, this, show);
    connect(list, &QComboBox::activated, this, [this](int index) {
        m_document.setUnits(allUnitSystems.at(index));
        QSettings().setValue(key, toQt(idOf(allUnitSystems.at(index))));
    });
    show();
}

void CheckChoices::showColumn() {
    const Column* column = m_document.current();
    m_code->setEnabled(column != nullptr);
    m_method->setEnabled(column != nullptr);
    if (column != nullptr) {
        m_code->setCurrentIndex(m_code->findData(toQt(column->code)));
        listMethods(*column);
    }
}

void CheckChoices::listMethods(const Column& column) {
    std::vector methods{Method::Auto};
    if (const Code* code = findCode(column.code)) {
        std::ranges::copy(code->info().methods, std::back_inserter(methods));
    }
    if (std::ranges::count(methods, column.method) == 0) { // a file may ask for one that its code lacks
        methods.push_back(column.method);
    }
    if (methods != m_methods) {
        m_methods = std::move(methods);
        m_method->clear();
        for (const Method method : m_methods) {
            m_method->addItem(toQt(m_document.wording().text(namesOf(method).label)));
        }
    }
    m_method->setCurrentIndex(static_cast<int>(std::ranges::find(m_methods, column.method) - m_methods.begin()));
    nameAutomaticMethod();
}

void CheckChoices::nameAutomaticMethod() {
    const auto nameOfMethod = [this](Method method) { return toQt(m_document.wording().text(namesOf(method).label)); };
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    const bool known = outcome && outcome->result && outcome->column.method == Method::Auto;
    const QString name = known ? tr("Auto: %1").arg(nameOfMethod(outcome->result->method)) : nameOfMethod(Method::Auto);
    if (name != m_method->itemText(0)) {
        m_method->setItemText(0, name);
    }
}

void CheckChoices::chooseCode(const std::string& id) {
    if (m_document.current() == nullptr || m_document.current()->code == id) {
        return;
    }
    m_document.editCurrent(tr("Change the code"), [&](Column& column) { m_document.giveCode(column, *findCode(id)); });
}

} // namespace prumo::ui
