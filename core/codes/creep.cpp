#include "core/codes/creep.h"

namespace prumo {

Traced notionalSize(Trace& sheet, double area, const CreepConditions& conditions, std::string_view clause) {
    return sheet.step({"creep.size", "h_0", PRUMO_TEXT("core", "Notional size"), clause, Dimension::Length},
                      2.0 * Trace::input("A_c", area, Dimension::Area) /
                          Trace::input("u", conditions.dryingPerimeter, Dimension::Length));
}

std::optional<Message> humidityProblem(const CreepConditions& conditions) {
    constexpr double leastHumidity = 0.4;
    if (conditions.humidity >= leastHumidity && conditions.humidity <= 1.0) {
        return std::nullopt;
    }
    return Message{"creep.humidity", PRUMO_TEXT("core", "The rule holds for a relative humidity from 40 to 100 %.")};
}

CreepEstimate creepByAnnexB(Trace& sheet, double fckMpa, double area, const CreepConditions& conditions) {
    if (std::optional<Message> problem = humidityProblem(conditions)) {
        return std::move(*problem);
    }
    const auto step = [&](std::string_view id, std::string_view symbol, Text title, std::string_view clause,
                          const Traced& formula) {
        return sheet.step({id, symbol, title, clause, Dimension::None, true}, formula);
    };
    const Traced fcm = Trace::input("f_{cm}", fckMpa + 8.0, Dimension::Stress);
    const Traced size = notionalSize(sheet, area, conditions, "EN 1992-1-1:2004 B.6");
    const Traced drying = (1.0 - Trace::input("RH", 100.0 * conditions.humidity) / 100.0) / (0.1 * cubeRoot(size));
    const Traced humidity =
        step("creep.humidity", "φ_{RH}", PRUMO_TEXT("core", "Effect of humidity and size"), "EN 1992-1-1:2004 B.3",
             fcm.value() <= 35.0 ? 1.0 + drying : (1.0 + power(35.0 / fcm, 0.7) * drying) * power(35.0 / fcm, 0.2));
    const Traced strength = step("creep.strength", "β_{fcm}", PRUMO_TEXT("core", "Effect of strength"),
                                 "EN 1992-1-1:2004 B.4", 16.8 / squareRoot(fcm));
    Traced age = Trace::input("t_0", conditions.ageAtLoading);
    if (conditions.cement != Cement::Normal) {
        const Traced hardening = 9.0 / (2.0 + power(age, 1.2)) + 1.0;
        age = step("creep.age", "t_{0,c}", PRUMO_TEXT("core", "Age in days, adjusted for the cement"),
                   "EN 1992-1-1:2004 B.9",
                   maxOf(conditions.cement == Cement::Rapid ? age * hardening : age / hardening, 0.5));
    }
    const Traced loading = step("creep.loading", "β_{t0}", PRUMO_TEXT("core", "Effect of the age at loading"),
                                "EN 1992-1-1:2004 B.5", 1.0 / (0.1 + power(age, 0.2)));
    return step("creep.coefficient", "φ", PRUMO_TEXT("core", "Final creep coefficient"), "EN 1992-1-1:2004 B.2",
                humidity * strength * loading)
        .value();
}

} // namespace prumo
