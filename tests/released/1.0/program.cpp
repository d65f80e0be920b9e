// A program written for 1.0. It includes that release's one header, and must compile and pass unchanged.
#include <core/api/prumo.h>

#include <cmath>
#include <iostream>

/// Every type and function that the header reached.
namespace reached {
using prumo::Actions, prumo::AnalysedCombination, prumo::AreaMoments, prumo::Argument, prumo::Axis, prumo::Bar,
    prumo::BarPattern, prumo::BarSizes, prumo::BarStress, prumo::BarsBelow, prumo::Boundary, prumo::Box,
    prumo::CatalogueBar, prumo::Chapter, prumo::Circle, prumo::Code, prumo::CodeInfo, prumo::Column, prumo::ColumnId,
    prumo::ColumnResult, prumo::Combination, prumo::CombinationResult, prumo::Concrete, prumo::ConcreteLaw,
    prumo::Convention, prumo::CorrelationChoice, prumo::CrossTie, prumo::CrossTieRule, prumo::DeformationLaw,
    prumo::DeformationRules, prumo::Demand, prumo::Design, prumo::DesignSettings, prumo::Detailing,
    prumo::DetailingLimits, prumo::Dimension, prumo::Distribution, prumo::EffectiveLengths, prumo::Equilibrium,
    prumo::Extras, prumo::FailureMode, prumo::Finding, prumo::Footing, prumo::Forces, prumo::Frame, prumo::FrameMember,
    prumo::GeneralCase, prumo::InputError, prumo::Joint, prumo::Laps, prumo::LiveCategory, prumo::Load, prumo::LoadId,
    prumo::LoadKind, prumo::Member, prumo::MemberAnalysis, prumo::MemberResponse, prumo::Message, prumo::Method,
    prumo::MomentDiagram, prumo::Named, prumo::Names, prumo::NonlinearSection, prumo::NumberOf, prumo::OptionSpec,
    prumo::OptionValue, prumo::Options, prumo::Patches, prumo::PerAxis, prumo::Place, prumo::PlaneResult, prumo::Point,
    prumo::Polygon, prumo::Profile, prumo::Project, prumo::Proposal, prumo::Quantities, prumo::Quantity, prumo::Range,
    prumo::Rates, prumo::Rectangle, prumo::Relation, prumo::ReliabilitySettings, prumo::Remarks, prumo::RequiredSteel,
    prumo::Ring, prumo::Section, prumo::SectionCheck, prumo::SectionProperties, prumo::SectionRatio,
    prumo::SectionTangent, prumo::Severity, prumo::Shape, prumo::SizeSearch, prumo::StateBreakdown, prumo::Station,
    prumo::Steel, prumo::StepInfo, prumo::Storey, prumo::StrainPlane, prumo::StrengthModel, prumo::StrengthReduction,
    prumo::Strengths, prumo::StressZones, prumo::Strip, prumo::StripResult, prumo::Support, prumo::SwayStorey,
    prumo::Symmetric3, prumo::Text, prumo::TieLayout, prumo::Ties, prumo::TitleBlock, prumo::Trace, prumo::TraceLine,
    prumo::Traced, prumo::UltimateSection, prumo::UltimateState, prumo::Unchecked, prumo::Unit, prumo::UnitSystem,
    prumo::Untraced, prumo::Variable, prumo::VariableChoice, prumo::Verdict, prumo::Wording, prumo::allUnitSystems,
    prumo::bendingAngle, prumo::bothAxes, prumo::circleArea, prumo::coverAsDrawn, prumo::cubeRoot, prumo::cutIntoStrips,
    prumo::describe, prumo::describeFooting, prumo::describeGoverning, prumo::describeReason, prumo::design,
    prumo::distanceInside, prumo::ellipseRatio, prumo::exponential, prumo::fromId, prumo::hasSymmetricSteel,
    prumo::holds, prumo::idOf, prumo::isDimension, prumo::layOutTies, prumo::leastBarCover, prumo::magnitude,
    prumo::maxOf, prumo::minOf, prumo::momentCapacity, prumo::nameOf, prumo::namesOf, prumo::naturalLog, prumo::nextId,
    prumo::other, prumo::parabolaOf, prumo::placingTolerance, prumo::power, prumo::propertiesOf, prumo::quantitiesOf,
    prumo::requiredSteel, prumo::restToPeak, prumo::ringsFrom, prumo::sectionRatio, prumo::signedArea,
    prumo::squareRoot, prumo::squared, prumo::toPolygon, prumo::triangleMoments, prumo::unitOf, prumo::unitSystemFromId,
    prumo::valueOf, prumo::withSheet, prumo::within;
} // namespace reached

namespace {

using namespace prumo;

int g_broken = 0;

void require(bool holds, const char* promise) {
    if (!holds) {
        std::cout << "broken: " << promise << '\n';
        ++g_broken;
    }
}

/// 400 × 400, C30, four bars of 20 mm. With γc = 1.4 it carries 0.85 × 21.43 × 160 000 + 1257 × 420 N = 3442 kN.
Column squareColumn() {
    Column column{.name = "A", .method = Method::Section, .section = {Rectangle{400.0, 400.0}}};
    for (const double x : {-150.0, 150.0}) {
        column.section.bars.push_back({x, -150.0, 20.0});
        column.section.bars.push_back({x, 150.0, 20.0});
    }
    column.loads.push_back({1, "U", LoadKind::Design, 1721.0 * unit::kilonewton});
    return column;
}

void tryColumn() {
    Column column = squareColumn();
    const ColumnResult result = api::check(column);
    require(result.verdict == Verdict::Pass && std::abs(result.utilisation.value() - 0.5) < 1e-3, "the utilisation");
    require(result.governing()->combination.terms == std::vector<Combination::Term>{{1, 1.0}}, "a combination's terms");
    require(Wording().text(describeReason(result)).starts_with("U, "), "the wording of a message");

    const Code& code = *result.code;
    const UltimateSection section(column.section, code.strength(column, Strengths::Design, nullptr));
    require(std::abs(sectionRatio(section, {3442e3, 0.0, 0.0}).value.value() - 1.0) < 1e-3, "a section's ratio");
    require(code.combine(column).size() == 1 && code.info().number(column, "gamma_c") == 1.4, "a code's functions");
    require(std::abs(code.minimumSteel(column, 0.0) - 640.0) < 1e-6, "the least steel, 0.4 %");

    column.below = BarsBelow{.column = "B", .area = 12000.0}; // with its own bars, over 8 % of the section
    require(api::check(column).verdict == Verdict::Fail, "the bars from below");
    Remarks remarks;
    code.checkDetailing(column, {}, remarks, nullptr);
    require(remarks.findings.size() == 1, "detailing on its own");

    column.below.reset();
    column.section.cover = 30.0;
    require(!api::design(column, {.mostProposals = 1}).proposals.empty(), "design");
    require(api::design(column, {.isCancelled = [] { return true; }}).proposals.empty(), "cancelling a design");
}

void tryProject(const std::string& stored, const std::string& copy) {
    std::vector<std::string> warnings;
    const Project project = api::load(stored, &warnings);
    require(project.columns.size() == 6 && warnings.size() == 1, "loading");
    require(project.columns[1].below && project.columns[1].below->column == "P1 térreo", "the column below");
    const ColumnResult first = api::check(project).front();
    require(first.governing()->combination.name == "1.4 G + 1.4 Q", "a combination's name");
    require(std::get<std::string>(describeReason(first).arguments.front().value) == "1.4 G + 1.4 Q", "an argument");
    api::save(project, copy);
    require(api::load(copy) == project, "saving");
}

} // namespace

/// Its arguments are the stored project and a path to write.
int main(int, char** argv) {
    tryColumn();
    tryProject(argv[1], argv[2]);
    return g_broken;
}
