#include "core/model/field_rows.h"

namespace prumo::field_rows {

/// The memorial prints them in its chapter on fire. The exposed faces are a list, and no field.
void addRows(Fields<Fire>& fields) {
    const auto fireRow = [&](auto member, FieldSpec spec, InputValue usual = {}) -> Field<Fire>& {
        spec.shown.inMemorial = false;
        Field<Fire>& field = row(fields, member, std::move(spec));
        field.fallback = [usual](const Fire&) { return usual; };
        return field;
    };
    // What is stated for the other method stays in sight, since the tables' second opinion reads it.
    const auto onlyFor = [](FireMethod method, Field<Fire>& field) {
        field.appliesTo = [method, get = field.get](const Fire& fire) {
            return fire.isAdvanced() == (method == FireMethod::Advanced) || isGiven(get(fire));
        };
    };
    fireRow(&Fire::required,
            {.key = "required_min",
             .label = PRUMO_TEXT("core", "Required time"),
             .name = PRUMO_TEXT("core", "Required fire resistance"),
             .help = PRUMO_TEXT("core", "How long the column must stand in the standard fire, from 15 to 240 minutes. "
                                        "Left empty, fire is not checked"),
             .ifEmpty = PRUMO_TEXT("core", "not checked"),
             .measure = {Dimension::Duration, 15.0, 240.0},
             .presence = Presence::Required,
             .makesPart = true,
             .isInherited = true});
    fireRow(&Fire::method,
            {.key = "method",
             .label = PRUMO_TEXT("core", "Method"),
             .name = PRUMO_TEXT("core", "Method in fire"),
             .help = PRUMO_TEXT("core", "The code's tables and formula, or an analysis of the heat flow and of the "
                                        "member through time"),
             .isInherited = true},
            inputValueOf(FireMethod::Tabulated));
    for (const Axis axis : bothAxes) {
        fireRow([axis](auto& fire) -> auto& { return fire.effectiveLength[axis]; },
                {.key = "le_about_{axis}_mm",
                 .axis = axis,
                 .label = PRUMO_TEXT("core", "le, about {axis}"),
                 .name = PRUMO_TEXT("core", "Effective length in fire, about {axis}"),
                 .help = PRUMO_TEXT("core", "Effective length in fire, in bending about {axis}. Left empty, it is the "
                                            "member's"),
                 .ifEmpty = PRUMO_TEXT("core", "as when cold"),
                 .measure = measures::memberLength});
    }
    fireRow(&Fire::designLoadFactor,
            {.key = "design_load_factor",
             .label = PRUMO_TEXT("core", "Load factor, ηfi"),
             .name = PRUMO_TEXT("core", "Factor on design loads in fire"),
             .help = PRUMO_TEXT("core", "Turns a design load into a load in fire. Type 1 for loads that are already "
                                        "the fire's"),
             .ifEmpty = PRUMO_TEXT("core", "by code"),
             .measure = {Dimension::None, 0.1, 1.0},
             .isInherited = true});
    fireRow(&Fire::aggregate,
            {.key = "aggregate",
             .label = PRUMO_TEXT("core", "Aggregate"),
             .name = PRUMO_TEXT("core", "Kind of aggregate"),
             .help = PRUMO_TEXT("core", "The rock of the coarse aggregate: granite and quartz are siliceous, limestone "
                                        "is calcareous"),
             .isInherited = true},
            inputValueOf(AggregateKind::Siliceous));
    onlyFor(FireMethod::Tabulated,
            fireRow(&Fire::loadLevel,
                    {.key = "load_level",
                     .label = PRUMO_TEXT("core", "Load level, μfi"),
                     .help = PRUMO_TEXT("core", "The load in fire over the design resistance when cold, for the "
                                                "tables. Left empty, it is computed"),
                     .ifEmpty = PRUMO_TEXT("core", "computed"),
                     .measure = {Dimension::None, 0.0, 2.0}}));
    onlyFor(FireMethod::Advanced,
            fireRow(&Fire::curve, {.key = "curve",
                                   .label = PRUMO_TEXT("core", "Fire curve"),
                                   .help = PRUMO_TEXT("core", "The gas's temperature through time"),
                                   .ifEmpty = PRUMO_TEXT("core", "by code"),
                                   .isInherited = true}));
    onlyFor(FireMethod::Advanced,
            fireRow(&Fire::conductivity,
                    {.key = "conductivity",
                     .label = PRUMO_TEXT("core", "Conductivity"),
                     .name = PRUMO_TEXT("core", "Thermal conductivity"),
                     .help = PRUMO_TEXT("core", "The national annex chooses between two curves. The upper heats the "
                                                "bars sooner"),
                     .isInherited = true},
                    inputValueOf(Conductivity::Upper)));
    onlyFor(FireMethod::Advanced, fireRow(&Fire::moisture,
                                          {.key = "moisture_pct",
                                           .label = PRUMO_TEXT("core", "Moisture, %"),
                                           .help = PRUMO_TEXT("core", "Water in the concrete, in % of its weight"),
                                           .measure = {Dimension::None, 0.0, 3.0},
                                           .isExact = true,
                                           .isInherited = true},
                                          Fire::usualMoisture));
    onlyFor(FireMethod::Advanced, fireRow(&Fire::density,
                                          {.key = "density_kg_m3",
                                           .label = PRUMO_TEXT("core", "Density"),
                                           .help = PRUMO_TEXT("core", "Of the plain concrete, when cold"),
                                           .measure = {Dimension::Density, 2000.0, 2600.0},
                                           .isInherited = true},
                                          Fire::usualDensity));
    onlyFor(FireMethod::Advanced,
            fireRow(&Fire::steel,
                    {.key = "steel",
                     .label = PRUMO_TEXT("core", "Kind of steel"),
                     .help = PRUMO_TEXT("core", "Drawn wire is cold-worked, and loses its strength sooner"),
                     .isInherited = true},
                    inputValueOf(SteelKind::HotRolled)));
    onlyFor(FireMethod::Advanced,
            fireRow(&Fire::bowRatio,
                    {.key = "bow_ratio",
                     .label = PRUMO_TEXT("core", "Bow over le"),
                     .help = PRUMO_TEXT("core", "The initial bow, as a share of the effective length in fire"),
                     .measure = {Dimension::None, 0.0, 0.02},
                     .isExact = true,
                     .isInherited = true},
                    Fire::usualBowRatio));
}

} // namespace prumo::field_rows
