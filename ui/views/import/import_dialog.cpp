#include "ui/views/import/import_dialog.h"

#include "core/codes/registry/project_defaults.h"
#include "core/formats/tables/table_numbers.h"
#include "core/project/import/bound_columns.h"
#include "core/project/import/column_answers.h"
#include "core/project/import/geometry_cells.h"
#include "core/project/import/unfactored_combinations.h"
#include "core/project/mapping/last_mapping.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/import/import_preview.h"
#include "ui/views/import/mapping_panel.h"
#include "ui/views/import/preset_bar.h"
#include "ui/views/import/question_bar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace prumo::ui {
namespace {

Column modelForNewColumns(const Document& document) {
    const std::optional<ProjectDefaults>& defaults = document.project().defaults;
    Column model = document.current() != nullptr ? *document.current() : starterColumn({}, defaults);
    if (defaults) {
        dropOverrides(model, *defaults);
    }
    return model;
}

std::shared_ptr<const Project> withoutColumns(Project project) {
    project.columns.clear();
    return std::make_shared<const Project>(std::move(project));
}

MergedLoads mergeImport(const Project& project, const ImportedForces& forces, MergeSettings settings) {
    settings.storeys = forces.storeys;
    settings.hasLateralLoads = forces.hasLateralLoads;
    return mergeLoads(project, forces.members, settings);
}

} // namespace

ImportDialog::ImportDialog(Document& document, std::vector<Table> sheets, QWidget* parent)
    : ImportDialog(document, std::move(sheets),
                   {.earlierKinds = characteristicKinds(document.project()),
                    .earlierEarthquakes = earthquakesOf(document.project()),
                    .earlierFactored = factoredCasesOf(document.project())},
                   parent) {
    setWindowTitle(tr("Import forces from %1").arg(QFileInfo(toQt(m_sheets->front().file)).fileName()));
    m_sheet->setCurrentIndex(static_cast<int>(recogniseTables(*m_sheets).sheet));
    useSheet(std::nullopt);
}

ImportDialog::ImportDialog(Document& document, const PastedTable& pasted, QWidget* parent)
    : ImportDialog(document, {pasted.table}, pasted.settings, parent) {
    setWindowTitle(tr("Paste loads"));
    m_import->setText(tr("&Paste"));
    for (QWidget* ofFiles :
         std::initializer_list<QWidget*>{m_sheet, findChild<PresetBar*>(), m_takeGeometry, m_addColumns, m_keepLoads}) {
        ofFiles->hide();
    }
    m_takeGeometry->setChecked(false);
    m_preview->showOneColumnOnly();
    m_preview->showTable(pasted.table);
    m_mapping->setMapping(pasted.mapping, recogniseTable(pasted.table).headings);
    read();
}

ImportDialog::ImportDialog(Document& document, std::vector<Table> sheets, ImportSettings settings, QWidget* parent)
    : QDialog(parent), m_document(document), m_sheets(std::make_shared<const std::vector<Table>>(std::move(sheets))),
      m_project(std::make_shared<const Project>(document.project())), m_settings(std::move(settings)),
      m_sheet(new ChoiceField(this)), m_mapping(new MappingPanel(document.wording())),
      m_preview(new ImportPreview(document.wording())), m_question(new QuestionBar), m_notes(new QPlainTextEdit),
      m_status(new QLabel) {
    m_notes->setAccessibleName(tr("Notes"));
    m_notes->setToolTip(tr("What was left out, added or assumed"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_notes->setFixedHeight(fontMetrics().lineSpacing() * 7);
    auto* grid = new QGridLayout(this);
    auto* right = new QVBoxLayout;
    right->addWidget(m_question);
    right->addWidget(m_preview, 1);
    right->addLayout(makeTableAnswers());
    right->addWidget(m_notes);
    grid->addLayout(makeSettings(), 0, 0);
    grid->addLayout(right, 0, 1);
    grid->addLayout(makeFooter(), 1, 0, 1, 2);
    grid->setColumnMinimumWidth(0, 390);
    grid->setColumnStretch(1, 1);
    resize(1120, 670);

    connect(m_mapping, &MappingPanel::edited, this, [this] {
        // The box starts unticked, which is no answer; ticking it is one.
        m_settings.knowsCompression = m_settings.knowsCompression || m_mapping->mapping().compressionNegative;
        read();
    });
    connect(m_preview, &ImportPreview::kindChosen, this, &ImportDialog::chooseKind);
    connect(&m_job, &LatestJob::failed, this, [this](const QString& reason) { say(Tone::Bad, reason); });
}

QLayout* ImportDialog::makeSettings() {
    m_sheet->setAccessibleName(tr("Sheet"));
    m_sheet->setToolTip(tr("The sheet to read, and what it was recognised as"));
    listSheets();
    auto* presets = new PresetBar(m_document.wording(), [this] { return m_mapping->mapping(); });
    connect(presets, &PresetBar::chosen, this, &ImportDialog::useSheet);
    connect(m_sheet, &QComboBox::activated, this, [this, presets] {
        presets->showNone();
        m_isSheetChosen = true;
        useSheet(std::nullopt);
    });
    auto* column = new QVBoxLayout;
    column->setSpacing(4);
    auto* source = new QHBoxLayout;
    source->addWidget(m_sheet, 1);
    if (!m_sheets->front().encoding.empty()) {
        source->addWidget(new QLabel(tr("Encoding")));
        source->addWidget(makeEncodings(*presets));
    }
    column->addLayout(source);
    column->addWidget(presets);
    column->addWidget(m_mapping, 1);
    const auto addOption = [&](const char* id, const QString& text, const QString& tip, bool checked) {
        auto* box = new QCheckBox(text);
        box->setObjectName(id);
        box->setToolTip(asRichText(tip));
        box->setChecked(checked);
        connect(box, &QCheckBox::clicked, this, &ImportDialog::read);
        column->addWidget(box);
        return box;
    };
    m_takeGeometry = addOption("take-geometry", tr("Take sections, concrete and stor&eys too"),
                               tr("From the table's own columns, or from the other sheets of an ETABS workbook. A "
                                  "column keeps its bars unless its section changes"),
                               true);
    m_addColumns = addOption("add-columns", tr("&Add the columns that the project lacks"),
                             tr("What the table does not give, they take from “%1”. One that gets its section or "
                                "length that way needs input until it is given or confirmed")
                                 .arg(toQt(modelForNewColumns(m_document).name)),
                             true);
    m_keepLoads = addOption("keep-loads", tr("&Keep loads that the table does not have"),
                            tr("Otherwise they are removed, so that none is out of date"), false);
    m_addExtremes =
        addOption("add-extremes", tr("Combine the e&xtremes of Max and Min rows"),
                  tr("The forces of such a row need not act together, so their safe combinations are added"), true);
    column->addLayout(makeColumnAnswers());
    return column;
}

QWidget* ImportDialog::makeConcrete() {
    m_concrete = new NumberField(m_document, Dimension::Stress);
    m_concrete->setObjectName("import-concrete");
    m_concrete->describe(tr("Concrete of the new columns"),
                         tr("The strength of the concrete of new columns, where the table gives none"));
    m_concrete->setRange(extents::strength.least, extents::strength.most);
    m_concrete->setValue(modelForNewColumns(m_document).concrete.fck);
    connect(m_concrete, &NumberField::edited, this, &ImportDialog::read);
    auto* label = new QLabel(tr("C&oncrete, which the table does not give"));
    label->setBuddy(m_concrete);
    setTone(*label, Tone::Caution, *this);
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->addWidget(label);
    row->addWidget(m_concrete);
    both->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    both->hide();
    return both;
}

void ImportDialog::listSheets() {
    m_sheet->clear();
    for (const Table& table : *m_sheets) {
        const QString format = toQt(m_document.wording().text(namesOf(recogniseTable(table).format).label));
        const QString name = table.isHidden ? tr("%1 (hidden)").arg(toQt(table.sheet)) : toQt(table.sheet);
        m_sheet->addItem(name.isEmpty() ? format : QStringLiteral("%1: %2").arg(name, format));
    }
}

QStringList ImportDialog::encodings() {
    return {"windows-1252", "UTF-8",        "UTF-16LE",     "UTF-16BE",     "ISO-8859-1",   "windows-1250",
            "windows-1251", "windows-1253", "windows-1254", "windows-1255", "windows-1256", "windows-1257",
            "windows-1258", "windows-874",  "ISO-8859-2",   "ISO-8859-15",  "IBM850",       "macintosh",
            "Shift_JIS",    "GB18030",      "Big5",         "windows-949"};
}

QWidget* ImportDialog::makeEncodings(PresetBar& presets) {
    auto* list = new ChoiceField;
    list->setObjectName("encoding");
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    list->setAccessibleName(tr("Encoding"));
    list->setToolTip(tr("The encoding that the file is read in. Choose another if letters look wrong"));
    list->addItems(encodings());
    list->setCurrentText(toQt(m_sheets->front().encoding));
    connect(list, &QComboBox::textActivated, this, [this, list, &presets](const QString& encoding) {
        try {
            const auto read = [file = m_sheets->front().file, name = encoding.toStdString()](const Progress&) {
                return readTables(file, name);
            };
            m_sheets = std::make_shared<const std::vector<Table>>(ModalWork(*this, tr("Reading…")).inBackground(read));
            m_encodingError.reset();
        } catch (const RunCancelled&) {
            list->setCurrentText(toQt(m_sheets->front().encoding));
            return;
        } catch (const InputError& error) {
            m_encodingError = error;
        }
        m_settings.kinds.clear(); // they are kept by the cases' names, which may now read otherwise
        m_settings.earthquakes.clear();
        presets.showNone();
        listSheets();
        m_sheet->setCurrentIndex(static_cast<int>(recogniseTables(*m_sheets).sheet));
        useSheet(std::nullopt);
    });
    return list;
}

QLayout* ImportDialog::makeFooter() {
    m_status->setObjectName("import-status");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");
    m_import->setToolTip(tr("Put these loads in the project; Undo takes them back"));
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        if (m_concrete->isVisible() && m_concrete->isMarked()) {
            m_concrete->setFocus();
        } else if (m_sds->isVisible() && m_sds->isMarked()) {
            m_sds->setFocus();
        } else if (m_factor->isVisible() && m_factor->isMarked()) {
            m_factor->setFocus();
        } else {
            accept();
        }
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    row->addWidget(m_status, 1);
    row->addWidget(makeConcrete());
    row->addWidget(buttons);
    return row;
}

void ImportDialog::useSheet(const std::optional<TableMapping>& preset) {
    const Table& table = m_sheets->at(m_sheet->currentIndex());
    RecognisedTable recognised = recogniseTable(table);
    m_remembered = rememberedMapping(*m_project, table);
    m_isRecognised = preset || m_remembered || recognised.format != TableFormat::Unknown;
    recognised.sheet = static_cast<std::size_t>(m_sheet->currentIndex());
    recognised.mapping = preset.value_or(m_remembered.value_or(recognised.mapping));
    if (recognised.mapping.geometry.empty()) {
        recognised.mapping.geometry = recogniseTable(table).mapping.geometry;
    }
    m_format = recognised.format;
    m_unread = m_isSheetChosen ? UnreadSheets() : unreadSheets(*m_sheets, recognised);
    m_settings.unreadSheets = m_unread.visible;
    m_settings.knowsCompression = m_isRecognised;
    m_settings.joinMembers = false;
    m_mapping->setMapping(recognised.mapping, std::move(recognised.headings));
    if (!m_isRecognised && recognised.mapping.geometry.empty()) { // with sections, the axes matter more
        m_mapping->askForHeadings();
    }
    m_preview->showTable(table);
    read();
}

bool ImportDialog::replacesTheStarter() const {
    return m_addColumns->isChecked() && holdsOnlyTheStarter(*m_project);
}

MergeSettings ImportDialog::mergeSettings() const {
    MergeSettings settings{.keepOtherLoads = m_keepLoads->isChecked(),
                           .source = m_sheets->front().file,
                           .sds = m_sds->value(),
                           .frame = fromId<SeismicFrame>(m_frame->currentData().toString().toStdString()),
                           .sway = fromId<FrameSway>(m_sway->currentData().toString().toStdString())};
    if (m_addColumns->isChecked()) {
        double& fck = settings.newColumn.emplace(modelForNewColumns(m_document)).concrete.fck;
        fck = m_takeGeometry->isChecked() ? m_concrete->value().value_or(fck) : fck;
    }
    return settings;
}

void ImportDialog::read() {
    m_import->setEnabled(false);
    say(Tone::Muted, tr("Reading…"));
    m_settings.addExtremes = m_addExtremes->isChecked();
    m_settings.takesGeometry = m_takeGeometry->isChecked();
    m_settings.torsion = m_torsion->currentData().toString().toStdString();
    m_settings.factor = m_factor->value();
    m_settings.workbook = *m_sheets; // which the job keeps
    m_mapping->showGeometry(m_settings.takesGeometry);
    m_job.start(
        [sheets = m_sheets, sheet = m_sheet->currentIndex(), mapping = m_mapping->mapping(), settings = m_settings,
         project = replacesTheStarter() ? withoutColumns(*m_project) : m_project,
         merging = mergeSettings()](const Progress&) {
            Reading reading;
            try {
                if (settings.isPaste) {
                    reading.forces = importPaste(sheets->at(sheet), mapping, settings);
                } else {
                    reading.forces = importForces(sheets->at(sheet), mapping, settings);
                    reading.merged = mergeImport(*project, reading.forces, merging);
                    std::ranges::copy(reading.merged.questions, std::back_inserter(reading.forces.questions));
                }
            } catch (const InputError& error) {
                reading.error = error;
            }
            return reading;
        },
        [this](Reading reading) {
            m_reading = std::move(reading);
            showReading();
        });
}

void ImportDialog::showReading() {
    if (m_encodingError) {
        m_reading = {.error = m_encodingError};
    }
    m_notes->setPlainText(notes().join(u'\n'));
    m_notes->setVisible(!notes().isEmpty());
    m_concrete->parentWidget()->setVisible(
        std::ranges::count(m_reading.merged.notes, assumedConcreteId,
                           [](const InputWarning& note) { return note.message.id; }) > 0);
    showColumnAnswers();
    const std::vector<ImportQuestion>& questions = m_reading.forces.questions;
    if (m_reading.error || questions.empty()) {
        if (!m_askedId.empty()) {
            m_preview->turnToForces();
        }
        m_question->hide();
        m_askedId = {};
    }
    if (m_reading.error) {
        showError(*m_reading.error);
        return;
    }
    m_preview->showForces(m_reading.forces, m_reading.merged);
    if (!questions.empty()) {
        ask(questions.front());
    }
    // The question on sway comes last, and may be left for later: its warning stays with the columns.
    if (!questions.empty() && questions.front().topic != ImportQuestion::Topic::Sway) {
        say(Tone::Caution, tr("Answer the question above to go on. Questions left: %1.").arg(questions.size()));
    } else if (m_settings.isPaste && !m_reading.forces.members.empty()) {
        say(Tone::Good, tr("Loads to paste: %1.").arg(m_reading.forces.members.front().loads.size()));
        m_import->setEnabled(true);
        m_import->setDefault(true);
    } else if (m_reading.merged.changes.empty()) {
        say(Tone::Caution,
            m_reading.forces.members.empty()
                ? tr("Every row of the table was left out.")
                : tr("No column has the name of a member of the table. Rename the columns, or add them."));
    } else {
        QStringList cautions;
        if (!std::ranges::all_of(m_reading.merged.changes,
                                 [](const ColumnChange& each) { return each.replacedEdits.empty(); })) {
            cautions << tr("It replaces edits made by hand: see the notes.");
        }
        if (!questions.empty()) {
            cautions << tr("Answer above, or the columns will keep a warning.");
        }
        if (m_sds->isVisible() && !m_sds->value()) {
            cautions << tr("Give SDS, or the columns will need input.");
        }
        if (std::ranges::any_of(m_reading.forces.cases, &LoadCase::earthquake)) {
            cautions << tr("Some combinations are marked as seismic: see Load cases.");
        }
        if (!m_isRecognised) {
            cautions << tr("This is no known layout: check its headings, axes and signs.");
        }
        say(cautions.isEmpty() ? Tone::Good : Tone::Caution, (QStringList{summary()} + cautions).join(u' '));
        m_import->setEnabled(true);
        m_import->setDefault(true);
    }
}

void ImportDialog::showError(const InputError& error) {
    const std::string_view id = error.message().id;
    Place place = error.place();
    place.file = QFileInfo(toQt(place.file)).fileName().toStdString();
    say(id == needsUnitsId || id == needsSectionUnitId || id == TableNumbers::ambiguousId ? Tone::Caution : Tone::Bad,
        toQt(describe(place, error.message(), m_document.wording())));
    m_preview->showNoForces();
    if (id == needsUnitsId) {
        m_mapping->askForUnits();
    } else if (id == needsSectionUnitId) {
        m_mapping->askForSectionUnit();
    } else if (id == TableNumbers::ambiguousId) {
        m_mapping->askForDecimalMark();
    }
}

void ImportDialog::say(Tone tone, const QString& text) {
    setTone(*m_status, tone, *this);
    m_status->setText(text);
}

QString ImportDialog::summary() const {
    const std::vector<ColumnChange>& changes = m_reading.merged.changes;
    const auto added = std::ranges::count_if(changes, &ColumnChange::isNew);
    const auto same =
        std::ranges::count_if(changes, [](const ColumnChange& each) { return !each.isNew && each.isEmpty(); });
    return tr("New columns: %1. Changed: %2. Unchanged: %3. Not in the table: %4.")
        .arg(added)
        .arg(std::ssize(changes) - added - same)
        .arg(same)
        .arg(m_reading.merged.notInTable.size());
}

QStringList ImportDialog::notes() const {
    QStringList lines;
    if (m_remembered) {
        lines.append(haveSameAxesAndSigns(*m_remembered, m_mapping->mapping())
                         ? tr("The mapping started as that of the project's last import. Check its units.")
                         : tr("The axes or signs differ from those of the project's last import."));
    }
    if (const std::optional<Message> caution = cautionAbout(m_format)) {
        lines.append(toQt(m_document.wording().text(*caution)));
    }
    if (!m_unread.otherMembers.empty()) {
        lines.append(
            tr("The piers were not read. To import them, choose their sheet: %1.").arg(toQt(m_unread.otherMembers)));
    }
    if (!m_unread.hidden.empty()) {
        lines.append(tr("Hidden sheets hold forces too, and were not read: %1.").arg(toQt(m_unread.hidden)));
    }
    for (const auto* list : {&m_reading.forces.notes, &m_reading.merged.notes}) {
        for (InputWarning note : *list) {
            note.place.file.clear();
            const QString text = toQt(describe(note.place, note.message, m_document.wording()));
            lines.append(text.left(1).toUpper() + text.mid(1));
        }
    }
    return lines;
}

QStringList ImportDialog::apply() const {
    // It is merged again, since a design in the background may have changed bars meanwhile.
    m_document.editProject(tr("Import forces"), [this](Project& project) {
        const MergeSettings settings = mergeSettings();
        if (replacesTheStarter()) {
            project.columns.clear();
            if (project.defaults && settings.newColumn) {
                project.defaults->concrete.fck = settings.newColumn->concrete.fck;
            }
        }
        const std::size_t earlier = project.columns.size();
        project = mergeImport(project, m_reading.forces, settings).project;
        for (Column& column : std::span(project.columns).subspan(earlier)) {
            column.id = 0;
        }
        rememberMapping(project, m_sheets->at(m_sheet->currentIndex()), m_mapping->mapping());
    });
    QStringList lines = QStringList{summary()} + notes();
    for (const QStringList& row : ImportPreview::changeRows(m_reading.merged, m_document.wording())) {
        lines.append(row.join(QStringLiteral(" – ")));
    }
    return lines;
}

} // namespace prumo::ui
