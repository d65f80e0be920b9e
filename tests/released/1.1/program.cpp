// A program written for 1.1. It includes that release's one header, and must compile and pass unchanged.
#include <core/api/prumo.h>

#include <algorithm>
#include <iostream>

/// The types and functions that the header reached, beyond those of 1.0.
namespace reached {
using prumo::Addend, prumo::AggregateKind, prumo::AnalysedColumn, prumo::Assumption, prumo::BarRules,
    prumo::BarSchedule, prumo::CageDemands, prumo::Cement, prumo::ChartStrengths, prumo::CheckResult,
    prumo::CheckStatus, prumo::CheckedElsewhere, prumo::ColumnEnd, prumo::CombinationRules, prumo::Conductivity,
    prumo::ControlPoint, prumo::CreepConditions, prumo::CreepEstimate, prumo::CreepInputs, prumo::Culprit, prumo::Cure,
    prumo::DesignCriteria, prumo::DoubtfulDefault, prumo::Ductility, prumo::Fire, prumo::FireCurve, prumo::FireFace,
    prumo::FireMethod, prumo::FireResult, prumo::FireRules, prumo::Floor, prumo::FrameInputs, prumo::HotPlane,
    prumo::ImportDoubt, prumo::InputWarning, prumo::KeptValue, prumo::KeyStep, prumo::LateralLoad, prumo::LoadSum,
    prumo::LoadTraits, prumo::MaterialClass, prumo::MemberForces, prumo::Neighbour, prumo::Notation,
    prumo::OptionsAside, prumo::OutsideCheck, prumo::PackedSection, prumo::PaperSize, prumo::PlaceInFrame,
    prumo::PlacedCrossTie, prumo::ProjectDefaults, prumo::RoundSteps, prumo::Seismic, prumo::SeismicFrame,
    prumo::SeismicJoint, prumo::SeismicResult, prumo::Situation, prumo::SituationOptions, prumo::SpectrumSigns,
    prumo::SteelClass, prumo::SteelKind, prumo::StricterDefault, prumo::TabulatedRule, prumo::Terms,
    prumo::TorsionResult, prumo::TurnedSection, prumo::UnreadField, prumo::chartStrengthsOf, prumo::classOf,
    prumo::conditionStep, prumo::countSteel, prumo::creepByAnnexB, prumo::crossProduct, prumo::describeTurnedAxes,
    prumo::dotProduct, prumo::fromInchPound, prumo::headlineOf, prumo::humidityProblem, prumo::inInchPound,
    prumo::inchPoundUnitOf, prumo::inchSteps, prumo::indexOf, prumo::keepsReserve, prumo::largestSteelOf,
    prumo::lengthOf, prumo::namedVerdict, prumo::nearestOnSegment, prumo::notionalSize, prumo::passesOnceConfirmed,
    prumo::quantitiesForRanking, prumo::quantitiesWith, prumo::requireUsable, prumo::roundedDown, prumo::roundedUp,
    prumo::situationCount, prumo::steelAreaOf, prumo::tidied, prumo::traceRequiredSteel, prumo::traitsOf,
    prumo::underCriteriaOf, prumo::variableCount, prumo::worstFirst;
} // namespace reached

/// Its arguments are the stored project and a path to write.
int main(int, char** argv) {
    using namespace prumo;
    int broken = 0;
    const auto require = [&](bool holds, const char* promise) {
        if (!holds) {
            std::cout << "broken: " << promise << '\n';
            ++broken;
        }
    };
    const Project project = api::load(argv[1]);
    const auto named = [&](const char* name) { return *std::ranges::find(project.columns, name, &Column::name); };
    const auto statusOf = [](const Column& column, std::string_view check) {
        const ColumnResult result = api::check(column);
        const auto found = std::ranges::find(result.checks, check, &CheckResult::id);
        return found == result.checks.end() ? std::nullopt : std::optional(found->status);
    };

    Column inFire = named("Fire");
    require(inFire.fire && inFire.fire->required == 120.0, "a stored fire");
    require(statusOf(inFire, "fire") == CheckStatus::Pass, "the check in fire");
    inFire.fire = Fire{.required = 240.0};
    require(statusOf(inFire, "fire") == CheckStatus::Fail, "a longer fire");
    require(statusOf(named("Frame"), "seismic").has_value(), "the check in an earthquake");
    require(statusOf(named("Torque"), "torsion").has_value(), "the check of torsion");
    api::save(project, argv[2]);
    require(api::load(argv[2]) == project, "saving");
    return broken;
}
