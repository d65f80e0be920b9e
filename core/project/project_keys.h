#pragma once

#include "core/check/import_review.h"
#include "core/codes/creep.h"
#include "core/codes/frame.h"
#include "core/formats/keys.h"
#include "core/formats/limits.h"
#include "core/model/fields.h"
#include "core/model/project.h"
#include "core/model/reliability_settings.h"
#include "core/model/section/shapes.h"

/// The keys of a `.prumo` file, in their order. `keys` is a `KeyReader` or a `KeyWriter`, so one line here both reads
/// and writes a key. Plain inputs come from the lists of core/model/fields.h.
namespace prumo::project_keys {

/// Empty where the key is absent. Text is left in `text`, which the value views.
[[nodiscard]] InputValue readField(KeyReader& keys, const FieldSpec& field, std::string& text);
void writeField(KeyWriter& keys, const FieldSpec& field, const InputValue& value);

template <typename Owner>
void fields(KeyReader& keys, Owner& owner, std::span<const Field<Owner>> list = fieldsOf<Owner>()) {
    std::string text;
    for (const Field<Owner>& field : list) {
        if (const InputValue value = readField(keys, field, text); isGiven(value)) {
            field.set(owner, value);
        }
    }
}

template <typename Owner>
void fields(KeyWriter& keys, Owner& owner, std::span<const Field<Owner>> list = fieldsOf<Owner>()) {
    for (const Field<Owner>& field : list) {
        if (!field.isSaved || field.isSaved(owner)) {
            writeField(keys, field, field.get(owner));
        }
    }
}

/// An object that has nothing but fields.
inline constexpr auto plain = [](auto& keys, auto& value) {
    fields(keys, value);
    keys.extras(value.extras);
};

// The parts that are not one key for one field.
void shape(KeyReader& keys, Shape& shape);
void shape(KeyWriter& keys, const Shape& shape);
void options(KeyReader& keys, Options& options, Extras& extras);
void options(KeyWriter& keys, const Options& options, const Extras& extras);
void lastMapping(KeyReader& keys, std::string& json);
void lastMapping(KeyWriter& keys, const std::string& json);
void numbers(KeyReader& keys, std::string_view key, std::vector<double>& values);
void numbers(KeyWriter& keys, std::string_view key, const std::vector<double>& values);
void exposedFaces(KeyReader& keys, std::vector<FireFace>& faces);
void exposedFaces(KeyWriter& keys, const std::vector<FireFace>& faces);
void formatAndVersion(KeyReader& keys, const Project& project);
void formatAndVersion(KeyWriter& keys, const Project& project);
/// A value that is both typed and worked out from the helper's inputs under `key` is refused.
void requireOneSource(const KeyReader& keys, std::string_view key, bool hasBoth);
inline void requireOneSource(const KeyWriter& /*keys*/, std::string_view /*key*/, bool /*hasBoth*/) {}

inline constexpr auto bar = [](auto& keys, Bar& value) {
    keys.key("x_mm", value.x);
    keys.key("y_mm", value.y);
    keys.key("d_mm", value.diameter);
    keys.key("area_mm2", value.listedArea);
    keys.extras(value.extras);
};

inline constexpr auto pattern = [](auto& keys, BarPattern& value) {
    keys.key("kind", value.kind);
    keys.key("d_mm", value.diameter);
    keys.key("area_mm2", value.listedArea);
    keys.key("along_b", value.alongB, Presence::Defaulted);
    keys.key("along_h", value.alongH, Presence::Defaulted);
    keys.key("total", value.total, Presence::Defaulted);
    keys.extras(value.extras);
};

inline constexpr auto profile = [](auto& keys, Profile& value) {
    keys.key("kind", value.kind);
    keys.key("b_mm", value.b);
    keys.key("h_mm", value.h);
    keys.key("tw_mm", value.web);
    keys.key("tf_mm", value.flange);
    keys.extras(value.extras);
};

inline constexpr auto placedCrossTie = [](auto& keys, PlacedCrossTie& value) {
    keys.key("from_bar", value.from);
    keys.key("to_bar", value.to);
    keys.extras(value.extras);
};

inline constexpr auto ties = [](auto& keys, Ties& value) {
    fields(keys, value);
    keys.list("placed_cross_ties", value.placed, placedCrossTie, limits::bars, Presence::Optional);
    keys.extras(value.extras);
};

inline constexpr auto section = [](auto& keys, Section& value) {
    shape(keys, value.shape);
    keys.object("profile", value.profile, profile);
    keys.key("assumed", value.isAssumed, Presence::Optional);
    fields(keys, value);
    keys.object("ties", value.ties, ties);
    keys.object("laps", value.laps, plain);
    keys.object("pattern", value.pattern, pattern);
    keys.list("bars", value.bars, bar, limits::bars, Presence::Defaulted);
    keys.extras(value.extras);
};

inline constexpr auto creepInputs = [](auto& keys, CreepInputs& value) {
    keys.key("humidity", value.humidity);
    keys.key("age_days", value.ageAtLoading);
    keys.key("drying_share", value.dryingShare, Presence::Defaulted);
    keys.key("cement", value.cement, Presence::Defaulted);
    keys.extras(value.extras);
};

inline constexpr auto concrete = [](auto& keys, Concrete& value) {
    fields(keys, value);
    keys.object("creep_inputs", value.creepInputs, creepInputs);
    requireOneSource(keys, "creep_inputs",
                     value.creepInputs &&
                         (value.statesUsualCreep || value.creepCoefficient != Concrete{}.creepCoefficient));
    keys.extras(value.extras);
};

inline constexpr auto frameMember = [](auto& keys, FrameMember& value) {
    keys.key("width_mm", value.width);
    keys.key("depth_mm", value.depth);
    keys.key("length_mm", value.length);
    keys.extras(value.extras);
};

inline constexpr auto joint = [](auto& keys, Joint& value) {
    keys.key("kind", value.kind);
    keys.list("beams", value.beams, frameMember, Joint::mostBeams, Presence::Optional);
    keys.object("column", value.nextColumn, frameMember);
    keys.extras(value.extras);
};

inline constexpr auto frame = [](auto& keys, FrameInputs& value) {
    keys.key("length_less_clear_height_mm", value.lengthLessClearHeight, Presence::Optional);
    keys.object("top", value.top, joint);
    keys.object("bottom", value.bottom, joint);
    keys.extras(value.extras);
};

inline constexpr auto floor = [](auto& keys, Floor& value) {
    keys.key("level_mm", value.level);
    keys.key("horizontal_kn", value.horizontalForce, Presence::Required, Scale::Kilo);
    keys.key("vertical_kn", value.verticalForce, Presence::Required, Scale::Kilo);
    keys.key("displacement_mm", value.displacement);
    keys.extras(value.extras);
};

inline constexpr auto surroundings = [](auto& keys, Member& value, Axis axis) {
    const std::string_view frameKey = axis == Axis::X ? "frame_about_x" : "frame_about_y";
    const std::string_view floorsKey = axis == Axis::X ? "floors_about_x" : "floors_about_y";
    SwayStorey& storey = value.sway[axis];
    keys.key(axis == Axis::X ? "length_for_le_about_x_mm" : "length_for_le_about_y_mm", value.lengthWhenTyped[axis]);
    keys.key(axis == Axis::X ? "length_for_le_braced_about_x_mm" : "length_for_le_braced_about_y_mm",
             storey.lengthWhenTyped);
    keys.object(frameKey, value.frames[axis], frame);
    keys.list(floorsKey, storey.floors, floor, Floor::mostInABuilding, Presence::Optional);
    requireOneSource(keys, frameKey,
                     value.frames[axis] && (value.typedEffectiveLength[axis] || storey.bracedEffectiveLength));
    requireOneSource(keys, floorsKey, !storey.floors.empty() && (storey.gammaZ || storey.stabilityIndex));
};

inline constexpr auto member = []<typename Keys>(Keys& keys, Member& value) {
    static const Fields<Member> supportsFirst = reorderedFields<Member>(
        {{"support_about_y", "support_about_x"}, {"length_mm", "support_about_y"}, {"le_about_y_mm", "le_about_x_mm"}});
    keys.key("support", value.support.x, Presence::Defaulted);
    if constexpr (Keys::reads) {
        value.support.y = value.support.x;
    }
    fields<Member>(keys, value, supportsFirst);
    keys.key("length_assumed", value.lengthIsAssumed, Presence::Optional);
    surroundings(keys, value, Axis::X);
    surroundings(keys, value, Axis::Y);
    keys.extras(value.extras);
};

inline constexpr auto fire = [](auto& keys, Fire& value) {
    fields(keys, value);
    exposedFaces(keys, value.exposed);
    keys.extras(value.extras);
};

/// Of a column that already has its project's required time.
inline constexpr auto fireWithinProject = [](auto& keys, Fire& value) {
    const std::span<const Field<Fire>> timeFirst = fieldsOf<Fire>();
    keys.key(timeFirst.front().key, value.required, Presence::Defaulted);
    fields(keys, value, timeFirst.subspan(1));
    exposedFaces(keys, value.exposed);
    keys.extras(value.extras);
};

inline constexpr auto seismic = [](auto& keys, Seismic& value) {
    constexpr std::size_t mostJoints = 16;
    fields(keys, value);
    keys.list("joints", value.joints, plain, mostJoints, Presence::Optional);
    keys.extras(value.extras);
};

inline constexpr auto load = [](auto& keys, Load& value) {
    fields(keys, value);
    keys.key("imported_from", value.importedFrom, Presence::Optional);
    keys.key("imported_checksum", value.importedChecksum, Presence::Optional);
    keys.extras(value.extras);
};

inline constexpr auto optionsOf = [](auto& keys, auto& owner) { options(keys, owner.options, owner.optionExtras); };

inline constexpr auto optionsAside = [](auto& keys, OptionsAside& value) {
    keys.key("family", value.family);
    keys.object("options", value, optionsOf);
    keys.extras(value.extras);
};

inline constexpr auto outsideCheck = [](auto& keys, OutsideCheck& value) {
    keys.key("id", value.id);
    keys.key("note", value.note);
    keys.extras(value.extras);
};

inline constexpr auto keptValue = [](auto& keys, KeptValue& value) {
    keys.key("key", value.key);
    keys.extras(value.extras);
};

inline constexpr auto importDoubt = [](auto& keys, ImportDoubt& value) {
    keys.key("id", value.kind);
    keys.key("subject", value.subject, Presence::Optional);
    keys.key("length_mm", value.length);
    keys.extras(value.extras);
};

inline constexpr auto randomVariable = [](auto& keys, VariableChoice& value) {
    keys.key("variable", value.variable);
    keys.key("distribution", value.distribution);
    keys.key("bias", value.bias);
    keys.key(isDimension(value.variable) ? "deviation_mm" : "cov", value.scatter);
    keys.extras(value.extras);
};

inline constexpr auto correlation = [](auto& keys, CorrelationChoice& value) {
    keys.key("first", value.first);
    keys.key("second", value.second);
    keys.key("value", value.value);
    keys.extras(value.extras);
};

inline constexpr auto reliability = [](auto& keys, ReliabilitySettings& value) {
    keys.key("target", value.target);
    keys.key("samples", value.samples);
    keys.key("seed", value.seed);
    keys.list("variables", value.variables, randomVariable, variableCount, Presence::Optional);
    keys.list("correlations", value.correlations, correlation, variableCount * variableCount, Presence::Optional);
    keys.extras(value.extras);
};

inline constexpr auto loadTerm = [](auto& keys, LoadSum::Term& value) {
    keys.key("load", value.load);
    keys.key("factor", value.factor);
    keys.extras(value.extras);
};

inline constexpr auto loadSum = [](auto& keys, LoadSum& value) {
    keys.key("name", value.name, Presence::Optional);
    keys.list("terms", value.terms, loadTerm, limits::loadsPerColumn);
    keys.extras(value.extras);
};

/// `ofProject` says how far its code and materials may be left out.
inline constexpr auto columnKeys = [](auto& keys, Column& value, Presence ofProject) {
    const std::span<const Field<Column>> nameFirst = fieldsOf<Column>();
    fields(keys, value, nameFirst.first(1));
    keys.nameColumn(value.name);
    if constexpr (std::remove_reference_t<decltype(keys)>::reads) {
        std::ignore = keys.take("code", ofProject);
    }
    fields(keys, value, nameFirst.subspan(1));
    keys.object("section", value.section, section);
    keys.object("concrete", value.concrete, concrete, ofProject);
    keys.object("steel", value.steel, plain, ofProject);
    keys.object("member", value.member, member);
    if (value.fire) {
        keys.object("fire", *value.fire, fireWithinProject, Presence::Defaulted);
    } else {
        keys.object("fire", value.fire, fire);
    }
    keys.object("seismic", value.seismic, seismic, Presence::Optional);
    keys.object("options", value, optionsOf, Presence::Optional);
    keys.list("options_of_other_codes", value.optionsAside, optionsAside, limits::loadsPerColumn, Presence::Optional);
    keys.list("own_values", value.keptValues, keptValue, limits::loadsPerColumn, Presence::Optional);
    keys.list("loads", value.loads, load, limits::loadsPerColumn, Presence::Defaulted);
    keys.list("combinations", value.ownCombinations, loadSum, limits::loadsPerColumn, Presence::Optional);
    keys.list("combinations_off", value.switchedOff, loadSum, limits::loadsPerColumn, Presence::Optional);
    keys.list("import_warnings", value.importDoubts, importDoubt, limits::loadsPerColumn, Presence::Optional);
    keys.list("checked_elsewhere", value.checkedElsewhere, outsideCheck, limits::loadsPerColumn, Presence::Optional);
    keys.object("reliability", value.reliability, reliability, Presence::Optional);
    keys.extras(value.extras);
};

inline constexpr auto column = [](auto& keys, Column& value) { columnKeys(keys, value, Presence::Required); };

inline constexpr auto defaults = [](auto& keys, ProjectDefaults& value) {
    fields(keys, value);
    keys.object("concrete", value.concrete, plain);
    keys.object("steel", value.steel, plain);
    keys.object("fire", value.fire, fire);
    keys.object("seismic", value.seismic, seismic, Presence::Optional);
    keys.object("options", value, optionsOf, Presence::Optional);
    keys.extras(value.extras);
};

/// The writer leaves nothing out, so that a column means the same to a reader that knows no defaults.
void columns(KeyReader& keys, Project& project);
void columns(KeyWriter& keys, Project& project);

inline constexpr auto storey = [](auto& keys, Storey& value) {
    keys.key("name", value.name);
    keys.key("level_mm", value.level);
    keys.key("beam_depth_mm", value.beamDepth);
    keys.extras(value.extras);
};

inline constexpr auto designCriteria = [](auto& keys, DesignCriteria& value) {
    numbers(keys, "bar_diameters_mm", value.barDiameters);
    numbers(keys, "tie_diameters_mm", value.tieDiameters);
    fields(keys, value);
    keys.extras(value.extras);
};

inline constexpr auto project = [](auto& keys, Project& value) {
    formatAndVersion(keys, value);
    keys.object("title_block", value.titleBlock, plain, Presence::Optional);
    keys.object("rates", value.rates, plain, Presence::Optional);
    keys.object("design_criteria", value.designCriteria, designCriteria);
    keys.key("base_level_mm", value.baseLevel, Presence::Optional);
    keys.list("storeys", value.storeys, storey, limits::columns, Presence::Optional);
    lastMapping(keys, value.lastMapping);
    keys.object("defaults", value.defaults, defaults);
    columns(keys, value);
    keys.extras(value.extras);
};

} // namespace prumo::project_keys
