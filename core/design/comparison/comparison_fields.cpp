#include "core/design/comparison/comparison_fields.h"

#include <cmath>

namespace prumo {
namespace {

template <auto member>
std::optional<double> ofPlane(const ComparedCase& compared, Axis axis) {
    const PlaneResult* plane = compared.plane(axis);
    return plane != nullptr ? std::optional<double>(plane->*member) : std::nullopt;
}

/// A share of the total moment means nothing where there is no total.
template <auto member>
std::optional<double> ofTotal(const ComparedCase& compared, Axis axis) {
    return ofPlane<&PlaneResult::total>(compared, axis) ? ofPlane<member>(compared, axis) : std::nullopt;
}

template <auto member>
std::optional<double> ofResult(const ComparedCase& compared, Axis /*axis*/) {
    return compared.result.*member;
}

template <auto member>
std::optional<double> ofCase(const ComparedCase& compared, Axis /*axis*/) {
    return compared.*member;
}

std::optional<double> designForce(const ComparedCase& compared, Axis /*axis*/) {
    const CombinationResult* governing = compared.result.governing();
    return governing != nullptr ? std::optional(governing->response.n) : std::nullopt;
}

} // namespace

std::optional<double> ComparisonField::difference(const ComparedCase& compared, const ComparedCase& reference,
                                                  Axis axis) const {
    const std::optional<double> own = value(compared, axis);
    const std::optional<double> base = value(reference, axis);
    if (!own || !base || std::abs(*base) < 1e-6 * keyUnit || !std::isfinite(*own + *base)) {
        return std::nullopt;
    }
    return *own / *base - 1.0;
}

std::span<const ComparisonField> comparisonFields() {
    using enum ComparisonField::Kind;
    using enum Dimension;
    constexpr double knm = unit::kilonewtonMetre;
    static constexpr auto fields = std::to_array<ComparisonField>({
        {"utilisation", 1.0, PRUMO_TEXT("core", "Utilisation"), None, Ratio, ofResult<&ColumnResult::utilisation>},
        {"section_utilisation", 1.0, PRUMO_TEXT("core", "Section utilisation"), None, Ratio,
         ofResult<&ColumnResult::sectionUtilisation>},
        {"n_kn", unit::kilonewton, PRUMO_TEXT("core", "Design axial force"), Force, Plain, designForce},
        {"slenderness", 1.0, PRUMO_TEXT("core", "Slenderness"), Slenderness, OfPlane,
         ofPlane<&PlaneResult::slenderness>},
        {"slenderness_limit", 1.0, PRUMO_TEXT("core", "Slenderness limit"), Slenderness, OfPlane,
         ofPlane<&PlaneResult::slendernessLimit>},
        {"m_first_order_knm", knm, PRUMO_TEXT("core", "First-order moment"), Moment, OfPlane,
         ofPlane<&PlaneResult::firstOrder>},
        {"m_imperfection_knm", knm, PRUMO_TEXT("core", "Imperfection or minimum"), Moment, OfPlane,
         ofTotal<&PlaneResult::imperfection>},
        {"m_second_order_knm", knm, PRUMO_TEXT("core", "Second-order moment"), Moment, OfPlane,
         ofTotal<&PlaneResult::secondOrder>},
        {"m_total_knm", knm, PRUMO_TEXT("core", "Total moment"), Moment, OfPlane, ofPlane<&PlaneResult::total>},
        {"required_steel_mm2", 1.0, PRUMO_TEXT("core", "Required steel"), Area, RequiredSteel,
         ofCase<&ComparedCase::requiredSteel>},
        {"minimum_steel_mm2", 1.0, PRUMO_TEXT("core", "Minimum steel"), Area, Plain,
         ofCase<&ComparedCase::minimumSteel>},
        {"design_beta_form", 1.0, PRUMO_TEXT("core", "β of its own design"), None, Ratio,
         ofCase<&ComparedCase::designIndex>},
    });
    return fields;
}

} // namespace prumo
