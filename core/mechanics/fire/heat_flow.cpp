#include "core/mechanics/fire/heat_flow.h"

#include <algorithm>
#include <limits>

// Finite volumes: each node holds the enthalpy of its Voronoi cell, so no step can jump over the peak of moisture. Heat
// flows down Kirchhoff's potential, the integral of the conductivity, which leaves each link a constant weight. Steps
// are explicit, and so need no matrix; only the flux through a face is implicit, since radiation would limit the step.
namespace prumo {
namespace {

constexpr double hottest = 1400.0;
constexpr double metresPerMillimetre = 1e-3;

/// Temperature and potential at equal steps of enthalpy, from 0 °C.
class EnthalpyTable {
public:
    explicit EnthalpyTable(const HeatProblem& problem) {
        constexpr double degrees = 0.25;
        std::vector<double> enthalpies{0.0};
        std::vector<double> potentials{0.0};
        for (int i = 0; i < static_cast<int>(hottest / degrees); ++i) {
            const double middle = (i + 0.5) * degrees;
            const double capacity = problem.capacity(middle);
            const double conductivity = problem.conductivity(middle);
            enthalpies.push_back(enthalpies.back() + degrees * capacity);
            potentials.push_back(potentials.back() + degrees * conductivity);
            m_largestDiffusivity = std::max(m_largestDiffusivity, conductivity / capacity);
        }
        m_step = enthalpies.back() / intervals;
        std::size_t i = 0;
        for (int k = 0; k <= intervals; ++k) {
            while (i + 2 < enthalpies.size() && enthalpies[i + 1] < k * m_step) {
                ++i;
            }
            const double share = (k * m_step - enthalpies[i]) / (enthalpies[i + 1] - enthalpies[i]);
            m_temperatures.push_back((static_cast<double>(i) + share) * degrees);
            m_potentials.push_back(std::lerp(potentials[i], potentials[i + 1], share));
        }
    }

    /// Enthalpies are counted in the table's steps, each of this many J/m³.
    [[nodiscard]] double step() const { return m_step; }
    [[nodiscard]] double largestDiffusivity() const { return m_largestDiffusivity; }
    [[nodiscard]] double temperature(double enthalpy) const { return read(m_temperatures, enthalpy); }
    [[nodiscard]] double potential(double enthalpy) const { return read(m_potentials, enthalpy); }
    /// Of the temperature.
    [[nodiscard]] double slope(double enthalpy) const {
        const std::size_t i = indexOf(enthalpy);
        return m_temperatures[i + 1] - m_temperatures[i];
    }
    [[nodiscard]] double enthalpyAt(double temperature) const {
        const auto above = std::ranges::upper_bound(m_temperatures, temperature) - m_temperatures.begin();
        const auto below = static_cast<double>(above - 1);
        return below + (temperature - this->temperature(below)) / slope(below);
    }

private:
    static constexpr int intervals = 1024;

    [[nodiscard]] static std::size_t indexOf(double enthalpy) {
        return static_cast<std::size_t>(std::clamp(static_cast<int>(enthalpy), 0, intervals - 1));
    }
    [[nodiscard]] static double read(const std::vector<double>& values, double enthalpy) {
        const std::size_t i = indexOf(enthalpy);
        return values[i] + (enthalpy - static_cast<double>(static_cast<int>(i))) * (values[i + 1] - values[i]);
    }

    std::vector<double> m_temperatures;
    std::vector<double> m_potentials;
    double m_step = 0.0;
    double m_largestDiffusivity = 0.0;
};

struct HeatCells {
    struct Link {
        Mesh::Node from = 0;
        Mesh::Node to = 0;
        double weight = 0.0; ///< the side between two cells, over the distance between their nodes
    };

    std::vector<double> areas; ///< in mm²
    std::vector<Link> links;
    std::vector<double> exposed; ///< each outline node's length of heated face, in m
};

/// An obtuse triangle, whose circumcentre lies outside it, gives half its area to the obtuse corner.
void addTriangle(const Mesh& mesh, const std::array<Mesh::Node, 3>& nodes, HeatCells& cells) {
    std::array<Point, 3> sides; // each opposite its corner
    for (std::size_t k = 0; k < 3; ++k) {
        sides[k] = mesh.nodes[nodes[(k + 2) % 3]] - mesh.nodes[nodes[(k + 1) % 3]];
    }
    const double area = crossProduct(sides[0], sides[1]) / 2.0;
    std::array<double, 3> cotangents{};
    for (std::size_t k = 0; k < 3; ++k) {
        cotangents[k] = -dotProduct(sides[(k + 1) % 3], sides[(k + 2) % 3]) / (2.0 * area);
    }
    const bool isObtuse = std::ranges::min(cotangents) < 0.0;
    for (std::size_t k = 0; k < 3; ++k) {
        const auto [from, to] = std::minmax(nodes[(k + 1) % 3], nodes[(k + 2) % 3]);
        cells.links.push_back({from, to, cotangents[k] / 2.0});
        if (isObtuse) {
            cells.areas[nodes[k]] += cotangents[k] < 0.0 ? area / 2.0 : area / 4.0;
        } else {
            const double part = dotProduct(sides[k], sides[k]) * cotangents[k] / 8.0;
            cells.areas[from] += part;
            cells.areas[to] += part;
        }
    }
}

HeatCells cellsOf(const Mesh& mesh, const HeatProblem& problem) {
    HeatCells cells{.areas = std::vector(mesh.nodes.size(), 0.0), .exposed = std::vector(mesh.outline.size(), 0.0)};
    for (const auto& triangle : mesh.triangles) {
        addTriangle(mesh, triangle, cells);
    }
    const auto ends = [](const HeatCells::Link& link) { return std::pair(link.from, link.to); };
    std::ranges::sort(cells.links, {}, ends);
    for (std::size_t i = 1; i < cells.links.size(); ++i) {
        if (ends(cells.links[i]) == ends(cells.links[i - 1])) {
            cells.links[i].weight += std::exchange(cells.links[i - 1].weight, 0.0);
        }
    }
    std::erase_if(cells.links, [](const HeatCells::Link& link) { return link.weight < 1e-6; });
    for (const auto& [from, to] : mesh.outline) {
        const Point along = mesh.nodes[to] - mesh.nodes[from];
        if (problem.isExposed({along.y, -along.x})) {
            cells.exposed[from] += lengthOf(along) * metresPerMillimetre / 2.0;
            cells.exposed[to] += lengthOf(along) * metresPerMillimetre / 2.0;
        }
    }
    return cells;
}

/// In seconds. With a shorter one, no cell overshoots its neighbours.
double longestStableStep(const HeatCells& cells, const EnthalpyTable& table) {
    std::vector<double> weights(cells.areas.size());
    for (const HeatCells::Link& link : cells.links) {
        weights[link.from] += link.weight;
        weights[link.to] += link.weight;
    }
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < weights.size(); ++i) {
        least = std::min(least, cells.areas[i] / weights[i]);
    }
    return least * metresPerMillimetre * metresPerMillimetre / table.largestDiffusivity();
}

class HeatStepper {
public:
    HeatStepper(const HeatCells& cells, const EnthalpyTable& table, const HeatProblem& problem, double seconds)
        : m_cells(cells), m_table(table), m_problem(problem),
          m_enthalpies(cells.areas.size(), table.enthalpyAt(problem.initial)), m_potentials(cells.areas.size()),
          m_inflows(cells.areas.size()) {
        for (const double area : cells.areas) {
            m_gains.push_back(seconds / (area * metresPerMillimetre * metresPerMillimetre * table.step()));
        }
    }

    void stepTo(double minutes) {
        for (std::size_t i = 0; i < m_enthalpies.size(); ++i) {
            m_potentials[i] = m_table.potential(m_enthalpies[i]);
        }
        std::ranges::fill(m_inflows, 0.0);
        for (const auto& [from, to, weight] : m_cells.links) {
            const double flow = weight * (m_potentials[from] - m_potentials[to]);
            m_inflows[from] -= flow;
            m_inflows[to] += flow;
        }
        heatFaces(m_problem.gas(minutes));
        for (std::size_t i = 0; i < m_enthalpies.size(); ++i) {
            m_enthalpies[i] += m_gains[i] * m_inflows[i];
        }
    }

    void appendTemperatures(std::vector<float>& frames) const {
        for (const double enthalpy : m_enthalpies) {
            frames.push_back(static_cast<float>(m_table.temperature(enthalpy)));
        }
    }

private:
    /// The flux is that at the end of the step, to first order in the face's temperature.
    void heatFaces(double gas) {
        constexpr double stefanBoltzmann = 5.67e-8;
        constexpr double kelvin = 273.0;
        const double radiance = m_problem.emissivity * stefanBoltzmann;
        const auto cubed = [](double value) { return value * value * value; };
        for (std::size_t i = 0; i < m_cells.exposed.size(); ++i) {
            const double face = m_table.temperature(m_enthalpies[i]);
            const double flux =
                m_problem.convection * (gas - face) +
                radiance * (cubed(gas + kelvin) * (gas + kelvin) - cubed(face + kelvin) * (face + kelvin));
            const double fallPerDegree = m_problem.convection + 4.0 * radiance * cubed(face + kelvin);
            m_inflows[i] = (m_inflows[i] + m_cells.exposed[i] * flux) /
                           (1.0 + m_gains[i] * m_cells.exposed[i] * fallPerDegree * m_table.slope(m_enthalpies[i]));
        }
    }

    const HeatCells& m_cells;
    const EnthalpyTable& m_table;
    const HeatProblem& m_problem;
    std::vector<double> m_enthalpies;
    std::vector<double> m_potentials;
    std::vector<double> m_inflows; ///< in W for each metre of the column
    std::vector<double> m_gains;   ///< the enthalpy that a unit inflow adds in one step
};

} // namespace

std::optional<TemperatureField> TemperatureField::solve(Mesh mesh, const HeatProblem& problem) {
    constexpr double longestStep = 10.0; // seconds, for accuracy
    constexpr double mostNodeSteps = 2e9;
    HeatCells cells = cellsOf(mesh, problem);
    const EnthalpyTable table(problem);
    const double perMinute =
        std::ceil(60.0 / std::min(longestStep / problem.fineness, longestStableStep(cells, table)));
    if (!(perMinute * problem.minutes * static_cast<double>(mesh.nodes.size()) < mostNodeSteps)) {
        return std::nullopt;
    }
    TemperatureField field;
    field.m_frames.reserve(mesh.nodes.size() * static_cast<std::size_t>(problem.minutes + 1));
    HeatStepper stepper(cells, table, problem, 60.0 / perMinute);
    stepper.appendTemperatures(field.m_frames);
    for (int minute = 0; minute < problem.minutes; ++minute) {
        for (int step = 1; step <= static_cast<int>(perMinute); ++step) {
            stepper.stepTo(minute + step / perMinute);
        }
        stepper.appendTemperatures(field.m_frames);
    }
    if (!std::ranges::all_of(field.m_frames, [](float each) { return each > -1.0F && each < hottest; })) {
        return std::nullopt;
    }
    field.m_mesh = std::move(mesh);
    field.m_areas = std::move(cells.areas);
    return field;
}

std::vector<float> TemperatureField::at(double minutes) const {
    const std::size_t count = m_areas.size();
    const std::size_t last = m_frames.size() / count - 1;
    const double time = std::clamp(minutes, 0.0, static_cast<double>(last));
    const std::size_t before = std::min(static_cast<std::size_t>(time), last - 1);
    const auto share = static_cast<float>(time - static_cast<double>(before));
    const float* early = &m_frames[before * count];
    const float* late = early + count;
    std::vector<float> temperatures(count);
    for (std::size_t i = 0; i < count; ++i) {
        temperatures[i] = early[i] + share * (late[i] - early[i]);
    }
    return temperatures;
}

} // namespace prumo
