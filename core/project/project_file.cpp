#include "core/project/project_file.h"

#include "core/base/parallel.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/formats/files.h"
#include "core/formats/text.h"
#include "core/project/project_keys.h"
#include "core/project/stored_size.h"

namespace prumo {
namespace {

template <typename Item>
void numberFromOne(std::vector<Item>& items) {
    std::uint32_t id = 0;
    for (Item& item : items) {
        item.id = ++id;
    }
}

/// The lists of keys take values that they may change, so the writer is given a copy.
template <typename Value, typename ListKeys>
Json jsonOfCopy(Value value, ListKeys listKeys) {
    return KeyWriter::write(value, listKeys);
}

} // namespace

LoadedProject parseProject(std::string_view bytes, const std::string& file) {
    const Json document = parseJson(decodeText(bytes, file).text, file);
    LoadedProject loaded;
    KeyReader keys(document, {.file = file}, loaded.warnings);
    project_keys::project(keys, loaded.project);
    numberFromOne(loaded.project.columns);
    for (Column& column : loaded.project.columns) {
        numberFromOne(column.loads);
        workOut(column);
    }
    return loaded;
}

LoadedProject readProject(const std::string& path) {
    return parseProject(readFile(path), path);
}

std::string projectText(const Project& project, const std::string& file) {
    const Json document = jsonOfCopy(project, project_keys::project);
    std::string text = document.dump();
    try {
        requireStorable(project, document, text.size());
    } catch (const InputError& error) {
        Place place = error.place();
        place.file = file;
        throw InputError(std::move(place), error.message());
    }
    return text;
}

void writeProject(const std::string& path, const Project& project) {
    writeFileAtomically(path, projectText(project, path));
}

std::vector<InputError> projectErrors(const Project& project, const std::string& file) {
    std::vector<std::vector<InputProblem>> problems(project.columns.size());
    forEachInParallel(problems.size(), [&](std::size_t i) { problems[i] = inputProblems(project.columns[i]); });
    std::vector<InputError> errors;
    for (std::size_t index = 0; index < project.columns.size(); ++index) {
        const Column& column = project.columns[index];
        for (InputProblem& problem : problems[index]) {
            if (column.name.empty()) {
                problem.field.insert(0, std::string("columns[").append(std::to_string(index)).append("]."));
            }
            errors.emplace_back(Place{file, column.name, problem.field}, std::move(problem.message));
        }
    }
    return errors;
}

Json columnJson(const Column& column) {
    return jsonOfCopy(column, project_keys::column);
}

Json sectionJson(const Section& section) {
    return jsonOfCopy(section, project_keys::section);
}

Json loadJson(const Load& load) {
    return jsonOfCopy(load, project_keys::load);
}

Column columnFromJson(const Json& value, const Place& place, std::vector<InputWarning>& warnings) {
    Column column;
    KeyReader keys(value, place, warnings);
    project_keys::column(keys, column);
    numberFromOne(column.loads);
    workOut(column);
    return column;
}

} // namespace prumo
