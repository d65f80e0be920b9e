#include "core/codes/combining/sums.h"
#include "core/model/lateral_load.h"
#include "tests/support/testing.h"

using namespace prumo;

class LateralLoadTest final : public QObject {
    Q_OBJECT

    Trace m_sheet;

private slots:
    void cantilever() { // 10 kN at the top and 2 kN/m on 4 m: 10·4 + 2·4²/2 = 56, and 10·2 + 2·2²/2 = 24 kN·m
        const auto effects = withEffects({10e3, 2.0}, 4000.0, Support::Cantilever, m_sheet);
        QCOMPARE(effects->moments, (MomentDiagram{0.0, 56e6, 24e6}));
        QCOMPARE(effects->moments.at(0.75), 11e6); // 1 m below the top: 10·1 + 2·1²/2
        QCOMPARE(effects->shear, 18e3);
    }

    void aForceAloneGivesAStraightDiagram() {
        const auto effects = withEffects({-10e3}, 4000.0, Support::Cantilever, m_sheet);
        QCOMPARE(effects->moments, (MomentDiagram{0.0, -40e6}));
    }

    void bracedSpan() { // 2·4²/8 = 4 kN·m, stretching the face that the load points to
        const auto effects = withEffects({10e3, 2.0}, 4000.0, Support::Braced, m_sheet);
        QCOMPARE(effects->moments, (MomentDiagram{0.0, 0.0, -4e6}));
        QCOMPARE(effects->shear, 4e3);
    }

    void aSwayColumnNeedsItsFrame() { QVERIFY(!withEffects({10e3}, 4000.0, Support::Sway, m_sheet)); }

    void effectsAddToALoad() {
        Load load{.moments = {{10e6, 20e6}, {}}, .vy = -3e3};
        load.lateral.x = withEffects({0.0, 2.0}, 4000.0, Support::Braced, m_sheet).value();
        QCOMPARE(load.totalMoments(Axis::X), (MomentDiagram{10e6, 20e6, 11e6}));
        QCOMPARE(givenShear(load, Axis::X), -7e3);
        QVERIFY(!givenShear(load, Axis::Y));
    }
};

PRUMO_REGISTER_TEST(LateralLoadTest)
#include "lateral_load_test.moc"
