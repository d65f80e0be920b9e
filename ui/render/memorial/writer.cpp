#include "ui/render/memorial/writer.h"

#include "ui/render/text/qt_wording.h"

#include <algorithm>

namespace prumo::ui::report {
namespace {

RichText withTrueMinus(const std::string& digits) {
    return toQt(digits).replace(u'-', u'−');
}

} // namespace

RichText Writer::text(Text text) const {
    return RichText::withSymbols(toQt(m_wording.text(text)));
}

RichText Writer::text(Text pattern, std::vector<Argument> arguments) const {
    return text(Message{{}, pattern, std::move(arguments)});
}

RichText Writer::text(const Message& message) const {
    const std::string worded = m_wording.text(message);
    const bool isAmbiguous = std::ranges::any_of(message.arguments, [](const Argument& argument) {
        const auto* own = std::get_if<std::string>(&argument.value);
        return own != nullptr && own->find('_') != std::string::npos;
    });
    return isAmbiguous ? literal(worded) : RichText::withSymbols(toQt(worded));
}

RichText Writer::literal(std::string_view text) {
    return toQt(text);
}

RichText Writer::symbol(std::string_view name) {
    return RichText::symbol(toQt(name));
}

RichText Writer::number(std::optional<double> value, Dimension dimension, int extraDecimals) const {
    if (!value || !std::isfinite(*value)) {
        return literal("–");
    }
    const Unit unit = m_wording.unit(dimension);
    return withTrueMinus(m_wording.fixed(unit.fromInternal(*value), unit.decimals + extraDecimals));
}

RichText Writer::quantity(double value, Dimension dimension) const {
    return withTrueMinus(m_wording.quantity({value, dimension}));
}

RichText Writer::equality(std::string_view shared, double value, Dimension dimension) const {
    return ownSymbol(shared) + literal("\u00a0=\u00a0") + quantity(value, dimension);
}

RichText Writer::ratio(std::optional<double> value) const {
    return number(value > 1.0 ? std::max(*value, 1.001) : value, Dimension::None);
}

RichText Writer::print(const Cell& cell, const DataColumn& column) const {
    RichText words;
    if (const Message* message = cell.message()) {
        words = text(*message);
    } else if (const auto* value = std::get_if<double>(&cell.value)) {
        words = column.kind == DataColumn::Kind::Ratio ? ratio(*value) : withTrueMinus(column.text(*value, m_wording));
    } else {
        words = literal(textOf(cell, m_wording));
    }
    if (!cell.note.empty()) {
        words = words + literal(" (" + cell.note + ")");
    }
    return cell.bold ? words.emboldened() : words;
}

TableBlock Writer::print(const DataTable& data) const {
    std::vector<TableColumn> columns;
    for (const DataColumn& column : data.columns) {
        columns.push_back({column.symbol.empty() ? print(column.heading, column) : ownSymbol(column.symbol),
                           column.kind == DataColumn::Kind::Words ? std::nullopt : std::optional(column.dimension)});
    }
    TableBlock result = table(columns);
    for (const DataRow& row : data.rows) {
        TableBlock::Row& printed = result.rows.emplace_back();
        printed.tone = row.bold && row.tone == Tone::Plain ? Tone::Total : row.tone;
        for (std::size_t index = 0; index < data.columns.size(); ++index) {
            printed.cells.push_back(print(row.cells.at(index), data.columns[index]));
        }
    }
    return result;
}

TableBlock Writer::printAcross(const DataTable& data) const {
    TableBlock result{.alignments = std::vector<Qt::Alignment>(data.rows.size() + 1, Qt::AlignHCenter)};
    result.alignments.front() = Qt::AlignLeft;
    for (std::size_t index = 0; index < data.columns.size(); ++index) {
        const DataColumn& column = data.columns[index];
        RichText label = ownSymbol(column.symbol);
        if (!column.heading.isBlank()) {
            label = label + literal(label.isEmpty() ? "" : ", ") + print(column.heading, column);
        }
        if (const std::string unit(column.unit(m_wording).symbol); !unit.empty()) {
            label = label + literal(" (" + unit + ")");
        }
        TableBlock::Row row{.cells = {std::move(label)}, .tone = Tone::Total, .cellTones = {Tone::Plain}};
        for (const DataRow& item : data.rows) {
            const Cell& cell = item.cells.at(index);
            row.cells.push_back(print(cell, column));
            row.cellTones.push_back(cell.tone);
            row.tone = cell.isBlank() ? row.tone : Tone::Plain;
        }
        result.rows.push_back(std::move(row));
    }
    return result;
}

TableBlock Writer::table(const std::vector<TableColumn>& columns) const {
    TableBlock result{.headers = {{}, {}}};
    for (const TableColumn& column : columns) {
        result.alignments.emplace_back(column.dimension ? Qt::AlignRight : Qt::AlignLeft);
        result.headers[0].push_back(column.heading);
        result.headers[1].push_back(literal(m_wording.unit(column.dimension.value_or(Dimension::None)).symbol));
    }
    if (std::ranges::all_of(result.headers[1], &RichText::isEmpty)) {
        result.headers.pop_back();
    }
    return result;
}

TableBlock Writer::facts(const std::vector<std::pair<RichText, RichText>>& entries, std::size_t pairs) {
    TableBlock result{.alignments = std::vector<Qt::Alignment>(2 * pairs, Qt::AlignLeft), .labelled = true};
    // Down the first pair of columns, then down the next.
    result.rows.resize((entries.size() + pairs - 1) / pairs);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        std::vector<RichText>& cells = result.rows[index % result.rows.size()].cells;
        cells.insert(cells.end(), {entries[index].first, entries[index].second});
    }
    return result;
}

void Writer::heading(int level, RichText text, QStringList anchors, const QString& number) {
    anchors.prepend(QStringLiteral("heading/%1").arg(++m_headings));
    add(Heading{level, number, std::move(text), level <= m_listedLevel}, std::move(anchors));
}

void Writer::introduce(RichText text) {
    add(Paragraph{.text = std::move(text), .keepWithNext = true});
}

void Writer::remark(RichText text) {
    add(Paragraph{std::move(text), Tone::Muted});
}

void Writer::step(const TraceLine& line, QStringList anchors) {
    Step step{text(line.info.title), equationOf(line, m_wording), literal(line.info.clause)};
    if (step.equation.worked != Equation::Worked::WithUnits) {
        step.title =
            step.title + literal(step.equation.worked == Equation::Worked::InPounds ? " [lb,\u00a0in,\u00a0psi]"
                                                                                    : " [N,\u00a0mm,\u00a0MPa]");
    }
    if (line.kind == TraceLine::Kind::Requirement) {
        step.outcome = text(line.satisfied ? PRUMO_TEXT("core", "met") : PRUMO_TEXT("core", "NOT MET")).plain();
        step.tone = line.satisfied ? Tone::Good : Tone::Bad;
    }
    add(std::move(step), std::move(anchors));
}

} // namespace prumo::ui::report
