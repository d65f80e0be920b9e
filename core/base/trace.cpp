#include "core/base/trace.h"

#include <algorithm>

namespace prumo {

void Trace::enter(Chapter chapter, std::optional<Axis> axis) {
    m_chapter = chapter;
    m_axis = axis;
}

Traced Trace::input(std::string_view symbol, double value, Dimension dimension) {
    return {std::string(symbol), Quantity{value, dimension}};
}

Traced Trace::constant(double value, Dimension dimension) {
    return Traced(Quantity{value, dimension});
}

Traced Trace::step(const StepInfo& info, const Traced& formula) {
    m_lines.push_back({TraceLine::Kind::Value, info, m_chapter, m_axis, formula});
    return input(info.symbol, formula.value(), info.dimension);
}

bool Trace::condition(const StepInfo& info, const Traced& left, Relation relation, const Traced& right) {
    return compare(TraceLine::Kind::Condition, info, left, relation, right);
}

bool Trace::require(const StepInfo& info, const Traced& left, Relation relation, const Traced& right) {
    return compare(TraceLine::Kind::Requirement, info, left, relation, right);
}

void Trace::note(const StepInfo& info) {
    m_lines.push_back({TraceLine::Kind::Note, info, m_chapter, m_axis});
}

const TraceLine* Trace::find(std::string_view id, std::optional<Axis> axis) const {
    const auto line =
        std::ranges::find_if(m_lines, [&](const TraceLine& each) { return each.info.id == id && each.axis == axis; });
    return line == m_lines.end() ? nullptr : &*line;
}

bool Trace::compare(TraceLine::Kind kind, const StepInfo& info, const Traced& left, Relation relation,
                    const Traced& right) {
    const bool satisfied = holds(left.value(), relation, right.value());
    m_lines.push_back({kind, info, m_chapter, m_axis, left, relation, right, satisfied});
    return satisfied;
}

} // namespace prumo
