#pragma once

#include "core/check/result.h"

namespace prumo {

/// How far a change of one input reaches.
enum class Retried : std::uint8_t {
    Member,       ///< the member's response alone, as creep does
    Section,      ///< the concrete's strength too, by up to 15 %
    Combinations, ///< the loads' factors
};

struct FailedRetrial {
    std::optional<double> utilisation; ///< as a whole check would give it
    std::string_view clause;           ///< of the rule that it breaks, where it still stands
    bool isInFire = false;             ///< it still passes when cold
};

/// Whether a column that passed stops passing with one input made worse.
///
/// It costs a small part of a check, since it starts from that one's results. A section's ratio is convex in the
/// forces, so the ratio of new forces is at most that of similar old ones, plus that of the difference. Only where this
/// bound comes near 1 is the section solved again. The utilisation is sought only for a column that fails, and then
/// only in the combinations that do not stand at the worst one's limit.
[[nodiscard]] std::optional<FailedRetrial> retry(const Column& worse, const ColumnResult& passed, Retried change);

} // namespace prumo
