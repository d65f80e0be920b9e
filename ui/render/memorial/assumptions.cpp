#include "ui/render/memorial/chapters.h"

#include <algorithm>

namespace prumo::ui::report {
namespace {

void addSectionAssumptions(const Column& column, const ColumnResult& result, std::vector<Text>& items) {
    const StrengthModel model = result.code->strength(column, Strengths::Design, nullptr);
    items.push_back(PRUMO_TEXT("core", "Sections stay plane, concrete carries no tension and steel is elastic-plastic. "
                                       "The concrete's stresses are integrated exactly over the outline."));
    if (model.law == ConcreteLaw::Block && model.cutsNarrowingBlock) {
        items.push_back(PRUMO_TEXT("core", "The block's stress is cut by up to 10 % where the compressed zone narrows "
                                           "towards its most compressed fibre."));
    }
    items.push_back(PRUMO_TEXT("core", "A section's ratio is radial: the force and both moments grow together until "
                                       "they first reach the design surface."));
}

void addMemberAssumptions(const Column& column, const ColumnResult& result, std::vector<Text>& items) {
    if (result.method == Method::Section) {
        return;
    }
    if (column.member->support.x == Support::Braced || column.member->support.y == Support::Braced) {
        items.push_back(PRUMO_TEXT("core", "In a braced plane the frame is taken not to sway. Nothing is added to the "
                                           "loads for the building's own second-order effects or its lean."));
    }
    items.push_back(PRUMO_TEXT("core",
                               "Each end is checked with its own two moments. An imperfection or minimum moment "
                               "acts about one axis at a time, in the worse sense. In tension there are no "
                               "imperfections or second-order effects."));
    items.push_back(
        result.method == Method::General
            ? PRUMO_TEXT("core",
                         "Both planes are analysed together on a member pinned over its effective length; a "
                         "cantilever is half of such a member. The imperfection is a half-sine bow. Only stable "
                         "equilibria count, and every station is checked on the design surface.")
            : PRUMO_TEXT("core",
                         "Each plane is judged against its own slenderness limit. Where a plane is amplified, is "
                         "a cantilever or has transverse load, an intermediate section carries the totals of "
                         "both planes together, each at least that plane's larger end moment."));
}

void addLoadAssumptions(const Column& column, std::vector<Text>& items) {
    if (column.hasEarthquakeLoads()) {
        items.push_back(column.hasTorque()
                            ? PRUMO_TEXT("core", "Only the loads that are listed act.")
                            : PRUMO_TEXT("core", "Only the loads that are listed act, and none has a torque."));
    } else {
        items.push_back(
            column.hasTorque()
                ? PRUMO_TEXT("core", "Only the loads that are listed act, and none is marked as an earthquake.")
                : PRUMO_TEXT("core",
                             "Only the loads that are listed act. None has a torque or is marked as an earthquake."));
    }
    if (std::ranges::any_of(column.loads, hasMiddleMoment)) {
        items.push_back(PRUMO_TEXT("core", "With a mid-height moment, the first-order diagram is the parabola through "
                                           "the three values. Approximate methods take its largest value as uniform."));
    }
    if (!std::ranges::all_of(column.loads, &Load::isFactored)) {
        items.push_back(PRUMO_TEXT(
            "core",
            "Every variable load may be absent. Loads of one group never act together. Winds form one group and act in "
            "either sense, unless marked otherwise. Live loads of one category lead "
            "together, and permanent loads share one factor unless independent."));
    }
}

} // namespace

void writeAssumptions(Writer& out, const Column& column, const ColumnResult& result) {
    out.heading(2, out.text(PRUMO_TEXT("core", "Assumptions and sign convention")));
    std::vector<Text> items{PRUMO_TEXT(
        "core", "Compression is positive. x runs along b and y along h. Moments are about the centroid of the gross "
                "section: a positive M_x compresses the +y face and a positive M_y the +x face. The same sign at top "
                "and bottom means single curvature. A cantilever is fixed at the bottom.")};
    addSectionAssumptions(column, result, items);
    addMemberAssumptions(column, result, items);
    if (result.method != Method::Section && std::ranges::any_of(bothAxes, [&](Axis axis) {
            return hasTwoLengths(*column.member, axis, result.code->info());
        })) {
        items.push_back(PRUMO_TEXT(
            "core", "A sway column has two effective lengths. The longer is that of the frame as it sways, and stands "
                    "for the drift wherever the moments do not hold it. Once the end moments hold the drift, the "
                    "column bends between its ends over the shorter, so that the drift is not counted twice."));
    }
    addLoadAssumptions(column, items);
    for (const Convention& convention : result.code->info().conventions) {
        if (std::ranges::count(convention.methods, result.method) > 0) {
            items.push_back(convention.text);
        }
    }
    for (const Text item : items) {
        out.add(Paragraph{.text = out.text(item), .bullet = true});
    }
    writeTurnedAxes(out, result);
}

void writeTurnedAxes(Writer& out, const ColumnResult& result) {
    if (result.principalAngle != 0.0) {
        const Message turned = describeTurnedAxes(result.principalAngle);
        out.add(Paragraph{.text = out.text(turned.text, turned.arguments), .bullet = true});
        out.add(Paragraph{.text = out.text(PRUMO_TEXT("core", "In steps I to III and VI, x and y stand for those axes. "
                                                              "Steps IV and V use the axes of the drawing.")),
                          .bullet = true});
    }
}

} // namespace prumo::ui::report
