#pragma once

#include "core/check/import_review.h"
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
void options(KeyReader& keys, Column& column);
void options(KeyWriter& keys, const Column& column);
void lastMapping(KeyReader& keys, std::string& json);
void lastMapping(KeyWriter& keys, const std::string& json);
void formatAndVersion(KeyReader& keys);
void formatAndVersion(KeyWriter& keys);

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

inline constexpr auto section = [](auto& keys, Section& value) {
    shape(keys, value.shape);
    keys.object("profile", value.profile, profile);
    fields(keys, value);
    keys.object("ties", value.ties, plain);
    keys.object("laps", value.laps, plain);
    keys.object("pattern", value.pattern, pattern);
    keys.list("bars", value.bars, bar, limits::bars, Presence::Defaulted);
    keys.extras(value.extras);
};

inline constexpr auto member = []<typename Keys>(Keys& keys, Member& value) {
    static const Fields<Member> supportsFirst = reorderedFields<Member>(
        {{"support_about_y", "support_about_x"}, {"length_mm", "support_about_y"}, {"le_about_y_mm", "le_about_x_mm"}});
    keys.key("support", value.support.x, Presence::Defaulted);
    if constexpr (Keys::reads) {
        value.support.y = value.support.x;
    }
    fields<Member>(keys, value, supportsFirst);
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

inline constexpr auto column = [](auto& keys, Column& value) {
    const std::span<const Field<Column>> nameFirst = fieldsOf<Column>();
    fields(keys, value, nameFirst.first(1));
    keys.nameColumn(value.name);
    fields(keys, value, nameFirst.subspan(1));
    keys.object("section", value.section, section);
    keys.object("concrete", value.concrete, plain);
    keys.object("steel", value.steel, plain);
    keys.object("member", value.member, member);
    keys.object("options", value, [](auto& inner, Column& owner) { options(inner, owner); }, Presence::Optional);
    keys.list("loads", value.loads, plain, limits::loadsPerColumn, Presence::Defaulted);
    keys.list("import_warnings", value.importDoubts, importDoubt, limits::loadsPerColumn, Presence::Optional);
    keys.object("reliability", value.reliability, reliability, Presence::Optional);
    keys.extras(value.extras);
};

inline constexpr auto storey = [](auto& keys, Storey& value) {
    keys.key("name", value.name);
    keys.extras(value.extras);
};

inline constexpr auto project = [](auto& keys, Project& value) {
    formatAndVersion(keys);
    keys.object("title_block", value.titleBlock, plain, Presence::Optional);
    keys.object("rates", value.rates, plain, Presence::Optional);
    keys.list("storeys", value.storeys, storey, limits::columns, Presence::Optional);
    lastMapping(keys, value.lastMapping);
    keys.list("columns", value.columns, column, limits::columns);
    keys.extras(value.extras);
};

} // namespace prumo::project_keys
