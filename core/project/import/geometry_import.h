#pragma once

#include "core/project/import/table_geometry.h"
#include "core/project/import/workbook_geometry.h"

namespace prumo {

/// The geometry's part in `importForces`. Every function may throw InputError.
class GeometryImport {
public:
    /// The arguments must outlive this object.
    GeometryImport(const ForceRows& rows, std::span<const Table> workbook);

    /// The table's columns that it reads.
    [[nodiscard]] const std::vector<std::size_t>& columns() const { return m_table.columns(); }
    /// Reads every member's, and takes out those of steel.
    void read(std::vector<MemberRows>& members, std::vector<InputWarning>& notes);
    /// Gives the members theirs, with their lengths settled, and the building its storeys.
    void complete(ImportedForces& imported) const;

private:
    const ForceRows& m_rows;
    TableGeometry m_table;
    WorkbookGeometry m_workbook;
    std::map<std::string, MemberGeometry, std::less<>> m_members;
};

} // namespace prumo
