#pragma once

#include "core/io/loads/mapping/table_mapping.h"

// The words that force tables use, in English and Portuguese.
namespace prumo {

/// "Mx top (kN·m)" and "mx_top_knm" both have the name "mxtop".
struct Heading {
    std::string name; ///< folded
    std::string unit; ///< as written; empty if there is none

    explicit Heading(std::string_view text);
};

/// The field that a heading usually means. It says nothing of axes or signs.
[[nodiscard]] std::optional<TableField> fieldNamed(const Heading& heading);
/// "Nk" or "Mxk", as against "Nd" or "N".
[[nodiscard]] bool namesCharacteristicForce(const Heading& heading);
/// "Nd" or "Pu" over the forces, or "Combination" over their names.
[[nodiscard]] bool namesDesignLoads(const Heading& heading);

/// What a column that holds no field is, as far as its heading and unit tell.
enum class ColumnSense : std::uint8_t {
    Unknown,
    Force,    ///< or a moment, or an eccentricity
    Identity, ///< it tells members apart, as "Unique Name" does
    Harmless, ///< a size, a number for reference, or torsion, which Prumo does not check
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

/// "yes", "não", "TRUE", "0"
[[nodiscard]] std::optional<bool> truthNamed(std::string_view text);

} // namespace prumo
