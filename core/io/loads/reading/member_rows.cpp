#include "core/io/loads/reading/member_rows.h"

#include "core/io/limits.h"

namespace prumo {
namespace {

void carryDown(std::string_view& name, const ForceRows& rows, std::size_t row, TableField field) {
    if (const std::string_view text = rows.text(row, field); !text.empty()) {
        name = text;
    } else if (name.empty() && field != TableField::Storey && rows.columns().find(field) != nullptr) {
        throw InputError(rows.placeOf(row, field),
                         {"import.no-name", PRUMO_TEXT("core", "the cell is empty, and a name is needed.")});
    }
}

} // namespace

std::vector<MemberRows> groupRows(const ForceRows& rows, CaseKinds& kinds) {
    const bool hasStations = rows.columns().find(TableField::Station) != nullptr;
    std::vector<MemberRows> members;
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> memberIndices;
    std::map<std::pair<std::size_t, std::string>, std::size_t> loadIndices;
    std::string_view label;
    std::string_view storey;
    std::string_view load;
    for (const std::size_t row : rows.rows()) {
        rows.requireComplete(row);
        carryDown(label, rows, row, TableField::Member);
        carryDown(storey, rows, row, TableField::Storey);
        if (hasStations) {
            carryDown(load, rows, row, TableField::Load);
        } else {
            load = rows.text(row, TableField::Load);
        }
        const auto [member, isNewMember] = memberIndices.try_emplace({label, storey}, members.size());
        if (isNewMember) {
            members.push_back({label, storey});
            limits::require(members.size(), limits::columns, PRUMO_TEXT("core", "members"),
                            rows.placeOf(row, TableField::Member));
        }
        std::vector<LoadRows>& loads = members[member->second].loads;
        CaseName name(load, rows, row);
        const std::size_t index =
            hasStations ? loadIndices.try_emplace({member->second, name.ofLoad}, loads.size()).first->second
                        : loads.size();
        if (index == loads.size()) {
            const std::size_t caseIndex = kinds.add(name.ofCase, row);
            loads.push_back({std::move(name), caseIndex});
        }
        loads[index].rows.push_back(row);
    }
    return members;
}

} // namespace prumo
