#include "core/base/wording.h"
#include "core/check/assumptions.h"
#include "core/check/fire_cures.h"
#include "core/design/remedy.h"
#include "core/model/fire_edits.h"
#include "core/model/section/shapes.h"
#include "tests/core/check/findings.h"
#include "tests/support/buildings.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

namespace {

/// 300 mm square, l = 2.8 m, 4 Ø16 at a = 44.3 mm, and μfi = 0.7. By hand, NBR's formula sums 24.9 + 22.88 + 21.12 + 27
/// = 95.9, which gives 80.2 min; 90 min need a sum of 102.3, and 120 min one of 120.
Column squareInFire(double required) {
    Column column = stackedColumn("P1", "1", 1000.0);
    column.fire = Fire{.required = required, .loadLevel = 0.7};
    return column;
}

Column advancedInFire(Section section, double required, double share) {
    Column column = stackedColumn("P1", "1", 0.0);
    column.section = std::move(section);
    column.loads.front().n = share * propertiesOf(column.section).area * column.concrete.fck;
    column.fire = Fire{.required = required, .method = FireMethod::Advanced};
    return column;
}

std::string firstFindingOf(const Column& column, const CheckSettings& settings = {}) {
    return Wording().text(check(column, settings).findings.at(0).message);
}

} // namespace

class FireCuresTest final : public QObject {
    Q_OBJECT
private slots:
    void aFailureNamesTheLeastOfEachChange() {
        struct Row {
            double required;
            bool isDrawn;
            std::vector<std::string> sentences;
        };
        const std::vector<Row> rows{
            // 5 mm of cover add 8; each 50 mm of side 4.5; more than four bars 12; 4 Ø22 add 4.8, and 4 Ø25 7.2.
            {90.0, false, {"with a cover of 35 mm.", "with a section of 400 mm × 400 mm", "with 6 bars of 16 mm."}},
            {90.0, true, {"with a cover of 35 mm.", "with a section of 400 mm × 400 mm", "with 4 bars of 25 mm."}},
            // 24.1 are missing. A side counts up to 450 mm, or 13.5; 6 Ø32 are over 4 %.
            {120.0,
             false,
             {"with a cover of 50 mm.", "A larger section alone would not do.", "More steel alone would not do."}},
        };
        for (const Row& row : rows) {
            Column column = squareInFire(row.required);
            column.section.pattern = row.isDrawn ? std::nullopt : column.section.pattern;
            const std::string said = firstFindingOf(column);
            QVERIFY2(said.find("stands 80.1 min") != std::string::npos, said.c_str());
            for (const std::string& sentence : row.sentences) {
                QVERIFY2(said.find(sentence) != std::string::npos, said.c_str());
            }
            QVERIFY(firstFindingOf(column, {.fireCures = false}).find("would") == std::string::npos);
        }
    }

    void aCureThatBreaksTheColumnWhenColdSaysSo() {
        Column column = squareInFire(120.0);
        column.loads.front().moments.x = {30e6, 30e6};
        column = withLoadsTimes(column, 0.995 / check(withoutFire(column)).utilisation.value());
        const std::string said = firstFindingOf(column);
        QVERIFY2(said.find("a cover of 50 mm, but then need a new design when cold (Strength).") != std::string::npos,
                 said.c_str());
    }

    void onlyALimitThatASectionCanMeetGetsCures() {
        Column eccentric = squareInFire(60.0);
        eccentric.loads.front() = {
            .id = 1, .name = "ULS", .n = 400e3, .moments = {{20e6, 20e6}, {}}}; // e = 50 > 0.15·b
        QCOMPARE(check(eccentric).verdict, Verdict::OutOfScope);
        QVERIFY(firstFindingOf(eccentric).find("a section of 350 mm × 350 mm") != std::string::npos);
        QVERIFY(firstFindingOf(eccentric).find("would not do") == std::string::npos);
        eccentric.loads.front().moments.x = {30e6, 30e6}; // e = 75 asks for 500 mm × 500 mm
        QVERIFY(firstFindingOf(eccentric).ends_with("Use the advanced method."));
        Column cantilever = squareInFire(60.0);
        cantilever.member->support.x = Support::Cantilever;
        QVERIFY(firstFindingOf(cantilever).ends_with("Use the advanced method."));
    }

    /// By the advanced method, on every kind of outline, with a pattern and with drawn bars.
    void eachChangeDoesWhatItSaysAndLasts() {
        const Section square = stackedColumn("P1", "1", 0.0).section;
        std::vector<Section> sections(4, square);
        reshape(sections[1], Circle{350.0});
        reshape(sections[2], Profile{Profile::Kind::L, 400.0, 400.0, 200.0, 200.0});
        reshape(sections[3], Polygon{{{-150.0, -150.0}, {150.0, -150.0}, {150.0, 150.0}, {-100.0, 150.0}}});
        for (const Section& section : sections) {
            for (const bool isDrawn : {false, true}) {
                Column column = advancedInFire(section, 60.0, 0.5);
                column.section.pattern = isDrawn ? std::nullopt : column.section.pattern;
                column.fire->required = check(column).fire->resistance.value() + 4.0;
                for (const FireChange change : allFireChanges) {
                    const std::optional<ChangedColumn> cured = FireLadder(column, change).least(lastsInFire);
                    QVERIFY(cured || change == FireChange::Cover); // it shortens the lever too
                    const Section first =
                        FireLadder(column, change).least([](const Column&) { return true; })->column.section;
                    const double moreCover = leastBarCover(first) - leastBarCover(column.section);
                    const bool gainsLayer =
                        change == FireChange::Size && isDrawn && std::holds_alternative<Polygon>(first.shape);
                    VERIFY_NEAR(moreCover, change == FireChange::Cover ? 5.0 : gainsLayer ? 25.0 : 0.0, 0.2);
                    QCOMPARE(first.shape != column.section.shape, change == FireChange::Size);
                    QVERIFY(change != FireChange::Steel || steelAreaOf(first) > steelAreaOf(column.section));
                    QVERIFY(!cured || check(cured->column).fire->resistance >= column.fire->required);
                }
            }
        }
    }

    void bisectionFindsTheLeastStep() {
        const Column column = advancedInFire(stackedColumn("P1", "1", 0.0).section, 60.0, 0.5);
        for (int steps = 1; steps <= 9; ++steps) {
            const double cover = 30.0 + 5.0 * steps;
            const auto found = FireLadder(column, FireChange::Cover).least([&](const Column& each) {
                return each.section.cover >= cover;
            });
            QCOMPARE(found ? found->column.section.cover : std::nullopt,
                     steps <= 8 ? std::optional(cover) : std::nullopt);
        }
    }

    void everyRemedyPassesInTheWholeGroup() {
        std::vector group{squareInFire(90.0), squareInFire(100.0)}; // which needs a sum of 108.4
        Remedy remedy = remedyFor(check(group.front()).findings.front(), group);
        QCOMPARE(Wording().text(remedy.change.value()), "Use a cover of 40 mm");
        std::vector<Remedy> all = std::move(remedy.others);
        QCOMPARE(all.size(), 2U);
        QVERIFY(Wording().text(all[0].change.value()).starts_with("Use a section of 450 mm × 450 mm"));
        all.push_back(std::move(remedy));
        for (const Remedy& each : all) {
            QCOMPARE(each.columns.size(), 2U);
            for (const Column& member : each.columns) {
                QCOMPARE(check(member).verdict, Verdict::Pass);
            }
        }
    }

    /// As storage, ψ2 doubles.
    void anUnstatedCategoryIsTriedInFire() {
        for (const FireMethod method : {FireMethod::Tabulated, FireMethod::Advanced}) {
            Column column = stackedColumn("P1", "1", 0.0);
            column.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 500e3},
                            {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 400e3}};
            column.fire = Fire{.required = 15.0, .method = method};
            QVERIFY(check(column).assumptions.empty());
            column.fire->required = std::floor(check(column).fire->resistance.value()) - 1.0;
            const ColumnResult result = check(column);
            QCOMPARE(result.verdict, Verdict::Pass);
            QCOMPARE(result.assumptions.size(), 1U);
            QVERIFY(Wording().text(result.assumptions[0].finding).find("as storage, it does not pass in fire") !=
                    std::string::npos);
            state(column, result.assumptions[0], Settled::AsTried);
            QCOMPARE(check(column).verdict, Verdict::Fail);
        }
    }

    void anOldNoteOnFireHidesNoFailure() {
        Column column = squareInFire(90.0);
        column.checkedElsewhere.push_back({"fire", "By another program"});
        QCOMPARE(check(column).verdict, Verdict::Fail);
        QVERIFY(check(column).checkedElsewhere.empty());
    }

    void eachMethodHasTheFireThatItWouldHaveAlone() {
        for (const FireMethod method : {FireMethod::Tabulated, FireMethod::Advanced}) {
            Column column = squareInFire(120.0);
            column.fire = Fire{.required = 120.0, .method = method};
            for (const ColumnResult& each : checkByEachMethod(column)) {
                column.method = each.method;
                const ColumnResult alone = check(column, verdictAlone);
                QCOMPARE(each.fire->resistance, alone.fire->resistance);
                QCOMPARE(each.verdict, alone.verdict);
            }
        }
    }

    void aLengthInFireFollowsTheMemberOrIsQuestioned() {
        Column column = squareInFire(60.0);
        column.fire->effectiveLength.x = 1400.0;
        stretchMember(column, 4200.0);
        VERIFY_NEAR(column.fire->effectiveLength.x, 2100.0, 1e-9);
        QVERIFY(!raises(check(column), "fire.short-length"));
        column.member->length = 4500.0;
        QVERIFY(raises(check(column), "fire.short-length"));
    }
};

PRUMO_REGISTER_TEST(FireCuresTest)
#include "fire_cures_test.moc"
