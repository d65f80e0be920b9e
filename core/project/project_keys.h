#pragma once

#include "core/check/import_review.h"
#include "core/formats/keys.h"
#include "core/formats/limits.h"
#include "core/model/project.h"
#include "core/model/reliability_settings.h"
#include "core/model/section/shapes.h"

/// The keys of a `.prumo` file, in their order. `keys` is a `KeyReader` or a `KeyWriter`, so one line here both reads
/// and writes a field. Describe a new key in docs/file-format.md.
namespace prumo::project_keys {

// The parts that are not one key for one field.
void shape(KeyReader& keys, Shape& shape);
void shape(KeyWriter& keys, const Shape& shape);
void supports(KeyReader& keys, PerAxis<Support>& support);
void supports(KeyWriter& keys, const PerAxis<Support>& support);
void swayMoments(KeyReader& keys, Load& load, Axis axis, std::string_view topKey, std::string_view bottomKey);
void swayMoments(KeyWriter& keys, const Load& load, Axis axis, std::string_view topKey, std::string_view bottomKey);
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

inline constexpr auto ties = [](auto& keys, Ties& value) {
    keys.key("d_mm", value.diameter);
    keys.key("spacing_mm", value.spacing);
    keys.key("fyk_mpa", value.fyk);
    keys.key("spiral", value.spiral, Presence::Optional);
    keys.key("cross_ties", value.crossTies, Presence::Defaulted);
    keys.extras(value.extras);
};

inline constexpr auto laps = [](auto& keys, Laps& value) {
    keys.key("share", value.share, Presence::Defaulted);
    keys.key("length_mm", value.length);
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
    keys.key("cover_mm", value.cover);
    keys.object("ties", value.ties, ties);
    keys.object("laps", value.laps, laps);
    keys.object("pattern", value.pattern, pattern);
    keys.list("bars", value.bars, bar, limits::bars, Presence::Defaulted);
    keys.extras(value.extras);
};

inline constexpr auto concrete = [](auto& keys, Concrete& value) {
    keys.key("fck_mpa", value.fck);
    keys.key("creep_coefficient", value.creepCoefficient, Presence::Defaulted);
    keys.key("aggregate_mm", value.aggregateSize, Presence::Defaulted);
    keys.extras(value.extras);
};

inline constexpr auto steel = [](auto& keys, Steel& value) {
    keys.key("fyk_mpa", value.fyk);
    keys.key("es_mpa", value.modulus);
    keys.extras(value.extras);
};

inline constexpr auto member = [](auto& keys, Member& value) {
    supports(keys, value.support);
    keys.key("length_mm", value.length);
    keys.key("le_about_x_mm", value.typedEffectiveLength.x);
    keys.key("le_about_y_mm", value.typedEffectiveLength.y);
    keys.key("second_order_about_x", value.sway.x.secondOrderMoments, Presence::Optional);
    keys.key("stability_index_about_x", value.sway.x.stabilityIndex);
    keys.key("critical_load_ratio_about_x", value.sway.x.criticalLoadRatio);
    keys.key("gamma_z_about_x", value.sway.x.gammaZ);
    keys.key("le_braced_about_x_mm", value.sway.x.bracedEffectiveLength);
    keys.key("second_order_about_y", value.sway.y.secondOrderMoments, Presence::Optional);
    keys.key("stability_index_about_y", value.sway.y.stabilityIndex);
    keys.key("critical_load_ratio_about_y", value.sway.y.criticalLoadRatio);
    keys.key("gamma_z_about_y", value.sway.y.gammaZ);
    keys.key("le_braced_about_y_mm", value.sway.y.bracedEffectiveLength);
    keys.extras(value.extras);
};

inline constexpr auto load = [](auto& keys, Load& value) {
    keys.key("name", value.name, Presence::Defaulted);
    keys.key("kind", value.kind, Presence::Defaulted);
    keys.key("n_kn", value.n, Presence::Required, Scale::Kilo);
    keys.key("mx_top_knm", value.moments.x.top, Presence::Defaulted, Scale::Mega);
    keys.key("mx_bottom_knm", value.moments.x.bottom, Presence::Defaulted, Scale::Mega);
    keys.key("my_top_knm", value.moments.y.top, Presence::Defaulted, Scale::Mega);
    keys.key("my_bottom_knm", value.moments.y.bottom, Presence::Defaulted, Scale::Mega);
    keys.key("mx_mid_knm", value.moments.x.mid, Scale::Mega);
    keys.key("my_mid_knm", value.moments.y.mid, Scale::Mega);
    swayMoments(keys, value, Axis::X, "mx_top_sway_knm", "mx_bottom_sway_knm");
    swayMoments(keys, value, Axis::Y, "my_top_sway_knm", "my_bottom_sway_knm");
    keys.key("vx_kn", value.vx, Scale::Kilo);
    keys.key("vy_kn", value.vy, Scale::Kilo);
    keys.key("sustained_ratio", value.sustainedRatio);
    keys.key("envelope", value.envelope, Presence::Optional);
    keys.key("group", value.group, Presence::Optional);
    keys.key("reversible", value.reversible);
    keys.key("independent", value.independent, Presence::Optional);
    keys.key("strength_level", value.strengthLevel, Presence::Optional);
    keys.key("category", value.category);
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
    keys.key("name", value.name, Presence::Defaulted);
    keys.nameColumn(value.name);
    keys.key("line", value.line, Presence::Optional);
    keys.key("storey", value.storey, Presence::Optional);
    keys.key("group", value.group, Presence::Optional);
    keys.key("code", value.code);
    keys.key("method", value.method, Presence::Defaulted);
    keys.object("section", value.section, section);
    keys.object("concrete", value.concrete, concrete);
    keys.object("steel", value.steel, steel);
    keys.object("member", value.member, member);
    keys.object("options", value, [](auto& inner, Column& owner) { options(inner, owner); }, Presence::Optional);
    keys.list("loads", value.loads, load, limits::loadsPerColumn, Presence::Defaulted);
    keys.list("import_warnings", value.importDoubts, importDoubt, limits::loadsPerColumn, Presence::Optional);
    keys.object("reliability", value.reliability, reliability, Presence::Optional);
    keys.extras(value.extras);
};

inline constexpr auto titleBlock = [](auto& keys, TitleBlock& value) {
    keys.key("project", value.project, Presence::Optional);
    keys.key("client", value.client, Presence::Optional);
    keys.key("engineer", value.engineer, Presence::Optional);
    keys.key("registration", value.registration, Presence::Optional);
    keys.key("revision", value.revision, Presence::Optional);
    keys.key("date", value.date, Presence::Optional);
    keys.key("logo_base64", value.logoBase64, Presence::Optional);
    keys.extras(value.extras);
};

inline constexpr auto rates = [](auto& keys, Rates& value) {
    keys.key("concrete_price_per_m3", value.concretePrice, Presence::Defaulted);
    keys.key("concrete_price_per_m3_mpa", value.concretePricePerMpa, Presence::Defaulted);
    keys.key("steel_price_per_kg", value.steelPrice, Presence::Defaulted);
    keys.key("formwork_price_per_m2", value.formworkPrice, Presence::Defaulted);
    keys.key("concrete_co2e_kg_per_m3", value.concreteCarbon, Presence::Defaulted);
    keys.key("concrete_co2e_kg_per_m3_mpa", value.concreteCarbonPerMpa, Presence::Defaulted);
    keys.key("steel_co2e_kg_per_kg", value.steelCarbon, Presence::Defaulted);
    keys.extras(value.extras);
};

inline constexpr auto storey = [](auto& keys, Storey& value) {
    keys.key("name", value.name);
    keys.extras(value.extras);
};

inline constexpr auto project = [](auto& keys, Project& value) {
    formatAndVersion(keys);
    keys.object("title_block", value.titleBlock, titleBlock, Presence::Optional);
    keys.object("rates", value.rates, rates, Presence::Optional);
    keys.list("storeys", value.storeys, storey, limits::columns, Presence::Optional);
    lastMapping(keys, value.lastMapping);
    keys.list("columns", value.columns, column, limits::columns);
    keys.extras(value.extras);
};

} // namespace prumo::project_keys
