#pragma once

#include "core/codes/en1992/en1992.h"

namespace prumo::en1992 {

/// The keys of the nationally determined parameters, and of the code's other choices.
namespace parameter {
inline constexpr std::string_view alphaCc = "alpha_cc";
inline constexpr std::string_view gammaCE = "en_gamma_ce";
inline constexpr std::string_view inverseTheta0 = "en_inverse_theta0";
inline constexpr std::string_view slendernessConstant = "en_slenderness_constant";
inline constexpr std::string_view curvatureDivisor = "en_curvature_c";
inline constexpr std::string_view psi0Live = "en_psi0_live";
inline constexpr std::string_view psi0Wind = "en_psi0_wind";
inline constexpr std::string_view psi0Snow = "en_psi0_snow";
inline constexpr std::string_view psi2Snow = "en_psi2_snow";
inline constexpr std::string_view shearConstant = "en_shear_constant";
inline constexpr std::string_view largestCotTheta = "en_largest_cot_theta";
inline constexpr std::string_view fullStruts = "en_full_struts";
inline constexpr std::string_view coverDeviation = "en_cover_deviation_mm";
inline constexpr std::string_view leastSteelRatio = "en_least_steel_ratio";
inline constexpr std::string_view largestSteelRatio = "en_largest_steel_ratio";
inline constexpr std::string_view leastBar = "en_least_bar_mm";
inline constexpr std::string_view tieSpacingInBars = "en_tie_spacing_in_bars";
inline constexpr std::string_view largestTieSpacing = "en_largest_tie_spacing_mm";
} // namespace parameter

/// With their recommended values.
void addParameters(std::vector<OptionSpec>& specs);

[[nodiscard]] inline double parameterOf(const Column& column, std::string_view key) {
    return code().info().number(column, key);
}

} // namespace prumo::en1992
