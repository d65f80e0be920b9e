#pragma once

#include "core/model/project.h"

#include <span>

namespace prumo {

/// A line alone does not place a column: it needs its storey too.
[[nodiscard]] inline bool isInLine(const Column& column) {
    return !column.line.empty() && !column.storey.empty();
}

/// How a project's columns stack and group. It holds their positions in `Project::columns`, so it lasts until a column
/// is added, removed or moved to another line, storey or group.
class BuildingIndex {
public:
    using Rows = std::vector<std::size_t>;
    using RowsByName = std::map<std::string, Rows, std::less<>>;

    BuildingIndex() = default;
    explicit BuildingIndex(const Project& project);

    /// From the bottom up: as `Project::storeys` lists them, and otherwise as their names suggest.
    [[nodiscard]] const std::vector<std::string>& storeys() const { return m_storeys; }
    /// The place of a storey in `storeys`; -1 for any other name.
    [[nodiscard]] int levelOf(std::string_view storey) const;

    /// The columns that have both a line and a storey, from the bottom up.
    [[nodiscard]] const RowsByName& lines() const { return m_lines; }
    /// With P2 before P10.
    [[nodiscard]] std::vector<std::string> lineNames() const;
    [[nodiscard]] std::span<const std::size_t> line(std::string_view name) const;
    [[nodiscard]] std::span<const std::size_t> group(std::string_view name) const;

    /// The column on the nearest lower storey of the same line; of several, the one with the most steel.
    [[nodiscard]] const Column* columnBelow(const Project& project, const Column& column) const;
    /// False for a column that is in no line.
    [[nodiscard]] bool isAtTopOfLine(const Project& project, const Column& column) const;
    [[nodiscard]] std::optional<BarsBelow> barsBelow(const Project& project, const Column& column) const;

private:
    std::vector<std::string> m_storeys;
    std::map<std::string, int, std::less<>> m_levels;
    RowsByName m_lines;
    RowsByName m_groups;
};

/// A copy to check, in which every column knows the bars that rise into it and its place in a seismic frame, and so can
/// be taken out on its own.
[[nodiscard]] Project withBarsBelow(Project project);

/// "Basement", "L3" and "Cobertura" do; "Tipo" and "Garagem" do not.
[[nodiscard]] bool nameTellsHeight(const std::string& storey);

/// Compares runs of digits as numbers.
[[nodiscard]] bool comesBefore(std::string_view one, std::string_view other);

} // namespace prumo
