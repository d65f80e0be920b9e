#include "tests/core/check/findings.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class InputReviewTest final : public QObject {
    Q_OBJECT

    /// Its Ø16 bars are 40 mm from the faces, which leaves 27 mm outside Ø5 ties.
    static Column plain() {
        Column column = bracedColumn(perimeterSection(400, 200, 2, 2, 16), 2800, Method::Auto, {700});
        column.section.ties = Ties{5.0, 150.0};
        column.section.cover = 27.0;
        return column;
    }

    template <typename Edit>
    static bool warns(std::string_view id, Edit edit) {
        Column column = plain();
        edit(column);
        return std::ranges::any_of(check(column).findings, [id](const Finding& each) {
            return each.message.id == id && each.severity == Severity::Warning;
        });
    }

private slots:
    void plainInputGetsNoWarning() { QVERIFY(!check(plain()).hasWarnings()); }

    void aDesignLoadNamedLikeAnUnfactoredCase_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("warning");
        for (const char* name : {"Dead", "Live", "Wind", "Gk", "Qk", "permanente", "Sobrecarga 2", "EQX"}) {
            QTest::newRow(name) << name << "unfactored-name";
        }
        QTest::newRow("a service combination") << "SLS 1" << "service-loads";
    }
    void aDesignLoadNamedLikeAnUnfactoredCase() {
        QFETCH(const QString, name);
        QFETCH(const QString, warning);
        QVERIFY(warns(warning.toStdString(), [&](Column& c) { c.loads[0].name = name.toStdString(); }));
        QVERIFY(!warns(warning.toStdString(), [&](Column& c) {
            c.loads[0].name = name.toStdString();
            c.loads[0].kind = LoadKind::Permanent;
        }));
    }

    void aPermanentLoadGroupedWithAVariableOne() {
        const auto grouped = [](const char* group) {
            return [group](Column& c) {
                c.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 300e3, .group = "A"},
                           {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 100e3, .group = group}};
            };
        };
        QVERIFY(warns("permanent-in-group", grouped("A")));
        QVERIFY(!warns("permanent-in-group", grouped("B")));
    }

    void permanentLoadsThatNeverAddUp() {
        const auto grouped = [](const char* second) {
            return [second](Column& c) {
                c.loads = {{.id = 1, .name = "Water, full", .kind = LoadKind::Permanent, .n = 300e3, .group = "Water"},
                           {.id = 2, .name = second, .kind = LoadKind::Permanent, .n = 100e3, .group = "Water"}};
            };
        };
        QVERIFY(warns("permanent-alternatives", grouped("Finishes")));
        QVERIFY(!warns("permanent-alternatives", grouped("Water, empty")));
    }

    void aLateralForceTypedAsAShearAlone() {
        const auto pushed = [](double baseMoment) {
            return [baseMoment](Column& c) {
                c.member->support.x = Support::Cantilever;
                c.loads[0].vy = 10e3;
                c.loads[0].moments.x = {0.0, baseMoment};
            };
        };
        QVERIFY(warns("shear-above-moments", pushed(0.0)));
        QVERIFY(warns("shear-above-moments", pushed(5e6)));
        QVERIFY(!warns("shear-above-moments", pushed(14e6))); // the force is spread over the 2.8 m
    }

    void shearsThatCancelWhileTheirMomentsAdd() {
        const auto live = [](double moment, double shear) {
            return [=](Column& c) {
                c.loads = {{.id = 1, .kind = LoadKind::Permanent, .n = 3e5, .moments = {{28e6, -28e6}}, .vy = 20e3},
                           {.id = 2, .kind = LoadKind::Live, .n = 1e5, .moments = {{moment, -moment}}, .vy = shear}};
            };
        };
        QVERIFY(warns("shear-signs", live(28e6, -20e3)));
        QVERIFY(!warns("shear-signs", live(28e6, 20e3)));
        QVERIFY(!warns("shear-signs", live(-28e6, -20e3)));
    }

    void aLengthBetweenTheEndsOfASwayColumn() {
        const auto between = [](double length) {
            return [length](Column& c) {
                c.member->support.x = Support::Sway;
                c.member->sway.x = {.gammaZ = 1.2, .bracedEffectiveLength = length};
            };
        };
        QVERIFY(warns("tiny-length", between(2.8)));
        QVERIFY(warns("short-effective-length", between(280.0)));
        QVERIFY(!warns("short-effective-length", between(2400.0)));
    }

    void aLengthTypedInMetres() {
        QVERIFY(warns("tiny-length", [](Column& c) { c.member->length = 2.8; }));
        QVERIFY(!warns("tiny-length", [](Column& c) { c.member->length = 200.0; }));
    }

    void anEffectiveLengthThatNoSupportsGive() {
        QVERIFY(warns("short-effective-length", [](Column& c) { c.member->typedEffectiveLength.y = 280.0; }));
        QVERIFY(!warns("short-effective-length", [](Column& c) { c.member->typedEffectiveLength.y = 1400.0; }));
    }

    void anAreaThatTheBarCannotHave() {
        QVERIFY(warns("bar-area", [](Column& c) { c.section.bars[2].listedArea = 600.0; }));
        QVERIFY(!warns("bar-area", [](Column& c) { c.section.bars[2].listedArea = 205.0; }));
    }

    void barsInsideTheGivenCover() {
        QVERIFY(warns("cover-not-kept", [](Column& c) { c.section.cover = 28.0; }));
        QVERIFY(!warns("cover-not-kept", [](Column& c) { c.section.cover = 25.0; }));
    }

    void aVariableLoadBesideADesignOne() {
        const auto adding = [](LoadKind kind, double n = 300e3) {
            return [=](Column& c) { c.loads.push_back({.id = 9, .name = "K", .kind = kind, .n = n}); };
        };
        QVERIFY(warns("mixed-kinds", adding(LoadKind::Live)));
        QVERIFY(warns("mixed-kinds", adding(LoadKind::Permanent, 9e3)));
        QVERIFY(!warns("mixed-kinds", adding(LoadKind::Permanent)));
        QVERIFY(!warns("mixed-kinds", adding(LoadKind::Design)));
    }

    void aKeyThatWasNotRead() {
        QVERIFY(warns("unknown-key", [](Column& c) { c.loads[0].extras.emplace_back("mx_top_kNm", "500"); }));
    }

    void anImportedTorqueIsNotChecked() {
        Column column = plain();
        column.importDoubts = {{ImportDoubt::Kind::Torsion}};
        QCOMPARE(std::ranges::count(check(column).notChecked, "torsion", &Unchecked::id), 1);
    }
};

PRUMO_REGISTER_TEST(InputReviewTest)
#include "input_review_test.moc"
