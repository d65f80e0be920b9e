#include "core/api/prumo.h"
#include "core/design/building_design.h"
#include "core/design/criteria.h"
#include "core/design/line_steel.h"
#include "core/design/shared_details.h"
#include "core/output/drawings/column_schedule.h"
#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/testing.h"

#include <cmath>

using namespace prumo;
using namespace prumo::testing;

namespace {

/// Of 250 × 500 mm columns, from the bottom up.
void addLineOf(Project& project, const std::string& name, const std::vector<double>& kilonewtons) {
    for (std::size_t level = 0; level < kilonewtons.size(); ++level) {
        Column& column =
            project.columns.emplace_back(stackedColumn(name, std::to_string(level + 1), kilonewtons[level]));
        column.section.shape = Rectangle{250.0, 500.0};
        applyPattern(column.section);
    }
    project.designCriteria = usualCriteria(project.columns.front());
}

Project withFirstProposals(Project project, const std::vector<Design>& designs) {
    for (std::size_t row = 0; row < designs.size(); ++row) {
        if (!designs[row].proposals.empty()) {
            project.columns[row].section = designs[row].proposals.front().column.section;
        }
    }
    return project;
}

Project designedInLines(const Project& project) {
    return withFirstProposals(project, designBuilding(project, {.each = {.mostProposals = 1}}));
}

bool everyColumnPasses(const Project& project) {
    return std::ranges::all_of(api::check(project),
                               [](const ColumnResult& each) { return each.verdict == Verdict::Pass; });
}

/// By the bars' own places, which shift a little with their size.
bool standsOn(const Section& lower, const Section& upper) {
    return std::ranges::all_of(upper.bars, [&](const Bar& bar) {
        return std::ranges::any_of(lower.bars, [&](const Bar& under) {
            return under.diameter >= bar.diameter && std::hypot(under.x - bar.x, under.y - bar.y) < 18.0;
        });
    });
}

double totalSteelOf(const Project& project) {
    double mass = 0.0;
    for (const ScheduleEntry& entry : scheduleEntries(project, {})) {
        mass += entry.quantities.steelMass();
    }
    return mass;
}

} // namespace

class LineDesignTest final : public QObject {
    Q_OBJECT
private slots:
    void everyBarStandsOnOneNoThinner() {
        Dice dice(17);
        const std::array codes{"nbr6118-2023", "aci318-19", "en1992-2004"};
        for (std::size_t line = 0; line < 12; ++line) {
            Project project;
            const double foot = dice.between(1500.0, 2300.0);
            addLineOf(project, "P", {foot, 0.75 * foot, 0.5 * foot, 0.2 * foot});
            for (Column& column : project.columns) {
                column.code = codes.at(line % codes.size());
                column.section.shape = line % 4 == 3 ? Shape(Circle{450.0}) : Shape(Rectangle{350.0, 450.0});
                column.loads[0].moments = {{dice.between(-1.6e8, 1.6e8), 0.0}, {dice.between(-9e7, 9e7), 0.0}};
                applyPattern(column.section);
            }
            project.designCriteria = usualCriteria(project.columns.front());
            const Project designed = designedInLines(project);
            QVERIFY2(everyColumnPasses(designed), std::to_string(line).c_str());
            for (std::size_t level = 1; level < designed.columns.size(); ++level) {
                QVERIFY2(standsOn(designed.columns[level - 1].section, designed.columns[level].section),
                         std::to_string(line).c_str());
            }
        }
    }

    void theChainIsTheCheapestOfAll() {
        Project project;
        addLineOf(project, "P", {2700.0, 2300.0, 300.0});
        std::ranges::for_each(project.columns, [](Column& each) { each.section.laps.emplace(); });
        project.columns[2].loads[0].moments.x = {1.3e8, 0.0};
        std::vector<std::vector<Proposal>> all;
        for (const Column& column : project.columns) {
            all.push_back(design(column, {.mostProposals = 100, .criteria = project.designCriteria}).proposals);
        }
        const auto effortOfLine = [&](const std::array<const Proposal*, 3>& chain) {
            std::vector<StackedColumn> line;
            for (const Proposal* each : chain) {
                const double foot = 2800.0 * static_cast<double>(line.size());
                line.push_back({&each->column, each->result.cage, {foot, foot + 2800.0}});
            }
            double effort = 0.0;
            for (const BarSchedule& schedule : lineSchedules(line)) {
                effort += quantitiesWith(schedule, chain[0]->column, {}, project.designCriteria).effort();
            }
            return effort;
        };
        double least = 1e9;
        for (const Proposal& first : all[0]) {
            for (const Proposal& second : all[1]) {
                for (const Proposal& third : all[2]) {
                    if (standsOn(first.column.section, second.column.section) &&
                        standsOn(second.column.section, third.column.section)) {
                        least = std::min(least, effortOfLine({&first, &second, &third}));
                    }
                }
            }
        }
        double found = 0.0;
        for (const Design& each : designBuilding(project, {})) {
            found += each.proposals.at(0).quantities.effort();
        }
        VERIFY_NEAR(found, least, 1e-6);
        QVERIFY(!standsOn(all[1].front().column.section, all[2].front().column.section) ||
                !standsOn(all[0].front().column.section, all[1].front().column.section));
    }

    void aStoreyThatNothingFitsLeavesTheRestDesigned() {
        Project project;
        addLineOf(project, "P", {2000.0, 9000.0, 2600.0, 500.0});
        project.columns[3].concrete.fck = -1.0;
        const std::vector<Design> designs =
            designBuilding(project, {.each = {.advises = false}, .goesOnPastBadInput = true});
        QVERIFY(!designs[0].proposals.empty() && !designs[2].proposals.empty() && designs[2].notes.empty());
        QCOMPARE(designs[1].advice.at(0).id, "design.too-weak");
        QCOMPARE(designs[3].advice.at(0).id, "design.bad-input");
    }

    void crowdedLapsLeaveTheUpperStoreyOut() {
        Project project;
        addLineOf(project, "P", {3100.0, 300.0}); // over 29 cm² rise into a section that allows 32 at a lap
        project.columns[1].section.shape = Rectangle{200.0, 200.0};
        applyPattern(project.columns[1].section);
        const std::vector<Design> designs = designBuilding(project, {});
        QVERIFY(!designs[0].proposals.empty());
        QCOMPARE(designs[1].advice.at(0).id, "design.laps");
    }

    void lapsThatNobodyGaveAreHeldToTheCode() {
        Project project{.columns = {heavilyReinforced(stackedColumn("P", "1", 2000.0))}}; // 8.7 % with its starters
        const auto isForbidden = [](const Project& drawn) {
            return std::ranges::any_of(scheduleEntries(drawn, {}).at(0).bars.notes, &SteelNote::forbidsBuilding);
        };
        project.columns[0].section.ties->diameter = 8.0;
        applyPattern(project.columns[0].section);
        QVERIFY(everyColumnPasses(project) && isForbidden(project));
        project.designCriteria = usualCriteria(project.columns[0]);
        const Project designed = designedInLines(project);
        QVERIFY(designed.columns[0].section.laps && everyColumnPasses(designed) && !isForbidden(designed));
    }

    void aBreakThatCannotBeAvoidedIsSaid() {
        Project project;
        addLineOf(project, "P", {300.0, 300.0});
        project.columns[0].section.shape = Rectangle{200.0, 200.0};
        project.columns[1].section.shape = Rectangle{200.0, 1000.0};
        project.columns[0].section.bars = project.columns[1].section.bars = {};
        const std::vector<Design> designs = designBuilding(project, {});
        QVERIFY(designs[0].notes.empty());
        QCOMPARE(designs[1].notes.at(0).id, "design.breaks-line");
    }

    void groupsAcrossStoreysAndLinesKeepOneSection() {
        Project project;
        addLineOf(project, "A", {2700.0, 2000.0, 1200.0, 600.0});
        addLineOf(project, "B", {2000.0, 2500.0, 1200.0, 600.0});
        addLineOf(project, "C", {500.0, 400.0});
        project.columns[1].group = project.columns[3].group = project.columns[5].group = "G";
        const std::vector<Design> designs = designBuilding(project, {.each = {.mostProposals = 2}, .rows = {0}});
        QVERIFY(designs[8].proposals.empty() && designs[9].proposals.empty());
        Project designed = withFirstProposals(project, designs);
        designed.columns.resize(8);
        QVERIFY(everyColumnPasses(designed));
        QVERIFY(designed.columns[1].section == designed.columns[3].section &&
                designed.columns[1].section == designed.columns[5].section);
        for (const std::size_t row : {1, 2, 3, 5, 6, 7}) {
            QVERIFY(standsOn(designed.columns[row - 1].section, designed.columns[row].section));
        }
    }

    void massesAreThoseOfTheSchedule() {
        Project project = readProject(PRUMO_SOURCE_DIR "/tests/trials/brazilian-building.prumo").project;
        for (const bool hasCriteria : {false, true}) {
            project.designCriteria = hasCriteria ? std::optional(usualCriteria(project.columns.front())) : std::nullopt;
            const std::vector<Design> designs = designBuilding(project, {.each = {.mostProposals = 1}});
            const std::vector<ScheduleEntry> entries =
                scheduleEntries(withBarsBelow(withFirstProposals(project, designs)), {});
            for (std::size_t row = 0; row < designs.size(); ++row) {
                VERIFY_NEAR(designs[row].proposals.at(0).quantities.steelMass(), entries[row].quantities.steelMass(),
                            1e-9);
            }
        }
    }

    void linesThatAreNearlyAlikeAreOfferedOneDetail() {
        Project project;
        addLineOf(project, "A", {2620.0, 1500.0, 1000.0, 500.0});
        addLineOf(project, "B", {2480.0, 1500.0, 1000.0, 500.0});
        addLineOf(project, "C", {3000.0, 2800.0, 2600.0, 500.0});
        project.designCriteria->sharingPremium = 0.15;
        const Project designed = designedInLines(project);
        QVERIFY(hasLinesAlike(designed));
        const std::vector<SharedDetail> offers = sharedDetails(designed);
        QCOMPARE(offers.size(), 1);
        const SharedDetail& offer = offers.front();
        QCOMPARE(offer.lines, (std::vector<std::string>{"A", "B"}));

        Project shared = designed;
        for (std::size_t i = 0; i < offer.rows.size(); ++i) {
            shared.columns[offer.rows[i]] = offer.columns[i];
        }
        QVERIFY(everyColumnPasses(shared));
        for (std::size_t level = 0; level < 4; ++level) {
            QVERIFY(shared.columns[level].section == shared.columns[level + 4].section);
        }
        QVERIFY(offer.extraMass > 0.0);
        VERIFY_NEAR(offer.extraMass, totalSteelOf(shared) - totalSteelOf(designed), 1e-6);
        QVERIFY(sharedDetails(shared).empty());

        Project strict = designed;
        strict.designCriteria->sharingPremium = 0.9 * offer.premium();
        QVERIFY(sharedDetails(strict).empty());
        Project otherConcrete = designed;
        otherConcrete.columns[2].concrete.fck = 35.0;
        QVERIFY(sharedDetails(otherConcrete).empty());
    }
};

PRUMO_REGISTER_TEST(LineDesignTest)
#include "line_design_test.moc"
