#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <span>

namespace prumo {

/// The random numbers of one sample. They depend on the seed, the stage and the sample's number alone, so not on the
/// thread that draws them, nor on the standard library. The generator is SplitMix64.
class RandomStream {
public:
    RandomStream(std::uint64_t seed, std::uint64_t stage, std::uint64_t sample)
        : m_state(mixed(mixed(mixed(seed + increment) + stage) + sample)) {}

    /// Strictly between 0 and 1.
    double uniform() { return (static_cast<double>(mixed(m_state += increment) >> 12U) + 0.5) * 0x1p-52; }

    /// Independent standard normal values, by Box and Muller's transformation.
    void fillWithNormals(std::span<double> values) {
        for (std::size_t i = 0; i < values.size(); i += 2) {
            const double radius = std::sqrt(-2.0 * std::log(uniform()));
            const double angle = 2.0 * std::numbers::pi * uniform();
            values[i] = radius * std::cos(angle);
            if (i + 1 < values.size()) {
                values[i + 1] = radius * std::sin(angle);
            }
        }
    }

private:
    static constexpr std::uint64_t increment = 0x9e3779b97f4a7c15;

    [[nodiscard]] static constexpr std::uint64_t mixed(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31U);
    }

    std::uint64_t m_state;
};

} // namespace prumo
