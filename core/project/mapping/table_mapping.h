#pragma once

#include "core/base/input_error.h"
#include "core/model/names.h"

namespace prumo {

/// What a column of a force table can hold. A row is either a whole load, or one station of a load.
enum class TableField : std::uint8_t {
    Member,
    Storey,
    Load,
    Kind, ///< a kind of load, or an analysis program's type of case
    Step, ///< Max, Min, Mode
    StepNumber,
    Group,   ///< of loads that never act together
    Station, ///< a distance, or a word such as "top"
    N,
    Mx, ///< at the station; with no station, along the whole member
    My,
    MxTop,
    MxBottom,
    MyTop,
    MyBottom,
    MxMid,
    MyMid,
    Vx,
    Vy,
    MxTopSway,
    MxBottomSway,
    MyTopSway,
    MyBottomSway,
    T, ///< torque
};

/// What a column of a force table can say of a member itself.
enum class GeometryField : std::uint8_t {
    B,
    H,
    Diameter,
    Section, ///< "20x50", "Ø40" or a name
    Strength,
    Material,     ///< a name, such as "C30"
    StoreyHeight, ///< from floor to floor
    BeamDepth,
    ClearLength,
    Length,
};

/// How a table's columns, axes and signs become Prumo's. It can be saved as a preset.
struct TableMapping {
    std::string name;
    /// Each field's heading, whatever its letter case and unit; "#3" is the third column, and "A/B{2}" the second part
    /// of each cell under "A/B".
    std::map<TableField, std::string> headings;

    bool compressionNegative = false;
    bool swapAxes = false; ///< the table's Mx bends along x, so it is our My; the shears swap too
    bool flipMx = false;   ///< of our Mx, after any swap
    bool flipMy = false;
    bool flipBottom = false;      ///< in the table, the same sign at both ends means double curvature
    bool stationsFromTop = false; ///< station 0 is the top

    // For a table that does not give its units; a moment is a force times a length. Empty if not known.
    std::string forceUnit;
    std::string lengthUnit;
    char decimalMark = 0; ///< 0 to learn it from the numbers

    /// The headings of columns that may hold forces, and that the user has chosen to leave out.
    std::vector<std::string> ignored;

    bool stationsAreNodes = false; ///< each names an end of the member, as a column headed "Node" does in any case
    bool endForces = false;        ///< those that the nodes put on the member, so every sign turns at its far end

    std::map<GeometryField, std::string> geometry; ///< headings, read only where the geometry is wanted
    std::string sectionUnit;                       ///< of sides and beam depths that give none

    [[nodiscard]] bool has(TableField field) const { return headings.contains(field); }
    bool operator==(const TableMapping&) const = default;
};

/// For a table with the moments M2 and M3 of ETABS and SAP2000, whether Prumo's x and y then show the section from
/// below, as the mirror image of its plan. Nothing for any other table.
[[nodiscard]] std::optional<bool> isSeenFromBelow(const TableMapping& mapping);

/// Whether what an analysis program calls a section's depth lies along x. It follows the moment that bends along it, M3
/// or MY.
[[nodiscard]] bool hasDepthAlongX(const TableMapping& mapping);

/// The field of a load that a field of the table fills.
struct MappedField {
    TableField field{};
    bool isNegated = false;
};

[[nodiscard]] MappedField targetOf(TableField field, const TableMapping& mapping);

/// A preset's text, which is JSON.
[[nodiscard]] std::string mappingText(const TableMapping& mapping);
/// Throws InputError; also for an unknown key, since a misspelt sign would change the loads.
[[nodiscard]] TableMapping parseMapping(std::string_view text, const std::string& file = {});
[[nodiscard]] TableMapping readMapping(const std::string& path);

template <>
struct Names<TableField> {
    static constexpr auto all = std::to_array<Named<TableField>>({
        {TableField::Member, "member", PRUMO_TEXT("core", "Column")},
        {TableField::Storey, "storey", PRUMO_TEXT("core", "Storey")},
        {TableField::Load, "load", PRUMO_TEXT("core", "Load")},
        {TableField::Kind, "kind", PRUMO_TEXT("core", "Kind of load")},
        {TableField::Step, "step", PRUMO_TEXT("core", "Step (Max, Min, Mode)")},
        {TableField::StepNumber, "step_number", PRUMO_TEXT("core", "Step number")},
        {TableField::Group, "group", PRUMO_TEXT("core", "Group of alternatives")},
        {TableField::Station, "station", PRUMO_TEXT("core", "Station")},
        {TableField::N, "n", PRUMO_TEXT("core", "Axial force")},
        {TableField::Mx, "mx", PRUMO_TEXT("core", "Mx at the station")},
        {TableField::My, "my", PRUMO_TEXT("core", "My at the station")},
        {TableField::MxTop, "mx_top", PRUMO_TEXT("core", "Mx at the top")},
        {TableField::MxBottom, "mx_bottom", PRUMO_TEXT("core", "Mx at the bottom")},
        {TableField::MyTop, "my_top", PRUMO_TEXT("core", "My at the top")},
        {TableField::MyBottom, "my_bottom", PRUMO_TEXT("core", "My at the bottom")},
        {TableField::MxMid, "mx_mid", PRUMO_TEXT("core", "Mx at mid-height")},
        {TableField::MyMid, "my_mid", PRUMO_TEXT("core", "My at mid-height")},
        {TableField::Vx, "vx", PRUMO_TEXT("core", "Shear along x")},
        {TableField::Vy, "vy", PRUMO_TEXT("core", "Shear along y")},
        {TableField::MxTopSway, "mx_top_sway", PRUMO_TEXT("core", "Sway Mx at the top")},
        {TableField::MxBottomSway, "mx_bottom_sway", PRUMO_TEXT("core", "Sway Mx at the bottom")},
        {TableField::MyTopSway, "my_top_sway", PRUMO_TEXT("core", "Sway My at the top")},
        {TableField::MyBottomSway, "my_bottom_sway", PRUMO_TEXT("core", "Sway My at the bottom")},
        {TableField::T, "t", PRUMO_TEXT("core", "Torque")},
    });
};

template <>
struct Names<GeometryField> {
    static constexpr auto all = std::to_array<Named<GeometryField>>({
        {GeometryField::B, "b", PRUMO_TEXT("core", "Side b, along x")},
        {GeometryField::H, "h", PRUMO_TEXT("core", "Side h, along y")},
        {GeometryField::Diameter, "diameter", PRUMO_TEXT("core", "Diameter")},
        {GeometryField::Section, "section", PRUMO_TEXT("core", "Section, as b × h")},
        {GeometryField::Strength, "fck", PRUMO_TEXT("core", "Concrete's strength")},
        {GeometryField::Material, "material", PRUMO_TEXT("core", "Material")},
        {GeometryField::StoreyHeight, "storey_height", PRUMO_TEXT("core", "Storey height")},
        {GeometryField::BeamDepth, "beam_depth", PRUMO_TEXT("core", "Beam depth")},
        {GeometryField::ClearLength, "clear_length", PRUMO_TEXT("core", "Clear length")},
        {GeometryField::Length, "length", PRUMO_TEXT("core", "Length")},
    });
};

/// Force, Moment, MemberLength, or None for a field of words.
[[nodiscard]] constexpr Dimension dimensionOf(TableField field) {
    if (field == TableField::N || field == TableField::Vx || field == TableField::Vy) {
        return Dimension::Force;
    }
    if (field == TableField::Station) {
        return Dimension::MemberLength;
    }
    return field > TableField::N ? Dimension::Moment : Dimension::None;
}

} // namespace prumo
