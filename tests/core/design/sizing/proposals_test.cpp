#include "core/base/input_error.h"
#include "core/codes/registry/registry.h"
#include "core/design/layouts.h"
#include "core/design/proposals.h"
#include "core/project/project_file.h"
#include "tests/core/check/findings.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class ProposalsTest final : public QObject {
    Q_OBJECT

    /// Every bar size, count, tie and spacing that could be lighter than `mass`, each through the whole check.
    static std::optional<std::string> lighterByBruteForce(const Column& column, double mass) {
        const CodeInfo& info = codeOf(column).info();
        for (const CatalogueBar& bar : info.bars) {
            for (int count = 0; count < 9 * 9; ++count) {
                for (const CatalogueBar& tie : info.ties) {
                    std::optional<Column> trial = withLayout(
                        column, {BarPattern::Kind::PerFace, bar.diameter, bar.listedArea, 2 + count / 9, 2 + count % 9},
                        tie);
                    for (; trial && trial->section.ties->spacing >= RoundSteps{}.closestTies &&
                           quantitiesOf(*trial).steelMass() < mass - 1e-9;
                         trial->section.ties->spacing -= RoundSteps{}.tieSpacing) {
                        const ColumnResult result = check(*trial, {.secondOpinion = false});
                        if (result.verdict == Verdict::Pass) {
                            return describeBars(*trial);
                        }
                        if (result.utilisation > 1.0) {
                            break; // closer ties carry no more
                        }
                    }
                }
            }
        }
        return std::nullopt;
    }

private slots:
    void requiredSteelByHand() { // N = 0.85·fcd·Ac + 420 MPa·As; in tension, N = fyd·As
        Column column = bracedColumn(perimeterSection(300, 400, 2, 2, 20), 3000, Method::Section, {3000});
        VERIFY_CLOSE(requiredSteel(column).required, (3e6 - 0.85 * 30 / 1.4 * 120000) / 420, 2e-4);
        VERIFY_CLOSE(requiredSteel(column).minimum, 0.15 * 3e6 / (500 / 1.15), 1e-9);
        column.loads.push_back({2, "uplift", LoadKind::Design, -1e6});
        VERIFY_CLOSE(requiredSteel(column).required, 1e6 / (500 / 1.15), 2e-4);
        QCOMPARE(requiredSteel(withLoadsTimes(column, 0.0)).required, 0.0);
        QVERIFY(!requiredSteel(withLoadsTimes(column, 100.0)).required);
    }

    void quantitiesByHand() {
        Column column = bracedColumn(perimeterSection(300, 400, 2, 2, 20), 3000, Method::Section, {1000});
        column.section.laps = Laps{1.0, 800.0};
        column.concrete.fck = 40;
        const Quantities quantities = quantitiesOf(column, {100.0, 2.0, 3.0, 10.0, 300.0, 5.0, 2.0});
        const double steel = 4 * 3.8 * 2.466; // kg/m of a 20 mm bar
        VERIFY_CLOSE(quantities.steelMass(), steel, 1e-3);
        VERIFY_CLOSE(quantities.cost, 0.36 * 120 + 3 * steel + 4.2 * 10, 1e-3);
        VERIFY_CLOSE(quantities.carbon, 0.36 * 350 + 2 * steel, 1e-3);
    }

    void everyProposalPassesWhenReadAgainAndNoneIsLighter() {
        Dice dice(1);
        int designed = 0;
        for (std::size_t i = 0; i < 10; ++i) {
            const double b = 50.0 * dice.whole(4, 8);
            const double h = 50.0 * dice.whole(6, 10);
            const double n = b * h * dice.between(0.003, 0.017);
            const double moment = b * h * h * dice.between(0.5e-6, 3e-6);
            Column column = bracedColumn(perimeterSection(b, h, 2, 2, 16), i % 4 == 0 ? 1000.0 : 2800.0, Method::Auto,
                                         {n, moment, -moment, 0.2 * moment, 0.0});
            column.loads.push_back({2, "light", LoadKind::Design, 0.2e3 * n, {{0.8e6 * moment, 0.0}, {}}});
            column.code = allCodes()[i % allCodes().size()]->info().id;
            const Design found = design(column);
            QCOMPARE(found.proposals.empty(), !found.advice.empty());
            for (const Proposal& proposal : found.proposals) {
                const ColumnResult again =
                    check(parseProject(projectText({{}, {proposal.column}})).project.columns.front());
                QCOMPARE(again.verdict, Verdict::Pass);
                QVERIFY(proposal.column.section.ties && proposal.column.section.cover);
            }
            const auto rankedMass = [](const Proposal& each) {
                return quantitiesOf(each.column, {}, each.result.cage).steelMass();
            };
            QVERIFY(std::ranges::is_sorted(found.proposals, {}, rankedMass));
            if (!found.proposals.empty()) {
                QCOMPARE(lighterByBruteForce(column, rankedMass(found.proposals.front())).value_or("none"), "none");
                ++designed;
            }
        }
        QVERIFY(designed >= 8);
    }

    void otherShapesAndMethodsGetLayouts() {
        const Polygon angle{{{0, 0}, {600, 0}, {600, 250}, {250, 250}, {250, 600}, {0, 600}}};
        for (const Shape& shape : {Shape{Circle{450}}, Shape{angle}, Shape{Rectangle{1500, 200}}}) {
            for (const Method method : {Method::Auto, Method::General}) {
                const Design found = design(bracedColumn({shape}, 3000, method, {2200, 40, 20}), {.mostProposals = 1});
                QCOMPARE(found.proposals.size(), 1);
                QCOMPARE(check(found.proposals.front().column).verdict, Verdict::Pass);
            }
        }
    }

    void whereNothingFitsItSaysWhatDoes() {
        Column column = bracedColumn(perimeterSection(200, 300, 2, 2, 16), 2800, Method::Auto, {2600});
        const Design found = design(column);
        QVERIFY(found.proposals.empty());
        const auto enlarge = std::ranges::find(found.advice, "design.enlarge", &Message::id);
        QVERIFY(enlarge != found.advice.end());
        column.section.shape = Rectangle{std::get<Quantity>(enlarge->arguments[0].value).value,
                                         std::get<Quantity>(enlarge->arguments[1].value).value};
        QVERIFY(!design(column).proposals.empty());
    }

    void aSearchOfSizesIsRankedByCost() {
        const Column column = bracedColumn(perimeterSection(200, 300, 2, 2, 16), 2800, Method::Auto, {2600});
        const Design found = design(column, {.search = {Range{200, 400}, Range{300, 500}, Range{30, 40}}});
        QCOMPARE(found.proposals.size(), 5);
        QVERIFY(std::ranges::is_sorted(found.proposals, {}, [](const Proposal& each) { return each.quantities.cost; }));
        Column largest = column;
        largest.section.shape = Rectangle{400, 500};
        QVERIFY(found.proposals.front().quantities.cost < design(largest).proposals.front().quantities.cost);
        QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = design(column, {.search = {Range{400, 200}}}));
    }
};

PRUMO_REGISTER_TEST(ProposalsTest)
#include "proposals_test.moc"
