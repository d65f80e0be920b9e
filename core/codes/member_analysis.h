#pragma once

#include "core/base/trace.h"
#include "core/codes/combining/combination.h"
#include "core/codes/finding.h"
#include "core/mechanics/forces.h"

#include <cmath>
#include <memory>

namespace prumo {

enum class Station : std::uint8_t { Top, Span, Bottom };

/// Forces that one section must carry.
struct Demand {
    Station station = Station::Span;
    Forces forces;
    /// The moments are the semi-axes of an ellipse of minimum moments, every point of which must be carried.
    bool isEllipse = false;
    /// The axis about which an imperfection or a minimum moment is included, if one is.
    std::optional<Axis> imperfection;
};

/// The magnitudes at a cantilever's base and top, under the design load.
struct Footing {
    double moment = 0.0;
    double shear = 0.0;
    double drift = 0.0; ///< without the imperfection
};

/// The design moment about one axis, and where it comes from. Moments are magnitudes, and
/// total = firstOrder + imperfection + secondOrder.
struct PlaneResult {
    std::optional<double> effectiveLength; ///< empty with no member
    std::optional<double> slenderness;
    std::optional<double> slendernessLimit;
    bool amplified = false;    ///< second-order effects are counted
    double firstOrder = 0.0;   ///< the largest applied moment along the member
    double imperfection = 0.0; ///< what imperfections and minimum moments add to it
    double secondOrder = 0.0;
    std::optional<double> total;    ///< empty where there is no stable equilibrium
    double sense = 1.0;             ///< the sign of the largest applied moment
    std::optional<Footing> footing; ///< by the general method
    double minimumMoment = 0.0;     ///< the code's, where it applies to this plane

    /// Whether `imperfection` is what it takes to reach the minimum moment, and no imperfection's own moment.
    [[nodiscard]] bool minimumGoverns() const { return imperfection > 0.0 && isMinimum(firstOrder + imperfection); }
    [[nodiscard]] bool isMinimum(double moment) const {
        return std::abs(std::abs(moment) - minimumMoment) < 1e-9 * minimumMoment;
    }
};

enum class Equilibrium : std::uint8_t {
    Stable,
    Unstable,
    Crushed, ///< a section gives way before the load is reached, so there is no equilibrium
    NotConverged,
};

/// What a member asks of its sections under one combination.
struct MemberResponse {
    Equilibrium equilibrium = Equilibrium::Stable;
    double n = 0.0; ///< with any extra factor of the code
    PerAxis<PlaneResult> planes;
    std::vector<Demand> demands; ///< ignored unless the equilibrium is stable
    /// Where there is no equilibrium, the share of the actions up to which there is one, if the method knows it.
    std::optional<double> stableShare;
};

struct GeneralCase;

/// One code's method, prepared for one column. It is immutable, so any thread may use it.
class MemberAnalysis {
public:
    virtual ~MemberAnalysis() = default;

    /// Called many times with scaled actions in the search for the utilisation, so it words nothing.
    [[nodiscard]] virtual MemberResponse respond(const Actions& actions, Trace* trace) const = 0;

    /// Adds what the code says of a combination as it stands: the method's scope, its limits, warnings. Whether the
    /// sections carry their demands, and whether the member is stable, is judged and worded by the caller.
    virtual void review(const Combination& combination, const MemberResponse& response, Remarks& remarks) const = 0;

    /// How near a response is to a limit of the method's own that `review` would fail, as a share of that limit.
    [[nodiscard]] virtual double shareOfOwnLimit(const MemberResponse&) const { return 0.0; }

    /// For the general method under compression, the nonlinear problem that the code sets; otherwise null.
    [[nodiscard]] virtual std::shared_ptr<const GeneralCase> generalCase(const Actions&) const { return nullptr; }
};

template <>
struct Names<Station> {
    static constexpr auto all = std::to_array<Named<Station>>({
        {Station::Top, "top", PRUMO_TEXT("core", "top")},
        {Station::Span, "span", PRUMO_TEXT("core", "span")},
        {Station::Bottom, "bottom", PRUMO_TEXT("core", "bottom")},
    });
};

} // namespace prumo
