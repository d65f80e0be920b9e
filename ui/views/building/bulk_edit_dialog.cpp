#include "ui/views/building/bulk_edit_dialog.h"

#include "core/codes/code.h"
#include "core/codes/registry/code_fields.h"
#include "core/codes/registry/registry.h"
#include "core/model/names.h"
#include "ui/kit/document/document.h"
#include "ui/kit/document/load_names.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/building/bulk_fields.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QScreen>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>

#include "core/codes/registry/fire_inputs.h"
#include "core/codes/registry/seismic_inputs.h"
#include <QCheckBox>
#include <algorithm>
#include <map>
#include <set>

namespace prumo::ui {
namespace {

/// A page of forms side by side, which scrolls.
QHBoxLayout& addPageOfPanes(QTabWidget& pages, const QString& title) {
    auto* page = new QWidget;
    auto* panes = new QHBoxLayout(page);
    panes->setSpacing(14);
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    pages.addTab(area, title);
    return *panes;
}

QFormLayout& addPane(QHBoxLayout& panes) {
    auto* form = new QFormLayout;
    form->setVerticalSpacing(3);
    panes.addLayout(form, 1);
    return *form;
}

void addPaneHeading(QFormLayout& form, const QString& title) {
    form.addRow(new QLabel(QStringLiteral("<b>%1</b>").arg(title.toHtmlEscaped())));
}

/// Whether a code in use reads the field, on a load of any kind.
bool isReadByAny(const std::vector<const Code*>& codes, const Field<Load>& field) {
    return std::ranges::any_of(codes, [&](const Code* code) {
        return std::ranges::any_of(Names<LoadKind>::all, [&](const Named<LoadKind>& kind) {
            return field.applies({.kind = kind.value}) && code->info().reads(field.key, kind.value);
        });
    });
}

constexpr int rowsOfAPane = 11;

bool usesEarthquakes(const Document& document) {
    return std::ranges::any_of(document.project().columns, mayHaveEarthquake);
}

bool isOfFire(const FieldSpec& field) {
    return field.key.starts_with("fire.");
}

} // namespace

BulkEditDialog::BulkEditDialog(const Document& document, std::size_t count, QWidget* parent)
    : QDialog(parent), m_document(document), m_pages(new QTabWidget) {
    setWindowTitle(tr("Edit the selected columns (%1)").arg(count));
    m_pages->setObjectName("bulk-pages");
    m_pages->tabBar()->setAccessibleName(tr("What to edit"));
    addColumnPage();
    addLoadsPage();
    addOptionPages();
    addFirePage();
    if (usesEarthquakes(document)) {
        addEarthquakePage();
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* stack = new QVBoxLayout(this);
    stack->addWidget(m_pages);
    auto* foot = new QHBoxLayout;
    foot->addWidget(
        new QLabel(tr("A column skips what does not apply to it, such as the values of ties that it lacks.")));
    foot->addWidget(buttons);
    stack->addLayout(foot);

    QSize largest;
    for (const QScrollArea* area : findChildren<QScrollArea*>()) {
        largest = largest.expandedTo(area->widget()->sizeHint());
    }
    const QSize around(30,
                       buttons->sizeHint().height() + m_pages->tabBar()->sizeHint().height() + 2 * stack->spacing());
    resize((largest + around).grownBy(stack->contentsMargins()).boundedTo(screen()->availableSize() * 0.9));
}

void BulkEditDialog::addColumnPage() {
    QHBoxLayout& panes = addPageOfPanes(*m_pages, tr("Column"));
    QFormLayout* form = &addPane(panes);
    Text heading;
    for (const Field<Column>& field : bulkFields(m_document)) {
        if (isOfFire(field) || isOfEarthquake(field)) {
            continue;
        }
        if (field.heading != heading) {
            heading = field.heading;
            form = form->rowCount() < rowsOfAPane ? form : &addPane(panes);
            addPaneHeading(*form, worded(field, heading));
        }
        addColumnField(*form, field);
    }
}

void BulkEditDialog::addOptionPages() {
    std::map<std::string_view, Fields<Column>> optionsOfFamily;
    for (const Code* code : codesInUse(m_document)) {
        const std::string_view family = code->info().family;
        for (Field<Column> field : optionFields(code->info())) {
            // Two codes may have an option of the same name, and seldom the same value for it.
            field.appliesTo = [family, hasOption = field.appliesTo](const Column& column) {
                return hasOption(column) && codeOf(column).info().family == family;
            };
            if (findField(optionsOfFamily[family], field.key) == nullptr) {
                optionsOfFamily[family].push_back(std::move(field));
            }
        }
    }
    for (const Code* code : codesInUse(m_document)) {
        const auto options = optionsOfFamily.extract(code->info().family);
        if (options.empty()) {
            continue;
        }
        QHBoxLayout& panes = addPageOfPanes(*m_pages, tr("Options of %1").arg(toQt(options.key())));
        QFormLayout* form = &addPane(panes);
        for (const Field<Column>& field : options.mapped()) {
            form = form->rowCount() < rowsOfAPane ? form : &addPane(panes);
            addColumnField(*form, field);
        }
        panes.addStretch(std::max(3 - panes.count(), 0));
    }
}

/// Its fields are all optional, so each can be cleared too.
void BulkEditDialog::addFirePage() {
    constexpr int rowsOfFirstPane = 7;
    QHBoxLayout& panes = addPageOfPanes(*m_pages, tr("Fire"));
    QFormLayout* form = &addPane(panes);
    for (const Field<Column>& field : bulkFields(m_document)) {
        if (!isOfFire(field)) {
            continue;
        }
        if (form->rowCount() == rowsOfFirstPane && panes.count() == 1) {
            addExposedFaces(*form);
            form = &addPane(panes);
        }
        addClearableField(*form, field);
    }
    addShorterLengths(*form);
}

/// The frame's fields come first, since they decide which of the cage's apply.
void BulkEditDialog::addEarthquakePage() {
    QHBoxLayout& panes = addPageOfPanes(*m_pages, tr("Earthquake"));
    QFormLayout& ofFrame = addPane(panes);
    QFormLayout& ofCage = addPane(panes);
    const Fields<Column> fields = bulkFields(m_document);
    for (QFormLayout* form : {&ofFrame, &ofCage}) {
        Text heading;
        for (const Field<Column>& field : fields) {
            if (!isOfEarthquake(field) || field.key.starts_with("seismic.") != (form == &ofFrame)) {
                continue;
            }
            if (std::exchange(heading, field.heading) != field.heading) {
                addPaneHeading(*form, worded(field, heading));
            }
            addClearableField(*form, field);
        }
    }
}

void BulkEditDialog::addClearableField(QFormLayout& form, const Field<Column>& field) {
    auto* pair = new QHBoxLayout;
    pair->setSpacing(8);
    addColumnField(form, field, pair);
    QWidget* control = pair->itemAt(0)->widget();
    auto* clear = described(new QCheckBox(tr("Clear")), qPrintable("bulk-clear-" + toQt(field.key)),
                            tr("Clear: %1").arg(control->accessibleName()),
                            field.makesPart ? tr("Remove the columns' own fire. They take the project's, if it has one")
                                            : tr("Give the columns the project's value, or else the default"));
    pair->addWidget(clear);
    connect(clear, &QCheckBox::toggled, control, &QWidget::setDisabled);
    m_edits.emplace_back([field, clear](Column& column) {
        if (clear->isChecked()) {
            field.set(column, {});
        }
    });
}

void BulkEditDialog::addShorterLengths(QFormLayout& form) {
    QCheckBox* box = described(new QCheckBox(tr("Lengths in fire: 0.5·l, or 0.7·l at the top of a line")),
                               "bulk-fire.shorter", tr("Shorter lengths in fire"),
                               tr("For continuous columns of a braced building whose storeys are separate fire "
                                  "compartments, and for more than 30 minutes. A column in no line takes 0.7·l"));
    form.addRow(box);
    m_edits.emplace_back([this, box](Column& column) {
        if (box->isChecked() && mayTakeShorterLength(column)) {
            takeShorterLength(column, shorterLengthFor(!isInLine(column) || m_document.building().isAtTopOfLine(
                                                                                m_document.project(), column)));
        }
    });
}

void BulkEditDialog::addExposedFaces(QFormLayout& form) {
    const QString name = toQt(m_document.wording().text(nameOfPart("fire.exposed").value()));
    ChoiceField* list =
        described(new ChoiceField, "bulk-fire.exposed", name, tr("The faces that the fire heats, of rectangles only"));
    list->addItems({tr("unchanged"), tr("all four")});
    const int firstFace = list->count();
    for (const Named<FireFace>& face : Names<FireFace>::all) {
        list->addItem(tr("only %1").arg(toQt(face.id)));
    }
    form.addRow(name, list);
    m_edits.emplace_back([list, firstFace](Column& column) {
        if (list->currentIndex() > 0 && column.fire && std::holds_alternative<Rectangle>(column.section.shape)) {
            column.fire->exposed.clear();
            if (list->currentIndex() >= firstFace) {
                column.fire->exposed.push_back(Names<FireFace>::all.at(list->currentIndex() - firstFace).value);
            }
        }
    });
}

void BulkEditDialog::addLoadsPage() {
    QHBoxLayout& panes = addPageOfPanes(*m_pages, tr("Loads"));
    QFormLayout* form = &addPane(panes);
    listLoads();
    form->addRow(QStringLiteral("<b>%1</b>").arg(m_whichLoads->accessibleName()), m_whichLoads);
    const std::vector<const Code*> codes = codesInUse(m_document);
    for (const Field<Load>& field : fieldsOf<Load>()) {
        const bool isSeismic = field.key == "direction" || field.key == "unsigned" || field.key == "earthquake";
        if (!isReadByAny(codes, field) || (isSeismic && !usesEarthquakes(m_document))) {
            continue;
        }
        form = form->rowCount() <= rowsOfAPane ? form : &addPane(panes);
        const Entry entry = addControl(*form, field, "bulk-loads." + toQt(field.key));
        m_loadEdits.emplace_back([this, entry, &field](Load& load, const Column& column) {
            std::string text;
            const InputValue value = entry(text);
            if (!isGiven(value) || !isRelevant(field, load, column)) {
                return;
            }
            if (field.key == "kind") {
                giveKind(load, Names<LoadKind>::all.at(field.choiceOf(value)).value, column, m_document);
            } else {
                field.set(load, value);
            }
        });
    }
}

/// An item's data is nothing for every load, a kind's number, or a name.
void BulkEditDialog::listLoads() {
    m_whichLoads = described(new ChoiceField, "bulk-which-loads", tr("Apply to"),
                             tr("The loads that this page changes, in each selected column"));
    m_whichLoads->addItem(tr("Every load"));
    std::set<LoadKind> kinds;
    std::set<std::string> names;
    for (const Column& column : m_document.project().columns) {
        for (const Load& load : column.loads) {
            kinds.insert(load.kind);
            names.insert(load.name);
        }
    }
    for (const LoadKind kind : kinds) {
        m_whichLoads->addItem(tr("Kind: %1").arg(toQt(m_document.wording().text(namesOf(kind).label))),
                              static_cast<int>(kind));
    }
    names.erase("");
    for (const std::string& name : names) {
        m_whichLoads->addItem(tr("Name: %1").arg(toQt(name)), toQt(name));
    }
}

bool BulkEditDialog::isChosen(const Load& load) const {
    const QVariant which = m_whichLoads->currentData();
    if (which.typeId() == QMetaType::QString) {
        return which.toString() == toQt(load.name);
    }
    return !which.isValid() || which.toInt() == static_cast<int>(load.kind);
}

void BulkEditDialog::applyTo(Column& column) const {
    for (const auto& edit : m_edits) {
        edit(column);
    }
    for (Load& load : column.loads) {
        if (isChosen(load)) {
            for (const auto& edit : m_loadEdits) {
                const Load before = load;
                edit(load, column);
                followSeismicEdit(before, load, column);
            }
        }
    }
}

void BulkEditDialog::accept() {
    for (QScrollArea* area : findChildren<QScrollArea*>()) {
        for (NumberField* field : area->findChildren<NumberField*>()) {
            emit field->editingFinished(); // enters what is being typed
            if (field->isMarked()) {
                m_pages->setCurrentWidget(area);
                field->setFocus();
                area->ensureWidgetVisible(field);
                return;
            }
        }
    }
    QDialog::accept();
}

void BulkEditDialog::addColumnField(QFormLayout& form, const Field<Column>& field, QHBoxLayout* row) {
    m_edits.emplace_back([field, entry = addControl(form, field, "bulk-" + toQt(field.key), row)](Column& column) {
        std::string text;
        if (const InputValue value = entry(text); isGiven(value) && field.applies(column)) {
            field.set(column, value);
        }
    });
}

BulkEditDialog::Entry BulkEditDialog::addControl(QFormLayout& form, const FieldSpec& field, const QString& id,
                                                 QHBoxLayout* row) {
    const QString name = worded(field, field.name).simplified();
    const auto add = [&](auto* control) {
        described(control, qPrintable(id), name, asRichText(worded(field, field.help)));
        control->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 16);
        const QString label = worded(field, field.label).simplified();
        if (row != nullptr) {
            row->addWidget(control, 1);
            form.addRow(label, row);
        } else {
            form.addRow(label, control);
        }
        return control;
    };
    if (field.type == FieldSpec::Type::Words) {
        QLineEdit* line = add(new QLineEdit);
        line->setPlaceholderText(tr("unchanged"));
        return [line](std::string& text) {
            text = line->text().trimmed().toStdString();
            return text.empty() ? InputValue() : InputValue(text);
        };
    }
    if (field.type == FieldSpec::Type::Number) {
        NumberField* number = add(new NumberField(m_document, field.measure.dimension));
        number->setOptional();
        number->setRange(field.measure.low, field.measure.high);
        number->setEmptyText(tr("unchanged"));
        number->describe(name, worded(field, field.help));
        return [number](std::string&) { return number->value() ? InputValue(*number->value()) : InputValue(); };
    }
    const bool isFlag = field.type == FieldSpec::Type::Flag;
    ChoiceField* list = add(new ChoiceField);
    list->addItem(tr("unchanged"));
    for (const Text choice :
         isFlag ? std::vector{PRUMO_TEXT("core", "yes"), PRUMO_TEXT("core", "no")} : field.choices) {
        list->addItem(worded(field, choice));
    }
    return [list, isFlag, words = field.words](std::string&) {
        const int choice = list->currentIndex() - 1;
        return choice < 0 ? InputValue() : isFlag ? InputValue(choice == 0) : InputValue(words.at(choice));
    };
}

QString BulkEditDialog::worded(const FieldSpec& field, Text text) const {
    return toQt(field.worded(text, m_document.wording()));
}

} // namespace prumo::ui
