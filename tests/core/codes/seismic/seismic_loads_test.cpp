#include "core/codes/registry/registry.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/model/validation.h"
#include "core/project/project_file.h"
#include "tests/core/codes/checked_columns.h"

#include <set>

namespace prumo::testing {
namespace {

using SeismicNames = std::set<std::string>;

Load loadNamed(const char* name, LoadKind kind, double kilonewtons = 100.0) {
    return {.name = name, .kind = kind, .n = kilonewtons * 1e3};
}

Load quake(const char* name, Axis direction) {
    return {.name = name, .kind = LoadKind::Seismic, .n = 100e3, .direction = direction};
}

Column shaken(const char* code, std::vector<Load> loads, Seismic seismic = {.sds = 1.0, .redundancy = 1.0}) {
    Column column = underCode(bracedColumn(perimeterSection(400, 400, 3, 3, 20), 3000, Method::Auto, {}), code);
    column.loads.clear();
    for (Load& load : loads) {
        load.id = nextId(column.loads);
        column.loads.push_back(std::move(load));
    }
    column.seismic = std::move(seismic);
    return column;
}

std::vector<Combination> withEarthquake(const Column& column) {
    std::vector<Combination> all = codeOf(column).combine(column);
    std::erase_if(all, [](const Combination& each) { return each.actions.situation != Situation::Seismic; });
    return all;
}

/// Each sum with the earthquake in either sense.
SeismicNames bothSenses(std::initializer_list<std::string> sums) {
    SeismicNames names;
    for (const std::string& sum : sums) {
        names.insert({sum + " + 1 E", sum + " − 1 E"});
    }
    return names;
}

Column underSpectrum() {
    Load dead = loadNamed("D", LoadKind::Permanent, 1000);
    dead.moments.x = {30e6, -30e6};
    dead.torque = -2e6;
    Load x = quake("Ex", Axis::X);
    x.moments = {{10e6, -20e6}, {60e6, 90e6}}; // a stray sign is no sign
    x.torque = 5e6;
    Load y = quake("Ey", Axis::Y);
    y.moments.x = {100e6, 100e6};
    x.isUnsigned = y.isUnsigned = true;
    return shaken("en1992-2004", {dead, x, y}, {});
}

} // namespace

class SeismicLoadsTest final : public QObject {
    Q_OBJECT
private slots:
    void theCodesRows_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<SeismicNames>("expected");
        const Load d = loadNamed("D", LoadKind::Permanent);
        const Load l = loadNamed("L", LoadKind::Live);
        const Load wind = loadNamed("W", LoadKind::Wind);
        const Load s = loadNamed("S", LoadKind::Snow);
        const Load e = quake("E", Axis::X);
        Load roof = l;
        roof.category = LiveCategory::Roof;
        Load mapped = s;
        mapped.strengthLevel = true;
        Load alone = loadNamed("P", LoadKind::Permanent);
        alone.independent = true;
        Column halved = shaken("aci318-19", {d, l, e});
        halved.options["aci_reduced_live"] = true;

        QTest::newRow("ACI: no wind, and L or S may be absent")
            << shaken("aci318-19", {d, l, s, wind, e})
            << bothSenses({"1.4 D", "1.4 D + 1 L", "1.4 D + 0.2 S", "1.4 D + 1 L + 0.2 S", "0.7 D"});
        QTest::newRow("ACI: no roof live load") << shaken("aci318-19", {d, roof, e}) << bothSenses({"1.4 D", "0.7 D"});
        QTest::newRow("ACI: half the live load") << halved << bothSenses({"1.4 D", "1.4 D + 0.5 L", "0.7 D"});
        QTest::newRow("ACI 318-25: snow at strength level")
            << shaken("aci318-25", {d, mapped, e}) << bothSenses({"1.4 D", "1.4 D + 0.15 S", "0.7 D"});
        QTest::newRow("ACI: an independent dead load")
            << shaken("aci318-19", {d, alone, e})
            << bothSenses({"1.4 D + 1.4 P", "1.4 D + 0.7 P", "0.7 D + 1.4 P", "0.7 D + 0.7 P"});
        QTest::newRow("ACI: ρ is 1.3 unless it is given")
            << shaken("aci318-19", {d, e}, {.sds = 0.5})
            << SeismicNames{"1.3 D + 1.3 E", "1.3 D − 1.3 E", "0.8 D + 1.3 E", "0.8 D − 1.3 E"};
        QTest::newRow("EN: ψ2") << shaken("en1992-2004", {d, l, s, wind, e}) << bothSenses({"1 D", "1 D + 0.3 L"});
        QTest::newRow("NBR: the variable loads whole")
            << shaken("nbr6118-2023", {d, l, wind, e}) << bothSenses({"1.2 D", "1.2 D + 1 L", "1 D", "1 D + 1 L"});
        const Load y = quake("Y", Axis::Y);
        QTest::newRow("100 and 30") << shaken("en1992-2004", {e, y})
                                    << SeismicNames{"1 E + 0.3 Y", "1 E − 0.3 Y", "−1 E + 0.3 Y", "−1 E − 0.3 Y",
                                                    "0.3 E + 1 Y", "0.3 E − 1 Y", "−0.3 E + 1 Y", "−0.3 E − 1 Y"};
        QTest::newRow("one direction at a time")
            << shaken("en1992-2004", {e, y}, {.orthogonal = false}) << SeismicNames{"1 E", "−1 E", "1 Y", "−1 Y"};
        QTest::newRow("loads of one direction never meet")
            << shaken("en1992-2004", {e, quake("F", Axis::X)}) << SeismicNames{"1 E", "−1 E", "1 F", "−1 F"};
    }
    void theCodesRows() {
        QFETCH(Column, column);
        QFETCH(SeismicNames, expected);
        SeismicNames names;
        for (const Combination& each : withEarthquake(column)) {
            names.insert(each.name);
        }
        QCOMPARE(names, expected);
    }

    void aSpectrumTakesEightSetsOfSigns() {
        const std::vector<Combination> all = withEarthquake(underSpectrum());
        QCOMPARE(all.size(), 16);
        const Actions& one = std::ranges::find(all, "1 D + 1 Ex + 0.3 Ey (N− Mx− My+)", &Combination::name)->actions;
        VERIFY_CLOSE(one.n, 1000e3 - 130e3, 1e-12);
        VERIFY_CLOSE(one.moments.x.top, 30e6 - 40e6, 1e-12);
        VERIFY_CLOSE(one.moments.x.bottom, -30e6 - 50e6, 1e-12);
        VERIFY_CLOSE(one.moments.y.bottom, 90e6, 1e-12);
        VERIFY_CLOSE(std::abs(one.shear.x.value()), (60e6 + 30e6 + 0.3 * 200e6) / 3000.0, 1e-12);
        VERIFY_CLOSE(std::abs(one.shear.y.value()), 150e6 / 3000.0, 1e-12);
        VERIFY_CLOSE(one.torque, 7e6, 1e-12);
    }

    void equalEndsOfASpectrumDoNotHideItsShear() {
        Column column = underSpectrum();
        column.loads = {column.loads.back()};
        column.method = Method::Section;
        column.member.reset();
        column.section.ties = Ties{};
        QCOMPARE(check(column).findCheck("shear")->status, CheckStatus::NotChecked);
    }

    void anOwnCombinationOfASpectrumTakesThemAll() {
        Column column = underSpectrum();
        column.ownCombinations = {{"mine", {{"D", 1.0}, {"Ex", -2.0}}}};
        std::set<double> forces;
        int count = 0;
        for (const Combination& each : withEarthquake(column)) {
            if (each.isOwn) {
                forces.insert(each.actions.n);
                ++count;
            }
        }
        QCOMPARE(count, 8);
        QCOMPARE(forces, (std::set{800e3, 1200e3}));
    }

    void nbrTakesItsOwnFactorsUnlessTheyAreTyped() {
        // 0.85·fcd·Ac, and the 2513 mm² of steel at 2 ‰, which is 420 MPa.
        const auto squash = [](double gammaC) { return 0.85 * 30.0 / gammaC * 160000.0 + 420.0 * 2513.27; };
        Column column = shaken("nbr6118-2023", {loadNamed("U", LoadKind::Design, 3000)}, {});
        column.method = Method::Section;
        VERIFY_CLOSE(check(column).utilisation, 3000e3 / squash(1.4), 1e-3);
        column.loads.front().earthquake = true;
        VERIFY_CLOSE(check(column).utilisation, 3000e3 / squash(1.2), 1e-3);
        column.options["gamma_c"] = 1.5;
        VERIFY_CLOSE(check(column).utilisation, 3000e3 / squash(1.5), 1e-3);
    }

    void withoutSdsAnAmericanColumnNeedsInput() {
        const ColumnResult result =
            check(shaken("aci318-19", {loadNamed("D", LoadKind::Permanent), quake("E", Axis::X)}, {}));
        QVERIFY(result.needsInput());
        QCOMPARE(result.checks.front().status, CheckStatus::NeedsInput);
        QCOMPARE(result.findCheck(seismicCheckId)->status, CheckStatus::NeedsInput);
    }

    void theStoreysDrift() {
        const auto swaying = [](const char* code, const SwayStorey& storey) {
            Load load = loadNamed("U", LoadKind::Design, 500);
            load.moments.x = {100e6, -100e6};
            load.earthquake = true;
            Column column = shaken(code, {load}, {});
            column.member->support.x = Support::Sway;
            column.member->sway.x = storey;
            return column;
        };
        const auto inEurope = [&](double index, bool secondOrder = false) {
            return swaying("en1992-2004", {secondOrder, index});
        };
        QVERIFY(!tracedValue(inEurope(0.1), "sway.top", Axis::X));
        VERIFY_CLOSE(tracedValue(inEurope(0.11), "sway.top", Axis::X), 100e6 / 0.89, 1e-9);
        QCOMPARE(check(inEurope(0.2)).verdict, Verdict::Pass);
        QCOMPARE(check(inEurope(0.21)).verdict, Verdict::OutOfScope);
        QCOMPARE(check(inEurope(0.3, true)).verdict, Verdict::Pass);
        QCOMPARE(check(inEurope(0.31, true)).verdict, Verdict::OutOfScope);
        QCOMPARE(severityOf(inEurope(0.05), "seismic.theta"), Severity::Warning);
        QVERIFY(check(swaying("en1992-2004", {.floors = {{3000.0, 100e3, 5000e3, 3.0}}})).needsInput());
        QCOMPARE(check(swaying("nbr6118-2023", {.gammaZ = 1.05})).verdict, Verdict::OutOfScope);
        QCOMPARE(check(swaying("nbr6118-2023", {.secondOrderMoments = true})).verdict, Verdict::Pass);
    }

    void noEarthquakeJoinsAFire() {
        for (const char* code : {"nbr6118-2023", "aci318-19", "en1992-2004"}) {
            Load combination = loadNamed("U", LoadKind::Design, 2000);
            combination.earthquake = true;
            Column column = shaken(code, {loadNamed("D", LoadKind::Permanent, 500), quake("E", Axis::X), combination});
            column.fire = Fire{30.0, FireMethod::Advanced};
            const ColumnResult result = check(column, verdictAlone);
            QVERIFY(!result.fire->combinations.empty());
            for (const Combination& each : result.fire->combinations) {
                QCOMPARE(each.terms.size(), 1);
                QCOMPARE(each.terms.front().load, 1U);
            }
        }
    }

    void badInputNamesItsField() {
        const auto faultOf = [](auto change) {
            Column column = underSpectrum();
            change(column);
            const std::vector<InputProblem> problems = validate(column);
            return problems.size() == 1 ? problems.front().field : std::string();
        };
        QCOMPARE(faultOf([](Column& each) { each.loads[1].direction.reset(); }), "loads[1].direction");
        QCOMPARE(faultOf([](Column& each) { each.loads[2].isUnsigned = false; }), "loads[2].unsigned");
        QCOMPARE(faultOf([](Column& each) { each.section.ties = Ties{.spacing = 100.0, .endSpacing = 101.0}; }),
                 "section.ties.end_spacing_mm");
        QCOMPARE(faultOf([](Column& each) { each.seismic.joints.resize(2); }), "seismic.joints[1]");
        QCOMPARE(faultOf([](Column& each) { each.seismic.level = 1.5; }), "seismic.level");
    }

    void aProjectGivesItsEarthquakeToItsColumns() {
        const Project project = parseProject(R"({"format": "prumo", "version": 1,
            "defaults": {"code": "aci318-19", "concrete": {"fck_mpa": 30}, "steel": {"fyk_mpa": 420},
                         "seismic": {"frame": "special", "sds": 1.2}},
            "columns": [{"section": {"shape": "circle", "d_mm": 500},
                         "seismic": {"frame": "gravity", "joints": [{"end": "top", "about": "y", "beams_knm": 0}]},
                         "loads": [{"kind": "seismic", "direction": "y", "n_kn": 1, "t_knm": 2}]}]})")
                                    .project;
        const Column& column = project.columns.front();
        QCOMPARE(column.seismic.sds, 1.2);
        QCOMPARE(column.seismic.frame, SeismicFrame::Gravity);
        QCOMPARE(column.loads.front().torque, 2e6);
        const std::string saved = projectText(project);
        QVERIFY(saved.find("\"version\": 2") != std::string::npos);
        QVERIFY(parseProject(saved).project == project);
    }
};

PRUMO_REGISTER_TEST(SeismicLoadsTest)

} // namespace prumo::testing

#include "seismic_loads_test.moc"
