#include "core/base/input_error.h"
#include "core/check/check.h"
#include "core/design/building_design.h"
#include "core/design/criteria.h"
#include "core/design/group_design.h"
#include "core/design/layouts.h"
#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/testing.h"

#include <cmath>

using namespace prumo;
using namespace prumo::testing;

namespace {

/// 200 × 400 mm, so loaded that it needs about 16 cm² of steel.
Column narrowColumn(double kilonewtons = 1450.0) {
    Column column = stackedColumn("", "", kilonewtons);
    column.section.shape = Rectangle{200.0, 400.0};
    applyPattern(column.section);
    return column;
}

double closestClearance(const std::vector<Bar>& bars) {
    double least = 1e9;
    for (const Bar& one : bars) {
        for (const Bar& other : bars) {
            least =
                &one == &other ? least : std::min(least, std::hypot(one.x - other.x, one.y - other.y) - one.diameter);
        }
    }
    return least;
}

bool meets(const Column& column, const DesignCriteria& criteria) {
    const Section& section = column.section;
    const auto isIn = [](const std::vector<double>& stock, double size) {
        return stock.empty() || std::ranges::count(stock, size) > 0;
    };
    const auto onFace = [&](double Bar::* coordinate) {
        const double edge = std::ranges::max(section.bars, {}, coordinate).*coordinate;
        return std::ranges::count_if(section.bars, [&](const Bar& bar) { return bar.*coordinate > edge - 1.0; });
    };
    const ColumnResult result = check(column);
    return result.verdict == Verdict::Pass && result.utilisation <= criteria.largestUtilisation.value_or(1.0) &&
           isIn(criteria.barDiameters, section.bars.front().diameter) &&
           isIn(criteria.tieDiameters, section.ties->diameter) &&
           std::fmod(section.ties->spacing, criteria.tieSpacingStep.value_or(10.0)) == 0.0 &&
           closestClearance(section.bars) >= criteria.leastClearSpacing.value_or(0.0) &&
           (!criteria.equalFaces || onFace(&Bar::x) == onFace(&Bar::y));
}

} // namespace

class CriteriaTest final : public QObject {
    Q_OBJECT
private slots:
    void eachCriterionIsObeyedAloneAndInAGroup() {
        const std::vector<std::pair<const char*, DesignCriteria>> rows{
            {"bars", {.barDiameters = {20.0}}},
            {"a size outside the catalogue", {.barDiameters = {18.0}}},
            {"ties", {.tieDiameters = {8.0}}},
            {"step", {.tieSpacingStep = 75.0}},
            {"clear spacing", {.leastClearSpacing = 80.0}},
            {"utilisation", {.largestUtilisation = 0.85}},
            {"equal faces", {.equalFaces = true}}};
        const std::array members{narrowColumn(1150.0), narrowColumn(1300.0)};
        const Design free = design(members[1], {.criteria = DesignCriteria{}});
        for (const auto& [name, criteria] : rows) {
            const auto allMeet = [&wanted = criteria](const Design& found, const Column& member) {
                return !found.proposals.empty() && std::ranges::all_of(found.proposals, [&](const Proposal& each) {
                    return meets(withGroupSection(member, each.column.section), wanted);
                });
            };
            QVERIFY2(!allMeet(free, members[1]), name);
            QVERIFY2(allMeet(design(members[1], {.criteria = criteria}), members[1]), name);
            QVERIFY2(allMeet(designGroup(members, {.criteria = criteria}), members[1]), name);
        }
    }

    void labourPrefersFewerThickerBars() {
        const Column column = narrowColumn(1300.0);
        const Design lightest = design(column);
        const Design cheapest = design(column, {.criteria = usualCriteria(column)});
        QVERIFY(lightest.proposals.front().column.section.bars.size() >= 12);
        QVERIFY(cheapest.proposals.front().column.section.bars.size() <= 8);
        QVERIFY(
            std::ranges::is_sorted(cheapest.proposals, {}, [](const Proposal& each) { return each.quantities.cost; }));
    }

    void labourIsPricedAsSteel() {
        // Four bars and 2800 / 140 = 20 ties, at 2 kg and 0.5 kg of steel each.
        const DesignCriteria criteria{.barDiameters = {16.0},
                                      .tieDiameters = {6.3},
                                      .tieSpacingStep = 140.0,
                                      .labourPerBar = 2.0,
                                      .labourPerTie = 0.5};
        const Quantities found =
            design(stackedColumn("", "", 500.0), {.criteria = criteria}).proposals.at(0).quantities;
        VERIFY_NEAR(found.labour, 18.0, 1e-9);
        VERIFY_NEAR(found.cost, 0.252 * 130.0 + 3.36 * 30.0 + 1.6 * (found.steelMass() + 18.0), 1e-9);
    }

    void lappedBarsKeepTheCodesClearSpacing() {
        Column column = narrowColumn(1300.0);
        const auto tightest = [&] {
            double least = 1e9;
            for (const Proposal& each :
                 design(column, {.mostProposals = 20, .criteria = DesignCriteria{.leastClearSpacing = 20.0}})
                     .proposals) {
                least =
                    std::min(least, closestClearance(each.column.section.bars) - each.column.section.bars[0].diameter);
            }
            return least;
        };
        QVERIFY(tightest() < 1.2 * 19.0);
        column.section.laps.emplace();
        QVERIFY(tightest() >= 1.2 * 19.0);
    }

    void aBrazilianTieOf5IsWire() {
        const auto designed = [](const Column& column, double tie) {
            return design(column, {.criteria = DesignCriteria{.tieDiameters = {tie}}}).proposals.at(0).column;
        };
        const Column withWire = designed(stackedColumn("", "", 500.0), 5.0);
        QCOMPARE(withWire.section.ties->fyk, 600.0);
        QVERIFY(!designed(withWire, 6.3).section.ties->fyk);
    }

    void aCriterionThatNothingMeetsIsNamed() {
        const std::vector<std::pair<const char*, DesignCriteria>> rows{
            {"Bars in stock", {.barDiameters = {8.0}, .tieSpacingStep = 10.0}},
            {"Ties in stock", {.barDiameters = {16.0}, .tieDiameters = {4.2}}},
            {"Step of the ties' spacing", {.tieSpacingStep = 250.0}},
            {"Least clear spacing", {.leastClearSpacing = 150.0}},
            {"Largest utilisation", {.largestUtilisation = 0.4}},
            {"more than one", {.leastClearSpacing = 150.0, .largestUtilisation = 0.4}}};
        for (const auto& [named, criteria] : rows) {
            Project project{.columns = {narrowColumn(), narrowColumn(), narrowColumn()}, .designCriteria = criteria};
            project.columns[1].line = project.columns[2].line = "P";
            project.columns[1].storey = "1";
            project.columns[2].storey = "2";
            for (const Design& found : designBuilding(project, {.each = {.advises = false}})) {
                QVERIFY2(found.proposals.empty(), named);
                QVERIFY2(Wording().text(found.advice.at(0)).find(named) != std::string::npos, named);
            }
        }
        const Design hopeless =
            design(narrowColumn(9000.0), {.advises = false, .criteria = DesignCriteria{.barDiameters = {16.0}}});
        QCOMPARE(hopeless.advice.at(0).id, "design.too-weak");
    }

    void aValueOutOfRangeIsNamedByItsKey() {
        const std::vector<std::pair<std::string, DesignCriteria>> rows{
            {"design_criteria.bar_diameters_mm", {.barDiameters = {16.0, -1.0}}},
            {"design_criteria.tie_spacing_step_mm", {.tieSpacingStep = 0.0}},
            {"design_criteria.largest_utilisation", {.largestUtilisation = 90.0}}};
        for (const auto& [key, criteria] : rows) {
            try {
                std::ignore = designBuilding({.columns = {narrowColumn()}, .designCriteria = criteria}, {});
                QFAIL(key.c_str());
            } catch (const InputError& error) {
                QCOMPARE(error.place().field, key);
            }
        }
    }

    void theFileKeepsThem() {
        const Project project = parseProject(R"({"format": "prumo", "version": 1, "columns": [], "design_criteria": {
            "bar_diameters_mm": [12.5, 16], "tie_diameters_mm": [5], "tie_spacing_step_mm": 25, "least_clear_spacing_mm": 45,
            "largest_utilisation": 0.9, "equal_faces": true}})")
                                    .project;
        const DesignCriteria expected{{12.5, 16.0}, {5.0}, 25.0, 45.0, 0.9, true};
        QVERIFY(project.designCriteria == expected);
        QVERIFY(parseProject(projectText(project)).project.designCriteria == expected);
        QVERIFY(parseProject(projectText({.designCriteria = DesignCriteria{}})).project.designCriteria.has_value());
        QVERIFY(!parseProject(projectText({})).project.designCriteria);
    }

    void theUsualStockFollowsAColumnsCode() {
        Project project{.columns = {stackedColumn("", "", 900.0)}, .defaults = ProjectDefaults{}};
        project.designCriteria = usualCriteria(project.columns[0]);
        QCOMPARE(project.designCriteria->barDiameters, (std::vector{10.0, 12.5, 16.0, 20.0, 25.0}));
        project.columns[0].code = "aci318-19";
        const auto best = [&] { return describeBars(designBuilding(project, {}).at(0).proposals.at(0).column); };
        QVERIFY(best().find('#') != std::string::npos);
        project.designCriteria->barDiameters = {20.0};
        QCOMPARE(best(), "4 Ø20");
    }
};

PRUMO_REGISTER_TEST(CriteriaTest)
#include "criteria_test.moc"
