#pragma once

#include "core/mechanics/fire/heat_flow.h"
#include "core/mechanics/fire/hot_laws.h"
#include "core/mechanics/member/nonlinear_section.h"

#include <memory>

namespace prumo {

/// A section at one time in a fire, as fibres, since its law varies from point to point. A fibre's law takes the
/// plane's strain plus its free expansion. Bars displace concrete.
class HotSection {
public:
    [[nodiscard]] SectionTangent evaluate(const StrainPlane& plane) const;
    /// The sum of every fibre's strength, which no axial force reaches.
    [[nodiscard]] double squashLoad() const { return m_squashLoad; }

    /// Fibres side by side, for vector instructions. Those that fill the last block have no strength.
    struct alignas(64) Fibres {
        static constexpr std::size_t count = 16;
        using Row = std::array<float, count>;

        Row x;
        Row y;
        Row expansion;
        Row perPeakStrain;
        Row force;     ///< at the peak
        Row softening; ///< the share of that force lost for each peak strain past the peak
    };

private:
    friend class HeatedSection;
    struct HotBar {
        Point place;
        double area = 0.0;
        HotSteel steel;
    };

    std::vector<Fibres> m_fibres;
    std::vector<HotBar> m_bars;
    double m_squashLoad = 0.0;
};

/// A section through a fire. It is immutable, so any thread may use it.
class HeatedSection {
public:
    /// Strains and moments are about axes through the cold centroid, turned anticlockwise by `angle`. The field is that
    /// of the section's shape.
    HeatedSection(const Section& section, double angle, const HotMaterials& materials,
                  std::shared_ptr<const TemperatureField> field);

    [[nodiscard]] HotSection at(double minutes) const;
    /// The same with a fifth of the fibres: neighbours that are about as hot become one.
    [[nodiscard]] HeatedSection lumped() const;

    [[nodiscard]] const std::shared_ptr<const TemperatureField>& field() const { return m_field; }
    /// A bar takes the concrete's temperature at its centre.
    [[nodiscard]] const std::vector<MeshProbe>& barProbes() const { return m_barProbes; }
    [[nodiscard]] const PerAxis<double>& depth() const { return m_depth; }
    [[nodiscard]] double coldSquashLoad() const { return m_coldSquashLoad; }

private:
    struct Patch {
        Point place;
        double area = 0.0;
    };

    [[nodiscard]] std::vector<float> meansOverPatches(const std::vector<float>& atNodes) const;

    std::shared_ptr<const TemperatureField> m_field;
    HotMaterials m_materials;
    std::vector<Patch> m_concrete;
    std::vector<std::size_t> m_patchOfNode; ///< empty where each node is a patch
    std::vector<Patch> m_bars;
    std::vector<MeshProbe> m_barProbes;
    PerAxis<double> m_depth;
    double m_coldSquashLoad = 0.0;
};

} // namespace prumo
