#pragma once

#include "ui/render/memorial/building.h"

#include <QHash>

/// What many columns have in common is said once, with the columns that it holds for.
namespace prumo::ui::report {

/// Rows of a table, each with the columns that gave it, in the order in which they first came.
class Statements {
public:
    struct Statement {
        TableBlock::Row row;
        Places places;
    };

    void add(TableBlock::Row row, std::size_t place);
    [[nodiscard]] const std::vector<Statement>& all() const { return m_statements; }

private:
    std::vector<Statement> m_statements;
    QHash<QString, std::size_t> m_byText;
};

/// Adds a row whose last cell is a list of names. A long list runs on in further rows, since a cell is cut at a length.
void addRowWithNames(TableBlock& table, TableBlock::Row row, const std::string& names);

using ColumnChapter = std::function<void(Writer&, const Column&, const ColumnResult&)>;

/// Has `chapter` write of each valid column among `places`, in that column's terms, and prints each heading, paragraph
/// and table row of theirs once. One that does not hold for them all names its columns.
void writeOnce(Writer& out, const Building& building, const Places& places, const ColumnChapter& chapter);

} // namespace prumo::ui::report
