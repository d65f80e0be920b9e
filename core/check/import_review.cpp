#include "core/check/import_review.h"

#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/model/case_names.h"
#include "core/model/section/symmetry.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

bool isCantileverInSomePlane(const Column& column) {
    return column.member &&
           (column.member->support.x == Support::Cantilever || column.member->support.y == Support::Cantilever);
}

bool signsOfMomentsMatter(const Section& section) {
    const bool isEvenCircle = std::holds_alternative<Circle>(section.shape) && section.pattern;
    constexpr double rounding = 2e-3; // a pattern rounds each bar's place to a thousandth of a millimetre
    return !isEvenCircle &&
           !(isSymmetricWithin(rounding, section, Axis::X) && isSymmetricWithin(rounding, section, Axis::Y));
}

} // namespace

bool areMostlyTension(std::span<const Load> loads) {
    double sum = 0.0;
    for (const Load& load : loads) {
        sum += load.isSeismic() ? 0.0 : load.n; // it acts in both senses
    }
    return sum < 0.0;
}

bool bearsOn(const ImportDoubt& doubt, const Column& column) {
    constexpr double lengthRounding = 1.01;
    using enum ImportDoubt::Kind;
    switch (doubt.kind) {
    case UpsideDown:
        return isCantileverInSomePlane(column);
    case SeenFromBelow:
    case UnknownSigns:
        return signsOfMomentsMatter(column.section);
    case MostlyTension:
        return areMostlyTension(column.loads);
    case AssumedFactored:
    case Unfactored:
        return std::ranges::any_of(column.loads, &Load::isFactored);
    case LongerMember:
        return column.member && doubt.length > lengthRounding * column.member->length;
    case AssumedBraced:
        return column.member && column.method != Method::Section &&
               (column.member->support.x == Support::Braced || column.member->support.y == Support::Braced);
    case StoreyOrder:
        return column.below && column.below->column == doubt.subject;
    case UndefinedSection:
        return column.section.isAssumed;
    case CompoundPier:
        return std::holds_alternative<Rectangle>(column.section.shape);
    case UsualConcrete:
        return std::ranges::any_of(std::array{UnitSystem::SiMm, UnitSystem::Us}, [&](UnitSystem units) {
            return std::abs(usualDefaults(codeOf(column), units).concrete.fck - column.concrete.fck) < 0.01;
        });
    case Earthquake:
        return readEarthquakeName(doubt.subject).mayBeVertical() &&
               std::ranges::any_of(column.loads, &Load::isSeismic) &&
               std::ranges::none_of(column.loads,
                                    [&](const Load& load) { return load.name.starts_with(doubt.subject); });
    case Torsion:
        return false;
    case LoadsRemoved:
    case RemovalAccepted:
    case OtherSigns:
    case CaseLeftOut:
    case MissingCases:
    case OneStation:
    case HalfEnvelope:
    case EmptyMoment:
    case HiddenCells:
    case OtherSheets:
    case NamesakeLeftOut:
    case RowsAboveHeadings:
    case UnknownConcrete:
    case ConcreteFromName:
    case Lightweight:
        break;
    }
    return true;
}

bool barsPass(const ImportDoubt& doubt) {
    return doubt.kind == ImportDoubt::Kind::Unfactored || doubt.kind == ImportDoubt::Kind::Lightweight;
}

void reviewBarringDoubts(const Column& column, Remarks& remarks) {
    for (const ImportDoubt& doubt : column.importDoubts) {
        if (barsPass(doubt) && bearsOn(doubt, column)) {
            const Cure cure = doubt.kind == ImportDoubt::Kind::Unfactored ? Cure::MissingInput : Cure::None;
            remarks.findings.push_back({Severity::OutOfScope, "", describeDoubt(doubt), Culprit::None, cure});
        }
    }
}

Message describeDoubt(const ImportDoubt& doubt) {
    const Named<ImportDoubt::Kind>& named = namesOf(doubt.kind);
    return {named.id,
            named.label,
            {{"subject", doubt.subject}, {"length", Quantity{doubt.length.value_or(0.0), Dimension::MemberLength}}}};
}

} // namespace prumo
