#include "core/project/import/force_import.h"

#include "core/formats/limits.h"
#include "core/project/import/earthquake_cases.h"
#include "core/project/import/geometry_import.h"
#include "core/project/import/member_doubts.h"
#include "core/project/import/namesakes.h"
#include "core/project/import/stations.h"
#include "core/project/import/sustained_shares.h"
#include "core/project/import/unfactored_combinations.h"
#include "core/project/import/unused_columns.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <set>

namespace prumo {
namespace {

/// How often something happened, and where first, so that a building gives one note and not thousands.
struct Tally {
    std::size_t count = 0;
    std::string member;
    std::string load;

    void add(std::size_t more, const std::string& memberName, const std::string& loadName) {
        if (count == 0) {
            member = memberName;
            load = loadName;
        }
        count += more;
    }
};

/// The settings of `model`, such as its category, with the name and the forces of `load`.
Load withSettingsOf(const Load& model, Load load) {
    load.sustainedRatio = model.sustainedRatio;
    load.group = model.group;
    load.reversible = model.reversible;
    load.independent = model.independent;
    load.strengthLevel = model.strengthLevel;
    load.category = model.category;
    return load;
}

/// Either extreme of an envelope's torque may act with the other forces of either row.
void shareLargestTorque(std::vector<Load>& loads) {
    double largest = 0.0;
    for (const Load& load : loads) {
        largest = load.envelope && std::abs(load.torque) > std::abs(largest) ? load.torque : largest;
    }
    for (Load& load : loads) {
        load.torque = load.envelope ? largest : load.torque;
    }
}

/// No building has all its columns in tension, so such a table shows its sign of compression. A few members could be
/// hangers, and one load could be the wind's.
bool isCompressedBuilding(std::span<const MemberRows> members, const ForceRows& rows) {
    constexpr std::size_t fewestMembers = 4;
    const auto isCompressed = [&](const MemberRows& member) {
        double sum = 0.0;
        for (const LoadRows& load : member.loads) {
            for (const std::size_t row : load.rows) {
                sum += rows.load(row).n;
            }
        }
        return sum > 0.0 && !member.storey.empty();
    };
    return !rows.mapping().compressionNegative && members.size() >= fewestMembers &&
           std::ranges::all_of(members, isCompressed);
}

/// Gravity alone makes few combinations. More, with neither their cases nor names that give their terms, may hold a
/// wind.
bool mayHideLateralLoads(std::span<const LoadCase> cases) {
    constexpr int mostOfGravity = 3;
    const auto isMute = [](const LoadCase& each) {
        return each.kind == LoadKind::Design && !permanentFactorNamed(each.name);
    };
    return std::ranges::count_if(cases, isMute) > mostOfGravity &&
           std::ranges::count(cases, LoadCase::Basis::Unfactored, &LoadCase::basis) == 0;
}

class MemberBuilder {
public:
    MemberBuilder(const ForceRows& rows, const std::vector<LoadCase>& cases, const ImportSettings& settings,
                  std::vector<double> permanentFactors)
        : m_rows(rows), m_mapping(rows.mapping()), m_cases(cases), m_settings(settings),
          m_permanentFactors(std::move(permanentFactors)) {}

    ImportedMember build(const MemberRows& source) {
        m_member = {.name = source.name, .storey = std::string(source.storey)};
        if (!source.storey.empty()) {
            m_member.line = source.label;
        }
        for (const auto& [key, column] : m_rows.columns().loadKeys) {
            m_member.loadKeys.push_back(key);
        }
        m_ends.clear();
        std::map<std::size_t, std::vector<const LoadRows*>> byCase; // a case's loads are alternatives
        for (const LoadRows& load : source.loads) {
            const bool mayHaveNamesake = source.secondMemberRow && !load.name.ofLoad.empty();
            const bool standsAlone = !m_rows.hasStations() && load.name.ofCase == load.name.ofLoad && !mayHaveNamesake;
            if (m_cases[load.caseIndex].kind && standsAlone) {
                addCase({&load});
            } else if (m_cases[load.caseIndex].kind) {
                byCase[load.caseIndex].push_back(&load);
            }
        }
        for (const auto& loadsOfCase : byCase) {
            addCase(loadsOfCase.second);
        }
        nameAndNumberLoads();
        m_member.torsion = m_member.hasTorque() ? m_settings.torsion : std::string();
        for (const auto& [namesake, ends] : m_ends) {
            if (ends.second > ends.first && m_rows.stationsAreLengths()) {
                m_member.length = std::max(m_member.length.value_or(0.0), ends.second - ends.first);
            }
        }
        return std::move(m_member);
    }

    void addNotes(const Place& place, std::vector<InputWarning>& notes) const {
        const auto note = [&](const Tally& tally, std::string_view id, Text text) {
            if (tally.count > 0) {
                notes.push_back(
                    {place,
                     {id,
                      text,
                      {{"count", std::to_string(tally.count)}, {"member", tally.member}, {"load", tally.load}}}});
            }
        };
        note(m_oneStation, "import.one-station",
             PRUMO_TEXT("core", "some loads have a single station, such as {load} of {member}. Its forces were taken "
                                "along the whole member."));
        note(m_otherForces, "import.axial-force-varies",
             PRUMO_TEXT("core", "N varies along some members, as under {load} of {member}. Loads added with the other "
                                "N: {count}."));
        note(m_peaks, "import.peak-moment",
             PRUMO_TEXT("core", "a moment between the ends exceeds those at both, as under {load} of {member}. Loads "
                                "added with that moment along the whole member: {count}."));
        note(m_envelopes, "import.envelope",
             PRUMO_TEXT("core", "Max and Min rows, such as {load} of {member}, hold forces that need not act together. "
                                "They were imported as they are."));
        note(m_extremes, "import.extremes",
             PRUMO_TEXT("core", "loads added as the safe combinations of the extremes of Max and Min rows: {count}."));
        note(m_totals, "import.total",
             PRUMO_TEXT("core", "the row {load} was taken as a load. Remove it if it only sums the others."));
        note(m_halfEnvelopes, "import.half-envelope",
             PRUMO_TEXT("core", "{load} of {member} lacks its other row, Max or Min, so the other extreme of N is not "
                                "known. Export both rows."));
        note(
            m_renamed, "import.repeated-load",
            PRUMO_TEXT("core", "a load's name is repeated, such as {load} of {member}. Each was kept, with a number."));
    }

private:
    [[nodiscard]] std::vector<StationForces> stationsOf(const LoadRows& source) {
        std::vector<StationForces> stations;
        if (!m_rows.hasStations()) {
            const Load load = m_rows.load(source.rows.front());
            for (const double height : {0.0, 0.5, 1.0}) {
                stations.push_back({height,
                                    load.n,
                                    {load.totalMoments(Axis::X).at(height), load.totalMoments(Axis::Y).at(height)},
                                    load.vx,
                                    load.vy,
                                    load.torque});
            }
            return stations;
        }
        for (const std::size_t row : source.rows) {
            const Load load = m_rows.load(row);
            stations.push_back(
                {m_rows.station(row), load.n, {load.moments.x.top, load.moments.y.top}, load.vx, load.vy, load.torque});
        }
        std::ranges::stable_sort(stations, {}, &StationForces::station);
        requireBothEnds(stations, source);
        if (stations.size() == 1) {
            m_oneStation.add(1, m_member.name, source.name.ofLoad);
        } else if (m_mapping.flipBottom) {
            stations.front().moment = {-stations.front().moment.x, -stations.front().moment.y};
        }
        return stations;
    }

    void requireBothEnds(const std::vector<StationForces>& stations, const LoadRows& source) {
        const std::pair ends{stations.front().station, stations.back().station};
        const std::pair known = m_ends.try_emplace(source.namesake, ends).first->second;
        constexpr double rounding = 0.01;
        const double slack = rounding * (known.second - known.first);
        if (std::abs(ends.first - known.first) > slack || std::abs(ends.second - known.second) > slack) {
            throw InputError(m_rows.placeOf(source.rows.back(), TableField::Station),
                             {"import.missing-station",
                              PRUMO_TEXT("core", "the stations of {member} end elsewhere under {load} than under its "
                                                 "other loads. Rows are missing, or the file is truncated."),
                              {{"member", m_member.name}, {"load", source.name.ofLoad}}});
        }
    }

    void addCase(const std::vector<const LoadRows*>& sources) {
        const LoadCase& loadCase = m_cases[sources.front()->caseIndex];
        std::vector<Load> loads = loadCase.isSpectrum ? spectraOf(sources) : signedLoadsOf(sources, loadCase);
        // Characteristic loads add up unless they share a group. Winds do by default, as earthquakes of one direction
        // do.
        const LoadTraits traits = traitsOf(*loadCase.kind);
        const bool needsGroup = loads.size() > 1 && loadCase.kind != LoadKind::Design && !traits.isLateral;
        const double factor = loadCase.kind == LoadKind::Design ? m_settings.factor.value_or(1.0) : 1.0;
        for (Load& load : loads) {
            if (factor != 1.0) {
                applyFactor(load, factor, loadCase.name, m_rows.decimalMark());
            }
            if (!m_permanentFactors.empty()) {
                m_member.permanentFactors.push_back(factor * m_permanentFactors[sources.front()->caseIndex]);
            }
            load.kind = *loadCase.kind;
            load.group = needsGroup && load.group.empty() ? loadCase.name : load.group;
            load.direction = loadCase.direction;
            load.isUnsigned = loadCase.isSpectrum;
            load.earthquake = loadCase.earthquake;
            m_member.loads.push_back(std::move(load));
        }
        if (m_member.loads.size() > limits::loadsPerColumn) {
            limits::require(m_member.loads.size(), limits::loadsPerColumn, PRUMO_TEXT("core", "loads of one column"),
                            m_rows.placeOf(sources.back()->rows.back(), TableField::Load));
        }
    }

    /// The Max and Min rows of a member make one load, since the combinations give magnitudes every sign.
    [[nodiscard]] std::vector<Load> spectraOf(const std::vector<const LoadRows*>& sources) {
        std::vector<Load> loads;
        const LoadRows* above = nullptr;
        for (const LoadRows* source : sources) {
            const Load given = m_rows.load(source->rows.front());
            Load load = m_rows.hasStations() ? spectrumOfStations(stationsOf(*source)) : largerMagnitudes(given, given);
            load.name = source->name.isEnvelope ? source->name.ofCase : source->name.ofLoad;
            if (above != nullptr && above->name.isEnvelope && source->name.isEnvelope &&
                above->namesake == source->namesake) {
                loads.back() = largerMagnitudes(loads.back(), load);
            } else {
                loads.push_back(std::move(load));
            }
            above = source;
        }
        return loads;
    }

    [[nodiscard]] std::vector<Load> signedLoadsOf(const std::vector<const LoadRows*>& sources,
                                                  const LoadCase& loadCase) {
        std::vector<Load> loads;
        std::vector<std::vector<StationForces>> envelope;
        for (const LoadRows* source : sources) {
            if (source->name.isEnvelope) {
                envelope.push_back(stationsOf(*source));
                m_envelopes.add(1, m_member.name, source->name.ofLoad);
            }
            addLoad(*source, loads);
        }
        if (m_settings.addExtremes && loadCase.kind == LoadKind::Design) {
            shareLargestTorque(loads);
        }
        if (envelope.size() == 1) {
            m_halfEnvelopes.add(1, m_member.name, sources.front()->name.ofLoad);
        }
        for (std::size_t first = 0; m_settings.addExtremes && first < envelope.size(); first += 2) {
            envelope.resize(std::max(envelope.size(), first + 2));
            const std::span<const Load> rowsAsGiven = std::span(loads).first(std::min<std::size_t>(loads.size(), 2));
            std::vector<Load> corners =
                combinationsOfExtremes(envelope[first], envelope[first + 1], loadCase.name, rowsAsGiven);
            for (Load& corner : corners) {
                corner = withSettingsOf(loads.front(), std::move(corner));
            }
            append(loads, std::move(corners), m_extremes, loadCase.name);
        }
        return loads;
    }

    void addLoad(const LoadRows& source, std::vector<Load>& loads) {
        const std::string& name = source.name.ofLoad;
        if (!m_rows.hasStations()) {
            Load& load = loads.emplace_back(m_rows.load(source.rows.front()));
            load.name = name;
            load.envelope = load.envelope || source.name.isEnvelope;
            return;
        }
        const std::vector<StationForces> stations = stationsOf(source);
        Load load = withSettingsOf(m_rows.load(source.rows.front()), loadOfStations(stations, name));
        load.envelope = source.name.isEnvelope;
        if (load.envelope) { // an envelope bends even where every diagram within it is straight
            load.moments.x.mid = load.moments.y.mid = std::nullopt;
        }
        loads.push_back(load);
        if (!load.envelope || !m_settings.addExtremes) {
            FurtherLoads further = furtherLoads(stations, load);
            append(loads, std::move(further.otherAxialForces), m_otherForces, name);
            append(loads, std::move(further.peaks), m_peaks, name);
        }
    }

    void append(std::vector<Load>& loads, std::vector<Load> added, Tally& tally, const std::string& name) const {
        tally.add(added.size(), m_member.name, name);
        std::ranges::move(added, std::back_inserter(loads));
    }

    void nameAndNumberLoads() {
        std::set<std::string> names;
        LoadId id = 0;
        for (Load& load : m_member.loads) {
            load.id = ++id;
            if (isTotalWord(load.name)) {
                m_totals.add(1, m_member.name, load.name);
            }
            if (load.name.empty() && !m_settings.isPaste) {
                load.name = std::to_string(id);
            }
            while (!load.name.empty() && !names.insert(load.name).second) {
                m_renamed.add(1, m_member.name, load.name);
                load.name = fmt::format("{} ({})", load.name, id);
            }
        }
    }

    const ForceRows& m_rows;
    const TableMapping& m_mapping;
    const std::vector<LoadCase>& m_cases;
    const ImportSettings& m_settings;
    std::vector<double> m_permanentFactors; ///< by case
    ImportedMember m_member;
    std::map<std::size_t, std::pair<double, double>> m_ends; ///< each namesake's lowest and highest stations
    Tally m_oneStation;
    Tally m_otherForces;
    Tally m_peaks;
    Tally m_envelopes;
    Tally m_extremes;
    Tally m_halfEnvelopes;
    Tally m_renamed;
    Tally m_totals;
};

} // namespace

bool ImportedMember::hasTorque() const {
    return std::ranges::any_of(loads, [](const Load& load) { return load.torque != 0.0; });
}

ImportedForces importForces(const Table& table, const TableMapping& mapping, const ImportSettings& settings) {
    ImportedForces imported;
    const ForceRows rows(table, mapping, imported.notes);
    if (!settings.isPaste) {
        for (const std::size_t row : rows.rows()) {
            rows.requireComplete(row);
        }
    }
    CaseKinds kinds(rows, settings);
    std::vector<MemberRows> members = groupRows(rows, kinds);
    kinds.decide();
    settleEarthquakes(kinds, members, rows, settings);
    imported.cases = kinds.cases();
    std::optional<GeometryImport> geometry;
    if (settings.takesGeometry) {
        geometry.emplace(rows, settings.workbook).read(members, imported.notes);
    }
    reviewUnusedColumns(rows, geometry ? geometry->columns() : std::vector<std::size_t>(), imported);
    if (!settings.knowsCompression && geometry && isCompressedBuilding(members, rows)) {
        imported.notes.push_back(
            {table.place(),
             {"import.sign-shown",
              PRUMO_TEXT("core",
                         "compression was taken as positive, since that compresses every column of every storey.")}});
    } else if (!settings.knowsCompression) {
        imported.questions.push_back(
            {ImportQuestion::Topic::Compression,
             table.place(),
             {"import.needs-sign",
              PRUMO_TEXT("core", "this is no known layout, so its sign of compression is not known.")}});
    }
    for (MemberRows& member : members) {
        separateNamesakes(member, rows, imported.cases);
    }
    if (const auto question = askAboutNamesakes(members, rows); question && !settings.joinMembers) {
        imported.questions.push_back(*question);
    }
    kinds.addNotesAndQuestions(imported);

    MemberBuilder builder(rows, imported.cases, settings, permanentFactorsOf(rows, kinds, members));
    const UnfactoredCombinations unfactored(rows, kinds, settings);
    const MemberDoubts doubts(rows, kinds, members, settings);
    std::vector<std::string> unloaded;
    for (const MemberRows& source : members) {
        if (ImportedMember member = builder.build(source); !member.loads.empty()) {
            member.doubts = doubts.of(source, member.loads);
            if (std::optional<ImportDoubt> doubt = unfactored.doubtAbout(source)) {
                member.doubts.push_back(std::move(*doubt));
            }
            member.permanentForce = permanentForceOf(rows, kinds, source);
            imported.members.push_back(std::move(member));
        } else {
            unloaded.push_back(source.name);
        }
    }
    reviewEarthquakes(imported, table.place());
    unfactored.review(imported, table.place());
    imported.hasLateralLoads =
        mayHideLateralLoads(imported.cases) || std::ranges::any_of(imported.cases, [](const LoadCase& each) {
            return (each.kind && traitsOf(*each.kind).isLateral) || each.earthquake || namesLateralLoad(each.name);
        });
    doubts.noteUnusedTorque(imported);
    if (!unloaded.empty() && !imported.members.empty()) {
        imported.notes.push_back(
            {table.place(),
             {"import.members-left-out",
              PRUMO_TEXT("core", "every case of these members was left out, so they get no loads: {names}."),
              {{"names", someOfNames(unloaded)}}}});
    }
    if (geometry) {
        geometry->complete(imported);
    }
    builder.addNotes(table.place(), imported.notes);
    return imported;
}

} // namespace prumo
