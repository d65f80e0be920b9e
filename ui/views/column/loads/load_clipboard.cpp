#include "ui/views/column/loads/load_clipboard.h"

#include "core/formats/table_printers.h"
#include "core/formats/tables/table_numbers.h"
#include "core/project/import/bound_columns.h"
#include "core/project/import/column_answers.h"
#include "core/project/import/load_merge.h"
#include "core/project/project_file.h"
#include "ui/kit/document/load_names.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/loads/load_fields.h"
#include "ui/views/import/import_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>

namespace prumo::ui {
namespace {

constexpr auto exactLoadsFormat = "application/x-prumo-loads";

Cell loadCell(const LoadField& field, const Load& load, const Wording& wording) {
    const QVariant value = field.get(load);
    if (!value.isValid() || !field.applies(load)) {
        return {};
    }
    if (field.isNumber()) {
        return value.toDouble();
    }
    return field.type == LoadField::Type::Choice ? wording.text(field.choices.at(value.toInt()))
                                                 : value.toString().toStdString();
}

/// Whether any of the loads differs in this field from a new load of its kind.
bool isInUse(const LoadField& field, const std::vector<Load>& loads) {
    return std::ranges::any_of(loads, [&](const Load& load) {
        return field.applies(load) && field.get(load) != field.get(Load{.kind = load.kind});
    });
}

QStringList linesOf(const QString& text) {
    QStringList lines = text.split(u'\n');
    while (!lines.isEmpty() && lines.last().trimmed().isEmpty()) {
        lines.removeLast();
    }
    for (QString& line : lines) {
        line = line.trimmed();
    }
    return lines;
}

} // namespace

std::unique_ptr<QMimeData> loadsAsMimeData(const std::vector<Load>& loads, const Document& document) {
    const Wording wording = inSharedTerms(document.wording());
    DataTable table;
    for (const LoadField& field : loadFields(wording)) {
        const bool basic = field.type != LoadField::Type::OptionalNumber && !field.appliesTo && !field.isNeededBy;
        if (basic || isInUse(field, loads)) {
            table.add(DataColumn::numbers(field.title().toStdString(), field.dimension), loads,
                      [&](const Load& load) { return loadCell(field, load, wording); });
        }
    }
    Column carrier;
    carrier.loads = loads;
    if (document.current() != nullptr) {
        carrier.importDoubts = document.current()->importDoubts;
    }
    auto data = std::make_unique<QMimeData>();
    data->setText(toQt(toCsv(table, wording, CsvStyle::forClipboard(wording.decimalMark))));
    data->setData(exactLoadsFormat, QByteArray::fromStdString(projectText({.columns = {carrier}})));
    return data;
}

std::optional<ImportedMember> exactLoadsOf(const QMimeData& data) {
    if (!data.hasFormat(exactLoadsFormat)) {
        return std::nullopt;
    }
    const std::vector<Column> carriers = parseProject(data.data(exactLoadsFormat).toStdString()).project.columns;
    if (carriers.empty()) {
        return std::nullopt;
    }
    return ImportedMember{.loads = carriers.front().loads, .doubts = carriers.front().importDoubts};
}

bool isColumnOfNumbers(const QString& text) {
    const QStringList lines = linesOf(text);
    return !lines.isEmpty() && !text.contains(u'\t') && std::ranges::all_of(lines, [](const QString& line) {
        return line.isEmpty() || looksLikeNumber(line.toStdString());
    });
}

std::vector<std::optional<double>> numbersFromColumn(const QString& text, const QString& field, char decimalMark) {
    const QStringList lines = linesOf(text);
    Table table;
    for (int line = 0; line < lines.size(); ++line) {
        if (!lines[line].isEmpty()) {
            table.startRow(line + 1);
            table.addCell(0, lines[line].toStdString());
        }
    }
    const TableNumbers reader(table, 0, {}, decimalMark);
    std::vector<std::optional<double>> numbers(lines.size());
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        numbers.at(table.line(row) - 1) = reader.optional(row, 0, field.toStdString());
    }
    return numbers;
}

namespace {

/// Each nameless one gets the name that it would have if they were added one by one.
void nameLastLoads(std::vector<Load>& loads, std::size_t count, const Wording& wording) {
    const std::vector<Load> added(loads.end() - static_cast<std::ptrdiff_t>(count), loads.end());
    loads.resize(loads.size() - count);
    for (Load load : added) {
        if (load.name.empty()) {
            load.name = freshLoadName(loads, load.kind, wording);
        }
        loads.push_back(std::move(load));
    }
}

} // namespace

LoadPaster::LoadPaster(Document& document, NoticeBar& notice)
    : QObject(&notice), m_document(document), m_notice(notice) {}

void LoadPaster::paste(const QModelIndex& cell) {
    withClipboard([&](const QMimeData& data, char decimalMark) {
        if (cell.isValid() && loadFields(m_document.wording()).at(cell.column()).isNumber() &&
            isColumnOfNumbers(data.text())) {
            pasteNumbers(data.text(), decimalMark, cell);
        } else {
            pasteLoads(data, decimalMark, false);
        }
    });
}

void LoadPaster::replaceAll() {
    withClipboard([this](const QMimeData& data, char decimalMark) { pasteLoads(data, decimalMark, true); });
}

void LoadPaster::withClipboard(const std::function<void(const QMimeData&, char)>& read) {
    for (char decimalMark = 0;;) {
        const QMimeData* data = QGuiApplication::clipboard()->mimeData();
        if (data == nullptr || data->text().trimmed().isEmpty()) {
            m_notice.tell(Tone::Caution, {tr("There is no text to paste. Copy some rows of a spreadsheet first.")});
            return;
        }
        try {
            read(*data, decimalMark);
            return;
        } catch (const InputError& error) {
            const QString cause = toQt(describe(error, m_document.wording()));
            const bool canAsk = decimalMark == 0 && error.message().id == TableNumbers::ambiguousId;
            decimalMark = canAsk ? askDecimalMark(cause) : '\0';
            if (decimalMark == 0) {
                m_notice.tell(Tone::Bad, {tr("Nothing was pasted: %1").arg(cause)});
                return;
            }
        }
    }
}

char LoadPaster::askDecimalMark(const QString& cause) {
    QMessageBox box(QMessageBox::Question, tr("Paste loads"), cause, QMessageBox::Cancel, m_notice.window());
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(tr("Which is the decimal mark of these numbers?"));
    const QPushButton* point = box.addButton(tr("&Point, as in 12.5"), QMessageBox::AcceptRole);
    const QPushButton* comma = box.addButton(tr("Co&mma, as in 12,5"), QMessageBox::AcceptRole);
    box.exec();
    if (box.clickedButton() == point) {
        return '.';
    }
    return box.clickedButton() == comma ? ',' : '\0';
}

std::optional<ImportedForces> LoadPaster::readLoads(const QMimeData& data, char decimalMark) {
    if (const std::optional<ImportedMember> exact = exactLoadsOf(data)) {
        return ImportedForces{.members = {*exact}};
    }
    PastedTable pasted = recognisePaste(data.text().toStdString(), m_document.wording().units, decimalMark);
    if (const Column* column = m_document.current()) {
        pasted.settings.torsion = statedTorsion(*column);
    }
    try {
        ImportedForces forces = importPaste(pasted.table, pasted.mapping, pasted.settings);
        if (forces.questions.empty() && !forces.members.empty()) {
            return forces;
        }
    } catch (const InputError& error) {
        if (error.message().id != needsUnitsId) {
            throw;
        }
    }
    ImportDialog dialog(m_document, pasted, m_notice.window());
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.forces()) : std::nullopt;
}

void LoadPaster::pasteLoads(const QMimeData& data, char decimalMark, bool replace) {
    const Wording& wording = m_document.wording();
    const std::optional<ImportedForces> forces = readLoads(data, decimalMark);
    if (!forces || m_document.current() == nullptr) {
        return;
    }
    const ImportedMember& pasted = forces->members.front();
    Column changed = withPastedLoads(*m_document.current(), pasted, replace);
    nameLastLoads(changed.loads, pasted.loads.size(), wording);
    m_document.editCurrent(tr("Paste loads"), [&](Column& column) { column = changed; });
    QStringList warnings;
    for (const InputWarning& warning : forces->notes) {
        warnings.append(toQt(describe(warning.place, warning.message, wording)));
    }
    m_notice.tell(Tone::Caution, warnings);
    if (!replace && !pasted.loads.empty() && m_document.current() != nullptr) {
        m_document.selectLoad(m_document.current()->loads.back().id);
    }
}

void LoadPaster::pasteNumbers(const QString& text, char decimalMark, const QModelIndex& cell) {
    const LoadField field = loadFields(m_document.wording()).at(cell.column());
    const Unit unit = m_document.wording().unit(field.dimension);
    const std::vector<std::optional<double>> numbers = numbersFromColumn(text, field.title(), decimalMark);
    if (const Column* column = m_document.current()) {
        requireRoomForLoads(*column, static_cast<std::size_t>(cell.row()) + numbers.size());
    }
    m_document.editCurrent(tr("Paste “%1”").arg(field.title()), [&](Column& column) {
        std::size_t row = cell.row();
        for (const std::optional<double> number : numbers) {
            if (row == column.loads.size()) {
                column.loads.push_back(freshLoad(column, LoadKind::Design, m_document));
            }
            if (Load& load = column.loads[row++]; field.isRelevantTo(load, column)) {
                field.set(load, number ? QVariant(unit.toInternal(*number)) : QVariant());
            }
        }
    });
    m_notice.hide();
}

} // namespace prumo::ui
