#pragma once

#include "core/base/message.h"
#include "core/mechanics/mean/mean_column.h"
#include "core/model/column.h"

namespace prumo {

/// The characteristic permanent and live loads that act together, on the member that carries them.
struct GravityCase {
    double permanent = 0.0; ///< Gk
    double live = 0.0;      ///< Qk; negative where it lifts
    std::string name;       ///< the loads' names, such as "G + Q1"
    MeanColumn column;      ///< with characteristic strengths, at the eccentricity of these loads
    Axis axis = Axis::X;    ///< of the larger eccentricity for its depth; with none, of the more slender plane
    /// What the model leaves out of this column.
    std::vector<Message> notes;
};

[[nodiscard]] bool isGravityLoad(const Load& load);

/// For an estimate where a valid column has design loads alone: the governing one as two thirds permanent and one third
/// live load, which its code would factor to the same force. Empty for any other column.
[[nodiscard]] std::optional<Column> withSplitDesignLoad(Column column);

[[nodiscard]] Message splitLoadCaveat();

/// Of the arrangements that the loads' groups allow, the one with the least peak load for its axial force. The column
/// is valid. Throws InputError where it has no such loads, or they do not compress it.
[[nodiscard]] GravityCase gravityCaseOf(const Column& column);

} // namespace prumo
