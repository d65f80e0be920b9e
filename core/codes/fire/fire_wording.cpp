#include "core/codes/fire/fire_wording.h"
#include "core/model/names.h"

#include <cmath>

namespace prumo {

Quantity timeInFire(double minutes) {
    return {std::floor(minutes * 10.0 + 1e-9) / 10.0, Dimension::Duration};
}

Message describeFireMethod(const FireResult& result) {
    constexpr std::string_view id = "fire.method";
    if (result.rule) {
        return {id, PRUMO_TEXT("core", "tabulated method, {rule}"), {{"rule", namesOf(*result.rule).label}}};
    }
    if (result.utilisation) {
        return {id,
                PRUMO_TEXT("core", "advanced method, utilisation {utilisation}"),
                {{"utilisation", Quantity{*result.utilisation, Dimension::Utilisation}}}};
    }
    return {id, result.method == FireMethod::Advanced ? PRUMO_TEXT("core", "advanced method")
                                                      : PRUMO_TEXT("core", "tabulated method")};
}

std::string exposedFacesText(const Fire& fire, const Wording& wording) {
    std::string faces;
    for (const Named<FireFace>& face : Names<FireFace>::all) {
        if (fire.burns(face.value)) {
            faces.append(faces.empty() ? "" : ", ").append(wording.text(face.label));
        }
    }
    return fire.exposed.empty() ? wording.text(PRUMO_TEXT("core", "the whole outline")) : faces;
}

Message describeNoLoadInFire() {
    return {"fire.no-loads", PRUMO_TEXT("core", "No load acts in fire. Give the permanent load.")};
}

} // namespace prumo
