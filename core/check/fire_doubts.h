#pragma once

#include "core/check/prepared_fire.h"

namespace prumo {

/// Keys that are not known, and lengths that are missing or cannot be. With any, no method is applied.
void reviewFireInput(const Column& column, Remarks& remarks);

/// Warns of a length that was typed for another member or support, and would flatter the column.
void reviewLengthsInFire(const FireCase& given, Remarks& remarks);

/// Says that a design load is not reduced, where its name makes it a combination in fire.
void noteLoadsAlreadyInFire(const FireCase& given, Remarks& remarks);

/// For a column that passes: warns if it rests on a typed load level, or on a sway column's braced length.
void reviewWhatFireRestsOn(const FireCase& given, Remarks& remarks);

} // namespace prumo
