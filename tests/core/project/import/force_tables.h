#pragma once

#include "core/project/import/force_import.h"
#include "core/project/mapping/recognition.h"

#include <QString>
#include <algorithm>
#include <fmt/format.h>

namespace prumo::testing {

inline const std::string etabsHeader = "TABLE:  Element Forces - Columns\n"
                                       "Story;Column;Output Case;Case Type;Step Type;Station;P;V2;V3;M2;M3\n"
                                       ";;;;;m;kN;kN;kN;kN-m;kN-m\n";

inline ImportedForces imported(std::string_view bytes, const ImportSettings& settings = {}) {
    const std::vector<Table> sheets = parseTables(bytes, "t");
    const RecognisedTable found = recogniseTables(sheets);
    return importForces(sheets.at(found.sheet), found.mapping, settings);
}

/// "name: N, Mx top/bottom, My top/bottom" in kN and kN·m, a line for each load.
inline QString forcesOf(const ImportedMember& member) {
    std::string text;
    for (const Load& load : member.loads) {
        const auto knm = [](double moment) { return moment / 1e6 + 0.0; };
        text += fmt::format("{}: {:g}, {:g}/{:g}, {:g}/{:g}\n", load.name, load.n / 1e3 + 0.0, knm(load.moments.x.top),
                            knm(load.moments.x.bottom), knm(load.moments.y.top), knm(load.moments.y.bottom));
    }
    return QString::fromStdString(text);
}

inline bool hasNote(const std::vector<InputWarning>& notes, std::string_view id) {
    return std::ranges::any_of(notes, [&](const InputWarning& note) { return note.message.id == id; });
}

} // namespace prumo::testing
