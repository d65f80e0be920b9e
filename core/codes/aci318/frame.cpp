#include "core/codes/aci318/frame.h"

#include "core/codes/members/joints.h"
#include "core/codes/members/sway.h"

namespace prumo::aci318 {
namespace {

constexpr double largestNonSwayIndex = 0.05;     ///< 6.6.4.3
constexpr double largestUsableIndex = 1.0 / 3.0; ///< 6.6.4.6.2: δs = 1.5

/// The root u = π/k of a function that rises through zero once between `low` and `high`, neither of which is tried.
template <typename Function>
double lengthFactor(Function function, double low, double high) {
    for (int i = 0; i < 50; ++i) {
        const double middle = (low + high) / 2.0;
        (function(middle) < 0.0 ? low : high) = middle;
    }
    return std::numbers::pi / low;
}

double bracedLengthFactor(double a, double b) {
    return lengthFactor(
        [=](double u) {
            return a * b / 4.0 * u * u + (a + b) / 2.0 * (1.0 - u / std::tan(u)) + 2.0 * std::tan(u / 2.0) / u - 1.0;
        },
        std::numbers::pi, 2.0 * std::numbers::pi);
}

double swayLengthFactor(double a, double b) {
    return lengthFactor([=](double u) { return (a * b * u * u - 36.0) / (6.0 * (a + b)) - u / std::tan(u); }, 0.0,
                        std::numbers::pi);
}

} // namespace

SwaySource swaySource(const Member& member, Axis axis) {
    const SwayStorey& storey = member.sway[axis];
    if (member.support[axis] != Support::Sway) {
        return SwaySource::NoSway;
    }
    if (storey.secondOrderMoments) {
        return SwaySource::SecondOrder;
    }
    if (storey.stabilityIndex && *storey.stabilityIndex <= largestNonSwayIndex) {
        return SwaySource::NonSwayStorey;
    }
    if (storey.stabilityIndex && (*storey.stabilityIndex <= largestUsableIndex || !storey.criticalLoadRatio)) {
        return SwaySource::StabilityIndex;
    }
    return storey.criticalLoadRatio ? SwaySource::CriticalLoads : SwaySource::Unknown;
}

void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace) {
    const Member& member = *column.member;
    const auto add = [&](Severity severity, std::string_view clause, std::string_view id, Text text,
                         double value = 0.0) {
        remarks.findings.push_back(swayFinding(severity, clause, id, text, axis, value));
    };
    const SwaySource source = swaySource(member, axis);
    const double index = member.sway[axis].stabilityIndex.value_or(0.0);
    if (source == SwaySource::Unknown) {
        const PlaneGeometry plane = planeGeometry(member, propertiesOf(column.section), axis, false);
        if (plane.effectiveLength > member.length && plane.slenderness <= swaySlendernessLimit) {
            add(Severity::Warning, "6.2.5", "sway.stocky",
                PRUMO_TEXT("core", "The frame sways about {axis} and its storey is not given. The drift is neglected "
                                   "only because the typed effective length makes the slenderness at most 22."));
        } else {
            remarks.findings.push_back(missingStorey(
                "6.6.4.6",
                PRUMO_TEXT("core", "The frame sways about {axis}. Give the storey's Q or ΣPu/ΣPc, or mark the moments "
                                   "as already second-order."),
                axis));
        }
    } else if (source == SwaySource::NonSwayStorey) {
        if (trace != nullptr) {
            trace->enter(Chapter::Slenderness, axis);
            trace->condition(conditionStep("aci.non-sway", PRUMO_TEXT("core", "The storey counts as non-sway"),
                                           PRUMO_TEXT("core", "The storey sways"), "6.6.4.3"),
                             Trace::input("Q", index), Relation::AtMost, largestNonSwayIndex);
        }
    } else {
        noteUnseparatedSway(column, axis, "6.6.4.6.1", remarks);
    }
    if (source == SwaySource::StabilityIndex && index > largestUsableIndex) {
        add(Severity::OutOfScope, "6.6.4.6.2", "sway.too-flexible",
            PRUMO_TEXT("core", "Q about {axis} is {value}, which makes δs more than 1.5. Give ΣPu/ΣPc, or take the "
                               "moments from a second-order analysis."),
            index);
    }
}

std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis, const Frame& frame, Trace& sheet) {
    // Table 6.6.3.1.1(a) gives the cracked inertias. No real support is stiffer than Ψ = 0.2.
    const auto ends = endFlexibilities(sheet, column, axis, frame, {"Ψ_A", "Ψ_B", "R6.2.5", 0.7, 0.35, 0.2});
    if (!ends) {
        return std::nullopt;
    }
    const auto lengthFrom = [&](Text factorTitle, Text lengthTitle, double factor) {
        const Traced k = sheet.step({"aci.k", "k", factorTitle, "R6.2.5"}, factor);
        return sheet
            .step({"aci.effective-length", "kl_u", lengthTitle, "6.2.5", Dimension::MemberLength},
                  k * Trace::input("l_u", frame.clearLength, Dimension::MemberLength))
            .value();
    };
    const Support support = column.member->support[axis];
    EffectiveLengths lengths;
    if (support != Support::Cantilever) {
        lengths.asSupported = lengths.braced =
            lengthFrom(PRUMO_TEXT("core", "Length factor, braced"), PRUMO_TEXT("core", "Effective length, braced"),
                       bracedLengthFactor(ends->top.value(), ends->bottom.value()));
    }
    if (support != Support::Braced) {
        lengths.asSupported =
            lengthFrom(PRUMO_TEXT("core", "Length factor, unbraced"), PRUMO_TEXT("core", "Effective length, unbraced"),
                       swayLengthFactor(ends->top.value(), ends->bottom.value()));
    }
    return lengths;
}

} // namespace prumo::aci318
