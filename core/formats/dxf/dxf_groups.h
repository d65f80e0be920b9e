#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

/// The text of a DXF file as groups and records. dxflib is of no use for reading: it accepts any text, reads a broken
/// number as 0, trusts every count, and drops the widths of polylines.
namespace prumo::dxf {

/// The group codes, by what they hold in most records.
namespace code {
inline constexpr int type = 0;
inline constexpr int name = 2;
inline constexpr int layer = 8;
inline constexpr int variable = 9;
inline constexpr int x = 10;
inline constexpr int secondX = 11;
inline constexpr int toY = 10; ///< from the code of an x to that of its y
inline constexpr int radius = 40;
inline constexpr int bulge = 42;
inline constexpr int startAngle = 50;
inline constexpr int endAngle = 51;
inline constexpr int invisible = 60;
inline constexpr int colour = 62;
inline constexpr int paperSpace = 67;
inline constexpr int flags = 70;
inline constexpr int count = 90;
inline constexpr int normalX = 210;
inline constexpr int normalY = 220;
inline constexpr int normalZ = 230;
} // namespace code

struct Group {
    int code = 0;
    std::string_view value;
    int line = 0;
};

/// A run of groups, of which there is at least one; as a rule an entity or a table's entry. Its functions throw
/// InputError, with the line, for a broken number.
struct Record {
    std::span<const Group> groups;
    std::string_view file;

    [[nodiscard]] std::string_view type() const { return groups.front().value; }
    /// The first with this code, or null.
    [[nodiscard]] const Group* find(int code) const;
    [[nodiscard]] std::string_view text(int code) const;
    [[nodiscard]] double numberOf(const Group& group) const;
    [[nodiscard]] double number(int code, double absent) const;
    /// Also throws where it is missing.
    [[nodiscard]] double required(int code) const;
    [[nodiscard]] bool hasFlag(int code, int bit) const;
    /// A run from each group with this code up to the next.
    [[nodiscard]] std::vector<Record> splitAt(int code) const;
    [[noreturn]] void refuseAsIncomplete() const;

    std::string_view entity = groups.front().value; ///< the type of the record that this run is part of
};

/// The groups up to EOF, which refer to `text`. Throws InputError, with the line, for anything but a whole DXF file.
[[nodiscard]] std::vector<Group> splitGroups(std::string_view text, const std::string& file);

} // namespace prumo::dxf
