#pragma once

#include "core/base/units.h"
#include "core/project/mapping/table_mapping.h"

#include <span>

namespace prumo {

/// The units to offer where a table gives none. `unitSize` knows their other spellings too.
[[nodiscard]] std::span<const std::string_view> forceUnitNames();
[[nodiscard]] std::span<const std::string_view> lengthUnitNames();

/// The size in N, mm, N·mm or MPa of a unit of force, length, moment or stress as tables write it: "tonf", "kN.m",
/// "[kip-ft]", "kgf/cm²". Nothing if it is no unit of that dimension.
[[nodiscard]] std::optional<double> unitSize(std::string_view text, Dimension dimension);

// The words that force tables use, in English and Portuguese.

/// "Mx top (kN·m)" and "mx_top_knm" both have the name "mxtop".
struct Heading {
    std::string name; ///< folded
    std::string unit; ///< as written; empty if there is none

    explicit Heading(std::string_view text);
};

/// The field that a heading usually means. It says nothing of axes or signs.
[[nodiscard]] std::optional<TableField> fieldNamed(const Heading& heading);
[[nodiscard]] std::optional<GeometryField> geometryFieldNamed(const Heading& heading);
/// "Nk" or "Mxk", as against "Nd" or "N".
[[nodiscard]] bool namesCharacteristicForce(const Heading& heading);
/// "Nd" or "Pu" over the forces, or "Combination" over their names.
[[nodiscard]] bool namesDesignLoads(const Heading& heading);

[[nodiscard]] bool namesTorsion(const Heading& heading);

/// What a column that holds no field is, as far as its heading and unit tell.
enum class ColumnSense : std::uint8_t {
    Unknown,
    Force,    ///< or a moment, or an eccentricity
    Identity, ///< it tells members apart, as "Unique Name" does
    Harmless, ///< a size, a number for reference, or torsion, which is listed as not checked if it is left out
};
[[nodiscard]] ColumnSense senseOf(const Heading& heading);

/// "Live", "permanente", "Combination"
[[nodiscard]] std::optional<LoadKind> loadKindNamed(std::string_view text);

/// "Total", "soma"
[[nodiscard]] bool isTotalWord(std::string_view text);

/// "Max", "mínimo"
[[nodiscard]] bool isExtremeWord(std::string_view text);

/// 0 for "bottom", 0.5 for "mid" and 1 for "top".
[[nodiscard]] std::optional<double> heightNamed(std::string_view text);

/// From the start of a member: 0 for "I" or "I[12]", 0.25 for "1/4", and 1 for "J".
[[nodiscard]] std::optional<double> fractionNamed(std::string_view text);

/// "Node", "nó"
[[nodiscard]] bool namesNode(const Heading& heading);

/// The sides in "20x50", "20/50" or "20 × 50 cm", or the diameter in "Ø40".
struct WrittenSize {
    std::string_view first;
    std::string_view second; ///< empty for a diameter
    std::string_view unit;
};
[[nodiscard]] std::optional<WrittenSize> sizeWritten(std::string_view text);

/// In MPa, of "C30", "C30/37", "fck 35" or "4000Psi".
[[nodiscard]] std::optional<double> strengthInName(std::string_view material);

/// "Steel Tube", "Concrete Encased Rectangle", "S355", "A992Fy50": a shape or a material that is no reinforced
/// concrete.
[[nodiscard]] bool namesSteel(std::string_view text);

/// "5000Psi LW", "LC30/33", "Concreto leve"
[[nodiscard]] bool namesLightweightConcrete(std::string_view material);

/// "yes", "não", "TRUE", "0"
[[nodiscard]] std::optional<bool> truthNamed(std::string_view text);

} // namespace prumo
