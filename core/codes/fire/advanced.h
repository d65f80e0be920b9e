#pragma once

#include "core/codes/fire/fire_rules.h"

namespace prumo {

enum class AdvancedEffort : std::uint8_t {
    SecondOpinion, ///< the few heaviest combinations, up to the required time
    Verdict,       ///< every combination, up to the required time or the first failure
    Full,
};

/// Sets the advanced method's numbers of the result, or else adds the finding that puts the column out of scope.
void applyAdvancedMethod(const FireCase& given, AdvancedEffort effort, FireResult& result, Remarks& remarks,
                         Trace* trace);

} // namespace prumo
