#include "ui/views/memorial/memorial_commands.h"

#include "core/base/input_error.h"
#include "core/model/fields.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/render/memorial/reliability_chapter.h"
#include "ui/render/text/qt_wording.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QListWidget>
#include <QLocale>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QPushButton>
#include <QSettings>
#include <QVBoxLayout>
#include <algorithm>

namespace prumo::ui {

ColumnsDialog::ColumnsDialog(const Document& document, const QString& title, QWidget* parent)
    : QDialog(parent), m_document(document), m_list(new QListWidget) {
    setWindowTitle(title);
    m_list->setObjectName("memorial-columns");
    m_list->setAccessibleName(tr("Columns to include"));
    m_list->setToolTip(tr("Tick the columns to include"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setUniformItemSizes(true);
    for (const Column& column : document.project().columns) {
        auto* item = new QListWidgetItem(column.storey.empty()
                                             ? toQt(column.name)
                                             : QStringLiteral("%1 (%2)").arg(toQt(column.name), toQt(column.storey)),
                                         m_list);
        item->setCheckState(Qt::Checked);
        if (column.id == document.selection().column) {
            m_list->setCurrentItem(item);
        }
    }

    auto* shortcuts = new QHBoxLayout;
    const auto addShortcut = [&](const char* name, const QString& text, const QString& tip, auto wanted) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(tip);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, wanted] { tick(wanted); });
        shortcuts->addWidget(button);
    };
    addShortcut("all-columns", tr("&All"), tr("Tick every column"), [](int) { return true; });
    addShortcut("highlighted-columns", tr("Only the &highlighted"), tr("Tick the highlighted columns, and no others"),
                [this](int row) { return m_list->item(row)->isSelected(); });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_list);
    column->addLayout(shortcuts);
    column->addWidget(buttons);
}

void ColumnsDialog::tick(const std::function<bool(int)>& wanted) {
    for (int row = 0; row < m_list->count(); ++row) {
        m_list->item(row)->setCheckState(wanted(row) ? Qt::Checked : Qt::Unchecked);
    }
}

std::vector<Column> ColumnsDialog::chosen() const {
    std::vector<Column> columns;
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->checkState() == Qt::Checked) {
            columns.push_back(m_document.toCheck(m_document.project().columns.at(static_cast<std::size_t>(row))));
        }
    }
    return columns;
}

std::vector<ColumnId> ColumnsDialog::chosenIds() const {
    std::vector<ColumnId> ids;
    std::ranges::transform(chosen(), std::back_inserter(ids), &Column::id);
    return ids;
}

void ColumnsDialog::tickOnly(const std::vector<ColumnId>& ids) {
    tick([&](int row) {
        return std::ranges::count(ids, m_document.project().columns.at(static_cast<std::size_t>(row)).id) > 0;
    });
}

std::vector<Column> ColumnsDialog::ask(const Document& document, const QString& title, QWidget* parent) {
    const Project& project = document.project();
    if (project.columns.size() <= 1 || isWrittenByLine(project.columns, savedMemorialOptions(document))) {
        return withBarsBelow(project).columns;
    }
    ColumnsDialog dialog(document, title, parent);
    return dialog.exec() == Accepted ? dialog.chosen() : std::vector<Column>();
}

WorkedColumns::WorkedColumns(Document& document) : QObject(&document) {
    connect(&document, &Document::wasReset, this, [this] {
        everyColumn = false;
        chosen.clear();
    });
}

WorkedColumns& WorkedColumns::of(Document& document) {
    auto* known = document.findChild<WorkedColumns*>();
    return known != nullptr ? *known : *new WorkedColumns(document);
}

namespace {

/// Null for an option that is the user's alone.
const Field<ProjectDefaults>* projectsFieldFor(const Document& document, std::string_view key) {
    return document.project().defaults ? findField(fieldsOf<ProjectDefaults>(), key.substr(key.find('/') + 1))
                                       : nullptr;
}

} // namespace

QString memorialChoice(const Document& document, const char* key) {
    const Field<ProjectDefaults>* field = projectsFieldFor(document, key);
    const InputValue stated = field != nullptr ? field->get(*document.project().defaults) : InputValue();
    const QString word = isGiven(stated) ? toQt(std::get<std::string_view>(stated)) : QString();
    return word.isEmpty() ? QSettings().value(key).toString() : word;
}

void chooseForMemorial(Document& document, const char* key, const QString& word) {
    const Field<ProjectDefaults>* field = projectsFieldFor(document, key);
    if (field == nullptr || word.isEmpty()) {
        QSettings().setValue(key, word);
    }
    if (field != nullptr) {
        document.editProject(MemorialCommands::tr("Change the project's settings"),
                             [field, text = word.toStdString()](Project& project) {
                                 field->set(*project.defaults, text.empty() ? InputValue() : InputValue(text));
                             });
    }
}

QString usualPaper(const Document& document) {
    const bool isAmerican = document.wording().units == UnitSystem::Us ||
                            QLocale::system().measurementSystem() == QLocale::ImperialUSSystem;
    return isAmerican ? "letter" : "a4";
}

MemorialOptions savedMemorialOptions(const Document& document) {
    const auto word = [&](const char* key) { return memorialChoice(document, key).toStdString(); };

    const bool isLetter =
        word(memorialKey::paper).empty() ? usualPaper(document) == u"letter" : word(memorialKey::paper) == "letter";
    MemorialOptions options{
        .language =
            word(memorialKey::language).empty() ? installedLanguage() : languageOrEnglish(word(memorialKey::language)),
        .units = unitSystemFromId(word(memorialKey::units)).value_or(document.wording().units),
        .paper = isLetter ? report::Paper::Letter : report::Paper::A4,
        .shortForm = word(memorialKey::form) == "short",
        .comparison = word(memorialKey::form) == "comparison",
        .fourCurves = word(memorialKey::curves) == "included",
    };
    if (word(memorialKey::reliability) == "included") {
        options.extraChapters.emplace_back(report::writeReliability);
    }
    if (const auto* worked = document.findChild<const WorkedColumns*>();
        worked != nullptr && formsBuilding(document.project().columns)) {
        options.everyColumnInFull = worked->everyColumn;
        options.worked = worked->chosen;
    }
    return options;
}

namespace {

constexpr const char* exportFolderKey = "memorial/folder";

void preparePrinter(QPrinter& printer, report::Paper paper) {
    printer.setFullPage(true);
    printer.setPageSize(report::pageLayoutOf(paper).pageSize());
}

bool sendToPrinter(const report::Pages& pages, QPrinter& printer, ModalWork& work, double weight) {
    std::vector<int> numbers;
    const QPageRanges wanted = printer.pageRanges();
    for (int page = 0; page < std::ssize(pages.pages); ++page) {
        if (wanted.isEmpty() || wanted.contains(page + 1)) {
            numbers.push_back(page);
        }
    }
    if (printer.pageOrder() == QPrinter::LastPageFirst) {
        std::ranges::reverse(numbers);
    }
    const auto send = [&](const Progress& progress) {
        QPainter painter(&printer);
        try {
            return paintPages(pages, numbers, printer, painter, progress.part(weight));
        } catch (const RunCancelled&) {
            printer.abort(); // or the painter, as it ends, would send the pages so far
            throw;
        }
    };
    return work.inBackground(send, ModalWork::OnCancel::Wait);
}

} // namespace

void MemorialCommands::addToMenu() const {
    const auto add = [&](Command command, const QString& shortText, std::function<void()> run) {
        const auto commitAndRun = [window = &m_window, run = std::move(run)] {
            window->commitTyping();
            run();
        };
        m_window.addCommand(command, commitAndRun)->setIconText(shortText);
    };
    const MemorialCommands self = *this;
    m_window.menu(Menu::File)->addSeparator();
    add({"export-pdf", Menu::File, tr("Memorial as P&DF…"), tr("Write the calculation memorial as a PDF file"),
         "file-earmark-pdf", Qt::CTRL | Qt::Key_M},
        tr("PDF"), [self] { self.askAndExport(tr("Memorial as PDF"), "pdf", tr("PDF files (*.pdf)")); });
    add({"export-docx", Menu::File, tr("Memorial as &Word…"),
         tr("Write the calculation memorial as a DOCX file, with editable equations"), "file-earmark-word"},
        tr("Word"), [self] { self.askAndExport(tr("Memorial as Word"), "docx", tr("Word files (*.docx)")); });
    add({"print-preview", Menu::File, tr("Print pre&view…"), tr("See the memorial's pages before printing them"),
         "eye"},
        tr("Preview"), [self] { self.preview(); });
    add({"print", Menu::File, tr("&Print…"), tr("Print the calculation memorial"), "printer", QKeySequence::Print},
        tr("Print"), [self] { self.askAndPrint(); });
}

bool MemorialCommands::withProgress(const std::function<void(ModalWork&)>& work) const {
    QString problem;
    try {
        ModalWork watched(m_window, tr("Writing the document…"));
        work(watched);
        return true;
    } catch (const RunCancelled&) {
        return false;
    } catch (const InputError& error) {
        problem = toQt(describe(error, m_window.document().wording()));
    } catch (const std::exception& error) {
        problem = QString::fromUtf8(error.what());
    }
    QMessageBox::warning(&m_window, tr("Nothing was written"), asRichText(problem));
    return false;
}

report::Pages MemorialCommands::pagesOf(const std::vector<Column>& columns, ModalWork& work, double weight) const {
    const Document& document = m_window.document();
    return work.inBackground([columns, weight, project = document.project(),
                              options = savedMemorialOptions(document)](const Progress& progress) {
        const Memorial memorial = buildMemorial(project, columns, options, progress.part(weight / 2.0));
        return paginate(memorial.report, progress.part(weight / 2.0));
    });
}

bool MemorialCommands::exportTo(const QString& path, const std::vector<Column>& columns) const {
    const Document& document = m_window.document();
    return withProgress([&](ModalWork& work) {
        work.inBackground([file = path.toStdString(), columns, project = document.project(),
                           options = savedMemorialOptions(document)](const Progress& progress) {
            return writeMemorial(file, project, columns, options, progress);
        });
    });
}

void MemorialCommands::askAndExport(const QString& title, const QString& ending, const QString& filter) const {
    const std::vector<Column> columns = ColumnsDialog::ask(m_window.document(), title, &m_window);
    if (columns.empty()) {
        return;
    }
    QFileDialog dialog(&m_window, title, QSettings().value(exportFolderKey).toString(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    dialog.selectFile(tr("memorial") + u'.' + ending);
    if (dialog.exec() == QDialog::Accepted && exportTo(dialog.selectedFiles().front(), columns)) {
        QSettings().setValue(exportFolderKey, QFileInfo(dialog.selectedFiles().front()).absolutePath());
        m_window.notify(Tone::Good, {tr("Saved as %1").arg(QDir::toNativeSeparators(dialog.selectedFiles().front()))});
    }
}

bool MemorialCommands::print(const std::vector<Column>& columns, QPrinter& printer) const {
    return withProgress([&](ModalWork& work) {
        constexpr double layoutShare = 0.4;
        if (!sendToPrinter(pagesOf(columns, work, layoutShare), printer, work, 1.0 - layoutShare)) {
            throw std::runtime_error(tr("The printer did not take the pages.").toStdString());
        }
    });
}

void MemorialCommands::askAndPrint() const {
    const std::vector<Column> columns = ColumnsDialog::ask(m_window.document(), tr("Print"), &m_window);
    if (columns.empty()) {
        return;
    }
    QPrinter printer(QPrinter::HighResolution);
    preparePrinter(printer, savedMemorialOptions(m_window.document()).paper);
    if (QPrintDialog(&printer, &m_window).exec() == QDialog::Accepted) {
        print(columns, printer);
    }
}

void MemorialCommands::preview() const {
    const std::vector<Column> columns = ColumnsDialog::ask(m_window.document(), tr("Print preview"), &m_window);
    report::Pages pages;
    const auto layOut = [&](ModalWork& work) { pages = pagesOf(columns, work, 1.0); };
    if (columns.empty() || !withProgress(layOut)) {
        return;
    }
    QPrinter printer(QPrinter::HighResolution);
    preparePrinter(printer, savedMemorialOptions(m_window.document()).paper);
    QPrintPreviewDialog dialog(&printer, &m_window);
    QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, &dialog, [&](QPrinter* target) {
        dialog.setUpdatesEnabled(false); // the pictures that it paints are being replaced
        withProgress([&](ModalWork& work) { sendToPrinter(pages, *target, work, 1.0); });
        dialog.setUpdatesEnabled(true);
    });
    dialog.resize(m_window.size() * 0.9);
    dialog.exec();
}

} // namespace prumo::ui
