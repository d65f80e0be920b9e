#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "app/cli/commands/stiffness_factor.h"
#include "core/base/input_error.h"
#include "core/check/check.h"
#include "core/formats/files.h"
#include "ui/render/diagrams/diagram_figures.h"
#include "ui/render/figure/figure_export.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo::cli {
namespace {

/// The combination of that name or number, or else the worst that holds the load of that name.
std::size_t combinationNamed(const std::string& name, const Column& column, const ColumnResult& result) {
    const auto load = std::ranges::find(column.loads, name, &Load::name);
    std::optional<std::size_t> numbered;
    std::optional<std::size_t> worst;
    std::vector<std::string> names;
    const auto severity = [&](std::size_t index) { return result.combinations[index].utilisation.value_or(HUGE_VAL); };
    for (std::size_t index = 0; index < result.combinations.size(); ++index) {
        const Combination& combination = result.combinations[index].combination;
        if (combination.name == name) {
            return index;
        }
        if (std::to_string(index + 1) == name) {
            numbered = index;
        }
        if (load != column.loads.end() &&
            std::ranges::count(combination.terms, load->id, &Combination::Term::load) > 0 &&
            (!worst || severity(index) > severity(*worst))) {
            worst = index;
        }
        names.push_back(fmt::format("{} \"{}\"", index + 1, combination.name));
    }
    if (worst || numbered) {
        return worst ? *worst : *numbered;
    }
    throw InputError({.column = column.name, .field = "--load"},
                     {"unknown-load",
                      PRUMO_TEXT("core", "No load or combination is named \"{name}\". The combinations are: {names}."),
                      {{"name", name}, {"names", fmt::format("{}", fmt::join(names, ", "))}}});
}

DiagramSettings diagramSettings(const Invocation& invocation, const Column& column, const ColumnResult& result) {
    DiagramSettings settings{.strengths = invocation.has("--unfactored") ? Strengths::Unfactored : Strengths::Design,
                             .stiffnessFactor = stiffnessFactorOf(invocation),
                             .reducedEnvelope = invocation.has("--reduced"),
                             .loadedSide = invocation.has("--loaded-side")};
    if (const std::optional<double> degrees = invocation.number("--angle")) {
        settings.cutAngle = invocation.wording().unit(Dimension::Angle).toInternal(*degrees);
    }
    if (const std::optional<std::string> name = invocation.text("--load")) {
        settings.combination = combinationNamed(*name, column, result);
    }
    return settings;
}

DiagramKind diagramKind(const Invocation& invocation, const ColumnResult& result, const DiagramSettings& settings) {
    if (const std::optional<DiagramKind> asked = fromId<DiagramKind>(invocation.text("--view").value_or(""))) {
        return *asked;
    }
    if (settings.cutAngle) {
        return DiagramKind::Cut;
    }
    const CombinationResult* shown = shownIn(result, settings);
    return shown != nullptr && shown->criticalPlane() == Axis::Y ? DiagramKind::AboutY : DiagramKind::AboutX;
}

ExitStatus runDiagram(Invocation& invocation) {
    invocation.requireOutputEnding({"png", "svg", "pdf", "csv"});
    const Project project = invocation.loadProject();
    const Column& column = project.columns.front();
    const std::string output = *invocation.text("--output");
    const Wording wording =
        extensionOf(output) == "csv" ? invocation.wording() : ui::inTermsOf(column, invocation.wording());
    if (project.columns.size() > 1) {
        invocation.progress({"diagram-first-column",
                             PRUMO_TEXT("core", "Drawing the first column, \"{name}\". Choose another with --column."),
                             {{"name", column.name}}});
    }
    const ColumnResult result = check(column, {.fireInFull = false, .fireCures = false});
    const DiagramSettings settings = diagramSettings(invocation, column, result);
    const DiagramKind kind = diagramKind(invocation, result, settings);
    const AnyDiagram diagram = diagramOf(kind, column, result, settings);
    ui::Figure figure = ui::diagramFigure(diagram, {}, wording);
    figure.title = ui::diagramTitle(commonPart(diagram), wording);
    ui::exportFigure(figure, ui::toQt(output));

    invocation.printJson(Json::Object{{"name", column.name},
                                      {"verdict", namesOf(result.verdict).id},
                                      {"view", namesOf(kind).id},
                                      {"output", output}});
    invocation.printLine(fmt::format("{}: {}, {} ({})", output, wording.text(namesOf(kind).label), figure.title,
                                     wording.text(namedVerdict(result).label)));
    return result.verdict == Verdict::Pass ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace

Command diagramCommand() {
    Parameter view{"--view", "VIEW", PRUMO_TEXT("core", "What to draw; by default the governing plane")};
    for (const Named<DiagramKind>& kind : Names<DiagramKind>::all) {
        view.choices.emplace_back(kind.id);
    }
    return {.name = "diagram",
            .summary = PRUMO_TEXT("core", "Draw a column's interaction diagram"),
            .inputName = "FILE",
            .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
            .parameters = {outputParameter(PRUMO_TEXT("core", "A PNG, SVG, PDF or CSV file"), true),
                           columnParameter(),
                           view,
                           {"--load", "NAME",
                            PRUMO_TEXT("core", "The load, or the combination's name or number, to show in full; by "
                                               "default the governing one")},
                           {"--angle", "DEGREES", PRUMO_TEXT("core", "The cut's angle, from +Mx towards +My")},
                           {"--unfactored", "", PRUMO_TEXT("core", "Strengths with no partial factors or φ")},
                           {"--reduced", "", PRUMO_TEXT("core", "Add the slender column's reduced envelope")},
                           {"--loaded-side", "",
                            PRUMO_TEXT("core", "Fit an N–M diagram to its loaded side, as the window does")},
                           stiffnessFactorParameter(),
                           codeParameter(),
                           methodParameter()},
            .run = runDiagram,
            .draws = true};
}

} // namespace prumo::cli
