#include "core/api/prumo.h"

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
    std::vector<ColumnResult> results;
    results.reserve(project.columns.size());
    for (const Column& column : project.columns) {
        results.push_back(prumo::check(column));
    }
    return results;
}

} // namespace prumo::api
