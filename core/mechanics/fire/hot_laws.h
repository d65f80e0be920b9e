#pragma once

#include "core/model/fire.h"

#include <array>

/// The materials of EN 1992-1-2 section 3, with characteristic strengths. Compression is positive.
namespace prumo {

/// Concrete at one temperature: σ = 3·fc·r/(2 + r³) up to the peak strain, then straight to zero. It has no tension.
struct HotConcrete {
    double strength = 0.0;
    double peakStrain = 0.0;
    double ultimateStrain = 0.0;
    double expansion = 0.0;
};

/// Steel at one temperature, alike in both senses: straight, then an ellipse to its strength at 20 ‰, and broken at 50
/// ‰.
class HotSteel {
public:
    HotSteel(double strength, double proportionalLimit, double modulus, double expansion);

    struct Response {
        double stress = 0.0;
        double tangent = 0.0;
    };
    /// The strain is the mechanical one.
    [[nodiscard]] Response at(double strain) const;
    [[nodiscard]] double strength() const { return m_strength; }
    [[nodiscard]] double expansion() const { return m_expansion; }

private:
    double m_strength;
    double m_limit;
    double m_modulus;
    double m_expansion;
    double m_limitStrain = 0.0;
    double m_offset = 0.0; ///< the standard's c
    double m_aSquared = 0.0;
    double m_bOverA = 0.0;
};

struct HotMaterials {
    static constexpr double strongestConcrete = 90.0;

    double fck = 0.0;
    AggregateKind aggregate = AggregateKind::Siliceous;
    double fyk = 0.0;
    double steelModulus = 0.0;
    SteelKind steelKind = SteelKind::HotRolled;

    [[nodiscard]] HotConcrete concreteAt(double temperature) const;
    [[nodiscard]] HotSteel steelAt(double temperature) const;
};

} // namespace prumo
