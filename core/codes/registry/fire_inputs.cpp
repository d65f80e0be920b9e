#include "core/codes/registry/fire_inputs.h"

#include "core/codes/fire/fire_rules.h"
#include "core/codes/registry/registry.h"
#include "core/model/fire_edits.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

bool fireReadsLoads(const Column& column) {
    const Code* code = findCode(column.code);
    return column.fire->isAdvanced() || code == nullptr ||
           code->fireRules({.code = column.code, .fire = Fire{}}).tablesReadLoads; // its own options may be invalid
}

bool isShorterLength(std::optional<double> inFire, const Member& member, Axis axis, const ShorterLength& length) {
    constexpr double rounding = 1e-3;
    return inFire && std::abs(*inFire - lengthInFire(member, axis, length)) < rounding;
}

} // namespace

bool isReadInFire(const Field<Column>& field, const Column& column) {
    const bool needsLoads = field.key.starts_with("fire.le_about_") || field.key == "fire.load_level" ||
                            field.key == "fire.design_load_factor";
    return !needsLoads || !column.fire || isGiven(field.get(column)) || fireReadsLoads(column);
}

// A braced column that buckles over more than its length has no beam in that plane at one of its floors.
double lengthInFire(const Member& member, Axis axis, const ShorterLength& length) {
    return length.share * std::max(member.length, member.effectiveLength(axis));
}

bool mayTakeShorterLength(const Column& column) {
    const bool isBraced = column.member && column.member->support == PerAxis<Support>{Support::Braced, Support::Braced};
    return isBraced && column.fire && column.fire->required > longestFireAtFullLength && fireReadsLoads(column);
}

bool hasShorterLength(const Column& column, const ShorterLength& length) {
    return column.fire && column.member && std::ranges::all_of(bothAxes, [&](Axis axis) {
               return isShorterLength(column.fire->effectiveLength[axis], *column.member, axis, length);
           });
}

void takeShorterLength(Column& column, const ShorterLength& length) {
    for (const Axis axis : bothAxes) {
        column.fire.value().effectiveLength[axis] = lengthInFire(column.member.value(), axis, length);
    }
}

void followInFire(const Column& before, Column& edited) {
    if (!before.fire || !edited.fire) {
        return;
    }
    if (std::holds_alternative<Rectangle>(before.section.shape)) {
        suitFireToShape(edited);
    }
    if (!before.member || before.member == edited.member) {
        return;
    }
    for (const Axis axis : bothAxes) {
        std::optional<double>& inFire = edited.fire->effectiveLength[axis];
        const auto taken = std::ranges::find_if(shorterLengths, [&](const ShorterLength& each) {
            return isShorterLength(inFire, *before.member, axis, each);
        });
        if (taken != shorterLengths.end() && inFire == before.fire->effectiveLength[axis] &&
            before.member->support[axis] == Support::Braced) {
            const bool isBraced = edited.member && edited.member->support[axis] == Support::Braced;
            inFire = isBraced ? std::optional(lengthInFire(*edited.member, axis, *taken)) : std::nullopt;
        }
    }
}

} // namespace prumo
