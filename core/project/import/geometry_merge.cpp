#include "core/project/import/geometry_merge.h"

#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/design/column_line.h"
#include "core/design/layouts.h"
#include "core/model/fire_edits.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/shapes.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace prumo {
namespace {

/// A size that was typed in one unit comes back from another a little changed.
bool isSameSize(double one, double other) {
    constexpr double rounding = 0.1; // mm
    return std::abs(one - other) < rounding;
}

bool isSameOutline(const Shape& one, const Shape& other) {
    if (const auto *a = std::get_if<Rectangle>(&one), *b = std::get_if<Rectangle>(&other);
        a != nullptr && b != nullptr) {
        return isSameSize(a->b, b->b) && isSameSize(a->h, b->h);
    }
    const auto* a = std::get_if<Circle>(&one);
    const auto* b = std::get_if<Circle>(&other);
    return a != nullptr && b != nullptr && isSameSize(a->diameter, b->diameter);
}

/// The fewest bars of an ordinary size, with the thinnest ties that suit them. None where none fit.
void placePlainBars(Column& column) {
    constexpr double ordinaryBar = 15.5; // mm: Ø16 or #5
    constexpr int barsInCircle = 6;
    column.section.pattern.reset();
    column.section.bars.clear();
    const Code* code = findCode(column.code);
    if (code == nullptr) {
        return;
    }
    std::vector<CatalogueBar> bars = code->info().bars;
    std::ranges::stable_partition(bars, [](const CatalogueBar& bar) { return bar.diameter >= ordinaryBar; });
    for (const CatalogueBar& bar : bars) {
        BarPattern pattern{.diameter = bar.diameter, .listedArea = bar.listedArea};
        if (isRound(column.section)) {
            pattern.kind = BarPattern::Kind::Perimeter;
            pattern.total = barsInCircle;
        }
        for (const CatalogueBar& tie : code->info().ties) {
            if (const std::optional<Column> reinforced = withLayout(column, pattern, tie)) {
                column.section = reinforced->section;
                return;
            }
        }
    }
}

void giveShape(Column& column, const Shape& shape) {
    Section& section = column.section;
    reshape(section, shape);
    suitFireToShape(column);
    if (section.ties) {
        section.ties->placed.clear();
    }
    if (!section.pattern || placeBars(section, *section.pattern).empty() || !validate(section).empty()) {
        placePlainBars(column);
    }
}

void takeShape(Column& column, const MemberGeometry& geometry, GeometryChange& change) {
    using enum ImportDoubt::Kind;
    Section& section = column.section;
    if (!geometry.shape) {
        if (!geometry.sectionName.empty() && section.isAssumed) {
            std::erase_if(column.importDoubts, [](const ImportDoubt& each) { return each.kind == UndefinedSection; });
            column.importDoubts.push_back({UndefinedSection, geometry.sectionName});
        }
        return;
    }
    if (std::holds_alternative<Polygon>(section.shape) && !section.isAssumed) {
        change.keptPolygon = true;
        return;
    }
    const bool isSame = isSameOutline(section.shape, *geometry.shape);
    if (isSame && !section.isAssumed) {
        return;
    }
    if (!isSame) {
        change.shape = {section.shape, *geometry.shape};
        giveShape(column, *geometry.shape);
    }
    section.isAssumed = geometry.isAverage;
    std::erase_if(column.importDoubts, [](const ImportDoubt& each) {
        return each.concernsGeometry() && !each.concernsConcrete() && !each.needsOwnAnswer();
    });
    if (geometry.isCompound) {
        column.importDoubts.push_back({CompoundPier});
    }
}

/// A mere name neither raises a strength that the engineer has settled, nor brings back a warning that was dismissed.
void takeConcrete(Column& column, const MemberGeometry& geometry, GeometryChange& change) {
    constexpr double rounding = 0.01; // MPa
    double& fck = column.concrete.fck;
    const bool isSettled =
        !column.section.isAssumed && std::ranges::none_of(column.importDoubts, &ImportDoubt::concernsConcrete);
    const bool isStated = geometry.fck && !geometry.fckIsFromName;
    const bool isWeaker = geometry.fck && *geometry.fck < fck - rounding;
    if ((!geometry.fck && geometry.material.empty()) ||
        (isSettled && !isStated && !isWeaker && !geometry.isLightweight)) {
        return;
    }
    if (geometry.fck && std::abs(*geometry.fck - fck) > rounding && (!isSettled || isStated || isWeaker)) {
        change.fck = {fck, *geometry.fck};
        fck = *geometry.fck;
    }
    std::erase_if(column.importDoubts, std::mem_fn(&ImportDoubt::concernsConcrete));
    using enum ImportDoubt::Kind;
    if (geometry.isLightweight) {
        column.importDoubts.push_back({Lightweight, geometry.material});
    }
    if (!isStated) {
        column.importDoubts.push_back({geometry.fck ? ConcreteFromName : UnknownConcrete, geometry.material});
    }
}

void takeLength(Column& column, const MemberGeometry& geometry, GeometryChange& change) {
    if (!geometry.length || !column.member) {
        return;
    }
    // The table does not vouch for a shorter effective length that was copied from another column.
    const Member& member = *column.member;
    const bool staysAssumed = member.lengthIsAssumed && std::ranges::any_of(bothAxes, [&](Axis axis) {
                                  const Member plain{.length = member.length, .support = member.support};
                                  return member.effectiveLength(axis) < plain.effectiveLength(axis) ||
                                         member.bracedLength(axis) < plain.bracedLength(axis);
                              });
    if (!isSameSize(column.member->length, *geometry.length)) {
        change.length = {column.member->length, *geometry.length};
        stretchMember(column, *geometry.length);
    }
    column.member->lengthIsAssumed = staysAssumed;
}

} // namespace

std::vector<std::string> GeometryChange::phrases(const Wording& wording) const {
    std::vector<std::string> all;
    const auto add = [&](Text text, std::string from, std::string to) {
        all.push_back(wording.text(Message{"import.change", text, {{"from", std::move(from)}, {"to", std::move(to)}}}));
    };
    if (shape) {
        add(PRUMO_TEXT("core", "section from {from} to {to}, so its bars need a new design"),
            describeShape({shape->first}, wording), describeShape({shape->second}, wording));
    }
    if (fck) {
        add(PRUMO_TEXT("core", "concrete from {from} to {to}"), wording.quantity({fck->first, Dimension::Stress}),
            wording.quantity({fck->second, Dimension::Stress}));
    }
    if (length) {
        add(PRUMO_TEXT("core", "length from {from} to {to}"),
            wording.quantity({length->first, Dimension::MemberLength}),
            wording.quantity({length->second, Dimension::MemberLength}));
    }
    return all;
}

GeometryChange takeGeometry(Column& column, const MemberGeometry& geometry) {
    GeometryChange change;
    takeConcrete(column, geometry, change); // while an assumed section still tells that its concrete is too
    takeShape(column, geometry, change);
    takeLength(column, geometry, change);
    workOut(column);
    return change;
}

Column plainColumn(const ProjectDefaults& defaults) {
    constexpr double side = 300.0;
    Column column = columnWith(defaults);
    column.section.shape = Rectangle{side, side};
    column.member = Member{.length = 3.0 * unit::metre};
    placePlainBars(column);
    return column;
}

} // namespace prumo
