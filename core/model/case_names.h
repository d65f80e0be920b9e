#pragma once

#include "core/model/load.h"

#include <span>
#include <string_view>

namespace prumo {

/// What a load's name suggests that it is.
enum class CaseHint : std::uint8_t {
    None,
    Combination, ///< "ULS 3", "1.2D+1.6L"
    Service,     ///< "SLS 1", "D+L": a combination, but with no factors
    Permanent,
    Live,
    Wind,
    Snow,
    OtherAction, ///< unfactored, and of no kind that its name alone settles: an earthquake, temperature
};

/// A hint for each of the names of one table or column. They are judged together, since "D" is a dead load beside
/// "L", and only a letter beside "A", "B" and "C".
[[nodiscard]] std::vector<CaseHint> hintsOfNames(std::span<const std::string_view> names);

/// What a combination's name says outright: "ELS Rara" is of service, "ULS 3" and "1.2D+1.6L" are ultimate, and
/// "Comb 1" and "G+Q" do not tell.
enum class StateInName : std::uint8_t { Untold, Service, Ultimate };
[[nodiscard]] StateInName limitStateNamed(std::string_view name);

/// Whether a table's title says that its forces have no factors: "Esforços característicos", "Unfactored loads".
[[nodiscard]] bool titlesUnfactoredForces(std::string_view title);

/// "ULS", "ACC" or "SLS:CHR": a whole limit state, and no one combination of it as "ULS 3" or "ULS wind X" is.
[[nodiscard]] bool namesWholeLimitState(std::string_view name);

/// The 1.2 of "1.2D+1.6L". Nothing unless the name gives factors, and a permanent load.
[[nodiscard]] std::optional<double> permanentFactorNamed(std::string_view name);

/// A wind or an earthquake, alone or in a combination: "WX", "G+0,7Q+V1".
[[nodiscard]] bool namesLateralLoad(std::string_view name);

/// "EQX", "Sismo" or "1.2D+1.0E"
[[nodiscard]] bool namesEarthquake(std::string_view name);

/// "1.4D", "1,35 G1 + 1,35 G2" or "ULS dead": a combination of permanent loads and nothing else.
[[nodiscard]] bool namesPermanentAlone(std::string_view name);

/// "FIRE 1", "ELU incêndio" or "ACC 6.11b": a combination that has the factors of a fire or another accident.
[[nodiscard]] bool namesFireOrAccident(std::string_view name);

/// What the name of an unfactored case says of its earthquake.
struct EarthquakeName {
    enum class Along : std::uint8_t { Untold, X, Y, Z, Vertical };

    bool isEarthquake = false; ///< it may be one: "EQX", "E", "SX"
    Along along = Along::Untold;
    bool isSpectrum = false; ///< "RSX", "Espectro Y"

    [[nodiscard]] bool mayBeVertical() const { return isEarthquake && along >= Along::Z; }
};
[[nodiscard]] EarthquakeName readEarthquakeName(std::string_view name);

/// Whether a combination holds an earthquake.
enum class Holds : std::uint8_t { Untold, No, Maybe, Yes };

/// Yes only where every word is known and every factor is one of a seismic combination, since a wrong mark may lower
/// the materials' factors. "1.4G+1.4E" is earth pressure, and "ULS no seismic" has none.
[[nodiscard]] Holds earthquakeInCombination(std::string_view name, bool hasMaxAndMinRows = false);

[[nodiscard]] bool isUnfactored(CaseHint hint);
[[nodiscard]] std::optional<LoadKind> kindOf(CaseHint hint);

} // namespace prumo
