#include "core/api/prumo.h"

#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/building_design.h"
#include "core/model/building_index.h"
#include "core/output/result_json.h"
#include "core/project/project_file.h"

namespace prumo::api {

Project load(const std::string& path, std::vector<std::string>* warnings) {
    LoadedProject loaded = readProject(path);
    if (warnings != nullptr) {
        for (const InputWarning& warning : loaded.warnings) {
            warnings->push_back(describe(warning.place, warning.message, {}));
        }
    }
    if (const std::vector<InputError> errors = projectErrors(loaded.project, path); !errors.empty()) {
        throw InputError(errors.front());
    }
    return withBarsBelow(std::move(loaded.project));
}

void save(const Project& project, const std::string& path) {
    writeProject(path, project);
}

std::vector<const Code*> codes() {
    return {allCodes().begin(), allCodes().end()};
}

std::vector<InputError> validate(const Column& column) {
    return inputErrors(column);
}

ColumnResult check(const Column& column) {
    return prumo::check(column);
}

std::vector<ColumnResult> check(const Project& project) {
    return checkEach(withBarsBelow(project).columns);
}

std::string toJson(const ColumnResult& result) {
    return resultJson(result, {}).dump();
}

Design design(const Column& column, const DesignSettings& settings) {
    return prumo::design(column, settings);
}

std::vector<Design> design(const Project& project, const DesignSettings& settings) {
    return designBuilding(project, {.each = settings});
}

} // namespace prumo::api
