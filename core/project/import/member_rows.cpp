#include "core/project/import/member_rows.h"

#include "core/formats/limits.h"

#include <tuple>

namespace prumo {
namespace {

/// The names that hold for a row: its own, or those above it.
class CarriedNames {
public:
    explicit CarriedNames(const ForceRows& rows) : m_rows(rows) {
        for (const std::size_t column : rows.columns().unused) {
            if (senseOf(rows.headingOf(column)) == ColumnSense::Identity) {
                m_identities.emplace_back(column, "");
            }
        }
    }

    void advanceTo(std::size_t row) {
        const std::string_view labelAbove = label;
        carryDown(label, row, TableField::Member);
        carryDown(storey, row, TableField::Storey);
        if (m_rows.hasStations()) {
            carryDown(load, row, TableField::Load);
        } else {
            load = m_rows.text(row, TableField::Load);
        }
        for (auto& [column, text] : m_identities) {
            const std::string_view own = m_rows.table().text(row, column);
            text = own.empty() && label == labelAbove ? text : own;
        }
        m_lastRow = row;
    }

    /// All that tells this member from another of its name.
    [[nodiscard]] std::vector<std::string_view> identity() const {
        std::vector<std::string_view> parts{label, storey};
        for (const auto& [column, text] : m_identities) {
            parts.push_back(text);
        }
        return parts;
    }

    std::string_view label;
    std::string_view storey;
    std::string_view load;

private:
    /// A name on a line of its own may head the rows below it, or be a remark, so no name is carried past one.
    [[nodiscard]] bool isCutOff(std::size_t row, std::size_t column, std::string_view name) const {
        for (std::size_t between = m_lastRow.value_or(row) + 1; between < row; ++between) {
            const std::string_view text = m_rows.table().text(between, column);
            if (m_rows.table().filledCells(between) == 1 && !text.empty() && text != name &&
                text.find(':') == std::string_view::npos) {
                return true;
            }
        }
        return false;
    }

    void carryDown(std::string_view& name, std::size_t row, TableField field) const {
        const BoundColumns::Source* source = m_rows.columns().find(field);
        if (const std::string_view text = m_rows.text(row, field); !text.empty()) {
            name = text;
        } else if (source != nullptr &&
                   (name.empty() ? field != TableField::Storey : isCutOff(row, source->column, name))) {
            throw InputError(m_rows.placeOf(row, field),
                             {"import.no-name", PRUMO_TEXT("core", "the cell is empty, and a name is needed.")});
        }
    }

    const ForceRows& m_rows;
    std::vector<std::pair<std::size_t, std::string_view>> m_identities; ///< a column, and its text
    std::optional<std::size_t> m_lastRow;
};

class RowGrouper {
public:
    RowGrouper(const ForceRows& rows, CaseKinds& kinds) : m_rows(rows), m_kinds(kinds), m_names(rows) {}

    void add(std::size_t row) {
        m_names.advanceTo(row);
        const auto [member, namesake] = memberOf(row);
        std::vector<LoadRows>& loads = members[member].loads;
        CaseName name(m_names.load, m_rows, row);
        std::size_t index = loads.size();
        if (m_rows.hasStations()) {
            index = m_loadIndices.try_emplace({member, namesake, name.ofLoad}, index).first->second;
        }
        if (index == loads.size()) {
            const std::size_t caseIndex = m_kinds.add(name, row);
            loads.push_back({.name = std::move(name), .caseIndex = caseIndex, .namesake = namesake});
        }
        loads[index].rows.push_back(row);
    }

    std::vector<MemberRows> members;

private:
    /// The index of the row's name, and which member of that name it is.
    std::pair<std::size_t, std::size_t> memberOf(std::size_t row) {
        const auto [known, isNewMember] = m_memberIndices.try_emplace(m_names.identity());
        if (!isNewMember) {
            return known->second;
        }
        std::string name(m_names.label);
        name.append(name.empty() || m_names.storey.empty() ? "" : " ").append(m_names.storey);
        const auto [named, isNewName] = m_nameIndices.try_emplace(name, members.size());
        if (isNewName) {
            members.push_back({.name = std::move(name), .label = m_names.label, .storey = m_names.storey});
            limits::require(members.size(), limits::columns, PRUMO_TEXT("core", "members"),
                            m_rows.placeOf(row, TableField::Member));
        }
        MemberRows& member = members[named->second];
        if (!isNewName) {
            ++member.namesakes;
            member.secondMemberRow = member.secondMemberRow.value_or(row);
        }
        known->second = {named->second, member.namesakes - 1};
        return known->second;
    }

    const ForceRows& m_rows;
    CaseKinds& m_kinds;
    CarriedNames m_names;
    std::map<std::vector<std::string_view>, std::pair<std::size_t, std::size_t>> m_memberIndices; ///< by identity
    std::map<std::string, std::size_t> m_nameIndices;
    std::map<std::tuple<std::size_t, std::size_t, std::string>, std::size_t> m_loadIndices;
};

} // namespace

std::vector<MemberRows> groupRows(const ForceRows& rows, CaseKinds& kinds) {
    RowGrouper grouper(rows, kinds);
    for (const std::size_t row : rows.rows()) {
        grouper.add(row);
    }
    return std::move(grouper.members);
}

} // namespace prumo
