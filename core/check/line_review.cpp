#include "core/check/line_review.h"

#include "core/codes/registry/registry.h"
#include "core/codes/seismic/seismic_result.h"

#include <algorithm>
#include <string>
#include <vector>

namespace prumo {
namespace {

constexpr double typedStrengthRounding = 1.01;

/// Empty where the strong column was not checked about that axis.
std::optional<double> leastMomentIn(std::span<const CheckResult> checks, Axis axis) {
    const auto found = std::ranges::find(checks, seismicCheckId, &CheckResult::id);
    return found != checks.end() && found->seismic ? found->seismic->planes[axis].leastMoment : std::nullopt;
}

/// The code's checks of the other column, as a member of this one's frame and joints. They need its forces alone, so
/// no section is solved for them. Empty where it cannot be checked as it stands.
std::vector<CheckResult> checksAcrossJoint(const Column& column, const Code& code, Column other) {
    other.seismic.frame = column.seismic.frame;
    other.seismic.joints = column.seismic.joints;
    if (!other.section.ties) { // the frame's rules need some, and they play no part in its strength in bending
        other.section.ties = column.section.ties;
    }
    if (other.code != column.code || !inputProblems(other).empty()) {
        return {};
    }
    std::vector<AnalysedCombination> combinations;
    for (Combination& each : code.combine(other)) {
        combinations.emplace_back().combination = std::move(each);
    }
    return code.checks({other, combinations}, nullptr);
}

bool failsInEarthquake(std::span<const CheckResult> checks) {
    return std::ranges::any_of(checks,
                               [](const CheckResult& each) { return each.seismic && !each.seismic->failed.empty(); });
}

} // namespace

void reviewStoreyInLine(const Column& column, const Code& code, Remarks& remarks) {
    const Seismic& seismic = column.seismic;
    const bool isDuctile = seismic.frame == SeismicFrame::Intermediate || seismic.frame == SeismicFrame::Special;
    if (!isDuctile || !seismic.level || !column.place.level || *seismic.level <= *column.place.level ||
        !code.info().reads("seismic.level")) {
        return;
    }
    remarks.findings.push_back(
        {Severity::Warning,
         "",
         {"seismic.level-in-line",
          PRUMO_TEXT("core", "Its storey from the base is given as {typed}, but it is number {place} from the foot of "
                             "its line. The lowest storeys need more confinement, which is then not checked."),
          {{"typed", Quantity{*seismic.level, Dimension::Count}}, {"place", std::to_string(*column.place.level)}}}});
}

void reviewOtherColumns(const AnalysedColumn& analysed, const Code& code, std::span<const CheckResult> checks,
                        Remarks& remarks) {
    const Column& column = analysed.column;
    for (const ColumnEnd end : {ColumnEnd::Top, ColumnEnd::Bottom}) {
        const Column* other = (end == ColumnEnd::Top ? column.place.above : column.place.under).column.get();
        if (other == nullptr || !(leastMomentIn(checks, Axis::X) || leastMomentIn(checks, Axis::Y))) {
            continue;
        }
        const std::vector<CheckResult> across = checksAcrossJoint(column, code, *other);
        for (std::size_t index = 0; index < column.seismic.joints.size(); ++index) {
            const SeismicJoint& joint = column.seismic.joints[index];
            const std::optional<double> real = leastMomentIn(across, joint.about);
            if (joint.end != end || !real || joint.otherColumn.value_or(0.0) <= typedStrengthRounding * *real) {
                continue;
            }
            Column mended = column;
            mended.seismic.joints[index].otherColumn = real;
            const bool decides =
                !failsInEarthquake(checks) && failsInEarthquake(code.checks({mended, analysed.combinations}, nullptr));
            remarks.findings.push_back(
                {decides ? Severity::OutOfScope : Severity::Warning,
                 "",
                 {decides ? "seismic.other-column-decides" : "seismic.other-column",
                  decides ? PRUMO_TEXT("core", "The joint with {column} counts on {typed} from it about {axis}, but it "
                                               "has only {real}. With that, this column fails.")
                          : PRUMO_TEXT("core", "The joint with {column} counts on {typed} from it about {axis}, but it "
                                               "has only {real}."),
                  {{"column", other->name},
                   {"typed", Quantity{*joint.otherColumn, Dimension::Moment}},
                   {"axis", std::string(nameOf(joint.about))},
                   {"real", Quantity{*real, Dimension::Moment}}}},
                 Culprit::None,
                 decides ? Cure::MissingInput : Cure::None});
        }
    }
}

} // namespace prumo
