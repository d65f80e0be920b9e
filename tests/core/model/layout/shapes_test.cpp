#include "core/model/section/geometry.h"
#include "core/model/section/polygon_validation.h"
#include "core/model/section/shapes.h"
#include "tests/support/testing.h"

using namespace prumo;

class ShapesTest final : public QObject {
    Q_OBJECT

    static Ring square(double x, double y, double side) {
        return {{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}};
    }
    static std::string_view faultId(const Polygon& polygon) {
        const std::vector<PolygonFault> faults = faultsOf(polygon);
        return faults.empty() ? "" : faults.front().message.id;
    }

private slots:
    void areasOfProfiles() {
        const auto area = [](Profile::Kind kind) { return propertiesOf({polygonOf({kind, 800, 600, 200, 100})}).area; };
        QCOMPARE(area(Profile::Kind::L), 800.0 * 100 + 200 * 500);
        QCOMPARE(area(Profile::Kind::T), 800.0 * 100 + 200 * 500);
        QCOMPARE(area(Profile::Kind::Cross), 800.0 * 100 + 200 * 500);
        QCOMPARE(area(Profile::Kind::U), 800.0 * 600 - 400 * 500);
        QCOMPARE(area(Profile::Kind::I), 800.0 * 200 + 200 * 400);
        QCOMPARE(area(Profile::Kind::Hollow), 800.0 * 600 - 400 * 400);
        QCOMPARE(area(Profile::Kind::Annulus), std::numbers::pi * (400 * 400 - 200 * 200));
    }
    void wallsMustLeaveAnOpening() {
        QVERIFY(!profileProblem({Profile::Kind::L, 400, 400, 200, 200}));
        QVERIFY(profileProblem({Profile::Kind::U, 400, 400, 200, 200}));
        QVERIFY(profileProblem({Profile::Kind::I, 400, 400, 200, 200}));
        QVERIFY(profileProblem({Profile::Kind::T, 400, 400, 0, 200}));
    }
    void aProfileLapsesWhenItsPolygonIsEdited() {
        Section section;
        reshape(section, usualProfile(Profile::Kind::T, 0, 0));
        QVERIFY(profileOf(section) != nullptr);
        std::get<Polygon>(section.shape).outline[0].x -= 5;
        QVERIFY(profileOf(section) == nullptr);
    }
    void eitherWindingAndARepeatedVertexAreAccepted() {
        QCOMPARE(faultId({{{0, 0}, {0, 400}, {400, 400}, {400, 0}, {0, 0}}, {square(100, 100, 100)}}), "");
    }
    void faultsAreNamedAndPlaced() {
        const Polygon bowTie{{{0, 0}, {400, 200}, {400, 0}, {0, 200}}, {}};
        QCOMPARE(faultId(bowTie), "input.ring-crosses-itself");
        QCOMPARE(faultsOf(bowTie).front().where, (Point{200, 100}));
        const Ring outline = square(0, 0, 400);
        QCOMPARE(faultId({outline, {square(500, 0, 100)}}), "input.hole-outside");
        QCOMPARE(faultId({outline, {square(350, 100, 100)}}), "input.hole-crosses-outline");
        QCOMPARE(faultId({outline, {square(50, 50, 100), square(100, 100, 100)}}), "input.holes-overlap");
        QCOMPARE(faultId({outline, {square(50, 50, 300), square(100, 100, 100)}}), "input.holes-overlap");
        QCOMPARE(faultId({{{0, 0}, {100, 0}, {200, 0}}, {}}), "input.no-area");
        QCOMPARE(faultId({outline, {Ring{}}}), "input.no-area");
        QCOMPARE(faultId({{{0, 0}, {100, 0}, {std::nan(""), 50}}, {}}), "input.vertex-not-finite");
    }
};

PRUMO_REGISTER_TEST(ShapesTest)
#include "shapes_test.moc"
