#include "core/project/import/member_doubts.h"

#include "core/base/plain_text.h"
#include "core/check/import_review.h"
#include "core/model/case_names.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace prumo {
namespace {

struct RowForces {
    double n = 0.0;
    PerAxis<double> moment;

    [[nodiscard]] RowForces plus(const RowForces& other) const {
        return {n + other.n, {moment.x + other.moment.x, moment.y + other.moment.y}};
    }
};

RowForces forcesInRow(const ForceRows& rows, std::size_t row) {
    const Load load = rows.load(row);
    return {load.n, {load.moments.x.top, load.moments.y.top}};
}

/// How far the design loads of a member go.
class CombinedRange {
public:
    explicit CombinedRange(std::span<const Load> loads) {
        for (const Load& load : loads) {
            if (load.isFactored()) {
                m_leastN = std::min(m_leastN, load.n);
                m_most.n = std::max(m_most.n, load.n);
                for (const Axis axis : bothAxes) {
                    m_most.moment[axis] = std::max(m_most.moment[axis], std::abs(load.totalMoments(axis).largest()));
                }
            }
        }
    }

    [[nodiscard]] bool covers(const RowForces& permanent, const RowForces& other) const {
        constexpr double forceMargin = 1e3;   // N
        constexpr double momentMargin = 1e6;  // N·mm
        constexpr double notableUplift = 0.2; // of the weight
        const RowForces sum = permanent.plus(other);
        const bool lifts = other.n < -notableUplift * std::abs(permanent.n) && sum.n < m_leastN - forceMargin;
        return !lifts && sum.n <= m_most.n + forceMargin && std::ranges::all_of(bothAxes, [&](Axis axis) {
            return std::max(std::abs(sum.moment[axis]), std::abs(other.moment[axis])) <=
                   m_most.moment[axis] + momentMargin;
        });
    }

private:
    double m_leastN = std::numeric_limits<double>::infinity();
    RowForces m_most;
};

} // namespace

std::vector<std::string> casesBeyondCombinations(const ForceRows& rows, const CaseKinds& kinds,
                                                 const MemberRows& member, std::span<const Load> loads) {
    const auto isLeftOut = [&](const LoadRows& load) {
        return kinds.cases()[load.caseIndex].basis == LoadCase::Basis::Unfactored;
    };
    const auto isPermanent = [&](const LoadRows& load) {
        return isLeftOut(load) ? kinds.hintOf(load.caseIndex) == CaseHint::Permanent
                               : kinds.cases()[load.caseIndex].kind == LoadKind::Permanent;
    };
    if (std::ranges::none_of(member.loads, isLeftOut)) {
        return {};
    }
    using Spot = std::pair<std::size_t, double>; // a namesake and a station
    std::map<Spot, RowForces> permanent;
    std::set<std::pair<Spot, std::size_t>> counted; // a case's steps, and the rows of one station, are alternatives
    for (const LoadRows& load : member.loads) {
        for (const std::size_t row : load.rows) {
            const Spot spot{load.namesake, rows.station(row)};
            if (isPermanent(load) && counted.emplace(spot, load.caseIndex).second) {
                permanent[spot] = permanent[spot].plus(forcesInRow(rows, row));
            }
        }
    }
    const CombinedRange range(loads);
    std::vector<std::string> names;
    for (const LoadRows& load : member.loads) {
        const auto isCovered = [&](std::size_t row) {
            return range.covers(permanent[{load.namesake, rows.station(row)}],
                                isPermanent(load) ? RowForces() : forcesInRow(rows, row));
        };
        const std::string& name = kinds.cases()[load.caseIndex].name;
        if (isLeftOut(load) && std::ranges::count(names, name) == 0 && !std::ranges::all_of(load.rows, isCovered)) {
            names.push_back(name);
        }
    }
    return names;
}

namespace {

std::set<std::size_t> casesOfMember(const MemberRows& member) {
    std::set<std::size_t> cases;
    for (const LoadRows& load : member.loads) {
        cases.insert(load.caseIndex);
    }
    return cases;
}

/// Whether rows above the headings read as loads do. Under a row of words they belong to another table.
bool hasLoadsAboveHeadings(const ForceRows& rows) {
    const Table& table = rows.table();
    const auto holdsForces = [&](std::size_t row) {
        return std::ranges::all_of(rows.columns().fields, [&](const auto& field) {
            const std::string_view text = table.text(row, field.second.column);
            return field.first < TableField::N || looksLikeNumber(text) ||
                   (field.first > TableField::N && text.empty());
        });
    };
    const std::size_t header = rows.columns().headerRow.value_or(0);
    std::size_t first = header;
    while (first > 0 && table.filledCells(first - 1) > 1 && holdsForces(first - 1)) {
        --first;
    }
    return first < header && (first == 0 || table.filledCells(first - 1) <= 1);
}

} // namespace

MemberDoubts::MemberDoubts(const ForceRows& rows, const CaseKinds& kinds, std::span<const MemberRows> members,
                           const ImportSettings& settings)
    : m_rows(rows), m_kinds(kinds), m_settings(settings), m_isSeenFromBelow(isSeenFromBelow(rows.mapping())) {
    for (std::size_t column = 0; column < rows.table().widestRow(); ++column) {
        const Heading heading = rows.headingOf(column);
        const bool isMapped = std::ranges::any_of(
            rows.columns().fields, [column](const auto& field) { return field.second.column == column; });
        if (!isMapped && !rows.mapping().has(TableField::T) &&
            (namesTorsion(heading) || isAmong(heading.name, "mx mz"))) { // a third moment is about the member's axis
            m_torsionColumns.push_back(column);
        }
    }
    if (const auto seismic = std::ranges::find_if(kinds.cases(), namesEarthquake, &LoadCase::name);
        seismic != kinds.cases().end()) {
        m_earthquake = seismic->name;
    }
    for (const LoadCase& each : kinds.cases()) {
        if (!each.kind && readEarthquakeName(each.name).mayBeVertical()) {
            m_earthquake = each.name;
        }
    }
    if (!rows.hasStations()) { // in a table made by hand, each column has the loads that govern it
        return;
    }
    std::vector<std::size_t> owners(kinds.cases().size());
    for (const MemberRows& member : members) {
        for (const std::size_t index : casesOfMember(member)) {
            ++owners[index];
        }
    }
    for (std::size_t index = 0; index < owners.size(); ++index) {
        if (kinds.cases()[index].kind && 2 * owners[index] >= members.size()) {
            m_usualCases.push_back(index);
        }
    }
}

bool MemberDoubts::isImported(const LoadRows& load) const {
    return m_kinds.cases()[load.caseIndex].kind.has_value();
}

/// A column's own weight makes its compression grow downwards. Where the model leaves that out, the moments tell: a
/// cantilever's grow towards its base.
bool MemberDoubts::isUpsideDown(const MemberRows& member) const {
    constexpr double leastWeight = 10.0; // N
    constexpr double notablyLarger = 1.05;
    if (!m_rows.hasStations() || m_rows.stationsAreHeights()) {
        return false;
    }
    double weight = 0.0;
    double topMoments = 0.0;
    double bottomMoments = 0.0;
    for (const LoadRows& load : member.loads) {
        if (isImported(load) && !m_kinds.cases()[load.caseIndex].isSpectrum) {
            const auto [lowest, highest] =
                std::ranges::minmax(load.rows, {}, [&](std::size_t row) { return m_rows.station(row); });
            const Load bottom = m_rows.load(lowest);
            const Load top = m_rows.load(highest);
            weight += bottom.n - top.n;
            topMoments += std::hypot(top.moments.x.top, top.moments.y.top);
            bottomMoments += std::hypot(bottom.moments.x.top, bottom.moments.y.top);
        }
    }
    return std::abs(weight) > leastWeight ? weight < 0.0 : topMoments > notablyLarger * bottomMoments;
}

bool MemberDoubts::lacksAnEnd(const LoadRows& load) const {
    if (!m_rows.hasStations()) {
        return false;
    }
    std::set<double> stations;
    for (const std::size_t row : load.rows) {
        stations.insert(m_rows.station(row));
    }
    return m_rows.stationsAreNamed() ? !stations.contains(0.0) || !stations.contains(1.0) : stations.size() == 1;
}

/// Once merged cells are saved as text, copied or unmerged, all but the first of them are empty.
bool MemberDoubts::hasEmptyMomentUnderAnother(const LoadRows& load) const {
    const Table& table = m_rows.table();
    const std::size_t row = load.rows.front();
    if (row == m_rows.rows().front()) {
        return false;
    }
    return std::ranges::any_of(m_rows.columns().fields, [&](const auto& field) {
        const std::size_t column = field.second.column;
        if (field.first < TableField::Mx || field.first > TableField::MyBottom || !table.text(row, column).empty()) {
            return false;
        }
        constexpr std::size_t tallestCell = 100; // in rows
        std::size_t above = row - 1;
        while (above > m_rows.rows().front() && row - above < tallestCell && table.text(above, column).empty()) {
            --above;
        }
        const std::string_view text = table.text(above, column);
        return looksLikeNumber(text) && text.find_first_of("123456789") != std::string_view::npos;
    });
}

bool MemberDoubts::hasTorque(const LoadRows& load) const {
    return std::ranges::any_of(m_torsionColumns, [&](std::size_t column) {
        return std::ranges::any_of(load.rows, [&](std::size_t row) {
            const std::string_view text = m_rows.table().text(row, column);
            constexpr double roundOff = 1e-6; // in the table's unit
            return std::abs(numberWithMark(text, '.').value_or(numberWithMark(text, ',').value_or(0.0))) > roundOff;
        });
    });
}

bool MemberDoubts::isHidden(const LoadRows& load) const {
    const Table& table = m_rows.table();
    const auto isHiddenForce = [&](const auto& field) {
        return field.first >= TableField::N && table.hiddenColumns[field.second.column];
    };
    return std::ranges::any_of(load.rows, [&](std::size_t row) { return table.isRowHidden(row); }) ||
           std::ranges::any_of(m_rows.columns().fields, isHiddenForce);
}

std::vector<std::string> MemberDoubts::missingCases(const MemberRows& member) const {
    const std::set<std::size_t> own = casesOfMember(member);
    std::vector<std::string> names;
    for (const std::size_t index : m_usualCases) {
        if (!own.contains(index)) {
            names.push_back(m_kinds.cases()[index].name);
        }
    }
    return names;
}

void MemberDoubts::noteUnusedTorque(ImportedForces& imported) const {
    const auto lostTorque = [](const ImportedMember& member) {
        return std::ranges::count(member.doubts, ImportDoubt::Kind::Torsion, &ImportDoubt::kind) > 0;
    };
    const auto unused = std::ranges::find_if(m_torsionColumns, [this](std::size_t column) {
        return namesTorsion(m_rows.headingOf(column)) && std::ranges::count(m_rows.columns().unused, column) > 0;
    });
    if (unused != m_torsionColumns.end() && std::ranges::any_of(imported.members, lostTorque)) {
        const Table& table = m_rows.table();
        imported.notes.push_back(
            {table.place(),
             {unusedTorqueId,
              PRUMO_TEXT("core",
                         "the column {heading} is not read as the torque, so torsion is listed as not checked."),
              {{"heading", excerpt(table.text(*m_rows.columns().headerRow, *unused))}}}});
    }
}

std::vector<ImportDoubt> MemberDoubts::of(const MemberRows& member, std::span<const Load> loads) const {
    using enum ImportDoubt::Kind;
    std::vector<ImportDoubt> doubts;
    const auto addIf = [&](bool holds, ImportDoubt::Kind kind, const std::string& subject = {}) {
        if (holds) {
            doubts.push_back({kind, subject});
        }
    };
    const auto addFirstLoad = [&](ImportDoubt::Kind kind, auto test) {
        const auto found =
            std::ranges::find_if(member.loads, [&](const LoadRows& load) { return isImported(load) && test(load); });
        if (found != member.loads.end()) {
            const std::string& name = found->name.ofLoad;
            doubts.push_back({kind, name.empty() ? std::to_string(found - member.loads.begin() + 1) : name});
        }
    };
    const auto addCases = [&](ImportDoubt::Kind kind, const std::vector<std::string>& names) {
        addIf(!names.empty(), kind, someOfNames(names));
    };
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> envelopeRows; // by case and namesake
    for (const LoadRows& load : member.loads) {
        envelopeRows[{load.caseIndex, load.namesake}] +=
            load.name.isEnvelope && !m_kinds.cases()[load.caseIndex].isSpectrum ? 1 : 0;
    }
    const bool hasKnownSigns = m_isSeenFromBelow && m_rows.mapping().compressionNegative;

    addIf(isUpsideDown(member), UpsideDown);
    addIf(m_isSeenFromBelow.value_or(false), SeenFromBelow);
    addIf(!m_isSeenFromBelow && m_rows.hasStations(), UnknownSigns);
    addIf(!hasKnownSigns && areMostlyTension(loads), MostlyTension);
    addIf(!m_settings.unreadSheets.empty(), OtherSheets, m_settings.unreadSheets);
    addIf(hasLoadsAboveHeadings(m_rows), RowsAboveHeadings);
    addCases(CaseLeftOut, casesBeyondCombinations(m_rows, m_kinds, member, loads));
    addCases(MissingCases, missingCases(member));
    addFirstLoad(AssumedFactored, [&](const LoadRows& load) { return m_kinds.isFactoredByDefault(load.caseIndex); });
    addFirstLoad(OneStation, [&](const LoadRows& load) { return lacksAnEnd(load); });
    addFirstLoad(HalfEnvelope,
                 [&](const LoadRows& load) { return envelopeRows[{load.caseIndex, load.namesake}] == 1; });
    addFirstLoad(EmptyMoment, [&](const LoadRows& load) { return hasEmptyMomentUnderAnother(load); });
    addFirstLoad(HiddenCells, [&](const LoadRows& load) { return isHidden(load); });
    addFirstLoad(Torsion, [&](const LoadRows& load) { return hasTorque(load); });
    addIf(!m_earthquake.empty(), Earthquake, m_earthquake);
    return doubts;
}

} // namespace prumo
