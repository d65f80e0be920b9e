#include "core/design/column_line.h"

#include "core/codes/detailing/inspection.h"
#include "core/codes/registry/registry.h"
#include "core/design/layouts.h"
#include "core/model/building_index.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

std::string bareLength(double value, const Wording& wording) {
    const Unit unit = wording.unit(Dimension::Length);
    return wording.trimmed(unit.fromInternal(value), unit.decimals);
}

} // namespace

std::optional<FootLap> footLapOf(const Column& column) {
    if (!column.below || column.below->lapShare <= 0.0 || column.section.bars.empty()) {
        return std::nullopt;
    }
    const auto [thinnest, thickest] = std::ranges::minmax(column.section.bars, {}, &Bar::diameter);
    const BarSizes sizes{thinnest.diameter, thickest.diameter, column.section.ties.value_or(Ties{}).diameter};
    return FootLap{lappedSteel(steelAreaOf(column.section), column.below->area, column.below->lapShare),
                   codeOf(column).limits(column, sizes).largestSteelAtLaps};
}

std::vector<Message> changesFrom(const Column& below, const Column& column) {
    std::vector<Message> changes;
    if (column.section.shape != below.section.shape) {
        const PerAxis<double> depth = propertiesOf(column.section).depth;
        const PerAxis<double> under = propertiesOf(below.section).depth;
        const bool overhangs = depth.x > under.x || depth.y > under.y;
        const bool shrinks = depth.x < under.x || depth.y < under.y;
        changes.push_back({"line.section", overhangs ? PRUMO_TEXT("core", "wider than below")
                                           : shrinks ? PRUMO_TEXT("core", "smaller section")
                                                     : PRUMO_TEXT("core", "other shape")});
    }
    if (column.section.bars != below.section.bars) {
        const double gain = steelAreaOf(column.section) - steelAreaOf(below.section);
        changes.push_back({"line.bars", gain > 1.0    ? PRUMO_TEXT("core", "more steel")
                                        : gain < -1.0 ? PRUMO_TEXT("core", "less steel")
                                                      : PRUMO_TEXT("core", "bars move")});
    }
    if (column.concrete.fck != below.concrete.fck) {
        changes.push_back({"line.concrete", PRUMO_TEXT("core", "other concrete")});
    }
    return changes;
}

std::string describeShape(const Section& section, const Wording& wording) {
    if (const auto* circle = std::get_if<Circle>(&section.shape)) {
        return wording.asDiameter(bareLength(circle->diameter, wording));
    }
    if (const auto* rectangle = std::get_if<Rectangle>(&section.shape)) {
        return fmt::format("{} × {}", bareLength(rectangle->b, wording), bareLength(rectangle->h, wording));
    }
    const Ring& outline = std::get<Polygon>(section.shape).outline;
    const auto extent = [&](double Point::* coordinate) {
        const auto [low, high] = std::ranges::minmax_element(outline, {}, coordinate);
        return bareLength(outline.empty() ? 0.0 : (*high).*coordinate - (*low).*coordinate, wording);
    };
    return wording.text({"shape.polygon",
                         PRUMO_TEXT("core", "Polygon {b} × {h}"),
                         {{"b", extent(&Point::x)}, {"h", extent(&Point::y)}}});
}

Message tieSetMessage(const Column& column, const Wording& wording, const std::function<std::string(double)>& figure) {
    const Ties& ties = *column.section.ties;
    return {"line.ties",
            ties.spacingAtEnds() < ties.spacing ? PRUMO_TEXT("core", "{size} @ {spacing} (ends {end})")
                                                : PRUMO_TEXT("core", "{size} @ {spacing}"),
            {{"size", describeBarSize(column, ties.diameter, wording.decimalMark)},
             {"spacing", figure(ties.spacing)},
             {"end", figure(ties.spacingAtEnds())}}};
}

std::string describeTieSet(const Column& column, const Wording& wording) {
    const std::optional<Ties>& ties = column.section.ties;
    if (!ties) {
        return {};
    }
    return wording.text(tieSetMessage(column, wording, [&](double length) { return bareLength(length, wording); }));
}

} // namespace prumo
