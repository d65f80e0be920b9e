#pragma once

#include "core/base/progress.h"
#include "core/check/result.h"

namespace prumo {

struct ChartSettings {
    enum class Kind : std::uint8_t {
        AxialAndMoment, ///< ν against μ about `axis`
        Biaxial,        ///< μx against μy at one ν
    };

    Kind kind = Kind::AxialAndMoment;
    Axis axis = Axis::X;
    std::optional<double> axialRatio; ///< by default that of the governing combination
};

/// A section's strength without dimensions, for each amount of steel in its arrangement of bars:
/// ν = N/(Ac·fcd), μ = M/(Ac·h·fcd) and ω = As·fyd/(Ac·fcd). A point is (μ, ν), or (μx, μy).
struct DesignChart {
    struct Contour {
        double omega = 0.0;
        std::vector<Point> points; ///< closed; empty where this steel cannot carry ν
    };
    struct Mark {
        std::string combination;
        Point point; ///< with the total moments
        bool governs = false;
    };

    ChartSettings settings; ///< with its ν
    std::vector<Contour> contours;
    Contour own; ///< of the column's steel
    std::vector<Mark> loads;
    double fcd = 0.0;
    double fyd = 0.0;
    /// About each axis, whether the chart for negative moments is the mirror image. Loads are then marked as positive.
    PerAxis<bool> mirrored;
    std::vector<Message> notes;
};

/// About the principal axes. `result` is the column's. Throws InputError for a section with no bars, and RunCancelled.
[[nodiscard]] DesignChart designChart(const Column& column, const ColumnResult& result, const ChartSettings& settings,
                                      const Progress& progress = {});

} // namespace prumo
