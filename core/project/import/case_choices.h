#pragma once

#include "core/model/load.h"
#include "core/model/names.h"

#include <algorithm>
#include <array>

namespace prumo {

/// A kind of load with what an earthquake adds to it, as a preview names it and as the user chooses it.
struct CaseChoice {
    LoadKind kind = LoadKind::Design;
    Text label;
    std::optional<Axis> direction;
    bool isSpectrum = false;
    bool earthquake = false;
};

[[nodiscard]] inline std::vector<CaseChoice> caseChoices() {
    using enum LoadKind;
    std::vector<CaseChoice> choices;
    for (const Named<LoadKind>& kind : Names<LoadKind>::all) {
        if (kind.value != Seismic) {
            choices.push_back({kind.value, kind.label});
        }
        if (kind.value == Design) {
            choices.push_back({.label = PRUMO_TEXT("core", "Design, with earthquake"), .earthquake = true});
        }
    }
    choices.push_back({Seismic, PRUMO_TEXT("core", "Seismic along x"), Axis::X});
    choices.push_back({Seismic, PRUMO_TEXT("core", "Seismic along y"), Axis::Y});
    choices.push_back({Seismic, PRUMO_TEXT("core", "Spectrum along x"), Axis::X, true});
    choices.push_back({Seismic, PRUMO_TEXT("core", "Spectrum along y"), Axis::Y, true});
    return choices;
}

/// "Live", "Spectrum along x"
[[nodiscard]] inline Text kindLabelOf(const Load& load) {
    static const std::vector<CaseChoice> choices = caseChoices();
    const auto found = std::ranges::find_if(choices, [&](const CaseChoice& each) {
        return each.kind == load.kind && each.direction == load.direction && each.isSpectrum == load.isUnsigned &&
               each.earthquake == load.earthquake;
    });
    return found != choices.end() ? found->label : namesOf(load.kind).label;
}

} // namespace prumo
