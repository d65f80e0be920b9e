#include "core/base/wording.h"
#include "core/check/fire_check.h"
#include "core/check/prepared_fire.h"
#include "core/codes/fire/hot_analysis.h"
#include "core/codes/registry/fire_inputs.h"
#include "core/diagrams/fire_study.h"
#include "core/mechanics/fire/hot_screen.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/shapes.h"
#include "core/project/project_file.h"
#include "tests/core/check/findings.h"
#include "tests/support/refusal.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class AdvancedFireTest final : public QObject {
    Q_OBJECT

    static Column inFire(Section section, double length, const SimpleLoad& load, double required = 60.0) {
        Column column = bracedColumn(std::move(section), length, Method::Auto, load);
        column.code = "en1992-2004";
        column.fire = Fire{.required = required, .method = FireMethod::Advanced, .designLoadFactor = 1.0};
        return column;
    }
    static Column usualColumn() { return inFire(perimeterSection(300, 300, 3, 3, 20), 3000, {1100, 15, 15}); }
    static FireResult fireOf(const Column& column) { return checkFire(column, {.fireCures = false}).result; }

    static Section patterned(Shape shape) {
        Section section{.shape = std::move(shape),
                        .cover = 30.0,
                        .ties = Ties{},
                        .pattern = BarPattern{.kind = BarPattern::Kind::Perimeter, .total = 12}};
        applyPattern(section);
        return section;
    }

    /// A few outlines, so that their temperatures are found once.
    static Column anyColumn(Dice& dice) {
        const double b = dice.chance(0.5) ? 200.0 : 300.0;
        const double h = dice.chance(0.5) ? 300.0 : 500.0;
        Section section = perimeterSection(b, h, dice.whole(2, 3), dice.whole(2, 4), dice.between(12.0, 25.0),
                                           dice.between(32.0, 55.0));
        section.bars.front().diameter = dice.chance(0.3) ? 32.0 : section.bars.front().diameter;
        const double n = b * h * 0.03 * dice.between(-0.05, 0.5);
        const auto moment = [&](double depth) {
            return dice.chance(0.3) ? 0.0 : b * h * depth * 2e-6 * dice.between(-1.0, 1.0);
        };
        Column column = inFire(section, dice.between(2000.0, 6000.0), {n, moment(h), moment(h), moment(b), moment(b)},
                               30.0 * dice.whole(1, 4));
        column.member->support.x = dice.chance(0.2) ? Support::Cantilever : Support::Braced;
        if (dice.chance(0.4)) {
            column.fire->exposed = dice.chance(0.5) ? std::vector{FireFace::MinusY}
                                                    : std::vector{FireFace::PlusX, FireFace::MinusY, FireFace::PlusY};
        }
        return column;
    }

    static int trials(int usual) { return qEnvironmentVariableIsSet("PRUMO_LONG_TESTS") ? 25 * usual : usual; }

    static double minutesWith(const Column& column, double fineness) {
        const PreparedFire prepared(column);
        const HeatedSection section = std::get<HeatedSection>(heatedSectionOf(prepared.asCase(), fineness));
        HotMemberSolver solver(section, {.fineness = fineness});
        Tick least = tickOf(300.0);
        for (const HotRun& run : hotRunsOf(prepared.asCase())) {
            least = solver.heat(run.problem, 1.0, std::array{least}).lastTick();
        }
        return minutesOf(least);
    }

    static std::string fileWith(const std::string& fire,
                                const std::string& shape = R"("rectangle", "b_mm": 300, "h_mm": 300)") {
        return R"({"format": "prumo", "version": 1, "columns": [{"name": "P1", "code": "en1992-2004",
            "section": {"shape": )" +
               shape + R"(, "bars": [{"x_mm": 70, "y_mm": 70, "d_mm": 20}, {"x_mm": -70, "y_mm": 70, "d_mm": 20},
            {"x_mm": 70, "y_mm": -70, "d_mm": 20}, {"x_mm": -70, "y_mm": -70, "d_mm": 20}]},
            "concrete": {"fck_mpa": 30}, "steel": {"fyk_mpa": 500}, "member": {"length_mm": 3000},
            "loads": [{"name": "ULS", "n_kn": 500}], "fire": )" +
               fire + "}]}";
    }
    static ColumnResult checkFile(const std::string& text) { return check(parseProject(text).project.columns.front()); }

private slots:
    void halvingTheMeshAndTheStepMovesATimeByUnderTwoPercent() {
        Column cantilever = inFire(perimeterSection(300, 300, 3, 3, 20), 4000, {210, 0, 14});
        cantilever.member->support = {Support::Cantilever, Support::Cantilever};
        cantilever.fire->exposed = {FireFace::MinusY};
        for (const Column& column :
             {usualColumn(), cantilever, inFire(perimeterSection(140, 400, 2, 3, 12, 32), 2800, {300, 10, -5}),
              inFire(perimeterSection(500, 500, 4, 4, 25, 50), 3500, {4500, 100, 100, 50, 0}),
              inFire(perimeterSection(300, 400, 2, 3, 20), 3000, {350, 120, -120}),
              inFire(patterned(Circle{350.0}), 4000, {900, 20, 20}),
              inFire(patterned(polygonOf(usualProfile(Profile::Kind::L, 500, 500))), 3000, {1300, 15, 15, -10, -10})}) {
            const double minutes = minutesWith(column, 1.0);
            QVERIFY(minutes > 15.0 && minutes < 300.0);
            VERIFY_NEAR(fireOf(column).resistance, minutes, 0.11);

            VERIFY_CLOSE(minutes, minutesWith(column, 2.0), 0.02);
        }
    }

    void scalingTheLoadsUpNeverLengthensTheTime() {
        Dice dice(1);
        for (int i = 0; i < trials(40); ++i) {
            const Column column = anyColumn(dice);
            double before = FireResult::longestTime;
            for (const double factor : {0.3, 0.6, 1.0, 1.02, 1.5, 3.0}) {
                const FireResult fire = fireOf(withLoadsTimes(column, factor));
                QVERIFY2(fire.resistance && *fire.resistance <= before,
                         qPrintable(QString("column %1 at %2: %3 after %4")
                                        .arg(i)
                                        .arg(factor)
                                        .arg(fire.resistance.value_or(-1))
                                        .arg(before)));
                before = *fire.resistance;
            }
        }
    }

    /// The heat bows it one way, and a heavy load, which the cool side carries, bends it back. Held alone, such a load
    /// would outlast a lighter one.
    void aLoadThatBalancesTheBowOfUnevenHeatGainsNothing() {
        Column column = inFire(perimeterSection(300, 500, 3, 3, 16), 5600, {1280, -43, 101, 26, -10});
        column.concrete.fck = 85.0;
        column.fire->exposed = {FireFace::PlusX, FireFace::MinusY, FireFace::PlusY};
        column.fire->bowRatio = 0.0;
        const auto heldAlone = [&](double share) {
            const PreparedFire prepared(column);
            const HeatedSection section = std::get<HeatedSection>(heatedSectionOf(prepared.asCase()));
            return HotMemberSolver(section)
                .heat(hotRunsOf(prepared.asCase()).front().problem, share, std::array{3000})
                .lastTick();
        };
        double before = FireResult::longestTime;
        bool wouldGain = false;
        for (int percent = 20; percent <= 200; percent += 10) {
            const double minutes = fireOf(withLoadsTimes(column, percent / 100.0)).resistance.value();
            QVERIFY2(minutes < before + 0.11, qPrintable(QString::number(percent))); // times go by tenths
            wouldGain = wouldGain || minutesOf(heldAlone(percent / 100.0)) > before + 1.0;
            before = std::min(before, minutes);
        }
        QVERIFY(wouldGain);
    }

    void theLoadsOverTheUtilisationJustLast() {
        Dice dice(2);
        for (int i = 0; i < trials(60); ++i) {
            const Column column = anyColumn(dice);
            const FireResult fire = fireOf(column);
            const auto passesAt = [&](double share) {
                return checkFire(withLoadsTimes(column, share / fire.utilisation.value()), inSearch).result.passes();
            };
            const QByteArray which = QString("column %1: %2").arg(i).arg(fire.utilisation.value_or(-1)).toUtf8();
            QVERIFY2(fire.utilisation && fire.passes() == (*fire.utilisation <= 1.0), which);
            QVERIFY2(passesAt(0.99), which);
            QVERIFY2(!passesAt(1.01), which);
            QCOMPARE(checkFire(column, inSearch).result.passes(), fire.passes());
        }
    }

    void theScreenErrsByFarLessThanItsMargin() {
        Dice dice(4);
        double worst = 0.0;
        for (int i = 0; i < trials(60); ++i) {
            Column column = anyColumn(dice);
            if (i % 3 == 0) {
                const std::array<Shape, 4> shapes{Circle{300.0}, Rectangle{1200.0, 140.0}, Rectangle{700.0, 700.0},
                                                  polygonOf(usualProfile(Profile::Kind::U, 700, 500, 150))};
                column.section = patterned(shapes.at(static_cast<std::size_t>(dice.whole(0, 3))));
                column.fire->exposed.clear();
            }
            column.concrete.fck = dice.between(20.0, 90.0);
            const PreparedFire prepared(column);
            const HeatedSection section = std::get<HeatedSection>(heatedSectionOf(prepared.asCase()));
            const MemberProblem problem = hotRunsOf(prepared.asCase()).front().problem;
            const std::array stops{tickOf(dice.between(15.0, 240.0))};
            const HotPace pace = paceFor(prepared.asCase());
            const auto mostThatLasts = [&](auto solver) {
                double low = 1e-3;
                double high = 1e4;
                while (high > 1.002 * low) {
                    const double middle = std::sqrt(low * high);
                    (solver.heat(problem, middle, stops).lasts() ? low : high) = middle;
                }
                return low;
            };
            const double ratio = mostThatLasts(HotScreen(section, pace)) * HotScreen::margin /
                                 mostThatLasts(HotMemberSolver(section, pace));
            worst = std::max(worst, ratio);
        }
        QVERIFY2(worst < 1.0 + (HotScreen::margin - 1.0) / 2.0, qPrintable(QString::number(worst)));
    }

    void manyLoadsGiveTheWorstOfEachAlone() {
        Dice dice(3);
        for (int i = 0; i < trials(8); ++i) {
            Column column = anyColumn(dice);
            Column alone = column;
            double least = FireResult::longestTime;
            double most = 0.0;
            column.loads.clear();
            for (LoadId id = 1; id <= 12; ++id) {
                alone.loads = withLoadsTimes(anyColumn(dice), 0.4).loads;
                alone.loads.front().id = id;
                column.loads.push_back(alone.loads.front());
                const FireResult fire = fireOf(alone);
                least = std::min(least, fire.resistance.value());
                most = std::max(most, fire.utilisation.value());
            }
            const FireResult fire = fireOf(column);
            VERIFY_NEAR(fire.resistance, least, 0.11);
            VERIFY_CLOSE(fire.utilisation, most, 0.005);
        }
    }

    void aTurnedSectionLastsAsLong() {
        const Column upright = inFire(perimeterSection(200, 500, 2, 4, 20), 3000, {700, 40, 40, 8, 8});
        const auto turned = [](Point point) {
            return Point{0.8 * point.x - 0.6 * point.y, 0.6 * point.x + 0.8 * point.y};
        };
        const Point moment = turned({8.0, 40.0}); // My goes with x
        Column column = inFire(upright.section, 3000, {700, moment.y, moment.y, moment.x, moment.x});
        column.section.shape =
            Polygon{{turned({-100, -250}), turned({100, -250}), turned({100, 250}), turned({-100, 250})}};
        for (Bar& bar : column.section.bars) {
            const Point place = turned({bar.x, bar.y});
            bar = {place.x, place.y, bar.diameter};
        }
        VERIFY_CLOSE(fireOf(column).resistance, fireOf(upright).resistance.value(), 0.01);
    }

    void oneHeatedFaceIsTriedWithTheBowBothWays() {
        Column column = inFire(perimeterSection(300, 200, 3, 2, 16), 4000, {700});
        column.fire->exposed = {FireFace::PlusY};
        const double minutes = fireOf(column).resistance.value();
        column.fire->exposed = {FireFace::MinusY};
        QVERIFY(minutes < 300.0);
        VERIFY_NEAR(fireOf(column).resistance, minutes, 0.11);
    }

    void aSwayColumnTakesItsDriftAndAWarning() {
        Column sway = inFire(perimeterSection(300, 300, 3, 3, 20), 3000, {800, 50, -50});
        sway.member->support.x = Support::Sway;
        sway.member->typedEffectiveLength.x = 4000.0;
        Column standIn = inFire(sway.section, 3000, {800, 50, 50});
        standIn.member->typedEffectiveLength.x = 4000.0;
        VERIFY_NEAR(fireOf(sway).resistance, fireOf(standIn).resistance.value(), 0.11);
        QVERIFY(raises(check(sway), "fire.sway") && !raises(check(standIn), "fire.sway"));
        sway.member->sway.x.stabilityIndex = 0.5;
        VERIFY_NEAR(fireOf(sway).resistance, fireOf(inFire(sway.section, 3000, {800, 100, -100})).resistance.value(),
                    0.11);
    }

    void aThinBrazilianColumnTakesItsExtraFactor() {
        Column nbr = inFire(perimeterSection(140, 400, 2, 3, 12, 32), 2800, {250});
        nbr.steel.modulus = 200e3;
        const Column en = withLoadsTimes(nbr, 1.25);
        nbr.code = "nbr6118-2023";
        VERIFY_NEAR(fireOf(nbr).resistance, fireOf(en).resistance.value(), 0.11);
    }

    void aLengthThatTheSupportDoesNotAllowIsWarnedOf() {
        for (const auto& [support, least] :
             {std::pair{Support::Braced, 1500.0}, {Support::Sway, 3000.0}, {Support::Cantilever, 6000.0}}) {
            Column column = usualColumn();
            column.member->support.y = support;
            column.fire->effectiveLength.y = least;
            QVERIFY(!raises(check(column, inSearch), "fire.short-length"));
            column.fire->effectiveLength.y = least - 20.0;
            QVERIFY(raises(check(column, inSearch), "fire.short-length"));
        }
    }

    void theShorterLengthGoesByTheColdLengthTheStoreyAndTheTime() {
        const auto isWarnedOf = [](const Column& column) {
            return raises(check(column, inSearch), "fire.short-length");
        };
        Column column = usualColumn();
        column.fire->effectiveLength = {1500.0, 1500.0};
        QVERIFY(!isWarnedOf(column) && raises(check(column, inSearch), "fire.shorter-length"));

        Column brief = column;
        brief.fire->required = 30.0;
        QVERIFY(isWarnedOf(brief));

        Column topmost = column;
        topmost.below = BarsBelow{.riseNoFurther = true};
        QVERIFY(isWarnedOf(topmost));
        topmost.fire->effectiveLength = {2100.0, 2100.0};
        QVERIFY(!isWarnedOf(topmost));

        column.member->typedEffectiveLength.y = 6000.0;
        QVERIFY(isWarnedOf(column));
        takeShorterLength(column, shorterLengthFor(column));
        QVERIFY(column.fire->effectiveLength.x == 1500.0 && column.fire->effectiveLength.y == 3000.0);
    }

    void aFailureTellsOfTheShorterLengthOnlyWhereItCures() {
        Column column = usualColumn(); // 78 minutes, and about 130 over half its length
        column.fire->required = 90.0;
        QVERIFY(raises(check(column), "fire.try-shorter-length"));
        column.fire->required = 180.0;
        QVERIFY(!raises(check(column), "fire.try-shorter-length"));
    }

    void aLengthThatCannotBeNeverPasses() {
        Column column = usualColumn();
        column.fire->effectiveLength.x = 1.5; // metres
        QVERIFY(check(column).needsInput());
        column.fire->effectiveLength.x = 1000.0;
        QCOMPARE(checkFire(column, {}).check.status, CheckStatus::Pass);
        column.member->support.x = Support::Cantilever;
        column.fire->effectiveLength.x = 5900.0;
        QCOMPARE(checkFire(column, {}).check.status, CheckStatus::NeedsInput);
    }

    void aPassThatRestsOnTheBracedLengthSaysSo() {
        Column column = usualColumn();
        column.member->support.x = Support::Sway;
        column.member->sway.x.secondOrderMoments = true;
        column.member->typedEffectiveLength.x = 6000.0;
        QVERIFY(fireOf(column).passes() && raises(check(column), "fire.braced-length"));
        QVERIFY(!raises(check(withLoadsTimes(column, 0.2)), "fire.braced-length"));
    }

    void aPassThatRestsOnATypedLoadLevelSaysSo() {
        Column column = usualColumn();
        column.fire = Fire{.required = 150.0, .loadLevel = 0.1}; // by hand, 177 minutes; at its own level, about 135
        QVERIFY(fireOf(column).passes() && raises(check(column), "fire.typed-load-level"));
        column.fire->required = 60.0;
        QVERIFY(!raises(check(column), "fire.typed-load-level"));
    }

    /// EN 1990 Table A1.1, category F: 0.7, 0.7 and 0.6.
    void aCarParksOwnFactorsGiveItsFrequentValue() {
        Column column = usualColumn();
        column.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 5e5},
                        {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 1e5, .psi0 = 0.7, .psi2 = 0.6}};
        VERIFY_NEAR(fireOf(column).governing()->actions.n, 5.7e5, 1.0);
    }

    void aColumnTakesItsProjectsTimeAndGivesItsOwnFaces() {
        const auto withDefaults = [](const std::string& fire, const std::string& own) {
            return fileWith(own).insert(
                1,
                R"("defaults": {"code": "en1992-2004", "concrete": {"fck_mpa": 30}, "steel": {"fyk_mpa": 500}, "fire": )" +
                    fire + "},");
        };
        const Column column =
            parseProject(withDefaults(R"({"required_min": 90, "method": "advanced"})", R"({"exposed": ["+x"]})"))
                .project.columns[0];
        QVERIFY((column.fire == Fire{90.0, FireMethod::Advanced, {FireFace::PlusX}}));
        VERIFY_REFUSED(parseProject(withDefaults(R"({"required_min": 90, "le_about_x_mm": 9000})", "null")),
                       "defaults.fire");
    }

    void whatTheModelLeavesOutIsSaid() {
        const auto lists = [](const ColumnResult& result, std::string_view id) {
            return std::ranges::count(result.notChecked, id, &Unchecked::id) == 1;
        };
        Column column = usualColumn();
        column.concrete.fck = 50.0;
        const ColumnResult plain = check(column);
        QVERIFY(lists(plain, "spalling") && lists(plain, "fire-restraint") && !lists(plain, "fire"));
        QVERIFY(!raises(plain, "fire.spalling-strength") && !raises(plain, "fire.spalling-cover"));
        column.concrete.fck = 55.0;
        column.section = perimeterSection(300, 300, 3, 3, 20, 70.0);
        QVERIFY(raises(check(column), "fire.spalling-strength") && raises(check(column), "fire.spalling-cover"));
        column.code = "en1992-2023";
        column.concrete.fck = 95.0;
        QCOMPARE(check(column).verdict, Verdict::OutOfScope);
        QVERIFY(!check(column).fire->resistance);
    }

    /// It just meets the 220/35 of EN 1992-1-2 Table 5.4.
    void theTablesPassAWallThatTheSecondOpinionFails() {
        Column wall = inFire(perimeterSection(1200, 220, 8, 2, 16, 35.0), 2800, {3200}, 120.0);
        wall.fire->method.reset();
        wall.fire->loadLevel = 0.7;
        const ColumnResult result = check(wall);
        QVERIFY(result.fire->passes() && raises(result, "fire.second-opinion"));
        QVERIFY(result.fire->secondOpinion > 30.0 && result.fire->secondOpinion < 90.0);
        VERIFY_CONTAINS(Wording().text(result.checks.back().summary.value()), "advanced only ");
        QVERIFY(!raises(check(withLoadsTimes(wall, 0.1)), "fire.second-opinion"));
    }

    void badInputNeverPasses() {
        QCOMPARE(checkFile(fileWith(R"({"required_min": 30, "method": "advanced"})")).verdict, Verdict::Pass);
        VERIFY_REFUSED(checkFile(fileWith(R"({"method": "advanced"})")), "required_min");
        VERIFY_REFUSED(checkFile(fileWith("90")), "fire");
        for (const char* time : {"0", "-30", "14.9", "241", "\"R60\"", "null"}) {
            VERIFY_REFUSED(checkFile(fileWith(std::string(R"({"required_min": )") + time + "}")), "required_min");
        }
        for (const auto [key, value] : std::to_array<std::array<const char*, 2>>({{"method", "\"zone\""},
                                                                                  {"exposed", "[]"},
                                                                                  {"exposed", "\"+x\""},
                                                                                  {"exposed", R"(["+z"])"},
                                                                                  {"exposed", R"(["+x", "+x"])"},
                                                                                  {"le_about_x_mm", "0"},
                                                                                  {"design_load_factor", "0"},
                                                                                  {"load_level", "-0.1"},
                                                                                  {"moisture_pct", "4"},
                                                                                  {"density_kg_m3", "1800"},
                                                                                  {"bow_ratio", "0.03"}})) {
            VERIFY_REFUSED(
                checkFile(fileWith(QString(R"({"required_min": 30, "%1": %2})").arg(key, value).toStdString())), key);
        }
        VERIFY_REFUSED(checkFile(fileWith(R"({"required_min": 30, "exposed": ["+x"]})", R"("circle", "d_mm": 300)")),
                       "only a rectangle");
        const ColumnResult misspelt = checkFile(fileWith(R"({"required_min": 30, "le_about_x": 6000})"));
        QVERIFY(misspelt.needsInput() && raises(misspelt, "fire.unknown-key") && !misspelt.fire->resistance);

        Column sectionAlone = usualColumn();
        sectionAlone.method = Method::Section;
        sectionAlone.member.reset();
        QVERIFY(check(sectionAlone).needsInput());
    }

    void aFireIsSavedWholeAsVersionTwo() {
        Project project{.columns = {usualColumn()}};
        project.columns[0].fire = Fire{90.0,
                                       FireMethod::Advanced,
                                       {FireFace::MinusY, FireFace::PlusX},
                                       {1400.0, 1500.0},
                                       0.8,
                                       AggregateKind::Calcareous,
                                       0.0,
                                       FireCurve::AstmE119,
                                       Conductivity::Lower,
                                       0.0,
                                       2400.0,
                                       SteelKind::ColdWorked,
                                       0.0};
        const std::string text = projectText(project);
        VERIFY_CONTAINS(text, "\"version\": 2");
        QVERIFY(parseProject(text).project.columns[0].fire == project.columns[0].fire);
    }

    void theStudyAgreesWithTheCheck() {
        const Column column = usualColumn();
        const FireResult fire = fireOf(column);
        const FireStudy study = std::get<FireStudy>(studyFire(column));
        const auto sampleAt = [&](double minutes) {
            return *std::ranges::find(study.samples, minutes, &FireSample::minutes);
        };
        VERIFY_CLOSE(sampleAt(60.0).loadFactor, 1.0 / fire.utilisation.value(), 0.005);
        VERIFY_CLOSE(sampleAt(60.0).planes->x.deflection, fire.planes->x.deflection, 0.005);
        VERIFY_CLOSE(sampleAt(*fire.resistance).loadFactor, 1.0, 0.005);
        QVERIFY(!study.samples.back().planes && study.samples.back().loadFactor < 1.0);
        QCOMPARE(study.at(60.0).barTemperatures, fire.barTemperatures);
        QVERIFY(study.at(60.0).demand && !study.at(*fire.resistance + 1.0).demand);

        // When cold, the bars yield just as the concrete reaches its peak, at 2.5 ‰.
        const double steel = 8.0 * circleArea(20.0);
        const auto [least, most] = std::ranges::minmax(study.at(0.0).diagram.x, {}, &Forces::n);
        VERIFY_CLOSE(most.n, 30.0 * (9e4 - steel) + 500.0 * steel, 0.005);
        VERIFY_CLOSE(least.n, -500.0 * steel, 0.005);
        double before = most.n;
        for (const double minutes : {20.0, 47.0, 75.0}) {
            const double now = std::ranges::max(study.at(minutes).diagram.x, {}, &Forces::n).n;
            QVERIFY(now < before && now > 1.1e6);
            before = now;
        }
    }
};

PRUMO_REGISTER_TEST(AdvancedFireTest)
#include "advanced_fire_test.moc"
