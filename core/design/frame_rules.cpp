#include "core/design/frame_rules.h"

#include "core/codes/finding_ids.h"
#include "core/codes/registry/registry.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace prumo {

FrameRules frameRulesOf(const Column& column) {
    FrameRules rules;
    if (column.seismic.frame.value_or(SeismicFrame::Ordinary) == SeismicFrame::Ordinary) {
        return rules;
    }
    Column trial = column;
    Section& section = trial.section;
    section = {.shape = column.section.shape, .cover = assumedCover, .ties = Ties{}, .laps = Laps{}};
    section.bars = placeBars(section, {.kind = BarPattern::Kind::Perimeter, .diameter = 10.0, .total = 8});
    if (section.bars.empty()) {
        return rules;
    }
    const std::array<AnalysedCombination, 1> unloaded{};
    const double gross = propertiesOf(section).area;
    for (const double ratio : {1e-4, 0.2}) { // beyond either limit of any frame
        for (Bar& bar : section.bars) {
            bar.listedArea = ratio * gross / static_cast<double>(section.bars.size());
        }
        Remarks remarks;
        codeOf(trial).checkDetailing(trial, unloaded, remarks, nullptr);
        rules.hasEndZones = remarks.cage.endZoneLength > 0.0;
        for (const Finding& finding : remarks.findings) {
            if (finding.message.id == finding_id::seismicLeastSteel) {
                rules.leastSteel = limitIn(finding);
            } else if (finding.message.id == finding_id::seismicLargestSteel) {
                rules.largestSteel = limitIn(finding);
            } else if (finding.message.id == finding_id::seismicLapPlace) {
                rules.lapsAtMidHeight = true;
            }
        }
    }
    return rules;
}

std::optional<double> checkedClearHeight(const Column& column) {
    std::optional<double> least = column.member ? std::optional(column.member->length) : std::nullopt;
    for (const std::optional<double>& height : {column.seismic.clearHeight, column.place.clearHeight}) {
        if (height) {
            least = std::min(least.value_or(*height), *height);
        }
    }
    return least;
}

bool isBeyondAnyCage(const Finding& finding) {
    const std::string_view id = finding.message.id;
    return finding.severity >= Severity::Failure &&
           (finding.culprit == Culprit::Concrete || finding.culprit == Culprit::Steel ||
            finding.culprit == Culprit::Earthquake || id == finding_id::seismicLeastSide ||
            id == finding_id::seismicSideRatio || id == finding_id::seismicAxial);
}

double limitIn(const Finding& finding) {
    const auto found = std::ranges::find(finding.message.arguments, "limit", &Argument::name);
    return found == finding.message.arguments.end() ? NAN : std::get<Quantity>(found->value).value;
}

} // namespace prumo
