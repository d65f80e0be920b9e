#include "ui/render/memorial/said_once.h"

#include "ui/render/text/qt_wording.h"

#include <algorithm>
#include <set>
#include <utility>

namespace prumo::ui::report {
namespace {

using Statement = Statements::Statement;

QString wordsOfCells(const std::vector<RichText>& cells) {
    QString words;
    for (const RichText& cell : cells) {
        words += cell.plain() + u'\n';
    }
    return words;
}

void addPlaceOnce(Places& places, std::size_t place) {
    if (places.empty() || places.back() != place) {
        places.push_back(place);
    }
}

/// The blocks that a chapter wrote for many columns, merged.
class MergedChapter {
public:
    MergedChapter(Writer& out, const Building& building, Places scope)
        : m_out(out), m_building(building), m_scope(std::move(scope)) {}

    void add(Block block, std::size_t place) {
        const qsizetype known = m_byText.size();
        const std::size_t index = m_byText.value(wordsOf(block), m_parts.size());
        m_byText.insert(wordsOf(block), index);
        std::vector<TableBlock::Row> rows;
        if (auto* table = std::get_if<TableBlock>(&block.content)) {
            rows = std::exchange(table->rows, {});
        }
        if (m_byText.size() > known) {
            m_parts.push_back({std::move(block)});
        }
        addPlaceOnce(m_parts[index].places, place);
        for (TableBlock::Row& row : rows) {
            m_parts[index].rows.add(std::move(row), place);
        }
    }

    void write() {
        for (Part& part : m_parts) {
            if (auto* heading = std::get_if<Heading>(&part.block.content)) {
                m_out.heading(heading->level, std::move(heading->text));
            } else if (auto* paragraph = std::get_if<Paragraph>(&part.block.content)) {
                writeParagraph(std::move(*paragraph), part.places);
            } else {
                writeTable(std::get<TableBlock>(std::move(part.block.content)), part.rows.all());
            }
        }
    }

private:
    struct Part {
        Block block;
        Places places;
        Statements rows;
    };

    [[nodiscard]] static QString wordsOf(const Block& block) {
        if (const auto* heading = std::get_if<Heading>(&block.content)) {
            return u'#' + heading->text.plain();
        }
        if (const auto* paragraph = std::get_if<Paragraph>(&block.content)) {
            return u'¶' + paragraph->text.plain();
        }
        return wordsOfCells(std::get<TableBlock>(block.content).headers.at(0));
    }

    /// An introduction needs no names: its table has them.
    void writeParagraph(Paragraph paragraph, const Places& places) {
        if (places.size() < m_scope.size() && !paragraph.keepWithNext) {
            paragraph.text = paragraph.text + Writer::literal(" ") +
                             m_out.text(PRUMO_TEXT("core", "For: {columns}."),
                                        {{"columns", m_building.namesAmong(places, m_scope, m_out.wording())}});
        }
        m_out.add(std::move(paragraph));
    }

    /// Whether every column has just one of these rows.
    [[nodiscard]] bool areAlternatives(std::span<const Statement> rows) const {
        std::set<std::size_t> covered;
        std::size_t count = 0;
        for (const Statement& each : rows) {
            covered.insert(each.places.begin(), each.places.end());
            count += each.places.size();
        }
        return count == m_scope.size() && covered.size() == m_scope.size();
    }

    /// Rows on one subject, which is their first cell, stand together, and the commonest comes last.
    void writeTable(TableBlock table, const std::vector<Statement>& rows) {
        const auto holdsForAll = [this](const Statement& each) { return each.places.size() == m_scope.size(); };
        if (std::ranges::all_of(rows, holdsForAll)) {
            std::ranges::transform(rows, std::back_inserter(table.rows), &Statement::row);
            m_out.add(std::move(table));
            return;
        }
        std::vector<std::vector<Statement>> subjects;
        QHash<QString, std::size_t> bySubject;
        for (const Statement& each : rows) {
            const QString subject = each.row.cells.front().plain();
            if (!bySubject.contains(subject)) {
                bySubject.insert(subject, subjects.size());
                subjects.emplace_back();
            }
            subjects[bySubject.value(subject)].push_back(each);
        }
        table.alignments.emplace_back(Qt::AlignLeft);
        table.headers.front().push_back(m_out.text(PRUMO_TEXT("core", "Columns")));
        for (std::vector<Statement>& subject : subjects) {
            std::ranges::stable_sort(subject, {}, [](const Statement& each) { return each.places.size(); });
            for (const Statement& each : subject) {
                const Wording& wording = m_out.wording();
                if (subject.size() > 1 && &each == &subject.back() && each.places.size() > 1 &&
                    areAlternatives(subject)) {
                    addRowWithNames(table, each.row, wording.text(PRUMO_TEXT("core", "all the others")));
                } else {
                    addRowWithNames(table, each.row, m_building.namesAmong(each.places, m_scope, wording));
                }
            }
        }
        m_out.add(std::move(table));
    }

    Writer& m_out;
    const Building& m_building;
    Places m_scope;
    std::vector<Part> m_parts;
    QHash<QString, std::size_t> m_byText;
};

} // namespace

void Statements::add(TableBlock::Row row, std::size_t place) {
    const QString words = wordsOfCells(row.cells);
    if (!m_byText.contains(words)) {
        m_byText.insert(words, m_statements.size());
        row.anchors.clear();
        m_statements.push_back({std::move(row)});
    }
    addPlaceOnce(m_statements[m_byText.value(words)].places, place);
}

void addRowWithNames(TableBlock& table, TableBlock::Row row, const std::string& names) {
    constexpr qsizetype mostInACell = 240;
    QString left = toQt(names);
    while (left.size() > mostInACell && left.lastIndexOf(u' ', mostInACell) > 0) {
        const qsizetype end = left.lastIndexOf(u' ', mostInACell);
        TableBlock::Row next{std::vector<RichText>(row.cells.size()), row.tone};
        row.cells.emplace_back(left.first(end));
        table.rows.push_back(std::exchange(row, std::move(next)));
        left = left.sliced(end + 1);
    }
    row.cells.emplace_back(left);
    table.rows.push_back(std::move(row));
}

void writeOnce(Writer& out, const Building& building, const Places& places, const ColumnChapter& chapter) {
    MergedChapter merged(out, building, places);
    for (const std::size_t place : places) {
        out.throwIfCancelled();
        if (const CheckedColumn& checked = building.at(place); checked.result) {
            Writer own(out.wording());
            own.useTermsOf(termsFor(checked));
            chapter(own, checked.column, *checked.result);
            for (Block& block : own.blocks()) {
                merged.add(std::move(block), place);
            }
        }
    }
    merged.write();
}

} // namespace prumo::ui::report
