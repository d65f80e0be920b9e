#include "core/project/import/column_answers.h"

#include "core/codes/parameters.h"
#include "core/codes/registry/registry.h"
#include "core/model/provenance.h"

#include <algorithm>

namespace prumo {

std::string statedTorsion(const Column& column) {
    const auto option = column.options.find(SharedParameters::torsionKey);
    const std::string* choice = option != column.options.end() ? std::get_if<std::string>(&option->second) : nullptr;
    return choice != nullptr ? *choice : std::string();
}

void takeTorsion(Column& column, const ImportedMember& member) {
    if (!member.torsion.empty()) {
        column.options[std::string(SharedParameters::torsionKey)] = member.torsion;
    }
}

ImportQuestion torsionQuestion(const std::vector<std::string>& columns) {
    return {
        ImportQuestion::Topic::Torsion,
        {},
        {"import.needs-torsion",
         columns.empty()
             ? PRUMO_TEXT("core", "these loads have a torque, and nothing says whether it is needed for equilibrium.")
             : PRUMO_TEXT("core", "these columns have a torque, and nothing says whether it is needed for "
                                  "equilibrium: {names}."),
         {{"names", someOfNames(columns)}}},
        columns};
}

bool codeReadsSds(const Column& column) {
    const Code* code = findCode(column.code);
    return code != nullptr && code->info().reads("seismic.sds");
}

bool needsSds(const Column& column) {
    return codeReadsSds(column) && std::ranges::any_of(column.loads, &Load::isSeismic);
}

std::map<std::string, EarthquakeAnswer, std::less<>> earthquakesOf(const Project& project) {
    std::map<std::string, EarthquakeAnswer, std::less<>> answers;
    for (const Column& column : project.columns) {
        for (const Load& load : column.loads) {
            if (!isImported(load) || load.isCharacteristic()) {
                continue;
            }
            const EarthquakeAnswer own = load.isSeismic() ? EarthquakeAnswer{load.direction, load.isUnsigned}
                                                          : EarthquakeAnswer{.isInCombination = load.earthquake};
            EarthquakeAnswer& known = answers.try_emplace(load.name, own).first->second;
            known.direction = known.direction == own.direction ? own.direction : std::nullopt;
            known.isSpectrum = std::max(known.isSpectrum, own.isSpectrum);
            known.isInCombination = std::min(known.isInCombination, own.isInCombination);
        }
    }
    return answers;
}

} // namespace prumo
