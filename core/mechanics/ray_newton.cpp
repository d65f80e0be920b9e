#include "core/mechanics/ray_newton.h"
#include "core/mechanics/vectorised.h"

#include <algorithm>

namespace prumo {
namespace {

struct RayOffset {
    double first = 0.0;
    double second = 0.0;

    [[nodiscard]] double squaredSize() const { return first * first + second * second; }
};

/// Where forces lie as seen along a ray, in the stereographic projection: only the ray itself gives 0, and a small
/// angle from it gives half that angle.
class RaySight {
public:
    struct Seen {
        Forces from; ///< the ray's origin
        double length = 0.0;
        double scale = 0.0;
        RayOffset offset;
    };

    RaySight(double origin, const Forces& ray, double moment)
        : m_origin(origin), m_ray(ray), m_east{0.0, -ray.my / moment, ray.mx / moment},
          m_north{moment, -ray.n * m_east.my, ray.n * m_east.mx} {}

    [[nodiscard]] Seen see(const Forces& forces) const {
        const Forces from{forces.n - m_origin, forces.mx, forces.my};
        const double length = normOf(from);
        const double scale = 1.0 / (length + scalarProduct(from, m_ray));
        return {from, length, scale, {scale * scalarProduct(from, m_east), scale * scalarProduct(from, m_north)}};
    }

    /// The changes of angle and stage that would bring the patch on to the ray.
    [[nodiscard]] RayOffset step(const SurfacePatch& patch, const Seen& seen) const {
        const RayOffset byAngle = rate(seen, patch.byAngle);
        const RayOffset byStage = rate(seen, patch.byStage);
        const RayOffset& now = seen.offset;
        const double inverse = 1.0 / (byAngle.first * byStage.second - byStage.first * byAngle.second);
        return {(byStage.first * now.second - byStage.second * now.first) * inverse,
                (byAngle.second * now.first - byAngle.first * now.second) * inverse};
    }

private:
    [[nodiscard]] RayOffset rate(const Seen& seen, const Forces& change) const {
        const double growth = scalarProduct(seen.from, change) * (1.0 / seen.length) + scalarProduct(change, m_ray);
        return {seen.scale * (scalarProduct(change, m_east) - seen.offset.first * growth),
                seen.scale * (scalarProduct(change, m_north) - seen.offset.second * growth)};
    }

    double m_origin;
    Forces m_ray;
    Forces m_east;
    Forces m_north;
};

/// Broyden's update: the least change of the slopes that explains the step.
void moveBy(SurfacePatch& patch, RayOffset step, const Forces& found) {
    const Forces surprise =
        1.0 / step.squaredSize() * (found - patch.at - step.first * patch.byAngle - step.second * patch.byStage);
    patch = {patch.angle + step.first, patch.stage + step.second, found, patch.byAngle + step.first * surprise,
             patch.byStage + step.second * surprise};
}

} // namespace

RayNewton::RayNewton(const UltimateSection& section)
    : m_section(section), m_perLength(3.0 / std::sqrt(section.properties().depth.x * section.properties().depth.y)) {}

Forces RayNewton::forcesAt(double angle, double stage) const {
    return balanced(m_section.nominalForces(m_section.view(angle), stage));
}

[[gnu::noinline]] void RayNewton::differentiate(SurfacePatch& patch, const UltimateSection::View& view) const {
    constexpr double nudge = 1e-6;
    patch.byAngle = 1.0 / nudge * (forcesAt(patch.angle + nudge, patch.stage) - patch.at);
    patch.byStage = 1.0 / nudge * (patch.at - balanced(m_section.nominalForces(view, patch.stage - nudge)));
}

SurfacePatch RayNewton::patchAt(double angle, double stage) const {
    const UltimateSection::View view = m_section.view(angle);
    SurfacePatch patch{angle, stage, balanced(m_section.nominalForces(view, stage))};
    differentiate(patch, view);
    return patch;
}

/// Compiled whole, with the section's own functions, since each step waits for the one before.
PRUMO_VECTORISED std::optional<double> RayNewton::iterate(SurfacePatch& patch, double origin, const Forces& ray,
                                                          double tolerance) const {
    constexpr double exactEnough = 1e-17;
    constexpr double steepest = 3.0; // a patch that leans further from facing the ray is followed to the end
    const double moment = std::sqrt(ray.mx * ray.mx + ray.my * ray.my);
    if (moment < 1e-6) {
        return std::nullopt;
    }
    const RaySight sight(origin, ray, moment);
    RaySight::Seen now = sight.see(patch.at);
    bool fresh = false;
    double damping = 1.0;
    for (int iteration = 0; iteration < 26 && damping > 0.1; ++iteration) {
        const double miss = now.offset.squaredSize();
        if (miss < exactEnough) {
            return now.length;
        }
        RayOffset step = sight.step(patch, now);
        if (4.0 * miss < tolerance * tolerance) {
            const double further = scalarProduct(step.first * patch.byAngle + step.second * patch.byStage, ray);
            if (std::abs(further) < steepest * tolerance * now.length) {
                return now.length + further;
            }
        }
        if (std::isfinite(step.squaredSize())) {
            const double room = 0.8 * (step.second > 0.0 ? 1.0 - patch.stage : patch.stage - m_section.firstStage());
            const RayOffset longest{0.5, std::min(room, 0.3)};
            if (damping < 1.0 || std::abs(step.first) > longest.first || std::abs(step.second) > longest.second) {
                const double share = damping * std::min({1.0, longest.first / std::abs(step.first),
                                                         longest.second / std::abs(step.second)});
                step = {share * step.first, share * step.second};
            }
            const Forces found = forcesAt(patch.angle + step.first, patch.stage + step.second);
            if (const RaySight::Seen next = sight.see(found); next.offset.squaredSize() < miss) {
                moveBy(patch, step, found);
                now = next;
                fresh = false;
                damping = 1.0;
                continue;
            }
        }
        if (fresh) {
            damping /= 2.0;
        } else {
            differentiate(patch, m_section.view(patch.angle));
            fresh = true;
        }
    }
    return std::nullopt;
}

std::optional<double> RayNewton::follow(SurfacePatch& patch, double origin, const Forces& ray, double tolerance) const {
    return withBestVectors([&] { return iterate(patch, origin, ray, tolerance); });
}

} // namespace prumo
