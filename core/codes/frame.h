#pragma once

#include "core/model/names.h"

namespace prumo {

/// A column in its frame, in one plane. Every size is positive. A cantilever's top is free, whatever `top` says.
struct Frame {
    double clearLength = 0.0;
    Joint top;
    Joint bottom;
};

struct EffectiveLengths {
    double asSupported = 0.0;
    double braced = 0.0; ///< with the drift prevented; the same for a braced column
};

template <>
struct Names<Joint::Kind> {
    static constexpr auto all = std::to_array<Named<Joint::Kind>>({
        {Joint::Kind::Framed, "framed", PRUMO_TEXT("core", "Held by beams")},
        {Joint::Kind::Fixed, "fixed", PRUMO_TEXT("core", "Fixed")},
        {Joint::Kind::Pinned, "pinned", PRUMO_TEXT("core", "Pinned")},
    });
};

} // namespace prumo
