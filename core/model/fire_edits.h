#pragma once

#include "core/model/column.h"

namespace prumo {

/// For work that is about normal temperature alone.
[[nodiscard]] inline Column withoutFire(Column column) {
    column.fire.reset();
    return column;
}

/// Gives a column that has a member another length. Typed effective lengths keep their ratio to it, in fire too.
inline void stretchMember(Column& column, double length) {
    for (const Axis axis : bothAxes) {
        if (column.fire && column.fire->effectiveLength[axis] && column.member->length > 0.0) {
            *column.fire->effectiveLength[axis] *= length / column.member->length;
        }
    }
    column.member->stretchTo(length);
}

/// After a change of shape. Only a rectangle has faces to choose from; any other shape burns all round.
inline void suitFireToShape(Column& column) {
    if (column.fire && !std::holds_alternative<Rectangle>(column.section.shape)) {
        column.fire->exposed.clear();
    }
}

} // namespace prumo
