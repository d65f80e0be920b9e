#include "core/codes/registry/seismic_inputs.h"

#include "core/codes/code.h"
#include "core/codes/code_info.h"
#include "core/codes/registry/registry.h"
#include "core/model/case_names.h"

#include <algorithm>
#include <array>

namespace prumo {
namespace {

/// EN 1998-1 has rules for DCM and DCH alone. ACI 318 has some for every frame.
bool gradesByDuctilityClass(const Column& column) {
    const Code* code = findCode(column.code);
    return code != nullptr && code->info().reads("seismic.q0");
}

bool isDuctileClass(const Seismic& seismic) {
    return seismic.frame == SeismicFrame::Intermediate || seismic.frame == SeismicFrame::Special;
}

} // namespace

bool mayHaveEarthquake(const Column& column) {
    return column.concernsEarthquakes() || std::ranges::any_of(column.loads, namesEarthquake, &Load::name) ||
           std::ranges::count(column.importDoubts, ImportDoubt::Kind::Earthquake, &ImportDoubt::kind) > 0;
}

bool isAskedForFrame(const Column& column, std::span<const Column> project) {
    return mayHaveEarthquake(column) || std::ranges::any_of(project, &Column::concernsEarthquakes);
}

bool isOfEarthquake(const FieldSpec& field) {
    constexpr auto ofOtherParts =
        std::to_array<std::string_view>({"section.ties.end_spacing_mm", "section.ties.end_length_mm",
                                         "section.ties.every_bar", "section.laps.mid_height", "steel.ultimate_strain"});
    return field.key.starts_with("seismic.") || std::ranges::count(ofOtherParts, field.key) > 0;
}

bool isReadByFrame(const Field<Column>& field, const Column& column) {
    return field.key != "seismic.clear_height_mm" || column.seismic.clearHeight || !gradesByDuctilityClass(column) ||
           isDuctileClass(column.seismic);
}

std::optional<Text> steelForFrame(const Column& column) {
    const Seismic& seismic = column.seismic;
    if (!seismic.frame) {
        return std::nullopt;
    }
    if (gradesByDuctilityClass(column)) {
        return seismic.steelClass == SteelClass::C ? PRUMO_TEXT("core", "The bars must be of ductility class C.")
                                                   : PRUMO_TEXT("core", "The bars must be of ductility class B or C.");
    }
    const Code* code = findCode(column.code);
    if (code != nullptr && code->info().reads("seismic.sds") && seismic.frame == SeismicFrame::Special) {
        return PRUMO_TEXT("core", "The bars must meet ACI 318 20.2.2.5 (ASTM A706).");
    }
    return std::nullopt;
}

bool takesJoints(const Column& column) {
    const Seismic& seismic = column.seismic;
    if (!seismic.joints.empty()) {
        return true;
    }
    if (gradesByDuctilityClass(column)) {
        return isDuctileClass(seismic);
    }
    return seismic.frame == SeismicFrame::Special || seismic.frame == SeismicFrame::Gravity;
}

} // namespace prumo
