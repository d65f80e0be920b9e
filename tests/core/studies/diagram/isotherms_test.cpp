#include "core/diagrams/isotherms.h"
#include "core/model/section/geometry.h"
#include "tests/support/testing.h"

#include <numbers>

namespace prumo::testing {

class IsothermsTest final : public QObject {
    Q_OBJECT

    /// A square of 100 mm about the origin in cells of 2 mm, without those within `hole` of its axes.
    static Mesh grid(double hole) {
        constexpr Mesh::Node across = 51;
        Mesh mesh;
        for (Mesh::Node row = 0; row < across; ++row) {
            for (Mesh::Node column = 0; column < across; ++column) {
                const Point corner{2.0 * column - 50.0, 2.0 * row - 50.0};
                const Mesh::Node node = row * across + column;
                mesh.nodes.push_back(corner);
                if (row > 0 && column > 0 && std::max(std::abs(corner.x - 1.0), std::abs(corner.y - 1.0)) > hole) {
                    mesh.triangles.push_back({node, node - 1, node - 1 - across});
                    mesh.triangles.push_back({node, node - 1 - across, node - across});
                }
            }
        }
        return mesh;
    }

    static Isotherm traced(const Mesh& mesh, double (*field)(Point), double level) {
        std::vector<float> temperatures;
        std::ranges::transform(mesh.nodes, std::back_inserter(temperatures),
                               [field](Point node) { return static_cast<float>(field(node)); });
        return isothermsOf(mesh, temperatures, std::array{level}).at(0);
    }

    static double hotArea(const Isotherm& isotherm) {
        double area = 0.0;
        for (const Ring& ring : isotherm.hotter) {
            area += signedArea(ring);
        }
        return area;
    }

    static double alongX(Point point) { return 500.0 + 10.0 * point.x; }
    static double outwards(Point point) { return 10.0 * lengthOf(point); }

private slots:
    void aPlaneFieldGivesStraightLines_data() {
        QTest::addColumn<double>("hole");
        QTest::addColumn<double>("x");
        QTest::addColumn<int>("lines");
        QTest::addColumn<double>("area");
        QTest::newRow("between nodes") << 0.0 << 13.0 << 1 << 3700.0;
        QTest::newRow("through nodes") << 0.0 << 10.0 << 1 << 4000.0;
        QTest::newRow("cut by a hole") << 20.0 << 5.0 << 2 << 4500.0 - 15.0 * 40.0;
        QTest::newRow("round a hole") << 20.0 << -31.0 << 1 << 8100.0 - 1600.0;
        QTest::newRow("all is hotter") << 20.0 << -60.0 << 0 << 8400.0;
        QTest::newRow("all is cooler") << 0.0 << 60.0 << 0 << 0.0;
    }
    void aPlaneFieldGivesStraightLines() {
        QFETCH(const double, hole);
        QFETCH(const double, x);
        QFETCH(const int, lines);
        QFETCH(const double, area);
        const Isotherm isotherm = traced(grid(hole), alongX, alongX({x, 0.0}));
        QCOMPARE(std::ssize(isotherm.lines), lines);
        VERIFY_NEAR(hotArea(isotherm), area, 1e-6);
        for (const std::vector<Point>& line : isotherm.lines) {
            VERIFY_NEAR(line.front().y - line.back().y, lines == 1 ? 100.0 : 30.0, 1e-9); // the heat is on its left
            for (const Point point : line) {
                VERIFY_NEAR(point.x, x, 1e-9);
            }
        }
    }

    void aRoundFieldGivesAClosedCircle() {
        const Isotherm isotherm = traced(grid(0.0), outwards, 330.0);
        QCOMPARE(isotherm.lines.size(), 1U);
        QVERIFY(isotherm.lines.front().front() == isotherm.lines.front().back());
        for (const Point point : isotherm.lines.front()) {
            VERIFY_NEAR(lengthOf(point), 33.0, 0.05);
        }
        VERIFY_CLOSE(hotArea(isotherm), 1e4 - std::numbers::pi * 33.0 * 33.0, 1e-3);
        QCOMPARE(traced(grid(0.0), outwards, 600.0).lines.size(), 4U); // only the corners
    }
};

PRUMO_REGISTER_TEST(IsothermsTest)

} // namespace prumo::testing

#include "isotherms_test.moc"
