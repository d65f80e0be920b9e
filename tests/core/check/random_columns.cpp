#include "tests/core/check/random_columns.h"

#include "core/codes/registry/registry.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/shapes.h"

#include <QtGlobal>

namespace prumo::testing {
namespace {

template <typename Items>
auto anyOf(Dice& dice, const Items& items) {
    return items[static_cast<std::size_t>(dice.whole(0, static_cast<int>(items.size()) - 1))];
}

Section anySection(Dice& dice, bool anyFaces) {
    if (dice.chance(0.6)) {
        return dice.rectangle(anyFaces && dice.chance(0.3));
    }
    const double b = dice.between(450.0, 700.0);
    const double h = dice.chance(0.5) ? b : dice.between(450.0, 700.0);
    Section section{Circle{b}};
    if (dice.chance(0.3)) {
        section.shape = Rectangle{b / 2.0, b / 2.0};
    } else if (dice.chance(0.8)) {
        using enum Profile::Kind;
        const std::vector kinds = anyFaces ? std::vector{L, T, U, I, Cross, Hollow} : std::vector{I, Cross, Hollow};
        const Profile::Kind kind = anyOf(dice, kinds);
        const double wall = kind == L ? dice.between(200.0, 420.0) : 190.0;
        section.shape = polygonOf({kind, b, h, wall, wall});
    }
    section.bars =
        placeBars(section, {.kind = BarPattern::Kind::Perimeter, .diameter = dice.between(12, 25), .total = 8});
    return section;
}

void addAnySupport(Dice& dice, Column& column, Axis axis) {
    Member& member = *column.member;
    member.support[axis] =
        anyOf(dice, std::array{Support::Braced, Support::Braced, Support::Cantilever, Support::Sway});
    if (member.support[axis] != Support::Sway) {
        return;
    }
    const double drift = dice.between(0.0, 0.25);
    member.sway[axis] = {.secondOrderMoments = dice.chance(0.15), .stabilityIndex = drift, .gammaZ = 1.0 + drift};
    if (dice.chance(0.5)) {
        member.typedEffectiveLength[axis] = member.length * dice.between(1.1, 1.8);
    }
}

} // namespace

Column anyUnloadedColumn(Dice& dice, bool anyFaces) {
    Column column{.id = 1, .name = "P1", .section = anySection(dice, anyFaces)};
    const CodeInfo& info = anyOf(dice, allCodes())->info();
    column.code = info.id;
    column.method = anyOf(dice, info.methods);
    column.concrete.fck = dice.between(25.0, 90.0);
    column.member = Member{propertiesOf(column.section).leastSide() * dice.between(4.0, 15.0)};
    addAnySupport(dice, column, Axis::X);
    addAnySupport(dice, column, Axis::Y);
    return column;
}

Load& addAnyLoad(Dice& dice, Column& column, LoadKind kind, double share) {
    const SectionProperties gross = propertiesOf(column.section);
    const double force = share * gross.area * column.concrete.fck;
    Load load{.id = nextId(column.loads), .kind = kind, .n = force * dice.between(-0.15, 1.0)};
    load.name = "L" + std::to_string(load.id);
    for (const Axis axis : bothAxes) {
        const double most = dice.chance(0.25) ? 0.0 : force * gross.depth[axis] * dice.between(0.02, 0.3);
        const auto moment = [&] { return most * dice.between(-1.0, 1.0); };
        load.moments[axis] = {moment(), moment()};
        if (dice.chance(0.08)) {
            load.moments[axis].mid = moment();
        }
        if (column.member->support[axis] == Support::Sway && dice.chance(0.3)) {
            load.swayMoments[axis] = {moment(), moment()};
        }
    }
    if (kind == LoadKind::Live) {
        load.category = anyOf(dice, Names<LiveCategory>::all).value;
    }
    if (kind == LoadKind::Wind) {
        load.n *= 0.3;
        load.reversible = dice.chance(0.7);
        load.strengthLevel = dice.chance(0.3);
    }
    load.independent = kind == LoadKind::Permanent && dice.chance(0.2);
    if (kind != LoadKind::Design && kind != LoadKind::Permanent && dice.chance(0.15)) {
        load.group = "apart";
    }
    return column.loads.emplace_back(std::move(load));
}

Column anyLoadedColumn(Dice& dice, bool anyFaces) {
    Column column = anyUnloadedColumn(dice, anyFaces);
    if (dice.chance(0.6)) {
        addAnyLoad(dice, column, LoadKind::Design, 0.5);
    }
    if (column.loads.empty() || dice.chance(0.1)) {
        addAnyLoad(dice, column, LoadKind::Permanent, 0.25);
        for (int count = dice.whole(0, 2); count > 0; --count) {
            addAnyLoad(dice, column, anyOf(dice, std::array{LoadKind::Live, LoadKind::Wind, LoadKind::Snow}), 0.12);
        }
    }
    return column;
}

int sweepSize(int usual) {
    return qEnvironmentVariableIsSet("PRUMO_LONG_TESTS") ? 10 * usual : usual;
}

} // namespace prumo::testing
