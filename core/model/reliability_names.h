#pragma once

#include "core/model/names.h"

namespace prumo {

template <>
struct Names<Variable> {
    static constexpr auto all = std::to_array<Named<Variable>>({
        {Variable::ConcreteStrength, "fc", PRUMO_TEXT("core", "Concrete strength")},
        {Variable::TensileStrength, "fct", PRUMO_TEXT("core", "Tensile strength")},
        {Variable::ConcreteModulus, "ec", PRUMO_TEXT("core", "Concrete modulus")},
        {Variable::YieldStress, "fy", PRUMO_TEXT("core", "Yield stress")},
        {Variable::SteelModulus, "es", PRUMO_TEXT("core", "Steel modulus")},
        {Variable::Width, "b", PRUMO_TEXT("core", "Side along x")},
        {Variable::Depth, "h", PRUMO_TEXT("core", "Side along y")},
        {Variable::EffectiveDepth, "d", PRUMO_TEXT("core", "Effective depth")},
        {Variable::Permanent, "g", PRUMO_TEXT("core", "Permanent load")},
        {Variable::Live, "q", PRUMO_TEXT("core", "Live load")},
        {Variable::ResistanceModel, "theta_r", PRUMO_TEXT("core", "Resistance model")},
        {Variable::LoadModel, "theta_s", PRUMO_TEXT("core", "Load model")},
    });
};

template <>
struct Names<Distribution> {
    static constexpr auto all = std::to_array<Named<Distribution>>({
        {Distribution::Normal, "normal", PRUMO_TEXT("core", "Normal")},
        {Distribution::Lognormal, "lognormal", PRUMO_TEXT("core", "Lognormal")},
        {Distribution::Gumbel, "gumbel", PRUMO_TEXT("core", "Gumbel")},
    });
};

inline constexpr std::size_t variableCount = Names<Variable>::all.size();

[[nodiscard]] constexpr std::size_t indexOf(Variable variable) {
    return static_cast<std::size_t>(variable);
}

} // namespace prumo
