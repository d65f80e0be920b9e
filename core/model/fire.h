#pragma once

#include "core/base/axis.h"
#include "core/base/extras.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace prumo {

enum class FireMethod : std::uint8_t { Tabulated, Advanced };
/// Of a rectangle. `PlusX` is the face at x = b/2.
enum class FireFace : std::uint8_t { PlusX, MinusX, PlusY, MinusY };
enum class AggregateKind : std::uint8_t { Siliceous, Calcareous };
enum class FireCurve : std::uint8_t { Iso834, AstmE119 };
enum class Conductivity : std::uint8_t { Upper, Lower };
enum class SteelKind : std::uint8_t { HotRolled, ColdWorked };

/// The fire that a column must stand. Times are in minutes. An empty choice is its first, unless it says otherwise.
struct Fire {
    static constexpr double usualMoisture = 1.5;
    static constexpr double usualDensity = 2300.0;
    static constexpr double usualBowRatio = 0.0025;

    double required = 60.0;
    std::optional<FireMethod> method;
    std::vector<FireFace> exposed;                  ///< empty for the whole outline
    PerAxis<std::optional<double>> effectiveLength; ///< the member's by default
    std::optional<double> designLoadFactor;         ///< ηfi; the code's by default
    std::optional<AggregateKind> aggregate;
    std::optional<double> loadLevel; ///< μfi, in place of the computed one

    // Of the advanced method.
    std::optional<FireCurve> curve; ///< the code's by default
    std::optional<Conductivity> conductivity;
    std::optional<double> moisture; ///< in % of the weight
    std::optional<double> density;  ///< in kg/m³
    std::optional<SteelKind> steel;
    std::optional<double> bowRatio; ///< the bow over the effective length
    Extras extras;

    [[nodiscard]] bool isAdvanced() const { return method == FireMethod::Advanced; }
    [[nodiscard]] bool burns(FireFace face) const { return exposed.empty() || std::ranges::count(exposed, face) > 0; }
    bool operator==(const Fire&) const = default;
};

} // namespace prumo
