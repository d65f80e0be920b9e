#pragma once

#include "core/mechanics/fire/mesh.h"

#include <functional>

namespace prumo {

/// Heat flow across a section, in °C, W, J and m, with times in minutes. The faces that are not exposed pass no heat.
struct HeatProblem {
    std::function<double(double)> conductivity; ///< by temperature
    std::function<double(double)> capacity;     ///< of a cubic metre, by temperature
    std::function<double(double)> gas;          ///< its temperature, by time
    std::function<bool(Point outward)> isExposed;
    double convection = 0.0;
    double emissivity = 0.0;
    double initial = 20.0;
    int minutes = 0;
    double fineness = 1.0; ///< 2 halves the step in time
};

/// A section's temperatures through time, at the nodes of its mesh. It is immutable.
class TemperatureField {
public:
    /// Empty where the mesh needs too many steps, or a temperature leaves the range from 0 to 1400 °C.
    [[nodiscard]] static std::optional<TemperatureField> solve(Mesh mesh, const HeatProblem& problem);

    [[nodiscard]] const Mesh& mesh() const { return m_mesh; }
    /// The part of the section that each node stands for.
    [[nodiscard]] const std::vector<double>& areas() const { return m_areas; }
    /// Between whole minutes it interpolates, and past the last one it stays.
    [[nodiscard]] std::vector<float> at(double minutes) const;
    [[nodiscard]] std::size_t bytes() const { return m_frames.size() * sizeof(float); }

private:
    Mesh m_mesh;
    std::vector<double> m_areas;
    std::vector<float> m_frames; ///< minute by minute
};

} // namespace prumo
