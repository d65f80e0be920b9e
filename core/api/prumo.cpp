#include "core/api/prumo.h"

#include "core/base/parallel.h"
#include "core/design/check.h"
#include "core/io/project/project_file.h"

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
    return std::move(loaded.project);
}

void save(const Project& project, const std::string& path) {
    writeProject(path, project);
}

ColumnResult check(const Column& column) {
    return prumo::check(column);
}

std::vector<ColumnResult> check(const Project& project) {
    std::vector<ColumnResult> results(project.columns.size());
    forEachInParallel(results.size(), [&](std::size_t i) { results[i] = prumo::check(project.columns[i]); });
    return results;
}

Design design(const Column& column, const DesignSettings& settings) {
    return prumo::design(column, settings);
}

std::vector<Design> design(const Project& project, const DesignSettings& settings) {
    std::vector<Design> designs(project.columns.size());
    forEachInParallel(designs.size(), [&](std::size_t i) { designs[i] = prumo::design(project.columns[i], settings); });
    return designs;
}

} // namespace prumo::api
