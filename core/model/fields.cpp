#include "core/model/fields.h"

#include "core/model/case_names.h"
#include "core/model/names.h"
#include "core/model/project.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace prumo {
namespace {

// How a row reaches its value.

template <typename Value>
constexpr bool isOptional = requires(Value value) { value.has_value(); };

template <typename Value>
InputValue inputValueOf(const Value& value) {
    if constexpr (isOptional<Value>) {
        return value ? inputValueOf(*value) : InputValue();
    } else if constexpr (std::is_enum_v<Value>) {
        return namesOf(value).id;
    } else {
        return InputValue(value);
    }
}

template <typename Value>
void assignInput(Value& held, const InputValue& value) {
    if (!isGiven(value)) {
        held = Value{};
    } else if constexpr (isOptional<Value>) {
        assignInput(held.emplace(), value);
    } else if constexpr (std::is_enum_v<Value>) {
        held = fromId<Value>(std::get<std::string_view>(value)).value();
    } else if constexpr (std::is_same_v<Value, std::string>) {
        held = std::get<std::string_view>(value);
    } else {
        held = std::get<Value>(value);
    }
}

template <typename Value>
void describeType(FieldSpec& spec) {
    if constexpr (isOptional<Value>) {
        spec.mayBeEmpty = true;
        spec.presence = Presence::Optional;
        describeType<typename Value::value_type>(spec);
    } else if constexpr (std::is_enum_v<Value>) {
        spec.type = FieldSpec::Type::Choice;
        for (const Named<Value>& named : Names<Value>::all) {
            spec.words.push_back(named.id);
            spec.choices.push_back(named.label);
        }
    } else if constexpr (std::is_same_v<Value, std::string>) {
        spec.type = FieldSpec::Type::Words;
    } else if constexpr (std::is_same_v<Value, bool>) {
        spec.type = FieldSpec::Type::Flag;
    }
}

/// `member` is a pointer to a member, or a function that refers to one: a double, a bool, a string, an enumeration
/// with `Names`, or an optional of these.
template <typename Owner, typename Reach>
Field<Owner>& row(Fields<Owner>& fields, Reach member, FieldSpec spec) {
    describeType<std::remove_reference_t<std::invoke_result_t<Reach, Owner&>>>(spec);
    if (spec.axis) {
        spec.key = fmt::format(fmt::runtime(spec.key), fmt::arg("axis", nameOf(*spec.axis)));
    }
    spec.name = spec.name == Text{} ? spec.label : spec.name;
    spec.title = spec.title == Text{} ? spec.name : spec.title;
    return fields.emplace_back(Field<Owner>{
        std::move(spec), [member](const Owner& owner) { return inputValueOf(std::invoke(member, owner)); },
        [member](Owner& owner, const InputValue& value) { assignInput(std::invoke(member, owner), value); }});
}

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

/// `inputsOf` refers to what the field's helper keeps, which is empty where the value is typed.
template <typename Owner, typename Reach>
void letHelperGive(Field<Owner>& field, Reach inputsOf) {
    const auto hasInputs = [inputsOf](const Owner& owner) {
        const auto& inputs = std::invoke(inputsOf, owner);
        return inputs != std::remove_cvref_t<decltype(inputs)>{};
    };
    field.isWorkedOut = hasInputs;
    field.fallback = [hasInputs, held = field.get, usual = field.fallback](const Owner& owner) {
        const InputValue worked = hasInputs(owner) ? held(owner) : InputValue();
        return isGiven(worked) || !usual ? worked : usual(owner);
    };
    field.get = [hasInputs, held = field.get](const Owner& owner) {
        return hasInputs(owner) ? InputValue() : held(owner);
    };
    field.set = [inputsOf, set = field.set](Owner& owner, const InputValue& value) {
        std::invoke(inputsOf, owner) = {};
        set(owner, value);
    };
}

// The rows. Each list is in the order of the file, but for a member's, which goes axis by axis.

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

/// The ends follow a spacing that passes below theirs.
void setSpacingOf(Ties& ties, const InputValue& value) {
    ties.spacing = numberIn(value).value_or(0.0);
    if (ties.spacing > 0.0 && ties.endSpacing > ties.spacing) {
        ties.endSpacing.reset();
    }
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

void addRows(Fields<ProjectDefaults>& fields) {
    row(fields, &ProjectDefaults::code,
        {.key = "code", .label = PRUMO_TEXT("core", "Code"), .presence = Presence::Required});
    row(fields, &ProjectDefaults::units, {.key = "units", .label = PRUMO_TEXT("core", "Units")});
    row(fields, &ProjectDefaults::language,
        {.key = "language", .label = PRUMO_TEXT("core", "Language"), .presence = Presence::Optional});
    row(fields, &ProjectDefaults::paper, {.key = "paper", .label = PRUMO_TEXT("core", "Paper")});
    row(fields, &ProjectDefaults::windAtStrengthLevel,
        {.key = "wind_at_strength_level",
         .label = PRUMO_TEXT("core", "Wind at strength level"),
         .help =
             PRUMO_TEXT("core", "A wind that you type from now on is marked as an ultimate value, as ASCE 7 maps it"),
         .presence = Presence::Optional});
}

void addRows(Fields<TitleBlock>& fields) {
    const auto line = [&](std::string TitleBlock::* member, const char* key, Text label, Text help) -> FieldSpec& {
        return row(fields, member, {.key = key, .label = label, .help = help, .presence = Presence::Optional});
    };
    line(&TitleBlock::project, "project", PRUMO_TEXT("core", "Project"),
         PRUMO_TEXT("core", "The project's name, also shown at the head of every page"));
    line(&TitleBlock::client, "client", PRUMO_TEXT("core", "Client"), PRUMO_TEXT("core", "Who the memorial is for"));
    line(&TitleBlock::engineer, "engineer", PRUMO_TEXT("core", "Engineer"),
         PRUMO_TEXT("core", "Who signs the memorial"));
    line(&TitleBlock::registration, "registration", PRUMO_TEXT("core", "Registration"),
         PRUMO_TEXT("core", "The engineer's professional registration"));
    line(&TitleBlock::filing, "filing", PRUMO_TEXT("core", "Filing no."),
         PRUMO_TEXT("core", "The number under which responsibility for the design is filed, such as Brazil's ART"));
    line(&TitleBlock::revision, "revision", PRUMO_TEXT("core", "Revision"),
         PRUMO_TEXT("core", "The memorial's revision, shown at the foot of every page"));
    line(&TitleBlock::date, "date", PRUMO_TEXT("core", "Date"),
         PRUMO_TEXT("core", "The date of issue, printed as you type it"));
    line(&TitleBlock::logoBase64, "logo_base64", PRUMO_TEXT("core", "Logo"), {}).shown.inForm = false;
}

void addRows(Fields<Rates>& fields) {
    const auto rate = [&](double Rates::* member, const char* key, Text label, Text help) {
        row(fields, member, {.key = key, .label = label, .help = help});
    };
    rate(&Rates::concretePrice, "concrete_price_per_m3", PRUMO_TEXT("core", "Price of concrete"),
         PRUMO_TEXT("core", "Of a cubic metre of C30, in your currency"));
    rate(&Rates::concretePricePerMpa, "concrete_price_per_m3_mpa", PRUMO_TEXT("core", "Price of strength"),
         PRUMO_TEXT("core", "What each MPa above 30 adds to the price of a cubic metre"));
    rate(&Rates::steelPrice, "steel_price_per_kg", PRUMO_TEXT("core", "Price of steel"),
         PRUMO_TEXT("core", "Of a kilogram, cut, bent and fixed"));
    rate(&Rates::formworkPrice, "formwork_price_per_m2", PRUMO_TEXT("core", "Price of formwork"),
         PRUMO_TEXT("core", "Of a square metre"));
    rate(&Rates::concreteCarbon, "concrete_co2e_kg_per_m3", PRUMO_TEXT("core", "Carbon of concrete"),
         PRUMO_TEXT("core", "Embodied in a cubic metre of C30, in kg CO₂e"));
    rate(&Rates::concreteCarbonPerMpa, "concrete_co2e_kg_per_m3_mpa", PRUMO_TEXT("core", "Carbon of strength"),
         PRUMO_TEXT("core", "What each MPa above 30 adds to a cubic metre, in kg CO₂e"));
    rate(&Rates::steelCarbon, "steel_co2e_kg_per_kg", PRUMO_TEXT("core", "Carbon of steel"),
         PRUMO_TEXT("core", "Embodied in a kilogram, in kg CO₂e"));
}

void addRows(Fields<DesignCriteria>& fields) {
    constexpr FieldSpec::Measure labour{Dimension::Mass, 0.0, 1000.0};
    const auto usually = [](Field<DesignCriteria>& field, double value) {
        field.fallback = [value](const DesignCriteria&) { return value; };
    };
    row(fields, &DesignCriteria::tieSpacingStep,
        {.key = "tie_spacing_step_mm",
         .label = PRUMO_TEXT("core", "Step of the ties' spacing"),
         .help = PRUMO_TEXT("core", "Ties are spaced at a multiple of it; a spiral's pitch is not"),
         .ifEmpty = PRUMO_TEXT("core", "by code"),
         .measure = {Dimension::Length, 1.0, 1000.0}});
    row(fields, &DesignCriteria::leastClearSpacing,
        {.key = "least_clear_spacing_mm",
         .label = PRUMO_TEXT("core", "Least clear spacing"),
         .help = PRUMO_TEXT("core", "Between any two bars, where the code asks for less"),
         .ifEmpty = PRUMO_TEXT("core", "by code"),
         .measure = {Dimension::Length, 0.0, 1000.0}});
    usually(row(fields, &DesignCriteria::largestUtilisation,
                {.key = "largest_utilisation",
                 .label = PRUMO_TEXT("core", "Largest utilisation"),
                 .help = PRUMO_TEXT("core", "Of strength; below 1, a design keeps a reserve"),
                 .measure = {Dimension::None, 0.1, 1.0}}),
            1.0);
    row(fields, &DesignCriteria::equalFaces,
        {.key = "equal_faces",
         .label = PRUMO_TEXT("core", "Equal faces"),
         .help = PRUMO_TEXT("core", "As many bars on each of a rectangle's four faces, so that a cage cannot be "
                                    "set the wrong way round"),
         .presence = Presence::Optional});
    usually(row(fields, &DesignCriteria::labourPerBar,
                {.key = "labour_per_bar_kg",
                 .label = PRUMO_TEXT("core", "Labour for a bar"),
                 .help = PRUMO_TEXT("core", "The mass of steel that costs as much as cutting and fixing one bar"),
                 .measure = labour}),
            DesignCriteria::usualLabourPerBar);
    usually(row(fields, &DesignCriteria::labourPerTie,
                {.key = "labour_per_tie_kg",
                 .label = PRUMO_TEXT("core", "Labour for a tie"),
                 .help = PRUMO_TEXT("core",
                                    "The mass of steel that costs as much as bending and fixing one tie or cross-tie"),
                 .measure = labour}),
            DesignCriteria::usualLabourPerTie);
    usually(row(fields, &DesignCriteria::sharingPremium,
                {.key = "sharing_premium",
                 .label = PRUMO_TEXT("core", "Extra steel for a shared detail"),
                 .help = PRUMO_TEXT("core", "Lines are offered one detail if it takes no more than this"),
                 .measure = {Dimension::Percent, 0.0, 1.0}}),
            DesignCriteria::usualSharingPremium);
}

/// Shapes, lists and settings, which are read and judged by code of their own, and the objects that hold fields.
constexpr auto partNames = std::to_array<std::pair<std::string_view, Text>>({
    {"b", PRUMO_TEXT("core", "Range of b")},
    {"combinations", PRUMO_TEXT("core", "Own combination {number}")},
    {"concrete", PRUMO_TEXT("core", "Concrete")},
    {"concrete.creep_inputs", PRUMO_TEXT("core", "Inputs of the creep coefficient")},
    {"design_criteria", PRUMO_TEXT("core", "Design criteria")},
    {"design_criteria.bar_diameters_mm", PRUMO_TEXT("core", "Bars in stock")},
    {"design_criteria.tie_diameters_mm", PRUMO_TEXT("core", "Ties in stock")},
    {"fck", PRUMO_TEXT("core", "Range of fck")},
    {"fire", PRUMO_TEXT("core", "Fire")},
    {"fire.exposed", PRUMO_TEXT("core", "Exposed faces")},
    {"h", PRUMO_TEXT("core", "Range of h")},
    {"loads", PRUMO_TEXT("core", "Loads")},
    {"member", PRUMO_TEXT("core", "Member")},
    {"member.floors_about_x", PRUMO_TEXT("core", "Floor {number}, about x")},
    {"member.floors_about_y", PRUMO_TEXT("core", "Floor {number}, about y")},
    {"member.frame_about_x", PRUMO_TEXT("core", "Frame, about x")},
    {"member.frame_about_y", PRUMO_TEXT("core", "Frame, about y")},
    {"options", PRUMO_TEXT("core", "Options")},
    {"rates", PRUMO_TEXT("core", "Rates")},
    {"reliability", PRUMO_TEXT("core", "Reliability")},
    {"reliability.correlations", PRUMO_TEXT("core", "Correlations")},
    {"reliability.samples", PRUMO_TEXT("core", "Samples")},
    {"reliability.seed", PRUMO_TEXT("core", "Seed")},
    {"reliability.target", PRUMO_TEXT("core", "Target β")},
    {"reliability.variables", PRUMO_TEXT("core", "Random variables")},
    {"section", PRUMO_TEXT("core", "Section")},
    {"section.b_mm", PRUMO_TEXT("core", "Width, b")},
    {"section.bars", PRUMO_TEXT("core", "Bar {number}")},
    {"section.d_mm", PRUMO_TEXT("core", "Diameter of the section")},
    {"section.h_mm", PRUMO_TEXT("core", "Depth, h")},
    {"section.holes_mm", PRUMO_TEXT("core", "Hole {number}")},
    {"section.laps", PRUMO_TEXT("core", "Laps")},
    {"section.outline_mm", PRUMO_TEXT("core", "Outline")},
    {"section.pattern", PRUMO_TEXT("core", "Pattern of the bars")},
    {"section.profile", PRUMO_TEXT("core", "Shape")},
    {"section.ties", PRUMO_TEXT("core", "Ties")},
    {"seismic", PRUMO_TEXT("core", "Earthquake")},
    {"seismic.joints", PRUMO_TEXT("core", "Joint {number}")},
    {"steel", PRUMO_TEXT("core", "Steel")},
});

// A part's fields, seen from the column.

/// Null for an optional part that is absent.
template <typename Held>
auto* partIn(Held& held) {
    if constexpr (isOptional<Held>) {
        return held ? &*held : nullptr;
    } else {
        return &held;
    }
}

template <typename Held, typename Part>
void setInPart(Held& held, const Field<Part>& field, const InputValue& value) {
    if constexpr (isOptional<Held>) {
        if (field.makesPart) {
            held = isGiven(value) ? Held(held.value_or(Part{})) : std::nullopt;
        }
    }
    if (Part* part = partIn(held)) {
        field.set(*part, value);
    }
}

template <typename Part, typename Reach>
void addPart(Fields<Column>& fields, std::string_view path, Text heading, Reach reach) {
    for (const Field<Part>& own : fieldsOf<Part>()) {
        const FieldSpec& spec = own;
        Field<Column>& field = fields.emplace_back(Field<Column>{spec});
        field.key.insert(0, path);
        field.heading = heading;
        field.mayBeEmpty = own.mayBeEmpty || own.makesPart;
        const auto through = [reach](const std::function<InputValue(const Part&)>& read) {
            return [reach, &read](const Column& column) {
                const Part* part = partIn(reach(column));
                return part != nullptr && read ? read(*part) : InputValue();
            };
        };
        field.get = through(own.get);
        field.fallback = through(own.fallback);
        field.isWorkedOut = [reach, &own](const Column& column) {
            const Part* part = partIn(reach(column));
            return part != nullptr && own.isWorkedOut && own.isWorkedOut(*part);
        };
        field.set = [reach, &own](Column& column, const InputValue& value) {
            if (own.movesBars) {
                dropOutdatedPattern(column.section);
            }
            setInPart(reach(column), own, value);
            if (own.movesBars) {
                applyPattern(column.section);
            }
        };
        field.appliesTo = [reach, &own](const Column& column) {
            const Part* part = partIn(reach(column));
            return part != nullptr ? own.applies(*part) : own.makesPart;
        };
    }
}

/// A column with no earthquake shows only the frame, by which it gets one. What is given always stays in sight.
void hideUntilEarthquake(Fields<Column>& fields) {
    const auto onlyWhere = [&](std::initializer_list<std::string_view> keys, bool (*isUsed)(const Column&)) {
        for (const std::string_view key : keys) {
            Field<Column>& field = *std::ranges::find(fields, key, &FieldSpec::key);
            field.appliesTo = [isUsed, applies = field.appliesTo, get = field.get](const Column& column) {
                const InputValue value = get(column);
                return applies(column) && (isUsed(column) || (isGiven(value) && value != InputValue(false)));
            };
        }
    };
    onlyWhere({"seismic.orthogonal", "seismic.sds", "seismic.rho", "seismic.omega0"}, [](const Column& column) {
        const bool awaitsLoads = column.seismic.frame && !column.hasEarthquakeLoads();
        return awaitsLoads || std::ranges::any_of(column.loads, &Load::isSeismic);
    });
    onlyWhere({"seismic.ductility", "section.ties.end_spacing_mm", "section.ties.end_length_mm",
               "section.ties.every_bar", "section.laps.mid_height"},
              [](const Column& column) { return column.concernsEarthquakes(); });
    onlyWhere({"steel.ultimate_strain"}, [](const Column& column) { return column.seismic.ductility; });
}

} // namespace

std::optional<double> numberIn(const InputValue& value) {
    const auto* number = std::get_if<double>(&value);
    return number != nullptr ? std::optional(*number) : std::nullopt;
}

std::string FieldSpec::worded(Text text, const Wording& wording) const {
    if (!axis) {
        return wording.text(text);
    }
    return wording.text(
        {{}, text, {{"axis", std::string(nameOf(*axis))}, {"other", std::string(nameOf(other(*axis)))}}});
}

int FieldSpec::choiceOf(const InputValue& value) const {
    const auto found = std::ranges::find_if(words, [&](std::string_view word) { return InputValue(word) == value; });
    return found == words.end() ? -1 : static_cast<int>(found - words.begin());
}

template <typename Owner>
const Fields<Owner>& fieldsOf() {
    static const Fields<Owner> all = [] {
        Fields<Owner> fields;
        addRows(fields);
        return fields;
    }();
    return all;
}

template const Fields<Column>& fieldsOf();
template const Fields<Concrete>& fieldsOf();
template const Fields<Steel>& fieldsOf();
template const Fields<Member>& fieldsOf();
template const Fields<Section>& fieldsOf();
template const Fields<Ties>& fieldsOf();
template const Fields<Laps>& fieldsOf();
template const Fields<Fire>& fieldsOf();
template const Fields<Seismic>& fieldsOf();
template const Fields<SeismicJoint>& fieldsOf();
template const Fields<Load>& fieldsOf();
template const Fields<TitleBlock>& fieldsOf();
template const Fields<Rates>& fieldsOf();
template const Fields<DesignCriteria>& fieldsOf();
template const Fields<ProjectDefaults>& fieldsOf();

const Fields<Column>& columnFields() {
    static const Fields<Column> all = [] {
        Fields<Column> fields;
        const Text materials = PRUMO_TEXT("core", "Materials");
        addPart<Column>(fields, "", PRUMO_TEXT("core", "Column"), [](auto& column) -> auto& { return column; });
        addPart<Concrete>(fields, "concrete.", materials, std::mem_fn(&Column::concrete));
        addPart<Steel>(fields, "steel.", materials, std::mem_fn(&Column::steel));
        for (Field<Column>& field : fields) {
            field.isInherited = field.heading == materials;
        }
        addPart<Member>(fields, "member.", PRUMO_TEXT("core", "Member"), std::mem_fn(&Column::member));
        addPart<Section>(fields, "section.", PRUMO_TEXT("core", "Section"), std::mem_fn(&Column::section));
        addPart<Ties>(fields, "section.ties.", PRUMO_TEXT("core", "Ties"),
                      [](auto& column) -> auto& { return column.section.ties; });
        addPart<Laps>(fields, "section.laps.", PRUMO_TEXT("core", "Laps"),
                      [](auto& column) -> auto& { return column.section.laps; });
        addPart<Fire>(fields, "fire.", PRUMO_TEXT("core", "Fire"), std::mem_fn(&Column::fire));
        addPart<Seismic>(fields, "seismic.", PRUMO_TEXT("core", "Earthquake"), std::mem_fn(&Column::seismic));
        hideUntilEarthquake(fields);
        return fields;
    }();
    return all;
}

std::optional<Text> nameOfPart(std::string_view key) {
    const auto found = std::ranges::find(partNames, key, &std::pair<std::string_view, Text>::first);
    return found == partNames.end() ? std::nullopt : std::optional(found->second);
}

template <typename Owner>
Fields<Owner> reorderedFields(std::initializer_list<FieldMove> moves) {
    Fields<Owner> fields = fieldsOf<Owner>();
    for (const auto& [key, after] : moves) {
        const auto moved = std::ranges::find(fields, key, &FieldSpec::key);
        const auto leader = std::ranges::find(fields, after, &FieldSpec::key);
        if (moved == fields.end() || leader == fields.end()) {
            throw std::logic_error("a field is moved that is not in the list");
        }
        if (moved < leader) {
            std::rotate(moved, moved + 1, leader + 1);
        } else {
            std::rotate(leader + 1, moved, moved + 1);
        }
    }
    return fields;
}

template Fields<Member> reorderedFields(std::initializer_list<FieldMove>);
template Fields<Load> reorderedFields(std::initializer_list<FieldMove>);

} // namespace prumo
