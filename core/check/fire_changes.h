#pragma once

#include "core/base/message.h"
#include "core/model/column.h"

#include <functional>

/// The changes to a section that can make it last longer in fire, in the round steps of its code.
namespace prumo {

enum class FireChange : std::uint8_t { Cover, Size, Steel };

inline constexpr std::array allFireChanges{FireChange::Cover, FireChange::Size, FireChange::Steel};

struct ChangedColumn {
    Column column;
    Text amount;                     ///< "a cover of {newCover}"
    std::vector<Argument> arguments; ///< of `amount`; no two changes share a name
};

/// Ever more of one change to a valid column.
///
/// Cover moves the bars inwards. Size widens a rectangle's lesser side, and both once they are equal; the bars keep
/// their distance from the faces. A polygon gains concrete on every face. Steel makes the bars thicker, or those of a
/// pattern more, within the code's limits.
class FireLadder {
public:
    /// `column` must outlive it. For cover and size it may have no bars.
    FireLadder(const Column& column, FireChange change);

    /// The least step that `isEnough` accepts. Under the advanced method, whose trials are costly, it is bracketed and
    /// bisected. The tables have limits that a change may leave and enter again, so there every step is tried.
    [[nodiscard]] std::optional<ChangedColumn> least(const std::function<bool(const Column&)>& isEnough) const;
    /// Whether the first step can be built.
    [[nodiscard]] bool hasRoom() const { return m_count > 0 && at(1); }

private:
    /// From 1. Empty where the bars do not fit.
    [[nodiscard]] std::optional<ChangedColumn> at(int step) const;

    const Column& m_column;
    FireChange m_change;
    std::vector<Section> m_heavier; ///< the steps of steel
    int m_count = 0;
};

} // namespace prumo
