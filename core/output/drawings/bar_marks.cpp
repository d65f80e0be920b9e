#include "core/output/drawings/bar_marks.h"

#include "core/codes/registry/registry.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo::cad {
namespace {

/// The legs and turns of a bar, wherever it is placed.
std::vector<double> measuresOfShape(const ScheduledBar& bar, const Section& section) {
    const Ring& path = bar.path;
    if (bar.kind == ScheduledBar::Kind::CrossTie) {
        return {outsideLengthOf(bar, section)};
    }
    std::vector<double> measures;
    if (bar.kind == ScheduledBar::Kind::Longitudinal) {
        for (const Point& point : path) {
            measures.insert(measures.end(), {point.x, point.y - path.front().y});
        }
        return measures;
    }
    // A closed tie is the same from whichever corner it is read, so the least of its readings stands for it.
    std::vector<std::pair<double, double>> corners;
    for (std::size_t index = 0; index < path.size(); ++index) {
        const Point corner = path[(index + 1) % path.size()];
        const Point before = corner - path[index];
        const Point after = path[(index + 2) % path.size()] - corner;
        corners.emplace_back(std::round(lengthOf(before)),
                             std::round(100.0 * std::atan2(crossProduct(before, after), dotProduct(before, after))));
    }
    auto least = corners;
    for (std::size_t turn = 1; turn < corners.size(); ++turn) {
        std::ranges::rotate(corners, corners.begin() + 1);
        least = std::min(least, corners);
    }
    for (const auto& [leg, angle] : least) {
        measures.insert(measures.end(), {leg, angle});
    }
    return measures;
}

std::string headingWithUnit(Text text, Dimension dimension, const Wording& wording) {
    return fmt::format("{} ({})", wording.text(text), wording.unit(dimension).symbol);
}

std::string headingOfMass(const Drafting& drafting) {
    return headingWithUnit(drafting.isInInches() ? PRUMO_TEXT("core", "Weight") : PRUMO_TEXT("core", "Mass"),
                           Dimension::Mass, drafting.wording());
}

std::string runningLength(double length, const Wording& wording) {
    return wording.fixed(wording.unit(Dimension::MemberLength).fromInternal(length), 2);
}

Sketch tableOfLabels(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::vector<Sketch>> cells;
    for (const std::vector<std::string>& row : rows) {
        std::ranges::transform(row, std::back_inserter(cells.emplace_back()), label);
    }
    return gridOf(cells);
}

} // namespace

std::string markName(int mark, const Drafting& drafting) {
    return fmt::format("{}{}", drafting.isInInches() ? "MK" : "N", mark);
}

std::string calloutOf(int count, int mark, double diameter, const Drafting& drafting) {
    const std::string name = markName(mark, drafting);
    const std::string size = drafting.bar(diameter);
    return drafting.isInInches() ? fmt::format("{} {} {}", count, size, name)
                                 : fmt::format("{} {} {}", count, name, size);
}

double outsideLengthOf(const ScheduledBar& crossTie, const Section& section) {
    double length = lengthOf(crossTie.path.back() - crossTie.path.front()) + 2.0 * crossTie.diameter;
    for (const Point end : {crossTie.path.front(), crossTie.path.back()}) {
        const auto distance = [end](const Bar& bar) { return lengthOf(Point{bar.x, bar.y} - end); };
        length += std::ranges::min_element(section.bars, {}, distance)->diameter / 2.0;
    }
    return length;
}

RowMarks BarMarks::markRows(const Column& column, const BarSchedule& schedule) {
    RowMarks marks;
    for (const ScheduledBar& bar : schedule.bars) {
        const bool isTie = bar.kind != ScheduledBar::Kind::Longitudinal;
        const double fyk = isTie ? column.section.ties->fyk.value_or(column.steel.fyk) : column.steel.fyk;
        std::vector<double> measures = measuresOfShape(bar, column.section);
        measures.insert(measures.end(), {static_cast<double>(bar.kind), bar.diameter, bar.area, bar.cutLength, fyk});
        std::vector<long long> key;
        std::ranges::transform(measures, std::back_inserter(key),
                               [](double each) { return std::llround(10.0 * each); });
        const auto [known, isNew] = m_marks.try_emplace(std::move(key), static_cast<int>(m_marked.size()) + 1);
        if (isNew) {
            m_marked.push_back({bar.kind, bar.diameter, bar.area, bar.cutLength, fyk,
                                classOf(codeOf(column).info().steelGrades, fyk)});
        }
        marks.push_back(known->second);
    }
    return marks;
}

std::string BarMarks::gradeOf(const Marked& bar, const Drafting& drafting) {
    return bar.grade.empty() ? drafting.wording().quantity({bar.fyk, Dimension::Stress}) : std::string(bar.grade);
}

Sketch BarMarks::list(const Tally& tally, const Drafting& drafting) const {
    const Wording& wording = drafting.wording();
    const Text cut = PRUMO_TEXT("core", "Cut");
    std::vector<std::vector<std::string>> rows{
        {wording.text(PRUMO_TEXT("core", "Mark")), wording.text(PRUMO_TEXT("core", "Kind")),
         wording.text(PRUMO_TEXT("core", "Steel")), wording.text(PRUMO_TEXT("core", "Size")),
         wording.text(PRUMO_TEXT("core", "Quantity")),
         drafting.isInInches() ? wording.text(cut) : headingWithUnit(cut, Dimension::Length, wording),
         headingWithUnit(PRUMO_TEXT("core", "Total"), Dimension::MemberLength, wording), headingOfMass(drafting)}};
    double total = 0.0;
    for (const auto& [mark, count] : tally) {
        const Marked& bar = of(mark);
        const double length = static_cast<double>(count) * bar.cutLength;
        const double mass = length * bar.area * steelDensity;
        total += mass;
        rows.push_back({markName(mark, drafting), wording.text(namesOf(bar.kind).label), gradeOf(bar, drafting),
                        drafting.bar(bar.diameter), std::to_string(count), drafting.length(bar.cutLength),
                        runningLength(length, wording), wording.number({mass, Dimension::Mass})});
    }
    rows.emplace_back(rows.front().size());
    rows.back().front() = wording.text(PRUMO_TEXT("core", "Total"));
    rows.back().back() = wording.number({total, Dimension::Mass});
    return tableOfLabels(rows);
}

Sketch BarMarks::summary(const Tally& tally, const Drafting& drafting) const {
    const Wording& wording = drafting.wording();
    struct Amount {
        double length = 0.0;
        double mass = 0.0;
    };
    std::map<std::pair<std::string, double>, Amount> amounts;
    double total = 0.0;
    for (const auto& [mark, count] : tally) {
        const Marked& bar = of(mark);
        const double length = static_cast<double>(count) * bar.cutLength;
        Amount& amount = amounts[{gradeOf(bar, drafting), bar.diameter}];
        amount.length += length;
        amount.mass += length * bar.area * steelDensity;
        total += length * bar.area * steelDensity;
    }
    std::vector<std::vector<std::string>> rows{
        {wording.text(PRUMO_TEXT("core", "Steel")), wording.text(PRUMO_TEXT("core", "Size")),
         headingWithUnit(PRUMO_TEXT("core", "Length"), Dimension::MemberLength, wording), headingOfMass(drafting)}};
    for (const auto& [steel, amount] : amounts) {
        rows.push_back({steel.first, drafting.bar(steel.second), runningLength(amount.length, wording),
                        wording.number({amount.mass, Dimension::Mass})});
    }
    rows.push_back({wording.text(PRUMO_TEXT("core", "Total")), {}, {}, wording.number({total, Dimension::Mass})});
    return tableOfLabels(rows);
}

} // namespace prumo::cad
