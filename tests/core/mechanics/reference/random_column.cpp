#include "tests/core/mechanics/reference/random_column.h"

#include <cmath>
#include <random>

namespace prumo::testing {
namespace {

class Dice {
public:
    explicit Dice(std::uint32_t seed) : m_engine(seed) {}

    double between(double low, double high) { return low + (high - low) * (static_cast<double>(m_engine()) / 0x1p32); }
    double logBetween(double low, double high) { return low * std::pow(high / low, between(0.0, 1.0)); }
    bool chance(double share) { return between(0.0, 1.0) < share; }

private:
    std::mt19937 m_engine;
};

BendingPlane randomPlane(Dice& dice, double depth, double length) {
    const double sense = dice.chance(0.5) ? 1.0 : -1.0;
    const double top = sense * depth * dice.logBetween(0.01, 2.0);
    const double ratio = dice.chance(0.3) ? 1.0 : dice.chance(0.15) ? -1.0 : dice.between(-1.0, 1.0);
    return {length, {top, ratio * top, {}}, dice.chance(0.1)};
}

} // namespace

MeanColumn randomColumn(std::uint32_t seed, bool biaxial) {
    Dice dice(seed);
    const double fc = dice.between(15.0, 110.0);
    const double h = dice.between(150.0, 600.0);
    const double b = h * dice.between(1.0, 2.0);
    const double cover = h * dice.between(0.08, 0.22);
    const double area = b * h * dice.logBetween(0.003, 0.06) / 4.0;
    const double share = dice.chance(0.3) ? dice.between(0.3, 1.7) : 1.0;
    const double x = b / 2.0 - cover;
    const double y = h / 2.0 - cover;

    MeanColumn column{meanMaterial(fc, dice.between(300.0, 600.0)), {Rectangle{b, h}}};
    column.section.bars = {{-x, -y, 10.0, share * area},
                           {x, -y, 10.0, share * area},
                           {-x, y, 10.0, (2.0 - share) * area},
                           {x, y, 10.0, (2.0 - share) * area}};
    const double length = dice.between(10.0, 200.0) * h / std::sqrt(12.0);
    column.planes.x = randomPlane(dice, h, length);
    column.planes.y = {length};
    if (biaxial) {
        column.planes.y = randomPlane(dice, b, dice.chance(0.3) ? length * dice.between(0.5, 1.0) : length);
        if (dice.chance(0.25)) {
            column.section.shape =
                Polygon{{{-b / 2, -h / 2}, {b / 2, -h / 2}, {b / 2, 0}, {0, 0}, {0, h / 2}, {-b / 2, h / 2}}};
            column.section.bars.back() = {-cover, -cover, 10.0, area};
        }
    }
    return column;
}

} // namespace prumo::testing
