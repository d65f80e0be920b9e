#pragma once

#include "core/base/named.h"
#include "core/codes/finding.h"

#include <optional>

namespace prumo {

inline constexpr std::string_view torsionCheckId = "torsion";
/// The choice of `options.torsion` by which no torque is needed for equilibrium.
inline constexpr std::string_view compatibilityTorsion = "compatibility";

enum class TorsionVerdict : std::uint8_t { Negligible, Pass, Fail, NotChecked };

/// What the check of torsion found under its worst combination. A figure that does not apply is empty.
struct TorsionResult {
    TorsionVerdict verdict = TorsionVerdict::NotChecked; ///< of its own rules; show that of `torsionVerdictOf`
    std::optional<std::size_t> combination;              ///< its index; empty where none has a torque
    double torque = 0.0;                                 ///< with any extra factor of the code
    std::optional<double> threshold;                     ///< the most that may be neglected
    std::optional<double> designTorque;                  ///< less than `torque` where the code lets it be cut
    std::optional<double> strutRatio;
    std::optional<double> tieRatio;
    std::optional<double> sectionUtilisation; ///< with the bars that the torque leaves for bending
    std::optional<double> legPerRun;          ///< At/s of one leg, for the torque alone
    std::optional<double> longitudinal;       ///< Al, its minimum included
    std::optional<double> largestSpacing;     ///< of the ties
};

/// Of the check of torsion. A column that needs input, or is out of scope, was not checked for torsion either.
[[nodiscard]] inline TorsionVerdict torsionVerdictOf(const CheckResult& check) {
    const TorsionVerdict own = check.torsion->verdict;
    return own == TorsionVerdict::Fail || check.status == CheckStatus::Pass ? own : TorsionVerdict::NotChecked;
}

template <>
struct Names<TorsionVerdict> {
    static constexpr auto all = std::to_array<Named<TorsionVerdict>>({
        {TorsionVerdict::Negligible, "negligible", PRUMO_TEXT("core", "Negligible")},
        {TorsionVerdict::Pass, "pass", PRUMO_TEXT("core", "PASS")},
        {TorsionVerdict::Fail, "fail", PRUMO_TEXT("core", "FAIL")},
        {TorsionVerdict::NotChecked, "not-checked", PRUMO_TEXT("core", "NOT CHECKED")},
    });
};

} // namespace prumo
