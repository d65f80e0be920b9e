#include "core/model/case_names.h"
#include "core/model/field_rows.h"

#include <algorithm>

namespace prumo::field_rows {
namespace {

/// An empty value and a typed 0 differ, and both ends of a load are either given or empty.
void addSwayMoment(Fields<Load>& fields, Axis axis, double MomentDiagram::* end, std::string key, Text label) {
    Field<Load>& field = row(
        fields, [axis, end](auto& load) -> auto& { return load.swayMoments[axis].*end; },
        {.key = std::move(key),
         .axis = axis,
         .label = label,
         .help = PRUMO_TEXT(
             "core",
             "The end moment about {axis} that comes from the storey's drift. It adds to the other moment at that end. "
             "With both ends empty, all the moments of a design load or a wind count as sway; type 0 if none does"),
         .measure = measures::moment,
         .presence = Presence::Optional,
         .shown = {.inMemorial = false, .inForceTables = false}, // a mapping gives them its units, axes and signs
         .mayBeEmpty = true});
    field.get = [axis, end](const Load& load) {
        const double value = load.swayMoments[axis].*end;
        return value != 0.0 || load.givesSway(axis) ? InputValue(value) : InputValue();
    };
    field.set = [axis, end](Load& load, const InputValue& value) {
        assignInput(load.swayMoments[axis].*end, value);
        load.statesNoSway[axis] = isGiven(value) && load.swayMoments[axis].largerEnd() == 0.0;
    };
    field.isSaved = [axis, end](const Load& load) {
        return load.statesNoSway[axis] || load.swayMoments[axis].*end != 0.0;
    };
    field.isNeededBy = [axis](const Column& column) {
        return (column.member && column.member->support[axis] == Support::Sway) ||
               std::ranges::any_of(column.loads, [axis](const Load& load) { return load.givesSway(axis); });
    };
}

/// Their keys and labels name the axis that they point along.
void addLateralRows(Fields<Load>& fields, Axis along) {
    const Axis bending = other(along);
    const auto lateralRow = [&](double LateralLoad::* force, FieldSpec spec) {
        spec.axis = along;
        spec.presence = Presence::Optional;
        spec.shown = {.inMemorial = false, .inForceTables = false};
        row(
            fields, [bending, force](auto& load) -> auto& { return load.lateral[bending].*force; }, std::move(spec))
            .isNeededBy = [bending](const Column& column) {
            return std::ranges::any_of(column.loads,
                                       [bending](const Load& load) { return load.lateral[bending].acts(); });
        };
    };
    lateralRow(
        &LateralLoad::topForce,
        {.key = "h{axis}_top_kn",
         .label = PRUMO_TEXT("core", "H{axis} top"),
         .help = PRUMO_TEXT(
             "core",
             "A force at the top, towards +{axis}. Its moments and shear follow the column, and add to those typed"),
         .measure = measures::force});
    lateralRow(&LateralLoad::lineLoad,
               {.key = "q{axis}_kn_per_m",
                .label = Text{"q{axis}"},
                .help = PRUMO_TEXT("core", "A uniform load along the height, towards +{axis}. Its moments and shear "
                                           "follow the column, and add to those typed"),
                .measure = {Dimension::LineLoad, -1e7, 1e7}});
}

void addForceRows(Fields<Load>& fields) {
    row(fields, &Load::n,
        {.key = "n_kn",
         .label = Text{"N"},
         .help = PRUMO_TEXT("core", "Axial force; compression is positive"),
         .measure = measures::force,
         .presence = Presence::Required,
         .shown = {.inMemorial = false}});
    const auto momentRow = [&](Axis axis, auto MomentDiagram::* station, std::string key, Text label, Text help) {
        row(fields, [axis, station](auto& load) -> auto& { return load.moments[axis].*station; },
            {.key = std::move(key),
             .axis = axis,
             .label = label,
             .help = help,
             .measure = measures::moment,
             .shown = {.inMemorial = false}});
    };
    for (const Axis axis : bothAxes) {
        momentRow(axis, &MomentDiagram::top, "m{axis}_top_knm", PRUMO_TEXT("core", "M{axis} top"),
                  PRUMO_TEXT("core", "First-order moment about {axis} at the top. Positive compresses the +{other} "
                                     "face; the same sign at both ends is single curvature"));
        momentRow(axis, &MomentDiagram::bottom, "m{axis}_bottom_knm", PRUMO_TEXT("core", "M{axis} bottom"),
                  PRUMO_TEXT("core", "First-order moment about {axis} at the bottom. Positive compresses the +{other} "
                                     "face; the same sign at both ends is single curvature"));
    }
    for (const Axis axis : bothAxes) {
        momentRow(axis, &MomentDiagram::mid, "m{axis}_mid_knm", PRUMO_TEXT("core", "M{axis} mid"),
                  PRUMO_TEXT("core",
                             "First-order moment about {axis} at mid-height, under a transverse load. Empty for none"));
    }
    for (const Axis axis : bothAxes) {
        addSwayMoment(fields, axis, &MomentDiagram::top, "m{axis}_top_sway_knm",
                      PRUMO_TEXT("core", "M{axis} sway top"));
        addSwayMoment(fields, axis, &MomentDiagram::bottom, "m{axis}_bottom_sway_knm",
                      PRUMO_TEXT("core", "M{axis} sway bottom"));
    }
    for (const Axis axis : bothAxes) {
        row(fields, axis == Axis::X ? &Load::vx : &Load::vy,
            {.key = "v{axis}_kn",
             .axis = axis,
             .label = Text{"V{axis}"},
             .symbol = axis == Axis::X ? "V_x" : "V_y",
             .help = PRUMO_TEXT("core", "Shear along {axis}. Left empty, it follows from the moments"),
             .measure = measures::force});
    }
    row(fields, &Load::torque,
        {.key = "t_knm",
         .label = Text{"T"},
         .name = PRUMO_TEXT("core", "Torque"),
         .symbol = "T",
         .help = PRUMO_TEXT("core", "Torque about the column's axis. It is combined like a moment"),
         .measure = measures::moment,
         .presence = Presence::Optional})
        .isNeededBy = &Column::hasTorque;
    for (const Axis along : bothAxes) {
        addLateralRows(fields, along);
    }
}

void addEarthquakeRows(Fields<Load>& fields) {
    row(fields, &Load::direction,
        {.key = "direction",
         .label = PRUMO_TEXT("core", "Direction"),
         .title = PRUMO_TEXT("core", "along {name}"),
         .help = PRUMO_TEXT("core", "The direction of the earthquake in the building. It acts in both senses, and "
                                    "loads of one direction never act together")})
        .appliesTo = &Load::isSeismic;
    row(fields, &Load::isUnsigned,
        {.key = "unsigned",
         .label = PRUMO_TEXT("core", "From a\nspectrum"),
         .title = PRUMO_TEXT("core", "magnitudes from a spectrum"),
         .help = PRUMO_TEXT("core", "The forces are magnitudes from a response spectrum, so N, Mx and My each take "
                                    "either sign"),
         .presence = Presence::Optional})
        .appliesTo = &Load::isSeismic;
    Field<Load>& earthquake = row(fields, &Load::earthquake,
                                  {.key = "earthquake",
                                   .label = PRUMO_TEXT("core", "With\nearthquake"),
                                   .title = PRUMO_TEXT("core", "a seismic combination"),
                                   .help = PRUMO_TEXT("core", "This design load is a seismic combination"),
                                   .presence = Presence::Optional});
    earthquake.appliesTo = &Load::isFactored;
    earthquake.isNeededBy = [](const Column& column) {
        return std::ranges::any_of(column.loads, [&](const Load& load) {
            return load.isFactored() && (column.concernsEarthquakes() || namesEarthquake(load.name));
        });
    };
}

/// The memorial prints them in its table of factors.
void addFactorRows(Fields<Load>& fields) {
    const auto factorRow = [&](std::optional<double> Load::* factor, FieldSpec spec) -> Field<Load>& {
        spec.shown = {.inMemorial = false, .inForceTables = false};
        return row(fields, factor, std::move(spec));
    };
    factorRow(&Load::gamma, {.key = "gamma",
                             .label = Text{"γ"},
                             .help = PRUMO_TEXT("core", "This load's own partial factor. Left empty, it is the code's"),
                             .measure = {Dimension::None, 1.0, 3.0}})
        .appliesTo = &Load::isCharacteristic;
    factorRow(&Load::gammaFavourable,
              {.key = "gamma_favourable",
               .label = PRUMO_TEXT("core", "γ, fav."),
               .help = PRUMO_TEXT(
                   "core", "This permanent load's own partial factor where it helps. Left empty, it is the code's"),
               .measure = {Dimension::None, 0.0, 1.2}})
        .appliesTo = &Load::isPermanent;
    factorRow(&Load::psi0,
              {.key = "psi0",
               .label = Text{"ψ0"},
               .help = PRUMO_TEXT("core", "This load's own combination factor. Left empty, it is the code's"),
               .measure = {Dimension::None, 0.0, 1.0}})
        .appliesTo = &Load::isVariable;
    factorRow(&Load::psi2,
              {.key = "psi2",
               .label = Text{"ψ2"},
               .help = PRUMO_TEXT("core", "This load's own quasi-permanent factor. Left empty, it is the code's"),
               .measure = {Dimension::None, 0.0, 1.0}})
        .appliesTo = &Load::isVariable;
}

} // namespace

void addRows(Fields<Load>& fields) {
    row(fields, &Load::name,
        {.key = "name",
         .label = PRUMO_TEXT("core", "Name"),
         .help = PRUMO_TEXT("core", "The load's name"),
         .shown = {.inMemorial = false}});
    row(fields, &Load::kind,
        {.key = "kind",
         .label = PRUMO_TEXT("core", "Kind"),
         .help = PRUMO_TEXT(
             "core",
             "A design load is already factored. The other kinds are characteristic, and the code combines them")});
    addForceRows(fields);
    Field<Load>& sustained = row(fields, &Load::sustainedRatio,
                                 {.key = "sustained_ratio",
                                  .label = PRUMO_TEXT("core", "Sustained\nratio"),
                                  .name = PRUMO_TEXT("core", "Sustained ratio"),
                                  .help = PRUMO_TEXT("core", "The share of a design load that lasts, from 0 to 1"),
                                  .measure = {Dimension::None, 0.0, 1.0}});
    sustained.fallback = [](const Load&) { return Load::defaultSustainedRatio; };
    sustained.appliesTo = &Load::isFactored;
    row(fields, &Load::envelope,
        {.key = "envelope",
         .label = PRUMO_TEXT("core", "From an\nenvelope"),
         .help = PRUMO_TEXT("core", "The forces are the extremes of an imported envelope, and need not act together"),
         .presence = Presence::Optional,
         .shown = {.inMemorial = false}})
        .isNeededBy = [](const Column& column) { return std::ranges::any_of(column.loads, &Load::envelope); };
    row(fields, &Load::group,
        {.key = "group",
         .label = PRUMO_TEXT("core", "Group"),
         .title = PRUMO_TEXT("core", "group {name}"),
         .help = PRUMO_TEXT("core", "Loads of one group never act together. Winds with no group share one"),
         .presence = Presence::Optional})
        .appliesTo = &Load::isCharacteristic;
    Field<Load>& reversible = row(fields, &Load::reversible,
                                  {.key = "reversible",
                                   .label = PRUMO_TEXT("core", "Reversible"),
                                   .title = PRUMO_TEXT("core", "reversible"),
                                   .titleIfNot = PRUMO_TEXT("core", "not reversible"),
                                   .help = PRUMO_TEXT("core", "The load also acts with its signs reversed")});
    reversible.fallback = [](const Load& load) { return load.traits().alternates; };
    reversible.appliesTo = &Load::isCharacteristic;
    row(fields, &Load::independent,
        {.key = "independent",
         .label = PRUMO_TEXT("core", "Varies\nalone"),
         .title = PRUMO_TEXT("core", "independent"),
         .help = PRUMO_TEXT("core",
                            "This permanent load may be favourable while the others are not, or the other way round"),
         .presence = Presence::Optional})
        .appliesTo = &Load::isPermanent;
    row(fields, &Load::strengthLevel,
        {.key = "strength_level",
         .label = PRUMO_TEXT("core", "Strength\nlevel"),
         .title = PRUMO_TEXT("core", "at strength level"),
         .help = PRUMO_TEXT("core", "This wind or snow is already an ultimate value, as ASCE 7 maps it"),
         .presence = Presence::Optional})
        .appliesTo = [](const Load& load) { return load.traits().hasStrengthLevel; };
    Field<Load>& category =
        row(fields, &Load::category,
            {.key = "category",
             .label = PRUMO_TEXT("core", "Category"),
             .help = PRUMO_TEXT("core", "The use of the floor, which picks the combination factors ψ")});
    category.fallback = [](const Load&) { return inputValueOf(LiveCategory::Residential); };
    category.appliesTo = [](const Load& load) { return load.traits().hasCategory; };
    addEarthquakeRows(fields);
    addFactorRows(fields);
}

} // namespace prumo::field_rows
