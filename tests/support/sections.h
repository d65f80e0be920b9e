#pragma once

#include "core/model/column.h"

#include <random>

namespace prumo::testing {

/// A rectangle with bars round its perimeter, `inset` from the faces to their centres.
[[nodiscard]] Section perimeterSection(double b, double h, int alongB, int alongH, double diameter,
                                       double inset = 40.0);

/// A braced C30 column with one design load, in kN and kN·m.
struct SimpleLoad {
    double n = 0.0;
    double mxTop = 0.0;
    double mxBottom = 0.0;
    double myTop = 0.0;
    double myBottom = 0.0;
};
[[nodiscard]] Column bracedColumn(Section section, double length, Method method, const SimpleLoad& load);

/// Seeded, and the same with every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    double between(double low, double high) {
        return low + (high - low) * (static_cast<double>(m_engine()) / 4294967296.0);
    }
    int whole(int low, int high) { return static_cast<int>(between(low, high + 1.0)); }
    bool chance(double probability) { return between(0.0, 1.0) < probability; }

    /// A rectangle of a usual size. Unequal faces have bars of mixed diameters.
    Section rectangle(bool unequalFaces);

private:
    std::mt19937 m_engine;
};

} // namespace prumo::testing
