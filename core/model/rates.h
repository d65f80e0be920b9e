#pragma once

#include "core/model/extras.h"

namespace prumo {

/// Prices, in any one currency, and embodied carbon in kg CO₂e. The defaults are round figures for ranking layouts.
struct Rates {
    double concretePrice = 130.0;     ///< a cubic metre of C30
    double concretePricePerMpa = 1.5; ///< what each MPa above 30 adds to it
    double steelPrice = 1.6;          ///< a kilogram, cut, bent and fixed
    double formworkPrice = 30.0;      ///< a square metre
    double concreteCarbon = 300.0;    ///< a cubic metre of C30
    double concreteCarbonPerMpa = 5.0;
    double steelCarbon = 1.5; ///< a kilogram
    Extras extras;

    bool operator==(const Rates&) const = default;
};

} // namespace prumo
