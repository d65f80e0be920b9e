#pragma once

#include "core/model/building_index.h"
#include "ui/render/memorial/chapters.h"

namespace prumo::ui::report {

/// Places in `Building::columns`.
using Places = std::vector<std::size_t>;

/// The columns that a building's memorial covers, by line and by code. It refers to the project and the columns.
class Building {
public:
    struct Line {
        std::string name;           ///< empty for the columns that are in no line
        Places places;              ///< from the bottom up
        std::vector<Places> tables; ///< the same, a few under one code at a time
    };
    /// The valid columns of one edition of a code.
    struct UnderCode {
        const CodeInfo* code = nullptr;
        Places places; ///< line by line
    };

    /// `commonTerms` are those of the parts that cover every column.
    Building(const Project& project, std::span<const CheckedColumn> columns, const CodeInfo* commonTerms);

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const BuildingIndex& index() const { return m_index; }
    [[nodiscard]] std::span<const CheckedColumn> columns() const { return m_columns; }
    [[nodiscard]] const CheckedColumn& at(std::size_t place) const { return m_columns[place]; }
    [[nodiscard]] const CodeInfo* commonTerms() const { return m_commonTerms; }
    /// In the order of their names, and last the columns that are in none.
    [[nodiscard]] const std::vector<Line>& lines() const { return m_lines; }
    [[nodiscard]] const std::vector<UnderCode>& codes() const { return m_codes; }
    /// Line by line.
    [[nodiscard]] Places all() const;

    /// "P1, P4 (all storeys); P2 (Ground to Third)"
    [[nodiscard]] std::string namesOf(const Places& places, const Wording& wording) const;
    /// The same; or "all of them", or "all but P3 (Roof)", of `scope`.
    [[nodiscard]] std::string namesAmong(const Places& places, const Places& scope, const Wording& wording) const;
    /// Those of `places` that are in this line, by their storeys: "Ground, Second to Fifth". Empty for none.
    [[nodiscard]] std::string namesIn(const Line& line, const Places& places, const Wording& wording) const;

private:
    const Project& m_project;
    BuildingIndex m_index;
    std::span<const CheckedColumn> m_columns;
    const CodeInfo* m_commonTerms;
    std::vector<Line> m_lines;
    std::vector<UnderCode> m_codes;
};

} // namespace prumo::ui::report
