#include "core/codes/fire/advanced.h"

namespace prumo {

void applyAdvancedMethod(const FireCase&, AdvancedEffort, FireResult&, Remarks&, Trace*) {}

} // namespace prumo
