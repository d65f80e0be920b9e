#include "ui/kit/document/load_names.h"

#include "core/codes/registry/code_fields.h"
#include "core/model/provenance.h"
#include "ui/kit/document/document.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>

namespace prumo::ui {
namespace {

std::string nameStemOf(LoadKind kind, const Wording& wording) {
    switch (kind) {
    case LoadKind::Design:
        return wording.text(PRUMO_TEXT("core", "ULS")) + ' ';
    case LoadKind::Permanent:
        return wording.text(Text{"G"});
    case LoadKind::Live:
        return wording.text(Text{"Q"});
    case LoadKind::Wind:
        return "W";
    case LoadKind::Seismic:
        return "E";
    case LoadKind::Snow:
        break;
    }
    return "S";
}

bool hasFreshName(const Load& load, const Wording& wording) {
    const auto isStemAndNumber = [&](const std::string& stem) {
        return load.name.starts_with(stem) && toQt(load.name.substr(stem.size())).toInt() > 0;
    };
    return isStemAndNumber(nameStemOf(load.kind, wording)) ||
           isStemAndNumber(nameStemOf(load.kind, inSharedTerms(wording)));
}

bool startsAtStrengthLevel(const Load& load, const Column& column, const Document& document) {
    const std::optional<ProjectDefaults>& defaults = document.project().defaults;
    return defaults && defaults->windAtStrengthLevel && load.kind == LoadKind::Wind && !isImported(load) &&
           isRelevant(*findField(fieldsOf<Load>(), "strength_level"), Load{.kind = load.kind}, column);
}

} // namespace

std::string freshLoadName(const std::vector<Load>& loads, LoadKind kind, const Wording& wording) {
    const std::string stem = nameStemOf(kind, wording);
    for (auto number = std::ranges::count(loads, kind, &Load::kind) + 1;; ++number) {
        std::string name = stem + std::to_string(number);
        if (std::ranges::count(loads, name, &Load::name) == 0) {
            return name;
        }
    }
}

Load freshLoad(const Column& column, LoadKind kind, const Document& document) {
    Load load{.name = freshLoadName(column.loads, kind, inTermsOf(column, document.wording())), .kind = kind};
    load.strengthLevel = startsAtStrengthLevel(load, column, document);
    return load;
}

void giveKind(Load& load, LoadKind kind, const Column& column, const Document& document) {
    if (kind == load.kind) {
        return;
    }
    if (const Wording wording = inTermsOf(column, document.wording()); hasFreshName(load, wording)) {
        load.name = freshLoadName(column.loads, kind, wording);
    }
    load.kind = kind;
    load.strengthLevel = startsAtStrengthLevel(load, column, document);
    load.dropOwnFactors();
}

} // namespace prumo::ui
