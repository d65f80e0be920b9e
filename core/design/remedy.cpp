#include "core/design/remedy.h"

#include "core/check/check.h"
#include "core/check/fire_cures.h"
#include "core/codes/detailing/bar_faces.h"
#include "core/codes/finding_ids.h"
#include "core/codes/registry/registry.h"
#include "core/design/advice.h"
#include "core/design/criteria.h"
#include "core/design/frame_rules.h"
#include "core/design/group_design.h"
#include "core/design/layouts.h"
#include "core/design/tie_editing.h"
#include "core/design/tie_search.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>

namespace prumo {
namespace {

constexpr double sameLength = 0.5;

/// The bars at which a measure is least.
BarIndices barsWithLeast(const std::vector<Bar>& bars, const std::function<double(const Bar&)>& measure) {
    std::vector<double> values;
    std::ranges::transform(bars, std::back_inserter(values), measure);
    const double least = values.empty() ? 0.0 : std::ranges::min(values);
    BarIndices found;
    for (std::size_t index = 0; index < bars.size(); ++index) {
        if (values[index] <= least + sameLength) {
            found.insert(index);
        }
    }
    return found;
}

double clearSpaceAround(const Bar& bar, const std::vector<Bar>& bars) {
    double least = HUGE_VAL;
    for (const Bar& other : bars) {
        if (&other != &bar) {
            least = std::min(least, distanceBetween(bar, other) - (bar.diameter + other.diameter) / 2.0);
        }
    }
    return least;
}

/// Round a circle, all of them.
BarIndices farthestNeighbours(const Section& section) {
    const BarFaces faces = barFacesOf(section);
    BarIndices found;
    for (const BarFace& face : faces.faces) {
        for (std::size_t next = 1; next < face.bars.size(); ++next) {
            const std::array pair{face.bars[next - 1], face.bars[next]};
            if (distanceBetween(section.bars[pair[0]], section.bars[pair[1]]) >= faces.largestSpacing - sameLength) {
                found.insert(pair.begin(), pair.end());
            }
        }
    }
    return found.empty() ? allBarsOf(section) : found;
}

/// Those that lack a cross-tie, or a tie round them, or a bar at the far end of their cross-tie.
BarIndices unheldBars(const Column& column) {
    const TieLayout layout = codeOf(column).tieLayout(column);
    BarIndices found(layout.strayBars.begin(), layout.strayBars.end());
    for (std::size_t i = 0; i < layout.crossTies.size(); ++i) {
        if (const CrossTie& tie = layout.crossTies[i]; i >= layout.built.size() || !tie.oppositeBar) {
            found.insert({tie.bar, tie.oppositeBar.value_or(tie.bar)});
        }
    }
    return found;
}

/// In the empty corners of the ties, and then opposite the cross-ties that still have none.
void addBarsForTies(Column& column) {
    Section& section = column.section;
    const Bar thinnest = std::ranges::min(section.bars, {}, &Bar::diameter);
    const auto add = [&](Point at, const Bar& like) {
        addBar(section, {tidied(at).x, tidied(at).y, like.diameter, like.listedArea});
    };
    for (const Point corner : codeOf(column).tieLayout(column).emptyTieCorners) {
        add(corner, thinnest);
    }
    for (const CrossTie& tie : codeOf(column).tieLayout(column).built) {
        if (!tie.oppositeBar) {
            add(tie.to, section.bars[tie.bar]);
        }
    }
}

struct Candidate {
    Message change;
    std::function<void(Column&)> make;
};

Candidate setting(Text text, Quantity value, const std::function<void(Column&, double)>& set) {
    return {{"remedy", text, {{"value", value}}}, [set, value](Column& column) { set(column, value.value); }};
}

/// The same order, with the spacing in the end zones where the ties have one.
Message withEndSpacing(Message order, const Ties& ties) {
    if (ties.endSpacing) {
        order.arguments.push_back({"ties", order.text});
        order.arguments.push_back({"end", Quantity{*ties.endSpacing, Dimension::Length}});
        order.text = PRUMO_TEXT("core", "{ties}, and at {end} in the end zones");
    }
    return order;
}

Candidate usingTies(const Ties& ties) {
    return {withEndSpacing({"remedy",
                            ties.spiral ? PRUMO_TEXT("core", "Use a spiral of {diameter} at {spacing}")
                                        : PRUMO_TEXT("core", "Use ties of {diameter} at {spacing}"),
                            {{"diameter", Quantity{ties.diameter, Dimension::Diameter}},
                             {"spacing", Quantity{ties.spacing, Dimension::Length}}}},
                           ties),
            [ties](Column& edited) { changeTies(edited.section, [&](std::optional<Ties>& old) { old = ties; }); }};
}

/// The present diameter first, at ever closer spacings; then the thicker ones. A finding on the end zones changes the
/// spacing there alone, but for a spiral, which is wound at one pitch.
std::vector<Candidate> otherTies(const Finding& finding, const Column& column, const DesignCriteria& criteria) {
    const Ties given = column.section.ties.value_or(Ties{});
    const RoundSteps round = codeOf(column).steps(column);
    const double step = spacingStep(column, criteria);
    const bool isOfEnds = finding.culprit == Culprit::EndTies && !given.spiral;
    const double present = isOfEnds ? given.spacingAtEnds() : given.spacing;
    const double widest = std::min({present, spacingAllowedBy(finding), 600.0});
    const double closest = (isOfEnds ? round.closestTies : round.closestSpiral) - 1e-9;
    std::vector<double> diameters{given.diameter};
    for (const CatalogueBar& tie : tiesInStock(column, criteria)) {
        if (tie.diameter > given.diameter + 0.01) {
            diameters.push_back(tie.diameter);
        }
    }
    std::vector<Candidate> candidates;
    for (const double diameter : diameters) {
        for (int steps = static_cast<int>(std::ceil(widest / step)); steps * step >= closest; --steps) {
            Ties ties = given;
            ties.diameter = diameter;
            const double spacing = std::min(steps * step, present);
            setSpacings(ties, isOfEnds ? given.spacing : spacing, std::min(spacing, given.spacingAtEnds()));
            candidates.push_back(usingTies(ties));
        }
    }
    return candidates;
}

Candidate addingCrossTies() {
    return {{"remedy", PRUMO_TEXT("core", "Add the cross-ties")},
            [](Column& edited) { edited.section.ties->crossTies = true; }};
}

Candidate holdingEveryBar() {
    return {{"remedy", PRUMO_TEXT("core", "Hold every bar with a cross-tie")}, [](Column& edited) {
                edited.section.ties->crossTies = true;
                edited.section.ties->everyBar = true;
            }};
}

/// The cross-ties that are switched off, then other ties; for the end zones, a cross-tie at every bar between the two.
std::vector<Candidate> moreTies(const Finding& finding, const Column& column, const DesignCriteria& criteria) {
    std::vector<Candidate> candidates;
    if (column.section.ties && !column.section.ties->crossTies) {
        candidates.push_back(addingCrossTies());
    }
    if (finding.culprit == Culprit::EndTies && std::isinf(spacingAllowedBy(finding))) {
        candidates.push_back(holdingEveryBar());
    }
    std::ranges::move(otherTies(finding, column, criteria), std::back_inserter(candidates));
    return candidates;
}

std::vector<Candidate> barsForTies() {
    return {{{"remedy", PRUMO_TEXT("core", "Place the bars of the pattern again")},
             [](Column& edited) {
                 dropOutdatedPattern(edited.section);
                 applyPattern(edited.section);
             }},
            {{"remedy", PRUMO_TEXT("core", "Add the bars that the ties need")}, addBarsForTies}};
}

std::vector<Candidate> candidatesFor(const Finding& finding, const Column& column, const DesignCriteria& criteria) {
    const double limit = limitIn(finding);
    const auto lapping = [](Text text, double share) {
        return setting(text, {share, Dimension::Percent}, [](Column& edited, double value) {
            edited.section.laps = edited.section.laps.value_or(Laps{});
            edited.section.laps->share = value;
        });
    };
    switch (finding.culprit) {
    case Culprit::Ties:
    case Culprit::EndTies:
        return moreTies(finding, column, criteria);
    case Culprit::EndZone:
        return {setting(PRUMO_TEXT("core", "Make each end zone {value} long"),
                        {roundedUp(limit, codeOf(column).steps(column).cutLength), Dimension::Length},
                        [](Column& edited, double length) { edited.section.ties->endLength = length; })};
    case Culprit::FarthestBars:
        return finding.message.id == finding_id::seismicHeldBars ? std::vector{addingCrossTies(), holdingEveryBar()}
                                                                 : std::vector<Candidate>{};
    case Culprit::UnheldBars:
        return finding.severity >= Severity::Failure ? std::vector{addingCrossTies()} : barsForTies();
    case Culprit::Cover:
        return {setting(PRUMO_TEXT("core", "Use a cover of {value}"), {limit, Dimension::Length},
                        [](Column& edited, double cover) {
                            dropOutdatedPattern(edited.section);
                            edited.section.cover = cover;
                            applyPattern(edited.section);
                        })};
    case Culprit::LappedShare:
        if (finding.message.id == finding_id::seismicLapPlace) {
            return {{{"remedy", PRUMO_TEXT("core", "Lap the bars at mid-height")},
                     [](Column& edited) { edited.section.laps->midHeight = true; }},
                    lapping(PRUMO_TEXT("core", "Use couplers"), 0.0)};
        }
        return {lapping(PRUMO_TEXT("core", "Lap {value} of the bars at one level"), 0.5),
                lapping(PRUMO_TEXT("core", "Use couplers"), 0.0)};
    case Culprit::LapLength:
        return {setting(PRUMO_TEXT("core", "Lap the bars over {value}"),
                        {roundedUp(limit, codeOf(column).steps(column).cutLength), Dimension::Length},
                        [](Column& edited, double length) { edited.section.laps->length = length; })};
    case Culprit::Concrete:
        return {setting(PRUMO_TEXT("core", "Use concrete of {value}"), {limit, Dimension::Stress},
                        [](Column& edited, double fck) { edited.concrete.fck = fck; })};
    case Culprit::Method:
        return {{{"remedy", PRUMO_TEXT("core", "Let Prumo choose the method")},
                 [](Column& edited) { edited.method = Method::Auto; }}};
    default:
        return finding.cure == Cure::CloserTies ? moreTies(finding, column, criteria) : std::vector<Candidate>{};
    }
}

/// It must leave no other failure of the same input, and bring none of a new kind.
bool cures(const Column& column, const Finding& finding, const ColumnResult& before) {
    return inputProblems(column).empty() &&
           std::ranges::none_of(check(column, inSearch).findings, [&](const Finding& each) {
               const auto isAlike = [&](const Finding& old) { return old.message.id == each.message.id; };
               const bool isNew = finding.culprit != Culprit::Method && std::ranges::none_of(before.findings, isAlike);
               return (each.severity >= std::min(finding.severity, Severity::Failure) &&
                       each.culprit == finding.culprit) ||
                      (each.severity >= Severity::Failure && isNew);
           });
}

bool isOfInputAlone(Culprit culprit) {
    return culprit == Culprit::None || culprit == Culprit::Concrete || culprit == Culprit::Steel ||
           culprit == Culprit::Storey || culprit == Culprit::Earthquake || culprit == Culprit::Torsion;
}

/// `change` is one that the columns have had already, and that the order names too.
Remedy withBestLayout(std::span<const Column> group, const Progress& progress, const DesignSettings& office,
                      const ChangedColumn* change = nullptr) {
    Design found = designGroup(lappedAsDesigned(group, office), stoppedBy(progress, {.mostProposals = 1,
                                                                                     .advises = change == nullptr,
                                                                                     .criteria = office.criteria,
                                                                                     .defaults = office.defaults}));
    progress.throwIfCancelled();
    if (found.proposals.empty()) {
        return {.advice = std::move(found.advice)};
    }
    const Column& proposed = found.proposals.front().column;
    const bool isSpiral = proposed.section.ties->spiral;
    Message order{"remedy",
                  isSpiral ? PRUMO_TEXT("core", "Use {bars}, with a spiral of {diameter} at {spacing}")
                           : PRUMO_TEXT("core", "Use {bars}, with ties of {diameter} at {spacing}"),
                  {barsArgument(proposed),
                   {"diameter", Quantity{proposed.section.ties->diameter, Dimension::Diameter}},
                   {"spacing", Quantity{proposed.section.ties->spacing, Dimension::Length}}}};
    if (change != nullptr) {
        order.text = isSpiral ? PRUMO_TEXT("core", "Use {change} and {bars}, with a spiral of {diameter} at {spacing}")
                              : PRUMO_TEXT("core", "Use {change} and {bars}, with ties of {diameter} at {spacing}");
        order.arguments.push_back({"change", change->amount});
        std::ranges::copy(change->arguments, std::back_inserter(order.arguments));
    }
    return {withEndSpacing(std::move(order), *proposed.section.ties), allWithSection(group, proposed.section)};
}

/// The change that the finding names, where the whole check of every member bears it out. Otherwise the same cover or
/// size with the best layout for it, or for steel that layout alone.
Remedy remedyBy(FireChange change, const Finding& finding, std::span<const Column> group, const Progress& progress,
                const DesignSettings& office) {
    const std::optional<ChangedColumn> least = FireLadder(group.front(), change).least([&](const Column& changed) {
        progress.throwIfCancelled();
        return std::ranges::all_of(allWithSection(group, changed.section), lastsInFire);
    });
    if (least && (!isLimitOfFireTables(finding.message) || isModestChange(group.front(), least->column))) {
        std::vector<Column> edited = allWithSection(group, least->column.section);
        const auto isCured = [&](const Column& member, const Column& given) {
            return cures(member, finding, check(given, inSearch));
        };
        if (std::ranges::equal(edited, group, isCured)) {
            Message order{"remedy", PRUMO_TEXT("core", "Use {change}"), least->arguments};
            order.arguments.push_back({"change", least->amount});
            return {std::move(order), std::move(edited)};
        }
        if (change != FireChange::Steel) {
            return withBestLayout(edited, progress, office, &*least);
        }
    }
    return change == FireChange::Steel ? withBestLayout(group, progress, office) : Remedy{};
}

/// A change that satisfies the tables may still fall short by the advanced method.
void addSecondOpinion(Remedy& remedy) {
    if (remedy.change && checkFire(remedy.columns.front(), {.fireInFull = false}).result.secondOpinion) {
        remedy.change->arguments.push_back({"order", remedy.change->text});
        remedy.change->text = PRUMO_TEXT("core", "{order} (by the tables only)");
    }
}

Remedy remedyInFire(const Finding& finding, std::span<const Column> group, const Progress& progress,
                    const DesignSettings& office) {
    Remedy all;
    std::vector<Message> advice;
    for (const FireChange change : allFireChanges) {
        Remedy found = remedyBy(change, finding, group, progress, office);
        addSecondOpinion(found);
        if (!found.change) {
            advice = std::move(found.advice);
        } else if (!all.change) {
            all = std::move(found);
        } else {
            all.others.push_back(std::move(found));
        }
    }
    if (advice.empty()) {
        advice.push_back(
            {"remedy.none-in-fire",
             isLimitOfFireTables(finding.message)
                 ? PRUMO_TEXT("core", "No modest change of cover, size or steel brings it within the tables.")
                 : PRUMO_TEXT("core", "No cover, size or steel alone would do.")});
    }
    return all.change ? all : Remedy{.advice = std::move(advice)};
}

} // namespace

Fault faultOf(const Finding& finding, const Column& column) {
    const std::vector<Bar>& bars = column.section.bars;
    switch (finding.culprit) {
    case Culprit::None:
        break;
    case Culprit::Bars:
        return {allBarsOf(column.section)};
    case Culprit::ThinnestBars:
        return {barsWithLeast(bars, &Bar::diameter)};
    case Culprit::ThickestBars:
        return {barsWithLeast(bars, [](const Bar& bar) { return -bar.diameter; })};
    case Culprit::ClosestBars:
        return {barsWithLeast(bars, [&](const Bar& bar) { return clearSpaceAround(bar, bars); })};
    case Culprit::FarthestBars:
        return {farthestNeighbours(column.section)};
    case Culprit::UnheldBars:
        return {unheldBars(column), {"section.ties"}};
    case Culprit::Cover:
        return {.fields = {"section.cover_mm"}};
    case Culprit::Ties:
        return {.fields = {"section.ties"}};
    case Culprit::LappedShare:
        return {.fields = {"section.laps.share"}};
    case Culprit::LapLength:
        return {.fields = {"section.laps.length_mm"}};
    case Culprit::Size:
        return {.fields = {"section.shape"}};
    case Culprit::Concrete:
        return {.fields = {"concrete.fck_mpa"}};
    case Culprit::Steel:
        return {.fields = {"steel.fyk_mpa"}};
    case Culprit::Method:
        return {.fields = {"method"}};
    case Culprit::Fire:
        return {.fields = {"fire.required_min", "section.cover_mm", "section.shape"}};
    case Culprit::EndTies:
        return {.fields = {"section.ties"}};
    case Culprit::EndZone:
        return {.fields = {"section.ties.end_length_mm"}};
    case Culprit::Earthquake:
        if (finding.message.id == finding_id::seismicNoHeight) {
            return {.fields = {"seismic.clear_height_mm", "member.length_mm"}};
        }
        if (finding.message.id == finding_id::seismicNoQ0) {
            return {.fields = {"seismic.q0", "seismic.t1_s", "seismic.tc_s"}};
        }
        if (finding.message.id == finding_id::seismicProbableBelowNominal) {
            return {.fields = {"seismic.joints"}};
        }
        return {.fields = {finding.message.id == finding_id::seismicNoSds ? "seismic.sds" : "seismic.steel_class"}};
    case Culprit::Joints:
        return {.fields = {"seismic.joints", "section.shape"}};
    case Culprit::Torsion:
        return {.fields = {"options.torsion"}};
    case Culprit::Storey:
        return {.fields = {"member.stability_index_about_x", "member.stability_index_about_y", "member.gamma_z_about_x",
                           "member.gamma_z_about_y"}};
    }
    return {};
}

Remedy remedyFor(const Finding& finding, std::span<const Column> group, const Progress& progress,
                 const DesignSettings& office) {
    requireUsable(office);
    const Column& column = group.front();
    if (finding.culprit == Culprit::Fire) {
        return remedyInFire(finding, group, progress, office);
    }
    const ColumnResult before = check(column, inSearch);
    for (Candidate& candidate : candidatesFor(finding, column, office.criteriaFor(column).value_or(DesignCriteria{}))) {
        progress.throwIfCancelled();
        Column edited = column;
        candidate.make(edited);
        if (cures(edited, finding, before)) {
            return {std::move(candidate.change), {std::move(edited)}};
        }
    }
    if (isOfInputAlone(finding.culprit)) {
        return {};
    }
    for (const Finding& other : before.findings) {
        if (other.severity >= Severity::Failure && other.culprit != finding.culprit &&
            (other.culprit == Culprit::Concrete || other.culprit == Culprit::Cover)) {
            return {.advice = {{"remedy.first", PRUMO_TEXT("core", "No bars can pass until this is mended:")},
                               other.message}};
        }
    }
    return withBestLayout(group, progress, office);
}

} // namespace prumo
