// What the window is made of. A new tab is one line in `views`, and a new set of commands one in `addAllCommands`.
#include "app/gui/features.h"

#include "app/gui/commands.h"
#include "ui/kit/frame/main_window.h"
#include "ui/views/building/building_view.h"
#include "ui/views/column/column_list.h"
#include "ui/views/column/diagrams/diagram_view.h"
#include "ui/views/column/diagrams/member_views.h"
#include "ui/views/column/diagrams/points_view.h"
#include "ui/views/column/loads/loads_panel.h"
#include "ui/views/column/properties/properties_panel.h"
#include "ui/views/column/results/results_panel.h"
#include "ui/views/column/section/dxf_import.h"
#include "ui/views/column/section/section_panel.h"
#include "ui/views/comparison/comparison_view.h"
#include "ui/views/design/design_view.h"
#include "ui/views/drawings/drawing_commands.h"
#include "ui/views/drawings/drawings_view.h"
#include "ui/views/fire/fire_view.h"
#include "ui/views/import/import_commands.h"
#include "ui/views/manual/manual_window.h"
#include "ui/views/memorial/memorial_commands.h"
#include "ui/views/memorial/memorial_view.h"
#include "ui/views/research/laboratory/laboratory_view.h"
#include "ui/views/research/reliability_view.h"
#include "ui/views/research/studies_view.h"

#include <QCoreApplication>

namespace prumo::ui {
namespace {

/// A view's constructor takes `(Document&, Results&)`, or `(MainWindow&)` if it needs more.
template <typename View>
QWidget* make(MainWindow& window) {
    if constexpr (std::is_constructible_v<View, Document&, Results&>) {
        return new View(window.document(), window.results());
    } else {
        return new View(window);
    }
}

template <DiagramTab tab>
QWidget* makeDiagram(MainWindow& window) {
    return new DiagramView(window.document(), window.results(), tab);
}

bool hasFire(const Column& column) {
    return column.fire.has_value();
}

class FeatureList {
    Q_DECLARE_TR_FUNCTIONS(Features)
public:
    static std::vector<ViewSpec> views() {
        // clang-format off
        return {
            // The side bar, and the bottom of the Column workspace.
            {"columns", ViewPlace::Columns, tr("Columns"), tr("The project's columns"), make<ColumnList>},
            {"properties", ViewPlace::Properties, tr("Properties"), tr("Materials, member and options"), make<PropertiesPanel>},
            {"loads", ViewPlace::Loads, tr("Loads"), tr("Loads and their combinations"), make<LoadsPanel>},
            {"results", ViewPlace::Results, tr("Results"), tr("Results by method, and findings"), make<ResultsPanel>},

            // ViewPlace::Section
            {"section", ViewPlace::Section, tr("Section"), tr("The shape, the bars and the ties"), make<SectionPanel>},

            // ViewPlace::Diagrams
            {"n-m", ViewPlace::Diagrams, tr("N–M"), tr("Axial force against the moment in one plane, with each method's capacity"), makeDiagram<DiagramTab::Plane>},
            {"mx-my", ViewPlace::Diagrams, tr("Mx–My"), tr("Both moments, at the selected load's axial force"), makeDiagram<DiagramTab::Contour>},
            {"cut", ViewPlace::Diagrams, tr("N–Mθ"), tr("Axial force against the moment at any angle"), makeDiagram<DiagramTab::Cut>},
            {"3d", ViewPlace::Diagrams, tr("3D"), tr("The whole N–Mx–My surface"), makeDiagram<DiagramTab::Surface>},
            {"curvature", ViewPlace::Diagrams, tr("M–1/r"), tr("Moment against curvature at a given axial force"), make<CurvatureView>},
            {"member", ViewPlace::Diagrams, tr("Member"), tr("The general method: shape, moments and load path"), make<MemberView>},
            {"points", ViewPlace::Diagrams, tr("Points"), tr("Control points, and the strength and the strains for each load"), make<PointsView>},
            {FireView::id, ViewPlace::Diagrams, tr("Fire"), tr("Temperatures, strength and deflection through the fire"), make<FireView>, hasFire},

            // ViewPlace::Workspace
            {"design", ViewPlace::Workspace, tr("Design"), tr("The steel that the column needs, and layouts that pass"), make<DesignView>},
            {"comparison", ViewPlace::Workspace, tr("Compare"), tr("The same column by other codes or editions, and why they differ"), make<ComparisonView>},
            {BuildingView::id, ViewPlace::Workspace, tr("Building"), tr("Every column: verdicts, groups, lines and the schedule"), make<BuildingView>},
            {DrawingsView::id, ViewPlace::Workspace, tr("Drawings"), tr("The sheets for the site: elevations, sections and bar lists"), make<DrawingsView>},
            {MemorialView::id, ViewPlace::Workspace, tr("Memorial"), tr("The calculation memorial, ready to sign"), make<MemorialView>},
            {"reliability", ViewPlace::Workspace, tr("Reliability"), tr("How safe the column is: its reliability index β"), make<ReliabilityView>},
            {"studies", ViewPlace::Workspace, tr("Studies"), tr("Parametric studies and design charts"), make<StudiesView>},
            {"laboratory", ViewPlace::Workspace, tr("Laboratory"), tr("How each method predicts columns tested to failure"), make<LaboratoryView>},

        };
        // clang-format on
    }
};

void addAllCommands(MainWindow& window) {
    addFileCommands(window);
    addImportCommands(window);
    addSectionCommands(window);
    MemorialCommands(window).addToMenu();
    DrawingCommands(window).addToMenu();
    addEditCommands(window);
    addColumnCommands(window);
    addBuildingCommands(window);
    addViewCommands(window);
    addHelpCommands(window);

    addClosingCommands(window); // stays last
}

void showFindings(MainWindow& window) {
    static_cast<ResultsPanel*>(window.showView("results"))->showFindings();
}

} // namespace

Features allFeatures() {
    return {.views = FeatureList::views(), .addCommands = addAllCommands, .showFindings = showFindings};
}

} // namespace prumo::ui
