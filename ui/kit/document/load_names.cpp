#include "ui/kit/document/load_names.h"

#include "core/codes/registry/code_fields.h"
#include "core/model/provenance.h"
#include "ui/kit/document/document.h"
#include "ui/render/text/qt_wording.h"

#include <QRegularExpression>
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

/// "Ex", and then "Ex2".
std::string freshEarthquakeName(const std::vector<Load>& loads, Axis direction) {
    const std::string stem = "E" + std::string(nameOf(direction));
    std::string name = stem;
    for (int number = 2; std::ranges::count(loads, name, &Load::name) > 0; ++number) {
        name = stem + std::to_string(number);
    }
    return name;
}

bool hasFreshEarthquakeName(const Load& load) {
    static const QRegularExpression fresh(QStringLiteral("^E[xy][0-9]*$"));
    return load.isSeismic() && fresh.match(toQt(load.name)).hasMatch();
}

/// The one that its name ends in, as "EQY" does; or else the one that fewer of the column's loads have.
Axis likelyDirection(const Load& load, const Column& column) {
    static const QRegularExpression ending(QStringLiteral("([xy])[^a-z]*$"));
    if (const QRegularExpressionMatch named = ending.match(toQt(load.name).toLower()); named.hasMatch()) {
        return named.captured(1) == u"x" ? Axis::X : Axis::Y;
    }
    const auto countAlong = [&](Axis axis) {
        return std::ranges::count_if(column.loads,
                                     [axis](const Load& each) { return each.isSeismic() && each.direction == axis; });
    };
    return countAlong(Axis::Y) < countAlong(Axis::X) ? Axis::Y : Axis::X;
}

/// Gives a load that is about to become seismic what it needs, and drops what it would not read.
void prepareForEarthquake(Load& load, const Column& column) {
    load.direction = likelyDirection(load, column);
    load.isUnsigned = std::ranges::any_of(column.loads, &Load::isSpectrum);
    load.group.clear();
    load.reversible.reset();
}

bool hasFreshName(const Load& load, const Wording& wording) {
    const auto isStemAndNumber = [&](const std::string& stem) {
        return load.name.starts_with(stem) && toQt(load.name.substr(stem.size())).toInt() > 0;
    };
    return hasFreshEarthquakeName(load) || isStemAndNumber(nameStemOf(load.kind, wording)) ||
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
    if (load.isSeismic()) {
        prepareForEarthquake(load, column);
        load.name = freshEarthquakeName(column.loads, load.direction.value());
    }
    return load;
}

void giveKind(Load& load, LoadKind kind, const Column& column, const Document& document) {
    if (kind == load.kind) {
        return;
    }
    load.direction.reset();
    load.isUnsigned = false;
    load.earthquake = false;
    if (kind == LoadKind::Seismic) {
        prepareForEarthquake(load, column);
    }
    if (const Wording wording = inTermsOf(column, document.wording()); hasFreshName(load, wording)) {
        load.name = load.direction ? freshEarthquakeName(column.loads, *load.direction)
                                   : freshLoadName(column.loads, kind, wording);
    }
    load.kind = kind;
    load.strengthLevel = startsAtStrengthLevel(load, column, document);
    load.dropOwnFactors();
}

void followSeismicEdit(const Load& before, Load& edited, Column& column) {
    if (!before.isSeismic() || !edited.isSeismic()) {
        return;
    }
    if (edited.direction && edited.direction != before.direction && hasFreshEarthquakeName(edited) &&
        edited.name.substr(1, 1) != nameOf(*edited.direction)) {
        edited.name = freshEarthquakeName(column.loads, *edited.direction);
    }
    if (edited.isUnsigned != before.isUnsigned) {
        for (Load& load : column.loads) {
            load.isUnsigned = load.isSeismic() && edited.isUnsigned;
        }
    }
}

} // namespace prumo::ui
