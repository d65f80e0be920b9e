#pragma once

#include "core/codes/code_info.h"
#include "core/mechanics/strength_model.h"

/// Options that several codes read, each with its own default.
namespace prumo::options {

inline constexpr std::string_view gammaC = "gamma_c";
inline constexpr std::string_view gammaS = "gamma_s";
inline constexpr std::string_view gammaG = "gamma_g";
inline constexpr std::string_view gammaGFavourable = "gamma_g_favourable";
inline constexpr std::string_view gammaQ = "gamma_q";
inline constexpr std::string_view concreteLaw = "concrete_law";
inline constexpr std::string_view barsDisplaceConcrete = "bars_displace_concrete";

struct PartialFactors {
    double concrete = 1.0;
    double steel = 1.0;
    double permanent = 1.0;
    double variable = 1.0;
};

void addPartialFactors(std::vector<OptionSpec>& specs, const PartialFactors& defaults);
void addSectionModel(std::vector<OptionSpec>& specs, ConcreteLaw law, bool displaces);

/// Sets the law and the displaced concrete from the column's options.
void applySectionModel(StrengthModel& model, const CodeInfo& info, const Column& column);

} // namespace prumo::options
