#include "core/check/check.h"
#include "core/design/required_steel.h"
#include "core/diagrams/design_chart.h"
#include "core/studies/sweeps/variation.h"
#include "tests/support/gravity_column.h"
#include "tests/support/testing.h"

namespace prumo {

class DesignChartTest final : public QObject {
    Q_OBJECT
private slots:
    void contoursEndWhereHandCalculationSays() {
        const Column column = testing::gravityColumn();
        const DesignChart chart = designChart(column, check(column), {});
        VERIFY_CLOSE(chart.own.omega, 2400.0 * 500.0 / 1.15 / (160e3 * 30.0 / 1.4), 1e-9);
        for (const DesignChart::Contour& contour : chart.contours) { // the steel is at 2 ‰, or 420 MPa, at the top
            const auto [bottom, top] = std::ranges::minmax(contour.points, {}, &Point::y);
            VERIFY_NEAR(top.y, 0.85 + contour.omega * 420.0 * 1.15 / 500.0, 1e-4);
            VERIFY_NEAR(bottom.y, -contour.omega, 1e-4);
        }
        // Plain concrete: ν = 0.688·ξ and μ = ν·(0.5 − 0.416·ξ), which is largest at ξ = 0.601.
        VERIFY_NEAR(std::ranges::max(chart.contours.front().points, {}, &Point::x).x, 0.1034, 3e-4);
        const auto governing = std::ranges::find_if(chart.loads, &DesignChart::Mark::governs);
        VERIFY_CLOSE(governing->point.y, 0.49, 1e-9);
        VERIFY_CLOSE(governing->point.x, 0.49 * (80.0 + 60.0) / 400.0, 1e-4); // e2 = le²/10 · 0.005/h
    }

    void aLoadLiesOnTheContourOfTheSteelThatItNeeds() {
        Column column = testing::gravityColumn();
        column.method = Method::Section;
        column.loads = {{.name = "ULS", .n = 1500e3, .moments = {{-200e6, -200e6}, {120e6, 120e6}}}};
        setParameter(column, StudyParameter::SteelArea, *requiredSteel(column).required, Axis::X);
        const DesignChart chart = designChart(column, check(column), {.kind = ChartSettings::Kind::Biaxial});
        const Point load = chart.loads.at(0).point;
        VERIFY_CLOSE(load.x, 200e6 / (160e3 * 400.0 * 30.0 / 1.4), 1e-9);
        const Point nearest = std::ranges::min(chart.own.points, {}, [&](Point point) {
            return std::abs(std::atan2(point.y, point.x) - std::atan2(load.y, load.x));
        });
        VERIFY_CLOSE(std::hypot(nearest.x, nearest.y), std::hypot(load.x, load.y), 0.01);

        const DesignChart elsewhere = designChart(column, check(column), {ChartSettings::Kind::Biaxial, Axis::X, 1.2});
        QVERIFY(elsewhere.loads.empty() && elsewhere.contours.front().points.empty());
        QCOMPARE(elsewhere.notes.at(0).id, "chart.load-not-marked");
    }
};

PRUMO_REGISTER_TEST(DesignChartTest)

} // namespace prumo

#include "design_chart_test.moc"
