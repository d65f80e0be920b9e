#pragma once

#include "core/project/import/geometry_cells.h"
#include "core/project/import/member_geometry.h"

#include <deque>

namespace prumo {

/// The geometry in the other sheets of an ETABS workbook. Every function may throw InputError.
class WorkbookGeometry {
public:
    /// The sheets and the mapping must outlive this object.
    WorkbookGeometry(std::span<const Table> sheets, const TableMapping& mapping);

    /// Fills in what `geometry` lacks. `label` is a pier's where the mapping's members are piers.
    void complete(MemberGeometry& geometry, std::string_view label, std::string_view storey) const;
    /// From the story definitions; or else from the highest joints, or the tops of the piers, of each storey.
    [[nodiscard]] ImportedStoreys storeys() const;

private:
    /// A sheet with a title, headings and perhaps units above its rows.
    class Sheet {
    public:
        using Key = std::pair<std::string_view, std::string_view>;

        Sheet(const Table& table, std::size_t headerRow, const TableMapping& mapping);

        /// `headings` are folded names, parted by spaces.
        [[nodiscard]] bool hasAll(std::initializer_list<std::string_view> headings) const;
        [[nodiscard]] bool isTitled(std::initializer_list<std::string_view> words) const;
        [[nodiscard]] std::span<const std::size_t> rows() const { return m_rows; }
        /// The rows with these texts under `heading` and, if the sheet has one, under "Story".
        [[nodiscard]] std::vector<std::size_t> find(std::string_view heading, std::string_view name,
                                                    std::string_view storey = {}) const;
        [[nodiscard]] std::string_view text(std::size_t row, std::string_view headings) const;
        [[nodiscard]] std::optional<double> value(std::size_t row, std::string_view headings,
                                                  const Extent& extent) const;

    private:
        [[nodiscard]] const GeometryCells* cells(std::string_view headings) const;

        std::string m_title; ///< folded, with the sheet's name
        TableNumbers m_numbers;
        std::vector<std::size_t> m_rows;
        std::vector<std::pair<std::string, GeometryCells>> m_columns;
        mutable std::map<std::string_view, std::multimap<Key, std::size_t>>
            m_indices; ///< by heading, made on first use
    };

    [[nodiscard]] const Sheet* sheetWith(std::initializer_list<std::string_view> headings,
                                         std::initializer_list<std::string_view> titles = {}) const;
    [[nodiscard]] MemberGeometry ofFrame(std::string_view label, std::string_view storey) const;
    [[nodiscard]] MemberGeometry ofPier(std::string_view label, std::string_view storey) const;
    void defineSection(MemberGeometry& geometry) const;
    void defineConcrete(MemberGeometry& geometry) const;
    [[nodiscard]] Rectangle rectangleOf(double width, double depth) const;
    [[nodiscard]] ImportedStoreys definedStoreys(const Sheet& sheet) const;

    const TableMapping& m_mapping;
    std::deque<Sheet> m_sheets; ///< which never moves them
};

} // namespace prumo
