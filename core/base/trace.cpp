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
    const bool satisfied = compare(TraceLine::Kind::Condition, info, left, relation, right);
    if (!satisfied && info.otherwise != Text{}) {
        m_lines.back().info.title = info.otherwise;
    }
    return satisfied;
}

bool Trace::require(const StepInfo& info, const Traced& left, Relation relation, const Traced& right) {
    return compare(TraceLine::Kind::Requirement, info, left, relation, right);
}

void Trace::note(const StepInfo& info) {
    m_lines.push_back({TraceLine::Kind::Note, info, m_chapter, m_axis});
}

void Trace::renumber(const std::function<std::string_view(std::string_view)>& clauseFor) {
    for (TraceLine& line : m_lines) {
        line.info.clause = clauseFor(line.info.clause);
    }
}

std::vector<const TraceLine*> Trace::linesOf(Chapter chapter) const {
    std::vector<const TraceLine*> lines;
    for (const TraceLine& line : m_lines) {
        if (line.chapter == chapter) {
            lines.push_back(&line);
        }
    }
    // A requirement on both planes at once follows from theirs, so one that comes after them stays there.
    auto closing = lines.end();
    while (closing != lines.begin() && !closing[-1]->axis && closing[-1]->kind == TraceLine::Kind::Requirement) {
        --closing;
    }
    std::ranges::stable_sort(lines.begin(), closing, {}, &TraceLine::axis);
    return lines;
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
