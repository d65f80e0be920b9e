#include "core/mechanics/fire/hot_member.h"
#include "core/mechanics/fire/standard_fire.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class HotMemberTest final : public QObject {
    Q_OBJECT

    static constexpr HotMaterials usual{.fck = 30.0, .fyk = 500.0, .steelModulus = 200e3};

    static HeatedSection heated(const Section& section, std::vector<FireFace> exposed = {}) {
        return {section, 0.0, usual, temperaturesUnder({.shape = section.shape, .exposed = std::move(exposed)})};
    }

    /// The moment about x at rising curvatures, for as long as it rises. It reads forces alone, and no stiffness.
    static std::vector<Point> momentCurvature(const HotSection& section, double n) {
        std::vector<Point> curve;
        double centre = -0.03;
        for (int i = 0; i < 3000; ++i) {
            const double curvature = i * 1e-7;
            const auto carried = [&](double strain) { return section.evaluate({strain, curvature}).forces; };
            centre -= 1e-3;
            while (centre < 0.03 && carried(centre + 2e-4).n < n) {
                centre += 2e-4;
            }
            for (int halving = 1; halving < 16; ++halving) {
                const double step = std::ldexp(2e-4, -halving);
                centre += carried(centre + step).n < n ? step : 0.0;
            }
            if (centre >= 0.03 || (i > 0 && carried(centre).mx <= curve.back().y)) {
                break;
            }
            curve.push_back({curvature, carried(centre).mx});
        }
        return curve;
    }

    /// Of a pinned column under a uniform eccentricity: it shoots from the middle with each moment there.
    static double longestColumn(const HotSection& section, double n, double eccentricity) {
        const std::vector<Point> curve = momentCurvature(section, n);
        double longest = 0.0;
        for (const Point middle : curve) {
            constexpr double step = 5.0;
            double lever = middle.y / n;
            double slope = 0.0;
            double length = 0.0;
            while (lever > eccentricity && length < 2e4) {
                const auto above =
                    std::ranges::lower_bound(curve.begin() + 1, curve.end() - 1, n * lever, {}, &Point::y);
                const double curvature =
                    std::lerp(above[-1].x, above->x, (n * lever - above[-1].y) / (above->y - above[-1].y));
                slope += curvature * (length == 0.0 ? step / 2.0 : step);
                length += 2.0 * std::min(step, (lever - eccentricity) / slope);
                lever -= slope * step;
            }
            longest = std::max(longest, length);
        }
        return longest;
    }

private slots:
    /// DIN EN 1991-1-2/NA, Annex CC, example 5, from memory: a 100 mm prism's lengthening under a share of its
    /// strength.
    void aHotPrismLengthensAsInCC45() {
        for (const auto [degrees, strength, light, medium, heavy] :
             std::to_array<std::array<double, 5>>({{20, 1.0, -0.0334, -0.104, -0.176},
                                                   {200, 0.95, 0.107, -0.0474, -0.2075},
                                                   {400, 0.75, 0.356, 0.075, -0.216},
                                                   {600, 0.45, 0.685, -0.0167, -0.744},
                                                   {800, 0.15, 1.066, 0.365, -0.363}})) {
            const Section prism{Rectangle{100.0, 100.0}};
            const auto one = [](double) { return 1.0; };
            const HeatProblem uniform{
                one, [](double) { return 2e6; }, one, [](Point) { return false; }, 0.0, 0.0, degrees, 1};
            const HeatedSection section(prism, 0.0, usual,
                                        std::make_shared<TemperatureField>(
                                            TemperatureField::solve(meshOf(prism.shape).value(), uniform).value()));
            for (const auto [share, expected] : {Point{0.2, light}, Point{0.6, medium}, Point{0.9, heavy}}) {
                const MemberProblem problem{.n = share * strength * 30.0 * 1e4};
                MemberState free;
                for (StationState& station : free.stations) {
                    station.strain.centre = 1e-6 - usual.concreteAt(degrees).expansion;
                }
                const MemberSolution loaded = HotMemberSolver(section).raise(problem, 0, free, 1.0);
                VERIFY_CLOSE(-100.0 * loaded.state.stations[0].strain.centre, expected, 0.03);
            }
        }
    }

    void theLawsFollowTheirTables() {
        const auto concrete = [](double fck, AggregateKind aggregate, double degrees) {
            return HotMaterials{.fck = fck, .aggregate = aggregate}.concreteAt(degrees);
        };
        using enum AggregateKind;
        VERIFY_NEAR(concrete(50, Siliceous, 550).strength, 50 * 0.525, 1e-9);
        VERIFY_NEAR(concrete(50, Calcareous, 550).strength, 50 * 0.67, 1e-9);
        VERIFY_NEAR(concrete(60, Calcareous, 50).strength, 60.0, 1e-9);
        VERIFY_NEAR(concrete(60, Calcareous, 250).strength, 60 * 0.9, 1e-9);
        VERIFY_NEAR(concrete(60, Siliceous, 275).strength, 60 * 0.875, 1e-9);
        VERIFY_NEAR(concrete(80, Siliceous, 75).strength, 80 * 0.875, 1e-9);
        VERIFY_NEAR(concrete(90, Siliceous, 450).strength, 90 * 0.375, 1e-9);
        VERIFY_NEAR(concrete(30, Siliceous, 1300).strength, 0.0, 1e-9);
        VERIFY_NEAR(concrete(30, Calcareous, 500).expansion, 4.63e-3, 1e-6);
        VERIFY_NEAR(concrete(30, Calcareous, 900).expansion, 12e-3, 1e-9);

        const HotSteel warm =
            usual.steelAt(600.0); // fy = 235, fp = 90, Es = 62 000; c = 24.448, A = 0.018745, B = 169.45
        VERIFY_NEAR(warm.at(-1e-3).stress, -62.0, 1e-9);
        VERIFY_NEAR(warm.at(0.01).stress, 90.0 - 24.448 + 169.45 / 0.018745 * std::sqrt(0.018745 * 0.018745 - 1e-4),
                    0.05);
        VERIFY_NEAR(warm.at(0.03).stress, 235.0, 1e-9);
        VERIFY_NEAR(warm.at(0.051).stress, 0.0, 0.0);
        VERIFY_NEAR(warm.expansion(), 8.3984e-3, 1e-9);
        VERIFY_NEAR(usual.steelAt(80.0).at(0.01).stress, 500.0, 1e-9);
        VERIFY_NEAR(usual.steelAt(1200.0).at(0.01).tangent, 0.0, 1e-9);
    }

    void theStiffnessIsTheSlopeOfTheForces() {
        const HotSection section =
            heated(perimeterSection(300, 400, 3, 3, 20), {FireFace::PlusX, FireFace::MinusY}).at(90.0);
        const StrainPlane plane{1e-3, 1e-5, -2e-5};
        const auto slope = [&](const StrainPlane& by, double size) {
            const auto at = [&](double step) {
                return section
                    .evaluate({plane.centre + step * by.centre, plane.curvatureX + step * by.curvatureX,
                               plane.curvatureY + step * by.curvatureY})
                    .forces;
            };
            return 0.5 / size * (at(size) - at(-size));
        };
        const Symmetric3 stiffness = section.evaluate(plane).stiffness;
        VERIFY_CLOSE(stiffness.nn, slope({1, 0, 0}, 2e-6).n, 0.01);
        VERIFY_CLOSE(stiffness.nx, slope({1, 0, 0}, 2e-6).mx, 0.01);
        VERIFY_CLOSE(stiffness.ny, slope({1, 0, 0}, 2e-6).my, 0.01);
        VERIFY_CLOSE(stiffness.xx, slope({0, 1, 0}, 2e-8).mx, 0.01);
        VERIFY_CLOSE(stiffness.xy, slope({0, 1, 0}, 2e-8).my, 0.01);
        VERIFY_CLOSE(stiffness.yy, slope({0, 0, 1}, 2e-8).my, 0.01);
    }

    void shootingFindsTheSameTime() {
        for (const auto [side, length, kilonewtons, eccentricity] : std::to_array<std::array<double, 4>>(
                 {{300, 3000, 1100, 20}, {300, 6000, 500, 35}, {200, 2500, 300, 60}, {400, 4000, 1500, 100}})) {
            const HeatedSection section = heated(perimeterSection(side, side, 3, 3, 20));
            const double n = kilonewtons * 1e3;
            const MemberProblem problem{.n = n, .planes = {{length, false, {n * eccentricity, n * eccentricity}}, {}}};
            const HotPath path = HotMemberSolver(section).heat(problem, 1.0, std::array{tickOf(300.0)});
            const double minutes = minutesOf(path.lastTick());
            QVERIFY(path.end == MemberSolution::End::Unstable && minutes > 20.0);
            QVERIFY(longestColumn(section.at(minutes - 0.3), n, eccentricity) > length);
            QVERIFY(longestColumn(section.at(minutes + 0.4), n, eccentricity) < length);
        }
    }

    void aTieHoldsUntilItsBarsAreTooHot() {
        const Section given = perimeterSection(300, 300, 2, 2, 20);
        const HeatedSection section = heated(given);
        const HotPath path = HotMemberSolver(section).heat({.n = -0.47 * 500.0 * 4.0 * circleArea(20.0)}, 1.0,
                                                           std::array{tickOf(300.0)});
        VERIFY_NEAR(section.barProbes()[0].of(section.field()->at(minutesOf(path.lastTick()))), 600.0, 1.5);
    }
};

PRUMO_REGISTER_TEST(HotMemberTest)
#include "hot_member_test.moc"
