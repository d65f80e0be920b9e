#include "ui/kit/frame/new_project.h"

#include "core/base/inch_bars.h"
#include "core/base/input_error.h"
#include "core/codes/code.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/design/criteria.h"
#include "core/model/section/bar_pattern.h"
#include "core/project/project_file.h"
#include "ui/kit/document/load_names.h"
#include "ui/render/text/qt_wording.h"

#include <QCoreApplication>
#include <QSettings>

#include <algorithm>

namespace prumo::ui {
namespace {

constexpr auto officeTemplateKey = "office-template";

struct StarterSizes {
    double side = 300.0;
    double cover = 30.0;
    double tie = Ties{}.diameter;
    double tieSpacing = Ties{}.spacing;
    double bar = BarPattern{}.diameter;
    int barsPerFace = 2;
    double length = 3.0 * unit::metre;
    double force = 800.0 * unit::kilonewton;
};

bool offersSize(const std::vector<CatalogueBar>& catalogue, double diameter) {
    return std::ranges::any_of(catalogue,
                               [&](const CatalogueBar& bar) { return std::abs(bar.diameter - diameter) < 0.01; });
}

/// The first whose bars and ties are in the code's catalogue.
StarterSizes starterSizesFor(const ProjectDefaults& defaults) {
    using namespace unit;
    constexpr double number3 = 0.375 * inch;
    constexpr double number8 = inch;
    const std::array candidates{
        StarterSizes{}, StarterSizes{.cover = 35.0, .tie = 8.0, .tieSpacing = 150.0},
        defaults.units == UnitSystem::Us
            ? StarterSizes{18.0 * inch, 1.5 * inch, number3, 12.0 * inch, number8, 3, 12.0 * foot, 500.0 * kip}
            : StarterSizes{450.0, 40.0, number3, 300.0, number8, 3, 3.6 * metre, 2000.0 * kilonewton}};
    const Code* code = findCode(defaults.code);
    const auto found = std::ranges::find_if(candidates, [code](const StarterSizes& sizes) {
        return code != nullptr && offersSize(code->info().bars, sizes.bar) && offersSize(code->info().ties, sizes.tie);
    });
    return found != candidates.end() ? *found : StarterSizes{};
}

} // namespace

Column starterColumn(std::string name, const std::optional<ProjectDefaults>& defaults) {
    const StarterSizes sizes = defaults ? starterSizesFor(*defaults) : StarterSizes{};
    Column column = defaults ? columnWith(*defaults) : Column();
    column.name = std::move(name);
    BarPattern pattern{.diameter = sizes.bar, .listedArea = listedAreaOf(sizes.bar)};
    if (sizes.barsPerFace > pattern.alongB) {
        pattern.kind = BarPattern::Kind::PerFace;
        pattern.alongB = pattern.alongH = sizes.barsPerFace;
    }
    column.section = {.shape = Rectangle{sizes.side, sizes.side},
                      .cover = sizes.cover,
                      .ties = Ties{sizes.tie, sizes.tieSpacing},
                      .pattern = pattern};
    applyPattern(column.section);
    column.member = Member{.length = sizes.length};
    const Wording wording = inTermsOf(column, applicationWording(UnitSystem::SiMm));
    column.loads.push_back({.name = freshLoadName({}, LoadKind::Design, wording), .n = sizes.force});
    return column;
}

std::string numberedColumnName(int number, const std::optional<ProjectDefaults>& defaults) {
    const Code* code = defaults ? findCode(defaults->code) : nullptr;
    const bool saysPilar = code == nullptr || code->info().family == codeOf(Column()).info().family;
    return (saysPilar ? QStringLiteral("P%1") : QCoreApplication::translate("Examples", "C%1"))
        .arg(number)
        .toStdString();
}

bool holdsOnlyTheStarter(const Project& project) {
    if (project.columns.size() != 1 || project.columns.front().loads.size() != 1) {
        return false;
    }
    const Column& only = project.columns.front();
    Column starter = starterColumn(numberedColumnName(1, project.defaults), project.defaults);
    starter.id = only.id;
    starter.loads.front().id = only.loads.front().id;
    return only == starter;
}

std::optional<Project> officeTemplate() {
    const QString text = QSettings().value(officeTemplateKey).toString();
    if (text.isEmpty()) {
        return std::nullopt;
    }
    try {
        Project project = parseProject(text.toStdString()).project;
        return project.defaults && findCode(project.defaults->code) != nullptr ? std::optional(std::move(project))
                                                                               : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void saveOfficeTemplate(const Project& project) {
    const TitleBlock& block = project.titleBlock;
    const Project kept{
        .titleBlock = {.engineer = block.engineer, .registration = block.registration, .logoBase64 = block.logoBase64},
        .rates = project.rates,
        .defaults = project.defaults,
        .designCriteria = project.designCriteria};
    QSettings().setValue(officeTemplateKey, toQt(projectText(kept)));
}

Project newProject(const Project& open) {
    Project project = officeTemplate().value_or(Project{.defaults = open.defaults});
    project.columns = {starterColumn(numberedColumnName(1, project.defaults), project.defaults)};
    if (!project.designCriteria && findCode(project.columns.front().code) != nullptr) {
        project.designCriteria = usualCriteria(project.columns.front());
    }
    return project;
}

} // namespace prumo::ui
