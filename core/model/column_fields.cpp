#include "core/model/field_rows.h"

namespace prumo::field_rows {
namespace {

/// For a number that is never absent from its struct: the default counts as stated only where `statesUsual` says so.
void tellFromDefault(Field<Concrete>& field, double Concrete::* value, bool Concrete::* statesUsual) {
    const double usual = Concrete{}.*value;
    field.mayBeEmpty = true;
    field.presence = Presence::Optional;
    field.get = [=](const Concrete& concrete) {
        return concrete.*statesUsual || concrete.*value != usual ? InputValue(concrete.*value) : InputValue();
    };
    field.set = [=](Concrete& concrete, const InputValue& given) {
        concrete.*value = numberIn(given).value_or(usual);
        concrete.*statesUsual = numberIn(given) == usual;
    };
    field.fallback = [usual](const Concrete&) { return usual; };
}

void addSwayRows(Fields<Member>& fields, Axis axis) {
    const auto swayRow = [&]<typename Value>(Value SwayStorey::* value, FieldSpec spec) -> Field<Member>& {
        spec.axis = axis;
        if constexpr (isOptional<Value>) {
            spec.swayValue = value;
        }
        Field<Member>& field =
            row(fields, [axis, value](auto& member) -> auto& { return member.sway[axis].*value; }, std::move(spec));
        // A measure of the storey that is left over from another support stays in sight, since it brings a warning.
        field.appliesTo = [axis, value](const Member& member) {
            if constexpr (isOptional<Value>) {
                if (member.sway[axis].*value && value != &SwayStorey::bracedEffectiveLength) {
                    return true;
                }
            }
            return member.support[axis] == Support::Sway;
        };
        return field;
    };
    const auto floors = [axis](auto& member) -> auto& { return member.sway[axis].floors; };
    swayRow(&SwayStorey::secondOrderMoments,
            {.key = "second_order_about_{axis}",
             .label = PRUMO_TEXT("core", "Second-order, about {axis}"),
             .help = PRUMO_TEXT(
                 "core", "The loads come from a second-order analysis of the frame, so their moments hold its drift"),
             .presence = Presence::Optional,
             .shown = {.inMemorial = false}});
    swayRow(&SwayStorey::stabilityIndex,
            {.key = "stability_index_about_{axis}",
             .label = PRUMO_TEXT("core", "Q, about {axis}"),
             .name = PRUMO_TEXT("core", "Stability index Q, about {axis}"),
             .help = PRUMO_TEXT("core", "The storey's stability index, ΣPu·Δo/(Vus·lc), in its worst combination"),
             .measure = {Dimension::None, 0.0, 10.0}});
    letHelperGive(fields.back(), floors);
    swayRow(&SwayStorey::criticalLoadRatio,
            {.key = "critical_load_ratio_about_{axis}",
             .label = PRUMO_TEXT("core", "ΣPu/ΣPc, about {axis}"),
             .help = PRUMO_TEXT(
                 "core",
                 "The storey's factored load over its critical load. It serves where Q is not given or is above 1/3"),
             .measure = {Dimension::None, 0.0, 10.0}});
    swayRow(&SwayStorey::gammaZ, {.key = "gamma_z_about_{axis}",
                                  .label = PRUMO_TEXT("core", "γz, about {axis}"),
                                  .help = PRUMO_TEXT("core", "The building's global stability coefficient"),
                                  .measure = {Dimension::None, 1.0, 100.0}});
    letHelperGive(fields.back(), floors);
    swayRow(&SwayStorey::bracedEffectiveLength,
            {.key = "le_braced_about_{axis}_mm",
             .label = PRUMO_TEXT("core", "Braced le, about {axis}"),
             .name = PRUMO_TEXT("core", "Braced effective length about {axis}"),
             .help = PRUMO_TEXT("core", "Effective length with the drift prevented, for the check along the column"),
             .measure = measures::memberLength})
        .fallback = [axis](const Member& member) {
        return Member{member.length, member.support, member.typedEffectiveLength}.bracedLength(axis);
    };
    fields.back().set = [axis](Member& member, const InputValue& value) {
        member.sway[axis].bracedEffectiveLength = numberIn(value);
        member.sway[axis].lengthWhenTyped.reset();
    };
    letHelperGive(fields.back(), [axis](auto& member) -> auto& { return member.frames[axis]; });
}

/// A typed effective length stays, and remembers the length that it was typed for.
void setLengthOf(Member& member, const InputValue& value) {
    const double before = std::exchange(member.length, numberIn(value).value_or(0.0));
    member.lengthIsAssumed = false;
    for (const Axis axis : bothAxes) {
        const auto remember = [&](const std::optional<double>& typed, std::optional<double>& lengthWhenTyped) {
            const double typedFor = lengthWhenTyped.value_or(before);
            const bool isLeftOver = typed && !member.frames[axis] && typedFor > 0.0 && typedFor != member.length;
            lengthWhenTyped = isLeftOver ? std::optional(typedFor) : std::nullopt;
        };
        remember(member.typedEffectiveLength[axis], member.lengthWhenTyped[axis]);
        remember(member.sway[axis].bracedEffectiveLength, member.sway[axis].lengthWhenTyped);
    }
}

/// The ends follow a spacing that passes below theirs.
void setSpacingOf(Ties& ties, const InputValue& value) {
    ties.spacing = numberIn(value).value_or(0.0);
    if (ties.spacing > 0.0 && ties.endSpacing > ties.spacing) {
        ties.endSpacing.reset();
    }
}

} // namespace

void addRows(Fields<Column>& fields) {
    row(fields, &Column::name,
        {.key = "name",
         .label = PRUMO_TEXT("core", "Name"),
         .help = PRUMO_TEXT("core", "The column's name"),
         .shown = {.inBulkEdit = false, .inMemorial = false}});
    row(fields, &Column::line,
        {.key = "line",
         .label = PRUMO_TEXT("core", "Line"),
         .title = PRUMO_TEXT("core", "Column line"),
         .help = PRUMO_TEXT("core", "The stack of columns that it belongs to, if any"),
         .presence = Presence::Optional,
         .shown = {.inMemorial = false}});
    row(fields, &Column::storey,
        {.key = "storey",
         .label = PRUMO_TEXT("core", "Storey"),
         .help = PRUMO_TEXT("core", "Its place in that stack"),
         .presence = Presence::Optional,
         .shown = {.inMemorial = false}});
    row(fields, &Column::group,
        {.key = "group",
         .label = PRUMO_TEXT("core", "Group"),
         .presence = Presence::Optional,
         .shown = {.inForm = false, .inBulkEdit = false, .inMemorial = false}});
    row(fields, &Column::code,
        {.key = "code",
         .label = PRUMO_TEXT("core", "Code"),
         .help = PRUMO_TEXT("core", "The design code"),
         .shown = {.inForm = false, .inMemorial = false}});
    row(fields, &Column::method,
        {.key = "method",
         .label = PRUMO_TEXT("core", "Method"),
         .help = PRUMO_TEXT("core", "How second-order effects are found"),
         .shown = {.inForm = false, .inMemorial = false}});
}

void addRows(Fields<Concrete>& fields) {
    row(fields, &Concrete::fck,
        {.key = "fck_mpa",
         .label = PRUMO_TEXT("core", "Concrete, fck"),
         .name = PRUMO_TEXT("core", "Concrete strength, fck"),
         .title = PRUMO_TEXT("core", "Concrete strength"),
         .help = PRUMO_TEXT("core", "Characteristic, or specified, compressive strength of the concrete"),
         .measure = measures::stress,
         .presence = Presence::Required,
         .shown = {.inMemorial = false}});
    row(fields, &Concrete::creepCoefficient,
        {.key = "creep_coefficient",
         .label = PRUMO_TEXT("core", "Creep, φ"),
         .name = PRUMO_TEXT("core", "Creep coefficient"),
         .help = PRUMO_TEXT("core", "Final creep coefficient"),
         .measure = {Dimension::None, 0.0, 10.0}});
    tellFromDefault(fields.back(), &Concrete::creepCoefficient, &Concrete::statesUsualCreep);
    letHelperGive(fields.back(), &Concrete::creepInputs);
    row(fields, &Concrete::aggregateSize,
        {.key = "aggregate_mm",
         .label = PRUMO_TEXT("core", "Aggregate"),
         .name = PRUMO_TEXT("core", "Aggregate size"),
         .title = PRUMO_TEXT("core", "Largest aggregate"),
         .help = PRUMO_TEXT("core", "Largest size of the aggregate, which sets the least space between bars"),
         .measure = {Dimension::Aggregate, 1.0, 150.0}});
    tellFromDefault(fields.back(), &Concrete::aggregateSize, &Concrete::statesUsualAggregate);
}

void addRows(Fields<Steel>& fields) {
    row(fields, &Steel::fyk,
        {.key = "fyk_mpa",
         .label = PRUMO_TEXT("core", "Steel, fyk"),
         .name = PRUMO_TEXT("core", "Steel strength, fyk"),
         .title = PRUMO_TEXT("core", "Steel strength"),
         .help = PRUMO_TEXT("core", "Characteristic, or specified, yield strength of the bars"),
         .measure = measures::stress,
         .presence = Presence::Required,
         .shown = {.inMemorial = false}});
    row(fields, &Steel::modulus,
        {.key = "es_mpa",
         .label = PRUMO_TEXT("core", "Steel, Es"),
         .name = PRUMO_TEXT("core", "Steel modulus, Es"),
         .help = PRUMO_TEXT("core", "Modulus of elasticity of the bars. Left empty, it is the code's"),
         .ifEmpty = PRUMO_TEXT("core", "by code"),
         .measure = {Dimension::Stress, 1e5, 3e5}}); // refuses a modulus typed in GPa
    row(fields, &Steel::ultimateStrain,
        {.key = "ultimate_strain",
         .label = PRUMO_TEXT("core", "Steel, εsu"),
         .name = PRUMO_TEXT("core", "Ultimate strain of the steel, εsu"),
         .help = PRUMO_TEXT("core", "The strain of bars and ties at their greatest stress. Only the confined curve "
                                    "reads it"),
         .measure = {Dimension::Strain, 0.01, 0.3}})
        .fallback = [](const Steel&) { return Steel::usualUltimateStrain; };
}

void addRows(Fields<Member>& fields) {
    row(fields, &Member::length,
        {.key = "length_mm",
         .label = PRUMO_TEXT("core", "Length"),
         .help = PRUMO_TEXT("core", "Length of the column. It may be empty when only the section is checked"),
         .ifEmpty = PRUMO_TEXT("core", "none"),
         .measure = measures::memberLength,
         .presence = Presence::Required,
         .shown = {.inMemorial = false},
         .makesPart = true})
        .set = setLengthOf;
    for (const Axis axis : bothAxes) {
        // The file's "support" is that about x, and stands for both unless they differ.
        row(fields, [axis](auto& member) -> auto& { return member.support[axis]; },
            {.key = "support_about_{axis}",
             .axis = axis,
             .label = PRUMO_TEXT("core", "Support, about {axis}"),
             .help = PRUMO_TEXT("core",
                                "How the ends are held in bending about {axis}. A cantilever is fixed at the bottom"),
             .presence = Presence::Optional,
             .shown = {.inMemorial = false}})
            .isSaved = [axis](const Member& member) { return member.support[axis] != member.support.x; };
        row(fields, [axis](auto& member) -> auto& { return member.typedEffectiveLength[axis]; },
            {.key = "le_about_{axis}_mm",
             .axis = axis,
             .label = PRUMO_TEXT("core", "le, about {axis}"),
             .name = PRUMO_TEXT("core", "Effective length about {axis}"),
             .help = PRUMO_TEXT(
                 "core", "Effective length in bending about {axis}. Left empty, it follows the length and the support"),
             .measure = measures::memberLength,
             .shown = {.inMemorial = false}})
            .fallback = [axis](const Member& member) {
            return Member{member.length, member.support}.effectiveLength(axis);
        };
        fields.back().set = [axis](Member& member, const InputValue& value) {
            member.typedEffectiveLength[axis] = numberIn(value);
            member.lengthWhenTyped[axis].reset();
        };
        letHelperGive(fields.back(), [axis](auto& member) -> auto& { return member.frames[axis]; });
        addSwayRows(fields, axis);
    }
}

void addRows(Fields<Section>& fields) {
    row(fields, &Section::cover,
        {.key = "cover_mm",
         .label = PRUMO_TEXT("core", "Cover"),
         .help = PRUMO_TEXT("core", "From the face to the outside of the ties"),
         .measure = {Dimension::Length, 0.0, measures::largestLength},
         .shown = {.inForm = false, .inMemorial = false},
         .movesBars = true});
}

void addRows(Fields<Ties>& fields) {
    constexpr FieldSpec::Shown withTheDrawing{.inForm = false, .inMemorial = false};
    row(fields, &Ties::diameter,
        {.key = "d_mm",
         .label = PRUMO_TEXT("core", "Diameter"),
         .name = PRUMO_TEXT("core", "Diameter of the ties"),
         .help = PRUMO_TEXT("core", "The diameter of the ties' bar"),
         .measure = measures::diameter,
         .presence = Presence::Required,
         .shown = withTheDrawing,
         .movesBars = true});
    row(fields, &Ties::spacing,
        {.key = "spacing_mm",
         .label = PRUMO_TEXT("core", "Spacing"),
         .name = PRUMO_TEXT("core", "Spacing of the ties"),
         .help = PRUMO_TEXT("core", "The ties' spacing along the column, or the spiral's pitch"),
         .measure = measures::length,
         .presence = Presence::Required,
         .shown = withTheDrawing})
        .set = setSpacingOf;
    row(fields, &Ties::fyk,
        {.key = "fyk_mpa",
         .label = PRUMO_TEXT("core", "Yield strength"),
         .name = PRUMO_TEXT("core", "Yield strength of the ties"),
         .help = PRUMO_TEXT("core", "The ties' characteristic yield strength"),
         .ifEmpty = PRUMO_TEXT("core", "as the bars"),
         .measure = measures::stress,
         .shown = {.inForm = false}});
    row(fields, &Ties::spiral,
        {.key = "spiral",
         .label = PRUMO_TEXT("core", "Spiral"),
         .help = PRUMO_TEXT("core", "A continuous spiral instead of hoops, in a circle or a ring"),
         .presence = Presence::Optional,
         .shown = withTheDrawing});
    row(fields, &Ties::crossTies,
        {.key = "cross_ties",
         .label = PRUMO_TEXT("core", "Cross-ties"),
         .help = PRUMO_TEXT("core", "Place cross-ties wherever the code asks for them"),
         .shown = withTheDrawing});
    row(fields, &Ties::endSpacing,
        {.key = "end_spacing_mm",
         .label = PRUMO_TEXT("core", "Spacing at the ends"),
         .name = PRUMO_TEXT("core", "Spacing of the ties in the end zones"),
         .help = PRUMO_TEXT("core", "The ties' spacing in both end zones and along laps"),
         .ifEmpty = PRUMO_TEXT("core", "as between"),
         .measure = measures::length,
         .shown = withTheDrawing});
    row(fields, &Ties::endLength,
        {.key = "end_length_mm",
         .label = PRUMO_TEXT("core", "End zone"),
         .name = PRUMO_TEXT("core", "Length of each end zone"),
         .help = PRUMO_TEXT("core", "The length of each end zone as built, from the joint's face. Left empty, it is "
                                    "the one that the code asks for"),
         .ifEmpty = PRUMO_TEXT("core", "by code"),
         .measure = measures::length,
         .shown = withTheDrawing});
    row(fields, &Ties::everyBar,
        {.key = "every_bar",
         .label = PRUMO_TEXT("core", "Hold every bar"),
         .help = PRUMO_TEXT("core", "A cross-tie holds every bar along the faces"),
         .presence = Presence::Optional,
         .shown = withTheDrawing});
}

void addRows(Fields<Laps>& fields) {
    row(fields, &Laps::share,
        {.key = "share",
         .label = PRUMO_TEXT("core", "Bars lapped"),
         .help = PRUMO_TEXT(
             "core", "The share of the bars that lap at one level: 0 for couplers. Left empty, laps are not checked"),
         .ifEmpty = PRUMO_TEXT("core", "not given"),
         .measure = {Dimension::Percent, 0.0, 1.0},
         .makesPart = true});
    row(fields, &Laps::length,
        {.key = "length_mm",
         .label = PRUMO_TEXT("core", "Lap length"),
         .help = PRUMO_TEXT("core", "The length as built. Left empty, the findings give the one that the code needs"),
         .ifEmpty = PRUMO_TEXT("core", "by code"),
         .measure = measures::length});
    row(fields, &Laps::midHeight,
        {.key = "mid_height",
         .label = PRUMO_TEXT("core", "At mid-height"),
         .name = PRUMO_TEXT("core", "Laps at mid-height"),
         .help = PRUMO_TEXT("core", "The lap is centred in the clear height, and does not start at the floor"),
         .presence = Presence::Optional});
}

} // namespace prumo::field_rows
