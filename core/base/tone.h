#pragma once

#include <cstdint>

namespace prumo {

/// What a colour says, on screen or on paper. It always goes with a word or a mark.
enum class Tone : std::uint8_t { Plain, Muted, Accent, Total, Good, Caution, Bad };

} // namespace prumo
