#include "core/model/field_rows.h"

#include <algorithm>

namespace prumo::field_rows {

/// The memorial prints them in its chapter on earthquakes. The joints are a list, and no field.
void addRows(Fields<Seismic>& fields) {
    const auto seismicRow = [&](auto member, FieldSpec spec, InputValue usual = {}) -> Field<Seismic>& {
        spec.shown.inMemorial = false;
        spec.presence = Presence::Optional;
        spec.isExact = spec.measure.dimension == Dimension::None;
        Field<Seismic>& field = row(fields, member, std::move(spec));
        field.fallback = [usual](const Seismic&) { return usual; };
        return field;
    };
    const auto onlyIn = [](std::vector<SeismicFrame> frames, Field<Seismic>& field) {
        field.appliesTo = [frames = std::move(frames), get = field.get](const Seismic& seismic) {
            return std::ranges::count(frames, seismic.frame) > 0 || get(seismic) != get({});
        };
    };
    using enum SeismicFrame;
    seismicRow(&Seismic::frame,
               {.key = "frame",
                .label = PRUMO_TEXT("core", "Frame"),
                .name = PRUMO_TEXT("core", "Seismic frame"),
                .help = PRUMO_TEXT("core", "The column's part in resisting earthquakes, which sets its ductile "
                                           "detailing. Left empty, that is not checked"),
                .ifEmpty = PRUMO_TEXT("core", "not checked"),
                .isInherited = true});
    onlyIn({Ordinary, Intermediate, Special, Gravity},
           seismicRow(&Seismic::clearHeight,
                      {.key = "clear_height_mm",
                       .label = PRUMO_TEXT("core", "Clear height"),
                       .help = PRUMO_TEXT("core", "Between the faces of the joints. The shorter it is, the more shear "
                                                  "the column must carry. It is never taken as more than the length, "
                                                  "or than the height under the storey's beams"),
                       .ifEmpty = PRUMO_TEXT("core", "by storey or length"),
                       .measure = measures::memberLength}));
    seismicRow(&Seismic::orthogonal,
               {.key = "orthogonal",
                .label = PRUMO_TEXT("core", "100 % + 30 %"),
                .name = PRUMO_TEXT("core", "With 30 % of the other direction"),
                .help = PRUMO_TEXT("core", "Add 30 % of the earthquake along the other direction"),
                .isInherited = true},
               true);
    seismicRow(&Seismic::sds,
               {.key = "sds",
                .label = Text{"SDS"},
                .name = PRUMO_TEXT("core", "Spectral acceleration, SDS"),
                .help = PRUMO_TEXT("core", "The design spectral acceleration at short periods, in g. It gives the "
                                           "vertical earthquake, 0.2·SDS·D"),
                .ifEmpty = PRUMO_TEXT("core", "not given"),
                .measure = {Dimension::None, 0.0, 4.0},
                .isInherited = true});
    seismicRow(&Seismic::redundancy,
               {.key = "rho",
                .label = PRUMO_TEXT("core", "Redundancy, ρ"),
                .help = PRUMO_TEXT("core", "The factor on the seismic loads: 1.0 or 1.3, by ASCE 7 12.3.4"),
                .measure = {Dimension::None, 1.0, 1.5},
                .isInherited = true},
               Seismic::usualRedundancy);
    onlyIn({Ordinary, Intermediate},
           seismicRow(&Seismic::overstrength,
                      {.key = "omega0",
                       .label = PRUMO_TEXT("core", "Overstrength, Ω0"),
                       .help = PRUMO_TEXT("core", "With it, the design shear need not exceed that of the combinations "
                                                  "with Ω0·E"),
                       .ifEmpty = PRUMO_TEXT("core", "not used"),
                       .measure = {Dimension::None, 1.0, 5.0},
                       .isInherited = true}));
    onlyIn({Gravity},
           seismicRow(&Seismic::driftChecked,
                      {.key = "drift_checked",
                       .label = PRUMO_TEXT("core", "Drift is in the loads"),
                       .help = PRUMO_TEXT("core", "The moments and shears at the design drift are among the "
                                                  "loads. Otherwise the drift is taken to yield the column")}));
    const auto ductileRow = [&](auto member, FieldSpec spec, InputValue usual = {}) {
        onlyIn({Intermediate, Special}, seismicRow(member, std::move(spec), usual));
    };
    ductileRow(&Seismic::behaviourFactor,
               {.key = "q0",
                .label = PRUMO_TEXT("core", "Behaviour factor, q0"),
                .help = PRUMO_TEXT("core", "The basic behaviour factor. Without it and both periods, confinement is "
                                           "not checked"),
                .ifEmpty = PRUMO_TEXT("core", "not given"),
                .measure = {Dimension::None, 1.0, 10.0},
                .isInherited = true});
    ductileRow(&Seismic::period, {.key = "t1_s",
                                  .label = PRUMO_TEXT("core", "Period T1, s"),
                                  .help = PRUMO_TEXT("core", "The building's fundamental period, in seconds; the "
                                                             "shorter of its two directions"),
                                  .ifEmpty = PRUMO_TEXT("core", "not given"),
                                  .measure = {Dimension::None, 0.01, 20.0},
                                  .isInherited = true});
    ductileRow(&Seismic::cornerPeriod,
               {.key = "tc_s",
                .label = PRUMO_TEXT("core", "Corner period TC, s"),
                .help = PRUMO_TEXT("core", "The period at which the spectrum's plateau ends, in seconds"),
                .ifEmpty = PRUMO_TEXT("core", "not given"),
                .measure = {Dimension::None, 0.05, 5.0},
                .isInherited = true});
    ductileRow(&Seismic::steelClass,
               {.key = "steel_class",
                .label = PRUMO_TEXT("core", "Steel class"),
                .help = PRUMO_TEXT("core", "The bars' ductility class. B needs more confinement than C"),
                .isInherited = true},
               inputValueOf(SteelClass::B));
    ductileRow(&Seismic::level,
               {.key = "level",
                .label = PRUMO_TEXT("core", "Storey from the base"),
                .help = PRUMO_TEXT("core", "The storey, counted from 1 at the base, where the rules are strictest"),
                .measure = {Dimension::Count, 1.0, 1000.0}},
               1.0);
    seismicRow(&Seismic::ductility,
               {.key = "ductility",
                .label = PRUMO_TEXT("core", "Report the ductility"),
                .help = PRUMO_TEXT("core", "Give the confined section's moment and curvature with the results and in "
                                           "the memorial. It never changes a verdict")});
}

void addRows(Fields<SeismicJoint>& fields) {
    constexpr FieldSpec::Measure strength{Dimension::Moment, 0.0, measures::moment.high, Scale::Mega};
    row(fields, &SeismicJoint::end, {.key = "end", .label = PRUMO_TEXT("core", "End"), .presence = Presence::Required});
    row(fields, &SeismicJoint::about,
        {.key = "about", .label = PRUMO_TEXT("core", "About"), .presence = Presence::Required});
    row(fields, &SeismicJoint::beams,
        {.key = "beams_knm",
         .label = PRUMO_TEXT("core", "Beams"),
         .name = PRUMO_TEXT("core", "Strength of the beams"),
         .help = PRUMO_TEXT("core", "The sum of the beams' strengths, slab bars included, in the worse sense of sway. "
                                    "0 for a joint that is exempt"),
         .measure = strength,
         .presence = Presence::Required});
    row(fields, &SeismicJoint::otherColumn,
        {.key = "other_column_knm",
         .label = PRUMO_TEXT("core", "Other column"),
         .name = PRUMO_TEXT("core", "Strength of the other column"),
         .help = PRUMO_TEXT("core", "The least strength of the column across the joint"),
         .measure = strength})
        .fallback = [](const SeismicJoint&) { return 0.0; };
    row(fields, &SeismicJoint::beamsProbable,
        {.key = "beams_probable_knm",
         .label = PRUMO_TEXT("core", "Beams, probable"),
         .name = PRUMO_TEXT("core", "Probable strength of the beams"),
         .help = PRUMO_TEXT("core", "The sum of the beams' probable strengths, which may limit the column's shear"),
         .ifEmpty = PRUMO_TEXT("core", "not used"),
         .measure = strength});
    row(fields, &SeismicJoint::share,
        {.key = "share",
         .label = PRUMO_TEXT("core", "Share"),
         .help = PRUMO_TEXT("core", "The share of the beams' probable strength that this column takes"),
         .measure = {Dimension::Percent, 0.01, 1.0}})
        .fallback = [](const SeismicJoint&) { return 1.0; };
}

} // namespace prumo::field_rows
