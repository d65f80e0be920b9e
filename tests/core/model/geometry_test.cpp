#include "core/model/load.h"
#include "core/model/section/geometry.h"
#include "tests/support/testing.h"

using namespace prumo;

class GeometryTest final : public QObject {
    Q_OBJECT
private slots:
    void hollowRectangleInEitherWinding() {
        const Polygon box{{{0, 0}, {0, 600}, {400, 600}, {400, 0}, {0, 0}},
                          {{{100, 100}, {300, 100}, {300, 500}, {100, 500}}}};
        const SectionProperties properties = propertiesOf({box});
        QCOMPARE(properties.area, 400.0 * 600 - 200 * 400);
        QCOMPARE(properties.centroid.y, 300.0);
        QCOMPARE(properties.inertia.x, (400 * 216e6 - 200 * 64e6) / 12);
        QCOMPARE(distanceInside(box, {30, 300}), 30.0);
        QCOMPARE(distanceInside(box, {200, 300}), -100.0);
    }
    void symmetryIsJudgedForEachPlane() {
        const Section section{Rectangle{400, 400}, {{-150, -150, 20}, {150, -150, 20}, {0, 150, 20}}};
        QVERIFY(!hasSymmetricSteel(section, Axis::X));
        QVERIFY(hasSymmetricSteel(section, Axis::Y));
    }
    void theLargestMomentMayLieOffMidHeight() { // 100·s·(1 − s) + 20·s peaks at s = 0.6
        QCOMPARE((MomentDiagram{20.0, 0.0, 35.0}.largest()), 36.0);
        QCOMPARE((MomentDiagram{20.0, -50.0, {}}.largest()), -50.0);
    }
};

PRUMO_REGISTER_TEST(GeometryTest)
#include "geometry_test.moc"
