#pragma once

#include <string_view>

/// The ids of findings that are read elsewhere than where they are made, as by the search for a layout. Scripts read
/// them too, so none may change.
namespace prumo::finding_id {

inline constexpr std::string_view secondOpinion = "second-opinion";
inline constexpr std::string_view fireSecondOpinion = "fire.second-opinion";
inline constexpr std::string_view noFireSecondOpinion = "fire.no-second-opinion";

inline constexpr std::string_view magnification = "aci.magnification";
inline constexpr std::string_view tooSlender = "nbr.too-slender";
inline constexpr std::string_view torsionStruts = "torsion.struts";
inline constexpr std::string_view steelInFireTables = "fire.bar-limit.steel";

inline constexpr std::string_view seismicAxial = "seismic.axial";
inline constexpr std::string_view seismicClearHeight = "seismic.clear-height";
inline constexpr std::string_view seismicEndSpacing = "seismic.end-spacing";
inline constexpr std::string_view seismicHeldBars = "seismic.held-bars";
inline constexpr std::string_view seismicLapFits = "seismic.lap-fits";
inline constexpr std::string_view seismicLapPlace = "seismic.lap-place";
inline constexpr std::string_view seismicLapSpacing = "seismic.lap-spacing";
inline constexpr std::string_view seismicLargestSteel = "seismic.largest-steel";
inline constexpr std::string_view seismicLeastSide = "seismic.least-side";
inline constexpr std::string_view seismicLeastSteel = "seismic.least-steel";
inline constexpr std::string_view seismicNoHeight = "seismic.no-height";
inline constexpr std::string_view seismicNoQ0 = "seismic.no-q0";
inline constexpr std::string_view seismicNoSds = "seismic.no-sds";
inline constexpr std::string_view seismicProbableBelowNominal = "seismic.probable-below-nominal";
inline constexpr std::string_view seismicSideRatio = "seismic.side-ratio";
inline constexpr std::string_view seismicSpacing = "seismic.spacing";
inline constexpr std::string_view seismicStruts = "seismic.shear-struts";

[[nodiscard]] constexpr bool isSecondOpinion(std::string_view id) {
    return id == secondOpinion || id == fireSecondOpinion || id == noFireSecondOpinion;
}

// Families, each of which has its prefix to itself.

[[nodiscard]] constexpr bool isSeismic(std::string_view id) {
    return id.starts_with("seismic.");
}

[[nodiscard]] constexpr bool isFireLimitOnBars(std::string_view id) {
    return id.starts_with("fire.bar-limit.");
}

[[nodiscard]] constexpr bool isFireLimitOnColumn(std::string_view id) {
    return id.starts_with("fire.limit.");
}

} // namespace prumo::finding_id
