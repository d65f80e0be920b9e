#include "ui/kit/frame/examples.h"

#include "core/model/section/bar_pattern.h"
#include "core/project/project_file.h"
#include "ui/kit/document/load_names.h"

#include <QCoreApplication>
#include <QFile>

namespace prumo::ui {

std::vector<Example> allExamples() {
    return {{"corner", QCoreApplication::translate("Examples", "Corner column")},
            {"edge", QCoreApplication::translate("Examples", "Edge column")},
            {"central", QCoreApplication::translate("Examples", "Central column")}};
}

Project exampleProject(const Example& example) {
    QFile file(QStringLiteral(":/examples/%1.prumo").arg(example.id));
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return parseProject(bytes.toStdString(), file.fileName().toStdString()).project;
}

Project welcomeProject() {
    Project project;
    for (const Example& example : allExamples()) {
        std::ranges::move(exampleProject(example).columns, std::back_inserter(project.columns));
    }
    return project;
}

Column starterColumn(std::string name) {
    Column column;
    column.name = std::move(name);
    column.section = {.shape = Rectangle{300.0, 300.0}, .cover = 30.0, .ties = Ties{}, .pattern = BarPattern{}};
    applyPattern(column.section);
    column.member = Member{.length = 3.0 * unit::metre};
    column.loads.push_back({.name = freshLoadName({}, LoadKind::Design), .n = 800.0 * unit::kilonewton});
    return column;
}

bool holdsOnlyTheStarter(const Project& project) {
    if (project.columns.size() != 1 || project.columns.front().loads.size() != 1) {
        return false;
    }
    const Column& only = project.columns.front();
    Column starter = starterColumn("P1");
    starter.id = only.id;
    starter.loads.front().id = only.loads.front().id;
    return only == starter;
}

} // namespace prumo::ui
