#include "core/check/seismic_review.h"

#include "core/check/check.h"
#include "core/codes/combining/sums.h"
#include "core/codes/finding_ids.h"
#include "core/codes/seismic/seismic_check.h"
#include "core/model/case_names.h"

#include <algorithm>

namespace prumo {
namespace {

/// An earthquake bends a column that is held at both ends into an S. Magnitudes from a spectrum look like a bow.
bool looksLikeMagnitudes(const Load& load, const Column& column) {
    constexpr double leastEndRatio = 0.2;
    const PerAxis<MomentDiagram> moments{load.totalMoments(Axis::X), load.totalMoments(Axis::Y)};
    const Axis axis = moments.x.largerEnd() >= moments.y.largerEnd() ? Axis::X : Axis::Y;
    return std::min({load.n, moments.x.top, moments.x.bottom, moments.y.top, moments.y.bottom}) >= 0.0 &&
           moments[axis].smallerEnd() > leastEndRatio * moments[axis].largerEnd() &&
           (!column.member || column.member->support[axis] != Support::Cantilever);
}

bool isNamedForTheOtherDirection(const Load& load) {
    const EarthquakeName name = readEarthquakeName(load.name);
    return name.isEarthquake &&
           name.along == (load.direction == Axis::X ? EarthquakeName::Along::Y : EarthquakeName::Along::X);
}

class EarthquakeReview {
public:
    EarthquakeReview(const Column& column, const CodeInfo& code, Remarks& remarks)
        : m_column(column), m_seismic(column.seismic), m_code(code), m_remarks(remarks) {}

    /// The code combines these itself, so the wrong kind gives them the wrong factors.
    void reviewKinds() const {
        for (const Load& load : m_column.loads) {
            if (load.isVariable() && namesEarthquake(load.name)) {
                warn({"seismic.unmarked-load",
                      PRUMO_TEXT("core", "{load} is named like an earthquake, but its kind is “{kind}”, so the code's "
                                         "seismic combinations and factors are not applied. Make its kind “{seismic}” "
                                         "and give its direction, or rename it."),
                      {{"load", load.name},
                       {"kind", namesOf(load.kind).label},
                       {"seismic", namesOf(LoadKind::Seismic).label}}});
            }
        }
    }

    void reviewEachLoad() const {
        for (std::size_t index = 0; index < m_column.loads.size(); ++index) {
            const Load& load = m_column.loads[index];
            const std::vector<Argument> name{{"load", loadName(m_column, index)}};
            if (load.isFactored() && !load.earthquake && namesEarthquake(load.name)) {
                warn({"seismic.unmarked-load",
                      PRUMO_TEXT("core", "{load} is named like an earthquake, but is not marked as one, so it is taken "
                                         "as an ordinary load."),
                      name});
            }
            if (!load.isSeismic()) {
                continue;
            }
            if (load.gamma || load.psi0 || !load.group.empty() || load.reversible == false) {
                warn({"seismic.unread-keys",
                      PRUMO_TEXT("core", "{load} is a seismic load, which always acts in both senses and takes no "
                                         "group, γ or ψ of its own."),
                      name});
            }
            if (isNamedForTheOtherDirection(load)) {
                warn({"seismic.other-direction",
                      PRUMO_TEXT("core", "{load} is named for one direction and marked with the other. Loads of one "
                                         "direction never act together."),
                      name});
            }
            if (!load.isUnsigned && looksLikeMagnitudes(load, m_column)) {
                warn({"seismic.like-spectrum",
                      PRUMO_TEXT("core",
                                 "{load} has no negative force, and bends the column in single curvature. If it comes "
                                 "from a response spectrum, mark it so, or its shear and signs are wrong."),
                      name});
            }
        }
    }

    void reviewSetOfLoads() const {
        const std::vector<Load>& loads = m_column.loads;
        const auto seismic = std::ranges::find_if(loads, &Load::isSeismic);
        if (seismic == loads.end()) {
            return;
        }
        if (std::ranges::none_of(loads, &Load::isPermanent)) {
            warn({"seismic.no-weight", PRUMO_TEXT("core", "The earthquake is combined with no permanent load, since "
                                                          "none is given. Design loads are never added to it.")});
        }
        const Axis missing = other(*seismic->direction);
        if (std::ranges::none_of(loads,
                                 [&](const Load& load) { return load.isSeismic() && load.direction == missing; })) {
            warn({"seismic.one-direction",
                  PRUMO_TEXT("core",
                             "No seismic load acts along {axis}, so the earthquake is checked in one direction alone."),
                  {{"axis", std::string(nameOf(missing))}}});
        }
        if (m_code.reads("seismic.sds") && m_seismic.sds == 0.0) {
            warn({"seismic.no-vertical",
                  PRUMO_TEXT("core", "SDS is given as 0, so the vertical earthquake is left out.")});
        }
    }

    void reviewFrame() const {
        constexpr double largestFactorOfLowDuctility = 1.5; // EN 1998-1 5.3.3
        if (!m_seismic.frame || m_seismic.frame == SeismicFrame::Gravity) {
            return;
        }
        if (!m_column.hasEarthquakeLoads()) {
            warn({"seismic.no-loads",
                  PRUMO_TEXT("core", "The column is in a seismic frame, but no load is an earthquake. The range of its "
                                     "axial force is that of all its combinations.")});
        }
        if (m_column.member && m_column.method != Method::Section &&
            m_column.member->support == PerAxis{Support::Braced, Support::Braced}) {
            warn({"seismic.braced-frame",
                  PRUMO_TEXT("core",
                             "The column is in a seismic frame, but is checked as braced, so no moment grows with the "
                             "storey's drift. Unless walls hold the storey, choose the support “Sway frame”.")});
        }
        if (m_code.reads("seismic.q0") && m_seismic.frame == SeismicFrame::Ordinary &&
            m_seismic.behaviourFactor > largestFactorOfLowDuctility) {
            warn({"seismic.low-ductility",
                  PRUMO_TEXT("core", "DCL allows a behaviour factor of 1.5, and q0 is given as {value}. Forces that "
                                     "were reduced by so much need DCM or DCH."),
                  {{"value", Quantity{*m_seismic.behaviourFactor}}}});
        }
    }

    /// Both slips would lower the capacity shear.
    void reviewJoints() const {
        constexpr double leastUsualShare = 0.3;
        for (const SeismicJoint& joint : m_seismic.joints) {
            if (!m_code.reads("beams_probable_knm") || !m_code.reads("seismic.joints") ||
                !(joint.beamsProbable > 0.0)) {
                continue;
            }
            const std::vector<Argument> place{{"end", namesOf(joint.end).label},
                                              {"axis", std::string(nameOf(joint.about))}};
            if (*joint.beamsProbable < joint.beams) {
                m_remarks.findings.push_back(missingForEarthquake(
                    "", {finding_id::seismicProbableBelowNominal,
                         PRUMO_TEXT("core", "Joint ({end}, about {axis}): the beams' probable strength is below their "
                                            "nominal one, which cannot be. Correct it."),
                         place}));
            } else if (joint.share.value_or(1.0) < (joint.otherColumn > 0.0 ? leastUsualShare : 1.0)) {
                warn({"seismic.small-share",
                      PRUMO_TEXT("core", "Joint ({end}, about {axis}): the share of the beams' moment is small. A "
                                         "column takes about half beside another, and all of it alone."),
                      place});
            }
        }
    }

    /// Where the code lowers the materials' factors in an earthquake, a mark on the wrong load flatters the column.
    void reviewMarks(const ColumnResult& result) const {
        if (std::ranges::count(m_code.situations, Situation::Seismic, &SituationOptions::situation) == 0) {
            return;
        }
        std::vector<Combination> unmarked;
        for (const CombinationResult& each : result.combinations) {
            const Combination& given = each.combination;
            if (given.isDesignLoad && given.actions.situation == Situation::Seismic && each.stands() &&
                !namesEarthquake(given.name)) {
                unmarked.push_back(given);
                unmarked.back().actions.situation = Situation::Persistent;
            }
        }
        const auto fails = [this](std::span<const Combination> some) {
            return largestSectionRatio(m_column, some, 1.0).value_or(2.0) > 1.0;
        };
        if (!unmarked.empty() && fails(unmarked)) {
            const auto first =
                std::ranges::find_if(unmarked, [&](const Combination& each) { return fails({&each, 1}); });
            warn({"seismic.mark-decides",
                  PRUMO_TEXT("core", "{load} is carried only because it is marked as an earthquake, which lowers γc "
                                     "and γs. Its name does not tell of one: check the mark."),
                  {first->label()}});
        }
    }

private:
    void warn(Message message) const { m_remarks.findings.push_back({Severity::Warning, "", std::move(message)}); }

    const Column& m_column;
    const Seismic& m_seismic;
    const CodeInfo& m_code;
    Remarks& m_remarks;
};

} // namespace

void reviewEarthquakeInputs(const Column& column, const ColumnResult& result, Remarks& remarks) {
    const EarthquakeReview review(column, result.code->info(), remarks);
    review.reviewKinds();
    if (!column.concernsEarthquakes()) {
        return;
    }
    review.reviewEachLoad();
    review.reviewSetOfLoads();
    review.reviewFrame();
    review.reviewJoints();
    review.reviewMarks(result);
}

} // namespace prumo
