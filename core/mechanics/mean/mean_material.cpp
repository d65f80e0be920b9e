#include "core/mechanics/mean/mean_material.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace prumo {
namespace {

struct StrainRow {
    double fcm;
    double peak;  ///< ‰
    double limit; ///< ‰
};

/// Model Code 2010 Table 5.1-8, by fcm = fck + 8.
constexpr std::array<StrainRow, 17> strainTable{{
    {20, 1.9, 3.5},
    {24, 2.0, 3.5},
    {28, 2.1, 3.5},
    {33, 2.2, 3.5},
    {38, 2.3, 3.5},
    {43, 2.3, 3.5},
    {48, 2.4, 3.5},
    {53, 2.5, 3.5},
    {58, 2.6, 3.4},
    {63, 2.6, 3.4},
    {68, 2.7, 3.3},
    {78, 2.7, 3.2},
    {88, 2.8, 3.1},
    {98, 2.9, 3.0},
    {108, 3.0, 3.0},
    {118, 3.0, 3.0},
    {128, 3.0, 3.0},
}};

} // namespace

MeanMaterial meanMaterial(double fc, double fy) {
    const auto above = std::find_if(strainTable.begin() + 1, strainTable.end() - 1,
                                    [fc](const StrainRow& row) { return fc <= row.fcm; });
    const StrainRow& below = *(above - 1);
    const double share = std::clamp((fc - below.fcm) / (above->fcm - below.fcm), 0.0, 1.0);
    return {
        .fc = fc,
        .fct = fc > 58.0 ? 2.12 * std::log(1.0 + 0.1 * fc) : 0.3 * std::pow(std::max(fc - 8.0, 4.0), 2.0 / 3.0),
        .concreteModulus = 21500.0 * std::cbrt(fc / 10.0),
        .peakStrain = (below.peak + share * (above->peak - below.peak)) * unit::perMille,
        .limitStrain = (below.limit + share * (above->limit - below.limit)) * unit::perMille,
        .fy = fy,
    };
}

} // namespace prumo
