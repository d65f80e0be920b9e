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
#include "ui/kit/widgets/notice_bar.h"

#include <QCheckBox>
#include <QPushButton>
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

BulkEditDialog::BulkEditDialog(const Document& document, std::vector<ColumnId> ids, QWidget* parent)
    : QDialog(parent), m_document(document), m_ids(std::move(ids)), m_pages(new QTabWidget), m_skipped(new NoticeBar) {
    setWindowTitle(tr("Edit the selected columns (%1)").arg(m_ids.size()));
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
    m_skipped->setObjectName("bulk-skipped");
    m_accept = buttons->button(QDialogButtonBox::Ok);
    stack->addWidget(m_skipped);
    stack->addWidget(buttons);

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
    m_edits.emplace_back([field, clear](Column& column, Skipped& /*skipped*/) {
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
    m_edits.emplace_back([this, box](Column& column, Skipped& skipped) {
        if (box->isChecked() && !mayTakeShorterLength(column)) {
            skipped.emplace_back(
                box->accessibleName(),
                tr("Only for braced columns with more than 30 minutes of fire, under a code that allows it."));
        } else if (box->isChecked()) {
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
    m_edits.emplace_back([list, firstFace, name](Column& column, Skipped& skipped) {
        if (list->currentIndex() <= 0) {
            return;
        }
        if (!column.fire || !std::holds_alternative<Rectangle>(column.section.shape)) {
            skipped.emplace_back(name, tr("Only for rectangles that have a required time in fire."));
            return;
        }
        column.fire->exposed.clear();
        if (list->currentIndex() >= firstFace) {
            column.fire->exposed.push_back(Names<FireFace>::all.at(list->currentIndex() - firstFace).value);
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
        m_loadEntries.emplace_back(&field, addControl(*form, field, "bulk-loads." + toQt(field.key)));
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

/// A value is skipped where none of the column's chosen loads takes it.
void BulkEditDialog::applyToLoads(Column& column, Skipped& skipped) const {
    std::set<const Field<Load>*> taken;
    bool isAnyChosen = false;
    std::string text;
    for (Load& load : column.loads) {
        if (!isChosen(load)) {
            continue;
        }
        isAnyChosen = true;
        for (const auto& [field, entry] : m_loadEntries) {
            const InputValue value = entry(text);
            if (!isGiven(value) || !isRelevant(*field, load, column)) {
                continue;
            }
            const Load before = load;
            if (field->key == "kind") {
                giveKind(load, Names<LoadKind>::all.at(field->choiceOf(value)).value, column, m_document);
            } else {
                field->set(load, value);
            }
            followSeismicEdit(before, load, column);
            taken.insert(field);
        }
    }
    for (const auto& [field, entry] : m_loadEntries) {
        if (isGiven(entry(text)) && !taken.contains(field)) {
            skipped.emplace_back(worded(*field, field->name).simplified(),
                                 isAnyChosen
                                     ? tr("Their code does not read it on the chosen loads, which are of another kind.")
                                     : tr("They have none of the chosen loads."));
        }
    }
}

BulkEditDialog::Skipped BulkEditDialog::applyTo(Column& column) const {
    Skipped skipped;
    for (const auto& edit : m_edits) {
        edit(column, skipped);
    }
    applyToLoads(column, skipped);
    return skipped;
}

QStringList BulkEditDialog::describeSkipped() const {
    std::map<std::pair<QString, QString>, QStringList> columnsOf;
    for (const ColumnId id : m_ids) {
        Column column = *m_document.column(id);
        const QString name = toQt(column.name);
        for (const auto& valueAndReason : applyTo(column)) {
            columnsOf[valueAndReason].append(name);
        }
    }
    std::map<std::pair<QString, QString>, QStringList> valuesOf;
    for (const auto& [valueAndReason, columns] : columnsOf) {
        const bool isAll = columns.size() > 1 && columns.size() == std::ssize(m_ids);
        const QString names =
            isAll ? tr("any of the %1 columns").arg(columns.size()) : columns.join(QStringLiteral(", "));
        valuesOf[{valueAndReason.second, names}].append(valueAndReason.first);
    }
    QStringList lines;
    for (const auto& [reasonAndNames, values] : valuesOf) {
        lines << tr("%1: %2 Not given to %3.")
                     .arg(values.join(QStringLiteral("; ")), reasonAndNames.first, reasonAndNames.second);
    }
    return lines;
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
    const QStringList skipped = describeSkipped();
    if (!skipped.isEmpty() && skipped.join(u'\n') != m_skipped->text()) {
        m_skipped->tell(Tone::Caution, skipped);
        m_accept->setText(tr("Apply the rest"));
        return;
    }
    QDialog::accept();
}

void BulkEditDialog::addColumnField(QFormLayout& form, const Field<Column>& field, QHBoxLayout* row) {
    const Entry entry = addControl(form, field, "bulk-" + toQt(field.key), row);
    m_edits.emplace_back(
        [field, entry, name = worded(field, field.name).simplified()](Column& column, Skipped& skipped) {
            std::string text;
            const InputValue value = entry(text);
            if (isGiven(value) && field.applies(column)) {
                field.set(column, value);
            } else if (isGiven(value)) {
                skipped.emplace_back(name, BulkSkips::reasonFor(field, column));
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
