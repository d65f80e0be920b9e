#pragma once

#include "core/base/trace.h"
#include "core/model/names.h"

namespace prumo {

struct CreepConditions {
    double humidity = 0.7;        ///< relative, up to 1
    double ageAtLoading = 28.0;   ///< days
    double dryingPerimeter = 0.0; ///< positive
    Cement cement = Cement::Normal;
};

/// A final creep coefficient, or why the rule gives none.
using CreepEstimate = std::variant<double, Message>;

/// 2·Ac/u.
[[nodiscard]] Traced notionalSize(Trace& sheet, double area, const CreepConditions& conditions,
                                  std::string_view clause);

/// Says so if no rule covers this humidity.
[[nodiscard]] std::optional<Message> humidityProblem(const CreepConditions& conditions);

/// EN 1992-1-1:2004 Annex B.
[[nodiscard]] CreepEstimate creepByAnnexB(Trace& sheet, double fckMpa, double area, const CreepConditions& conditions);

template <>
struct Names<Cement> {
    static constexpr auto all = std::to_array<Named<Cement>>({
        {Cement::Slow, "slow", PRUMO_TEXT("core", "Slow hardening (class S)")},
        {Cement::Normal, "normal", PRUMO_TEXT("core", "Normal hardening (class N)")},
        {Cement::Rapid, "rapid", PRUMO_TEXT("core", "Rapid hardening (class R)")},
    });
};

} // namespace prumo
