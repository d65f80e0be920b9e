#include "core/design/continuity.h"

#include "core/model/section/bar_pattern.h"

#include <algorithm>
#include <cmath>

namespace prumo {

Continuity LayoutsInLine::continuity(const BarPattern& lower, const BarPattern& upper) {
    const auto* below = std::get_if<Rectangle>(&m_lower.shape);
    const auto* above = std::get_if<Rectangle>(&m_upper.shape);
    bool stands = false;
    if (below != nullptr && above != nullptr && lower.kind == BarPattern::Kind::PerFace && upper.kind == lower.kind) {
        if ((upper.alongB - lower.alongB) * (upper.alongH - lower.alongH) < 0) {
            return Continuity::Turns;
        }
        const auto follows = [](int under, int over, bool isSameSide) {
            return over <= under && (!isSameSide || (under - 1) % std::max(over - 1, 1) == 0);
        };
        stands = follows(lower.alongB, upper.alongB, below->b == above->b) &&
                 follows(lower.alongH, upper.alongH, below->h == above->h);
    } else if (lower.kind == BarPattern::Kind::Perimeter && upper.kind == lower.kind) {
        const auto [known, isNew] = m_perimeters.try_emplace({lower.total, upper.total});
        if (isNew) {
            known->second = upper.total <= lower.total && standsOnBars(lower, upper);
        }
        stands = known->second;
    } else {
        stands = standsOnBars(lower, upper);
    }
    if (!stands) {
        return Continuity::Breaks;
    }
    return upper.diameter > lower.diameter ? Continuity::Thickens : Continuity::Carries;
}

bool LayoutsInLine::standsOnBars(const BarPattern& lower, BarPattern upper) const {
    constexpr double slack = 15.0; // a lap sets a bar aside by about as much
    upper.diameter = lower.diameter;
    const std::vector<Bar> under = placeBars(m_lower, lower);
    const std::vector<Bar> over = placeBars(m_isSameShape ? m_lower : m_upper, upper);
    if (!m_isSameShape) {
        return over.size() <= under.size();
    }
    return std::ranges::all_of(over, [&](const Bar& bar) {
        return std::ranges::any_of(
            under, [&](const Bar& other) { return std::hypot(bar.x - other.x, bar.y - other.y) <= slack; });
    });
}

std::optional<Continuity> continuityOf(const Section& lower, const Section& upper) {
    if (!lower.pattern || !upper.pattern) {
        return std::nullopt;
    }
    return LayoutsInLine(lower, upper).continuity(*lower.pattern, *upper.pattern);
}

} // namespace prumo
