#include "ui/render/diagrams/diagram_figures.h"
#include "ui/render/diagrams/diagram_parts.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>
#include <cmath>

namespace prumo::ui {
namespace {

/// A point as the eye has it: right, up, and towards the eye.
struct Seen {
    double x = 0.0;
    double y = 0.0;
    double nearness = 0.0;
};

/// A parallel projection, in which the surface and the loads fill about the same room along each of their axes.
class Camera {
public:
    Camera(const SurfaceDiagram& diagram, Viewpoint viewpoint)
        : m_cosAzimuth(std::cos(viewpoint.azimuth)), m_sinAzimuth(std::sin(viewpoint.azimuth)),
          m_cosElevation(std::cos(viewpoint.elevation)), m_sinElevation(std::sin(viewpoint.elevation)) {
        const auto [lowest, highest] = std::ranges::minmax(diagram.mesh, {}, &Forces::n);
        m_middle = (lowest.n + highest.n) / 2.0;
        for (const Forces& forces : diagram.mesh) {
            hold(forces);
        }
        for (const LoadMark& load : diagram.loads) {
            hold(load.governing.value_or(load.firstOrder));
        }
    }

    [[nodiscard]] Seen see(const Forces& forces) const {
        constexpr double width = 0.85;
        const double x = width * forces.mx / m_reach.mx;
        const double y = width * forces.my / m_reach.my;
        const double z = (forces.n - m_middle) / m_reach.n;
        const double forward = x * m_cosAzimuth + y * m_sinAzimuth;
        return {y * m_cosAzimuth - x * m_sinAzimuth, z * m_cosElevation - forward * m_sinElevation,
                forward * m_cosElevation + z * m_sinElevation};
    }
    [[nodiscard]] FigurePoint operator()(const Forces& forces) const {
        const Seen seen = see(forces);
        return {seen.x, seen.y};
    }
    [[nodiscard]] Forces axisEnd(double Forces::* component, double share) const {
        Forces end;
        end.*component = share * m_reach.*component + (component == &Forces::n ? m_middle : 0.0);
        return end;
    }

private:
    void hold(const Forces& forces) {
        m_reach = {std::max(m_reach.n, std::abs(forces.n - m_middle)), std::max(m_reach.mx, std::abs(forces.mx)),
                   std::max(m_reach.my, std::abs(forces.my))};
    }

    double m_cosAzimuth;
    double m_sinAzimuth;
    double m_cosElevation;
    double m_sinElevation;
    double m_middle = 0.0;
    Forces m_reach{1.0, 1.0, 1.0};
};

struct SeenFacet {
    Seen middle;
    Facet facet;
};

/// Those that face the eye, the farthest first.
std::vector<SeenFacet> visibleFacets(const SurfaceDiagram& diagram, const Camera& camera) {
    constexpr std::size_t stages = SurfaceDiagram::stages;
    std::vector<Seen> mesh;
    std::ranges::transform(diagram.mesh, std::back_inserter(mesh), [&](const Forces& at) { return camera.see(at); });
    std::vector<SeenFacet> facets;
    for (std::size_t index = 0; index < mesh.size(); ++index) {
        if (index % stages == stages - 1) {
            continue;
        }
        const std::size_t beside = (index + stages) % mesh.size();
        const Seen &a = mesh[index], &b = mesh[index + 1], &c = mesh[beside + 1], &d = mesh[beside];
        const Seen u{c.x - a.x, c.y - a.y, c.nearness - a.nearness};
        const Seen v{d.x - b.x, d.y - b.y, d.nearness - b.nearness};
        const Seen normal{u.y * v.nearness - u.nearness * v.y, u.nearness * v.x - u.x * v.nearness,
                          u.x * v.y - u.y * v.x};
        if (normal.nearness > 0.0) {
            const double light = (-0.45 * normal.x + 0.55 * normal.y + 0.70 * normal.nearness) /
                                 std::hypot(normal.x, normal.y, normal.nearness);
            facets.push_back({{(a.x + c.x) / 2.0, (a.y + c.y) / 2.0, (a.nearness + c.nearness) / 2.0},
                              {{a.x, b.x, c.x, d.x}, {a.y, b.y, c.y, d.y}, std::clamp(0.8 * (1.0 - light), 0.0, 1.0)}});
        }
    }
    std::ranges::sort(facets, {}, [](const SeenFacet& each) { return each.middle.nearness; });
    return facets;
}

/// Whether the surface lies between the eye and a point on it.
bool isBehind(const Seen& point, const std::vector<SeenFacet>& facets) {
    double leastGap = HUGE_VAL;
    double frontNearness = point.nearness;
    for (const SeenFacet& each : facets) {
        const double gap = std::abs(each.middle.x - point.x) + std::abs(each.middle.y - point.y);
        if (gap < leastGap) {
            leastGap = gap;
            frontNearness = each.middle.nearness;
        }
    }
    return frontNearness > point.nearness + 0.25;
}

/// A closed line on the surface: thick in front, thin behind.
void addLoop(Figure& figure, const std::vector<UltimateState>& loop, const Camera& camera,
             const std::vector<SeenFacet>& facets, Series front) {
    Series whole = front;
    whole.style.thin = true;
    whole.style.dash = Dash::Dashed;
    for (std::size_t index = 0; !loop.empty() && index <= loop.size(); ++index) {
        const Seen seen = camera.see(loop[index % loop.size()].forces);
        whole.points.push_back({seen.x, seen.y});
        front.points.push_back(isBehind(seen, facets) ? FigurePoint{NAN, NAN} : whole.points.back());
    }
    addSeries(figure, std::move(front));
    addSeries(figure, std::move(whole));
}

void addAxes(Figure& figure, const Camera& camera, const Wording& wording) {
    Series arrows{.kind = Series::Kind::Arrows, .style = {.hue = Hue::Grey, .thin = true}, .key = "axes"};
    const auto add = [&](double Forces::* component, double share, const std::string& name) {
        const FigurePoint end = camera(camera.axisEnd(component, share));
        arrows.points.insert(arrows.points.end(), {camera({}), end});
        figure.labels.push_back({end.x, end.y, name});
    };
    add(&Forces::n, 1.18, axialLetter(wording));
    add(&Forces::mx, 1.4, "Mx");
    add(&Forces::my, 1.4, "My");
    figure.series.push_back(std::move(arrows));
}

std::string extentNote(const SurfaceDiagram& diagram, const Wording& wording) {
    const auto [lowest, highest] = std::ranges::minmax(diagram.mesh, {}, &Forces::n);
    const auto largest = [&](Axis axis) {
        const auto size = [axis](const Forces& forces) { return std::abs(forces.moment(axis)); };
        return Quantity{size(std::ranges::max(diagram.mesh, {}, size)), Dimension::Moment};
    };
    return wording.text({"surface-extent",
                         diagram.strengths == Strengths::Design
                             ? PRUMO_TEXT("core", "Design strength: N from {low} to {high}, Mx to about {mx}, My to "
                                                  "about {my}. Cut at θ = {angle}.")
                             : PRUMO_TEXT("core", "Unfactored strength: N from {low} to {high}, Mx to about {mx}, My "
                                                  "to about {my}. Cut at θ = {angle}."),
                         {{"low", Quantity{lowest.n, Dimension::Force}},
                          {"high", Quantity{highest.n, Dimension::Force}},
                          {"mx", largest(Axis::X)},
                          {"my", largest(Axis::Y)},
                          {"angle", Quantity{diagram.cut.angle(), Dimension::Angle}}}});
}

} // namespace

Figure surfaceFigure(const SurfaceDiagram& diagram, Viewpoint viewpoint, const Wording& wording) {
    constexpr double reach = 1.25;
    const Camera camera(diagram, viewpoint);
    const std::vector<SeenFacet> facets = visibleFacets(diagram, camera);
    Figure figure{.x = {.low = -reach, .high = reach},
                  .y = {.low = -reach, .high = reach},
                  .notes = {extentNote(diagram, wording)},
                  .decimalMark = wording.decimalMark,
                  .equalScales = true,
                  .bare = true};
    std::ranges::transform(facets, std::back_inserter(figure.facets), &SeenFacet::facet);
    addAxes(figure, camera, wording);
    addLoop(figure, diagram.cutLoop, camera, facets,
            {.name = wording.text(PRUMO_TEXT("core", "N–M cut")), .style = {Hue::Orange}, .key = "cut"});
    addLoop(figure, diagram.contour, camera, facets,
            {.name = wording.text(PRUMO_TEXT("core", "Mx–My at the load's N")),
             .style = {.hue = Hue::Green, .paperDash = Dash::LongDash},
             .key = "contour"});
    addLoads(figure, diagram, camera, false, wording);
    addVerdictNote(figure, diagram, wording);
    return figure;
}

} // namespace prumo::ui
