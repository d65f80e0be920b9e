#pragma once

#include "core/mechanics/mean/blocks.h"
#include "core/mechanics/mean/mean_column.h"

namespace prumo::mean {

/// ∫σ·sⁿ ds over −1 ≤ s ≤ 1.
struct LineIntegrals {
    double zeroth = 0.0;
    double first = 0.0;
    double second = 0.0;
};

struct StressAndSlope {
    double stress;
    double slope;
};

/// The stress–strain laws of mean behaviour, written without branches. Compression is positive.
class Laws {
public:
    explicit Laws(const MeanMaterial& material) : m_material(material) {
        const double k = greater(material.concreteModulus * material.peakStrain / material.fc, 1.05);
        const double perPeak = 1.0 / material.peakStrain;
        m_linear = material.fc * k * perPeak;
        m_quadratic = material.fc * perPeak * perPeak;
        m_denominator = (k - 2.0) * perPeak;
        m_spentStrain = k * material.peakStrain;

        // An unusually high fct/Ec would reach fct later than 0.15 ‰.
        const double elastic = material.fct / material.concreteModulus;
        const double proportional = 0.9 * elastic;
        const double cracking = greater(0.15e-3, elastic);
        const double open = greater(1e-3, 2.0 * cracking);
        const double hardening = 0.1 * material.fct / (cracking - proportional);
        m_tension = {{{-proportional, 0.0, material.concreteModulus},
                      {-cracking, hardening * cracking - material.fct, hardening},
                      {-open, -0.6 * material.fct, -0.6 * material.fct / open}}};
    }

    [[nodiscard]] const MeanMaterial& material() const { return m_material; }
    /// Where the concrete reaches fct, as a positive strain.
    [[nodiscard]] double crackingStrain() const { return -m_tension[1].end; }

    /// Laws whose concrete keeps fct once cracked. Their tangents bound those that a section can have later.
    [[nodiscard]] Laws withoutSoftening() const {
        Laws laws = *this;
        laws.m_tension[2] = {-1e3, -m_material.fct, 0.0};
        return laws;
    }

    [[nodiscard]] double concreteStress(double strain) const {
        const double uncracked = greater(m_tension[0].slope * strain, m_tension[1].at(strain));
        const double tension = lesser(strain < m_tension[1].end ? m_tension[2].at(strain) : uncracked, m_zero);
        return compressiveStress(shorteningOf(strain)) + tension;
    }

    /// A bar, less the concrete that it displaces. That concrete's spike at cracking is left out, since its drop
    /// would leave the section a range of forces with no strain plane.
    [[nodiscard]] StressAndSlope bar(double strain) const {
        const double shortening = shorteningOf(strain);
        const double reciprocal = 1.0 / (1.0 + m_denominator * shortening);
        const double secant = m_linear - m_quadratic * shortening;
        const double compression = secant * shortening * reciprocal;
        const double compressionSlope = (secant - m_quadratic * shortening - m_denominator * compression) * reciprocal;
        const double rising = m_tension[0].slope * strain;
        const double falling = m_tension[2].at(strain);
        const double tension = lesser(greater(rising, falling), m_zero);
        const double tensionSlope = rising > falling ? m_tension[0].slope : m_tension[2].slope;

        const double elastic = m_material.steelModulus * strain;
        const double steel = within(elastic, -m_material.fy, m_material.fy);
        return {steel - tension - compression, (steel == elastic ? m_material.steelModulus : 0.0) -
                                                   (tension < 0.0 ? tensionSlope : 0.0) -
                                                   (shortening == strain ? compressionSlope : 0.0)};
    }

    /// The concrete along a line whose strain is middle + half·s, half > 0: four Gauss points over the compressed
    /// part, and closed forms over the parts in tension.
    [[nodiscard]] LineIntegrals alongLine(double middle, double half) const {
        // Until the last line, places are measured in strain from the middle, so nothing waits for a division.
        const auto placeOf = [&](double strain) { return within(strain - middle, -half, half); };
        double upper = placeOf(m_zero);
        LineIntegrals sums =
            compressedPart(upper, placeOf(m_spentStrain), shorteningOf(middle - half), shorteningOf(middle + half));
        const auto addTension = [&](const Branch& branch) {
            const double lower = placeOf(branch.end);
            const double length = upper - lower;
            const double centre = 0.5 * (upper + lower);
            const double force = branch.at(middle + centre) * length;
            const double couple = (branch.slope * (1.0 / 12.0) * length) * (length * length);
            sums.zeroth += force;
            sums.first += force * centre + couple;
            sums.second += force * (centre * centre + length * length * (1.0 / 12.0)) + 2.0 * centre * couple;
            upper = lower;
        };
        addTension(m_tension[0]);
        addTension(m_tension[1]);
        addTension(m_tension[2]);
        const double perHalf = 1.0 / half;
        return {sums.zeroth * perHalf, sums.first * (perHalf * perHalf), sums.second * (perHalf * perHalf * perHalf)};
    }

private:
    /// A straight part of the law in tension.
    struct Branch {
        double end; ///< its most negative strain
        double intercept;
        double slope;

        [[nodiscard]] double at(double strain) const { return intercept + slope * strain; }
    };

    /// The part of a strain that stresses the concrete in compression.
    [[nodiscard]] double shorteningOf(double strain) const { return within(strain, m_zero, m_spentStrain); }

    /// fc·(k·η − η²)/[1 + (k − 2)·η], for 0 ≤ η ≤ k.
    [[nodiscard]] double compressiveStress(double strain) const {
        return (m_linear - m_quadratic * strain) * strain / (1.0 + m_denominator * strain);
    }

    [[nodiscard]] LineIntegrals compressedPart(double from, double to, double fromStrain, double toStrain) const {
        const double strain = 0.5 * (fromStrain + toStrain);
        const double spread = 0.5 * (toStrain - fromStrain);
        LineIntegrals own; // about the part's own centre
        const auto addPair = [&](double node, double weight) {
            const double high = compressiveStress(strain + node * spread);
            const double low = compressiveStress(strain - node * spread);
            own.zeroth += weight * (high + low);
            own.first += weight * node * (high - low);
            own.second += weight * node * node * (high + low);
        };
        addPair(0.3399810435848563, 0.6521451548625461);
        addPair(0.8611363115940526, 0.3478548451374539);
        const double centre = 0.5 * (from + to);
        const double radius = 0.5 * (to - from);
        const double force = radius * own.zeroth;
        const double couple = radius * radius * own.first;
        return {force, force * centre + couple,
                (force * centre + 2.0 * couple) * centre + radius * radius * radius * own.second};
    }

    MeanMaterial m_material;
    /// Against a variable, g++ takes a least or a greatest in one instruction; against a literal, in two.
    double m_zero = 0.0;
    double m_linear;
    double m_quadratic;
    double m_denominator;
    double m_spentStrain; ///< η = k, past which the stress is zero
    std::array<Branch, 3> m_tension;
};

/// Tangents come from the stresses at the faces, by parts, so that they include the drop at cracking. That divides by
/// the strain's variation over the section, which is therefore kept above this.
inline constexpr double leastVariation = 1e-12;

/// Adds a bar, or a layer of bars, to every station.
template <typename Vector, int Stations>
void addBar(const Laws& laws, Vector lever, double area, const Strains<Vector, Stations>& strains,
            Response<Vector, Stations>& out) {
    PRUMO_EACH_STATION
    for (int i = 0; i < Stations; ++i) {
        const StressAndSlope bar = laws.bar(strains.axial[i] + dot(lever, strains.curvature[i]));
        out.force[i] += bar.stress * area;
        out.moment[i] = out.moment[i] + bar.stress * (area * lever);
        out.axialStiffness[i] += bar.slope * area;
        out.coupling[i] = out.coupling[i] + bar.slope * (area * lever);
        out.bendingStiffness[i] = out.bendingStiffness[i] + bar.slope * outer(area * lever, lever);
    }
}

} // namespace prumo::mean
