#include "core/design/result.h"

namespace prumo {

Message describeGoverning(const CombinationResult& combination) {
    const Argument name{"load", combination.combination.name};
    const SectionCheck* check = combination.governing();
    if (check == nullptr) {
        const Text text = !combination.utilisation ? PRUMO_TEXT("core", "{load}, not converged")
                          : combination.failureMode == FailureMode::Instability
                              ? PRUMO_TEXT("core", "{load}, instability")
                              : PRUMO_TEXT("core", "{load}, crushing");
        return {"governing.no-equilibrium", text, {name}};
    }
    const Text station =
        check->demand.isEllipse ? PRUMO_TEXT("core", "minimum moments") : namesOf(check->demand.station).label;
    return {"governing",
            PRUMO_TEXT("core", "{load}, {station}, about {axis}"),
            {name, {"station", station}, {"axis", std::string(nameOf(combination.governingAxis))}}};
}

} // namespace prumo
