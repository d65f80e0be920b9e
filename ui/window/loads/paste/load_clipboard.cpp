#include "ui/window/loads/paste/load_clipboard.h"

#include "core/io/export/output_table.h"
#include "core/io/project/project_file.h"
#include "core/io/tables/table_numbers.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/loads/load_fields.h"

#include <QMimeData>

namespace prumo::ui {
namespace {

constexpr auto exactLoadsFormat = "application/x-prumo-loads";

OutputCell loadCell(const LoadField& field, const Load& load, const Wording& wording) {
    const QVariant value = field.get(load);
    if (!value.isValid() || !field.applies(load)) {
        return {};
    }
    if (field.isNumber()) {
        return wording.unit(field.dimension).fromInternal(value.toDouble());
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
    const Wording& wording = document.wording();
    OutputTable table;
    table.rows.resize(loads.size());
    for (const LoadField& field : loadFields()) {
        const bool basic = field.type != LoadField::Type::OptionalNumber && !field.appliesTo && !field.isNeededBy;
        if (basic || isInUse(field, loads)) {
            const QString unit = toQt(wording.unit(field.dimension).symbol);
            table.headings.push_back(
                (unit.isEmpty() ? field.title() : QStringLiteral("%1 (%2)").arg(field.title(), unit)).toStdString());
            for (std::size_t row = 0; row < loads.size(); ++row) {
                table.rows[row].push_back(loadCell(field, loads[row], wording));
            }
        }
    }
    Column carrier;
    carrier.loads = loads;
    if (document.current() != nullptr) {
        carrier.importDoubts = document.current()->importDoubts;
    }
    auto data = std::make_unique<QMimeData>();
    data->setText(toQt(toCsv(table, CsvStyle::forClipboard(wording.decimalMark))));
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

} // namespace prumo::ui
