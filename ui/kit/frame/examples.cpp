#include "ui/kit/frame/examples.h"

#include "core/codes/code.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/project/project_file.h"

#include <QCoreApplication>
#include <QFile>

#include <algorithm>

namespace prumo::ui {
namespace {

/// As the files have them.
[[maybe_unused]] constexpr std::array exampleColumnNames{
    QT_TRANSLATE_NOOP("Examples", "P1 corner"),  QT_TRANSLATE_NOOP("Examples", "P2 edge"),
    QT_TRANSLATE_NOOP("Examples", "P3 central"), QT_TRANSLATE_NOOP("Examples", "C1 corner"),
    QT_TRANSLATE_NOOP("Examples", "C2 edge"),    QT_TRANSLATE_NOOP("Examples", "C3 interior")};

/// The family counts first, and then whether both are in inches.
int likenessOf(const Project& example, const ProjectDefaults& office) {
    const bool isAkin = codeOf(example.columns.front()).info().family == codeOf(columnWith(office)).info().family;
    const bool inInches = example.defaults && example.defaults->units == UnitSystem::Us;
    return (isAkin ? 2 : 0) + (inInches == (office.units == UnitSystem::Us) ? 1 : 0);
}

} // namespace

std::vector<Example> allExamples() {
    return {{"nbr", QStringLiteral("NBR 6118"), {"corner", "edge", "central"}},
            {"aci", QCoreApplication::translate("Examples", "ACI 318, in inches"), {"aci"}},
            {"aci-si", QCoreApplication::translate("Examples", "ACI 318, in millimetres"), {"aci-si"}},
            {"en", QStringLiteral("EN 1992"), {"en"}}};
}

Project exampleProject(const Example& example) {
    Project project;
    for (const QString& name : example.files) {
        QFile file(QStringLiteral(":/examples/%1.prumo").arg(name));
        const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        Project part = parseProject(bytes.toStdString(), file.fileName().toStdString()).project;
        project.defaults = std::move(part.defaults);
        std::ranges::move(part.columns, std::back_inserter(project.columns));
    }
    for (Column& column : project.columns) {
        column.name = QCoreApplication::translate("Examples", column.name.c_str()).toStdString();
    }
    return project;
}

Project welcomeProject(const std::optional<ProjectDefaults>& office) {
    if (!office) {
        return exampleProject(allExamples().front());
    }
    std::vector<Project> examples;
    std::ranges::transform(allExamples(), std::back_inserter(examples), exampleProject);
    Project project = std::ranges::max(examples, {}, [&](const Project& each) { return likenessOf(each, *office); });
    const ProjectDefaults own = project.defaults.value_or(sharedDefaults(project.columns));
    ProjectDefaults shown = own; // the examples were designed for their own materials and options
    shown.code = office->code;
    shown.units = office->units;
    shown.language = office->language;
    shown.paper = office->paper;
    if (const OptionSpec* annex = codeOf(columnWith(*office)).info().annexOption();
        annex != nullptr && office->options.contains(annex->key)) {
        shown.options.insert(*office->options.find(annex->key));
    }
    changeDefaults(project, own, shown, Overrides::Kept);
    return project;
}

} // namespace prumo::ui
