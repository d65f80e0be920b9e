#pragma once

#include "core/project/import/member_rows.h"

namespace prumo {

/// Proposes the kind `seismic` for the open cases that look like earthquakes, gives each seismic case its direction and
/// says whether it is a spectrum, and marks the design loads that hold an earthquake. Call it once the kinds are
/// decided.
void settleEarthquakes(CaseKinds& kinds, std::span<const MemberRows> members, const ForceRows& rows,
                       const ImportSettings& settings);

/// Notes what was settled, and asks about the rest. `imported` has its cases and its members.
void reviewEarthquakes(ImportedForces& imported, const Place& place);

} // namespace prumo
