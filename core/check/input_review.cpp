#include "core/check/input_review.h"

#include "core/check/import_review.h"
#include "core/codes/combining/sums.h"
#include "core/formats/text.h"
#include "core/model/case_names.h"
#include "core/model/provenance.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace prumo {
namespace {

/// The given shears that go with the moments about one axis.
class GivenShears {
public:
    GivenShears(const Column& column, Axis axis, Remarks& remarks)
        : m_column(column), m_axis(axis), m_remarks(remarks), m_length(column.member->length) {
        constexpr double harmlessStress = 0.2; // MPa on the gross section, which any concrete carries
        const SectionProperties gross = propertiesOf(column.section);
        m_harmlessShear = harmlessStress * gross.area;
        m_harmlessMoment = m_harmlessShear * gross.depth[axis];
    }

    /// A 0 left in a shear's cell would switch the check off.
    void reviewLow() const {
        constexpr double leastShare = 0.5; // the ends may be farther apart than the clear length
        const Load* low = firstWhere([&](const Load& load, double shear) {
            return implied(load) > m_harmlessShear && std::abs(shear) < leastShare * implied(load);
        });
        if (low != nullptr) {
            warn("shear-below-moments",
                 PRUMO_TEXT("core", "{load} gives a shear of {given} along {axis}, but its moments imply "
                                    "{implied}. The given one is checked."),
                 *low, {"implied", Quantity{implied(*low), Dimension::Force}});
        }
    }

    /// A lateral force typed as a shear alone would bend nothing.
    void reviewHigh() const {
        const Load* high = firstWhere([&](const Load& load, double shear) {
            // A spread load gives a cantilever V·L/2, and a member that is fixed at both ends V·L/6.
            const double arms = m_column.member->support[m_axis] == Support::Cantilever ? 2.5 : 7.0;
            // The forces of an envelope, and of a variant such as "U1 [Mx max]", come from different places.
            const bool isConcurrent = !load.envelope && !load.name.ends_with(']');
            return isConcurrent && std::abs(shear) * m_length > arms * largestMoment(load) + m_harmlessMoment;
        });
        if (high != nullptr) {
            warn("shear-above-moments",
                 PRUMO_TEXT("core", "{load} gives a shear of {given} along {axis}, but a moment of only {moment} with "
                                    "it. A shear adds no moment: give the moments that it causes."),
                 *high, {"moment", Quantity{largestMoment(*high), Dimension::Moment}});
        }
    }

    /// Shears from two conventions of sign would cancel where their moments add.
    void reviewSigns() const {
        const auto firstOfSigns = [&](double ofShear, double ofSlope) {
            return firstWhere([&](const Load& load, double shear) {
                const MomentDiagram moments = load.totalMoments(m_axis);
                const double least = m_harmlessShear / 2.0;
                return !load.isFactored() && !load.isSpectrum() && ofShear * shear > least &&
                       ofSlope * (moments.top - moments.bottom) / m_length > least;
            });
        };
        for (const double slope : {1.0, -1.0}) {
            const Load* positive = firstOfSigns(1.0, slope);
            const Load* negative = firstOfSigns(-1.0, slope);
            if (positive != nullptr && negative != nullptr) {
                warn("shear-signs",
                     PRUMO_TEXT("core",
                                "The shears of {load} and {other} along {axis} have opposite signs, and cancel, "
                                "though their moments add. Check the signs."),
                     *positive, {"other", negative->name});
            }
        }
    }

private:
    template <typename Test>
    [[nodiscard]] const Load* firstWhere(Test test) const {
        const auto found = std::ranges::find_if(m_column.loads, [&](const Load& load) {
            const std::optional<double> shear = givenShear(load, m_axis);
            return shear && test(load, *shear);
        });
        return found != m_column.loads.end() ? &*found : nullptr;
    }

    [[nodiscard]] double implied(const Load& load) const { return steepestRise(load, m_axis) / m_length; }
    [[nodiscard]] double largestMoment(const Load& load) const { return std::abs(load.totalMoments(m_axis).largest()); }

    void warn(std::string_view id, Text text, const Load& load, const Argument& further) const {
        const Quantity given{std::abs(givenShear(load, m_axis).value_or(0.0)), Dimension::Force};
        m_remarks.findings.push_back(
            {Severity::Warning,
             "",
             {id,
              text,
              {{"load", load.name}, {"axis", std::string(nameOf(other(m_axis)))}, {"given", given}, further}}});
    }

    const Column& m_column;
    Axis m_axis;
    Remarks& m_remarks;
    double m_length;
    double m_harmlessShear = 0.0;
    double m_harmlessMoment = 0.0;
};

} // namespace

void reviewGivenShears(const Column& column, Remarks& remarks) {
    for (const Axis axis : bothAxes) {
        const GivenShears shears(column, axis, remarks);
        shears.reviewLow();
        shears.reviewHigh();
        shears.reviewSigns();
    }
}

namespace {

void warn(Remarks& remarks, Message message) {
    remarks.findings.push_back({Severity::Warning, "", std::move(message)});
}

void reviewEffectiveLength(const Member& member, Axis axis, double le, double leastSide, Remarks& remarks) {
    const auto isBelow = [&](double lengths) { return le < lengths * member.length * (1.0 - 1e-9); };
    const std::vector<Argument> arguments{{"axis", std::string(nameOf(axis))},
                                          {"le", Quantity{le, Dimension::MemberLength}}};
    if (le < leastSide) { // no real column is this short, and a length typed in metres would hide all its slenderness
        warn(remarks,
             {"tiny-length",
              PRUMO_TEXT("core", "An effective length of {le} is less than the section's least side. Check its unit."),
              {{"le", Quantity{le, Dimension::Length}}}});
    }
    if (member.support[axis] == Support::Cantilever && isBelow(2.0)) {
        warn(
            remarks,
            {"short-cantilever",
             PRUMO_TEXT("core", "The effective length about {axis}, {le}, is less than twice the cantilever's length."),
             arguments});
    } else if (isBelow(0.5)) {
        warn(remarks, {"short-effective-length",
                       PRUMO_TEXT("core", "The effective length about {axis}, {le}, is less than half the length, "
                                          "which even fixed ends do not give. It needs a brace between the ends."),
                       arguments});
    }
}

void reviewBars(const Section& section, Remarks& remarks) {
    constexpr double rounding = 1.05; // bar tables differ from π·d²/4 by up to 3 %
    const auto swollen = std::ranges::find_if(
        section.bars, [](const Bar& bar) { return bar.area() > rounding * circleArea(bar.diameter); });
    if (swollen != section.bars.end()) {
        warn(remarks, {"bar-area",
                       PRUMO_TEXT("core", "A bar of {diameter} is given an area of {area}, but has only {own}. The "
                                          "check counts the given area, and drawings call for the diameter."),
                       {{"diameter", Quantity{swollen->diameter, Dimension::Diameter}},
                        {"area", Quantity{swollen->area(), Dimension::Area}},
                        {"own", Quantity{circleArea(swollen->diameter), Dimension::Area}}}});
    }
    if (const std::optional<double> drawn = coverAsDrawn(section); drawn < section.cover) {
        warn(remarks, {"cover-not-kept",
                       PRUMO_TEXT("core", "The bars leave a cover of {drawn}, not the {given} that is given. The check "
                                          "takes them where they are; moved inwards, they would carry less."),
                       {{"drawn", Quantity{*drawn, Dimension::Length}},
                        {"given", Quantity{*section.cover, Dimension::Length}}}});
    }
}

/// Whether the characteristic loads seem complete. With little or no permanent load, a design load probably holds it.
bool carryTheirOwnWeight(const std::vector<Load>& loads) {
    constexpr double leastShare = 0.25;
    double permanent = 0.0;
    double design = 0.0;
    for (const Load& load : loads) {
        permanent += load.isPermanent() ? load.n : 0.0;
        design = std::max(design, load.isFactored() ? load.n : 0.0);
    }
    return std::abs(permanent) > leastShare * design;
}

/// Whether the import added the safe combinations of its extremes, or it has one row of forces and needs none.
bool isCoveredEnvelope(const Load& row, const std::vector<Load>& loads) {
    const std::string_view name = std::string_view(row.name).substr(0, row.name.rfind(' ') + 1); // less "Max" or "Min"
    return !name.empty() && std::ranges::any_of(loads, [&](const Load& other) {
        const bool isTwin = &other != &row && other.envelope && other.moments == row.moments;
        return other.name.starts_with(name) && (isTwin || other.name[name.size()] == '[');
    });
}

void reviewEnvelopes(const std::vector<Load>& loads, Remarks& remarks) {
    const auto bare =
        std::ranges::find_if(loads, [&](const Load& load) { return load.envelope && !isCoveredEnvelope(load, loads); });
    if (bare != loads.end()) {
        warn(remarks,
             {"envelope-loads",
              PRUMO_TEXT("core", "Loads such as {load} are Max or Min rows of an envelope: their forces need not act "
                                 "together. Keep the combinations of extremes beside them."),
              {{"load", bare->name}}});
    } else if (const auto row = std::ranges::find_if(loads, &Load::envelope); row != loads.end()) {
        remarks.findings.push_back({Severity::Note,
                                    "",
                                    {"envelope-loads",
                                     PRUMO_TEXT("core", "Loads such as {load} are Max or Min rows of an envelope. The "
                                                        "combinations of their extremes are checked too."),
                                     {{"load", row->name}}}});
    }
}

void reviewEdits(const std::vector<Load>& loads, Remarks& remarks) {
    std::vector<std::string> names;
    for (const Load& load : loads) {
        if (isEditedSinceImport(load)) {
            names.push_back(load.name);
        }
    }
    if (!names.empty()) {
        warn(remarks, {"edited-loads",
                       PRUMO_TEXT("core", "Imported loads were edited, and are no longer the table's: {loads}."),
                       {{"loads", someOfNames(names)}}});
    }
}

void reviewLeftOverLengths(const Member& member, Axis axis, Remarks& remarks) {
    const auto review = [&](std::optional<double> le, std::optional<double> typedFor, std::string_view id, Text text) {
        if (le && typedFor) {
            remarks.findings.push_back({member.length > *typedFor ? Severity::Warning : Severity::Note,
                                        "",
                                        {id,
                                         text,
                                         {{"axis", std::string(nameOf(axis))},
                                          {"le", Quantity{*le, Dimension::MemberLength}},
                                          {"before", Quantity{*typedFor, Dimension::MemberLength}},
                                          {"length", Quantity{member.length, Dimension::MemberLength}}}}});
        }
    };
    review(member.typedEffectiveLength[axis], member.lengthWhenTyped[axis], leftOverLengthId,
           PRUMO_TEXT(
               "core",
               "The effective length about {axis}, {le}, was typed when the length was {before}. It is now {length}."));
    if (member.support[axis] == Support::Sway) {
        review(member.sway[axis].bracedEffectiveLength, member.sway[axis].lengthWhenTyped, leftOverBracedLengthId,
               PRUMO_TEXT("core", "The braced effective length about {axis}, {le}, was set when the length was "
                                  "{before}. It is now {length}."));
    }
}

void reviewMixedKinds(const std::vector<Load>& loads, Remarks& remarks) {
    const auto design = std::ranges::find_if(loads, &Load::isFactored);
    if (design != loads.end() && !std::ranges::all_of(loads, &Load::isFactored)) {
        remarks.findings.push_back(
            {carryTheirOwnWeight(loads) ? Severity::Note : Severity::Warning,
             "",
             {"mixed-kinds",
              PRUMO_TEXT("core", "A design load such as {load} is checked alone. It is not factored, and the "
                                 "characteristic loads are not added to it."),
              {{"load", design->name}}}});
    }
}

void reviewReversedDesignLoads(const std::vector<Load>& loads, Remarks& remarks) {
    const auto marked = std::ranges::find_if(
        loads, [](const Load& load) { return load.isFactored() && load.reversible.value_or(false); });
    if (marked != loads.end()) {
        warn(remarks, {"reversible-design-load",
                       PRUMO_TEXT("core", "{load} is marked as reversible, but a design load is checked only as it "
                                          "stands. Add the reversed load too."),
                       {{"load", marked->name}}});
    }
}

std::vector<std::string_view> designLoadNames(const std::vector<Load>& loads) {
    std::vector<std::string_view> names;
    for (const Load& load : loads) {
        if (load.isFactored()) {
            names.emplace_back(load.name);
        }
    }
    return names;
}

void reviewDesignLoadNames(const std::vector<Load>& loads, Remarks& remarks) {
    const std::vector<std::string_view> names = designLoadNames(loads);
    const std::vector<CaseHint> hints = hintsOfNames(names);
    if (const auto unfactored = std::ranges::find_if(hints, isUnfactored); unfactored != hints.end()) {
        warn(remarks, {unfactoredNameId,
                       PRUMO_TEXT("core", "{load} is named like an unfactored case, but it is a design load, which is "
                                          "checked alone and with no factor. Give it its kind, or another name."),
                       {{"load", std::string(names[static_cast<std::size_t>(unfactored - hints.begin())])}}});
    }
    if (!loads.empty() && std::ranges::count(hints, CaseHint::Service) == std::ssize(loads)) {
        warn(remarks, {"service-loads",
                       PRUMO_TEXT("core", "Every load is named like a service combination, as {load} is, and gets no "
                                          "factor. The check needs the ultimate combinations."),
                       {{"load", loads.front().name}}});
    }
}

/// A table's column headed "Group" often means a group of columns, and then no load would add to another.
void reviewLoadGroups(const std::vector<Load>& loads, Remarks& remarks) {
    std::set<std::string_view> permanentGroups;
    for (const Load& load : loads) {
        if (load.isPermanent() && !load.group.empty()) {
            permanentGroups.insert(load.group);
        }
    }
    const auto variable = std::ranges::find_if(
        loads, [&](const Load& load) { return load.isVariable() && permanentGroups.contains(load.group); });
    if (variable != loads.end()) {
        warn(remarks, {"permanent-in-group",
                       PRUMO_TEXT("core", "{load} shares the group \"{group}\" with a permanent load, and a group is "
                                          "for loads that never act together. Clear the group unless that is meant."),
                       {{"load", variable->name}, {"group", variable->group}}});
    }
}

/// The variants that an import makes of one case are named after their group, and are meant as alternatives.
void reviewPermanentAlternatives(const std::vector<Load>& loads, Remarks& remarks) {
    std::map<std::string_view, const Load*> firsts;
    for (const Load& load : loads) {
        if (!load.isPermanent() || load.group.empty()) {
            continue;
        }
        const Load& first = *firsts.try_emplace(load.group, &load).first->second;
        if (&first != &load && !(first.name.starts_with(load.group) && load.name.starts_with(load.group))) {
            warn(remarks,
                 {"permanent-alternatives",
                  PRUMO_TEXT("core", "The permanent loads {first} and {second} share the group \"{group}\", so "
                                     "they never add up. Clear the group, or if that is meant, begin both "
                                     "names with the group's."),
                  {{"first", first.name}, {"second", load.name}, {"group", load.group}}});
            return;
        }
    }
}

/// The reader's own warning is seen once, and a misspelt moment would be missing from every later check.
void reviewUnknownKeys(const Column& column, Remarks& remarks) {
    const auto review = [&](const Extras& extras) {
        for (const auto& [key, value] : extras) {
            constexpr std::size_t longestTypo = 60;
            if (key.size() <= longestTypo) {
                warn(remarks,
                     {"unknown-key",
                      PRUMO_TEXT("core", "The file's key \"{key}\" is not known, and the check leaves it out."),
                      {{"key", key}}});
            }
        }
    };
    for (const Extras* extras : {&column.extras, &column.section.extras, &column.concrete.extras, &column.steel.extras,
                                 &column.optionExtras, &column.seismic.extras}) {
        review(*extras);
    }
    if (column.member) {
        review(column.member->extras);
    }
    if (column.section.ties) {
        review(column.section.ties->extras);
    }
    if (column.section.laps) {
        review(column.section.laps->extras);
    }
    for (const SeismicJoint& joint : column.seismic.joints) {
        review(joint.extras);
    }
    for (const Load& load : column.loads) {
        review(load.extras);
    }
}

} // namespace

void reviewInput(const Column& column, Remarks& remarks) {
    if (column.member && column.method != Method::Section) {
        const double leastSide = propertiesOf(column.section).leastSide();
        for (const Axis axis : bothAxes) {
            const Member& member = *column.member;
            reviewEffectiveLength(member, axis, member.effectiveLength(axis), leastSide, remarks);
            reviewLeftOverLengths(member, axis, remarks);
            if (member.support[axis] == Support::Sway && member.sway[axis].bracedEffectiveLength) {
                reviewEffectiveLength(member, axis, member.bracedLength(axis), leastSide, remarks);
            }
        }
        reviewGivenShears(column, remarks);
    }
    reviewBars(column.section, remarks);
    reviewEdits(column.loads, remarks);
    reviewEnvelopes(column.loads, remarks);
    reviewMixedKinds(column.loads, remarks);
    reviewReversedDesignLoads(column.loads, remarks);
    reviewDesignLoadNames(column.loads, remarks);
    reviewLoadGroups(column.loads, remarks);
    reviewPermanentAlternatives(column.loads, remarks);
    for (const ImportDoubt& doubt : column.importDoubts) {
        if (!barsPass(doubt) && bearsOn(doubt, column)) {
            const bool isSettled = doubt.kind == ImportDoubt::Kind::RemovalAccepted;
            remarks.findings.push_back({isSettled ? Severity::Note : Severity::Warning, "", describeDoubt(doubt)});
        }
    }
    reviewUnknownKeys(column, remarks);
}

void reviewUnconfirmed(const Column& column, Remarks& remarks) {
    const auto ask = [&](Message message) {
        remarks.findings.push_back({Severity::OutOfScope, "", std::move(message), Culprit::None, Cure::MissingInput});
    };
    reviewBarringDoubts(column, remarks);
    const auto isOfAccident = [](const Load& load) {
        return load.isFactored() && !load.earthquake && namesFireOrAccident(load.name);
    };
    if (!column.loads.empty() && std::ranges::all_of(column.loads, isOfAccident)) {
        ask({"accidental-loads",
             PRUMO_TEXT("core", "Every load is named as a fire or accidental combination, as {load} is. Add the "
                                "ordinary ultimate combinations, or rename those that are."),
             {{"load", column.loads.front().name}}});
    }
    if (column.section.isAssumed) {
        ask({assumedSectionId,
             PRUMO_TEXT("core", "The import could not settle this section, so it is only assumed, with its materials "
                                "and supports. Give the section, or confirm it.")});
    }
    if (column.member && column.member->lengthIsAssumed) {
        ask({assumedLengthId,
             PRUMO_TEXT("core", "The import took the length, {length}, from another column or from stations that may "
                                "stop at the beams' faces. Give the length or confirm it, and check le."),
             {{"length", Quantity{column.member->length, Dimension::MemberLength}}}});
    }
}

void settleLeftOverLength(Member& member, const Message& finding, LeftOver settled) {
    const Axis axis = finding.arguments.front() == Argument{"axis", std::string(nameOf(Axis::X))} ? Axis::X : Axis::Y;
    const bool isBraced = finding.id == leftOverBracedLengthId;
    std::optional<double>& le = isBraced ? member.sway[axis].bracedEffectiveLength : member.typedEffectiveLength[axis];
    std::optional<double>& typedFor = isBraced ? member.sway[axis].lengthWhenTyped : member.lengthWhenTyped[axis];
    if (settled == LeftOver::Scaled && le && typedFor > 0.0) {
        *le *= member.length / *typedFor;
    }
    typedFor.reset();
}

std::vector<std::pair<std::size_t, LoadKind>> kindsSuggestedByNames(const std::vector<Load>& loads) {
    const std::vector<CaseHint> hints = hintsOfNames(designLoadNames(loads));
    std::vector<std::pair<std::size_t, LoadKind>> kinds;
    auto hint = hints.begin();
    for (std::size_t i = 0; i < loads.size(); ++i) {
        if (const std::optional<LoadKind> kind = loads[i].isFactored() ? kindOf(*hint++) : std::nullopt) {
            kinds.emplace_back(i, *kind);
        }
    }
    return kinds;
}

} // namespace prumo
