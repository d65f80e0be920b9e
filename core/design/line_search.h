#pragma once

#include "core/design/group_search.h"

namespace prumo {

/// The layouts that one storey of a line, with the rest of its group, could take. Each is known no better than the
/// search has needed so far.
class StoreyOptions {
public:
    /// One that is passing has passed its trial, and has yet to be checked.
    enum class Stage : std::uint8_t { Untried, Promising, Passing, Struck };
    struct Option {
        BarPattern pattern;
        /// For one member. Until it is passing, these are the least that they could be.
        double effort = 0.0;  ///< without the laps at its head
        double lapMass = 0.0; ///< of each bar that goes on
        Stage stage = Stage::Untried;
        std::unique_ptr<Section> section; ///< of one that is passing
    };

    /// `settings` must outlive it. It has no options until it is opened.
    StoreyOptions(std::vector<Column> members, const DesignSettings& settings)
        : m_members(std::move(members)), m_settings(settings) {}
    StoreyOptions(const StoreyOptions&) = delete;
    StoreyOptions& operator=(const StoreyOptions&) = delete;

    /// Lists the options, and tries them as far as the cheapest that passes. The lowest storey of a line pays for its
    /// starters too. Throws InputError for bad input.
    void open(bool isLowest);

    [[nodiscard]] const std::vector<Column>& members() const { return m_members; }
    [[nodiscard]] const std::vector<Option>& all() const { return m_options; }
    /// Takes an option to its next stage. Says whether there was one.
    bool refine(std::size_t option);
    /// For an option that a check did not pass. The first time, haste may be to blame, so all are only tried again.
    void strike(std::size_t option);
    /// The cheapest that passes, of those that `suits` accepts.
    [[nodiscard]] std::optional<std::size_t> cheapest(const std::function<bool(std::size_t)>& suits);

    /// Whether these bars would be too many where they lap with that area of steel, from a storey of `below`.
    [[nodiscard]] bool crowds(const BarPattern& pattern, double areaBelow, const StoreyOptions& below) const;

    /// With laps at mid-height, the bars from below are those at its foot. Its check covers them only if they are of
    /// its own size.
    [[nodiscard]] bool wantsSameBarsBelow() const { return m_wantsSameBarsBelow; }

private:
    [[nodiscard]] double effortOfStarters(const LayoutTrial::Passing& passing) const;

    std::vector<Column> m_members;
    const DesignSettings& m_settings;
    std::optional<GroupSearch> m_search;
    std::vector<Option> m_options;
    double m_largestAtLaps = 0.0;
    bool m_isHasty = true;
    bool m_isLowest = false;
    bool m_wantsSameBarsBelow = false;
};

/// An option's position; empty for a storey that is left as it is.
using LayoutChoice = std::optional<std::size_t>;

struct LineStorey {
    StoreyOptions* options = nullptr;
    std::optional<LayoutChoice> settled; ///< by another line, or a lower storey, of the same group
};

/// The passing options, from the bottom up, that leave the fewest storeys out; then break the arrangement least; then
/// cost least.
///
/// This is a shortest path through the storeys. Verifying an option is dear, so the path is found on efforts that are
/// too low where they are not known, its options are refined, and that is repeated until a path has only passing ones.
/// No other can then be cheaper.
[[nodiscard]] std::vector<LayoutChoice> bestChain(std::span<const LineStorey> line, const DesignSettings& settings);

} // namespace prumo
