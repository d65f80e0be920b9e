#include "core/model/field_rows.h"

namespace prumo::field_rows {

void addRows(Fields<ProjectDefaults>& fields) {
    row(fields, &ProjectDefaults::code,
        {.key = "code", .label = PRUMO_TEXT("core", "Code"), .presence = Presence::Required});
    row(fields, &ProjectDefaults::units, {.key = "units", .label = PRUMO_TEXT("core", "Units")});
    row(fields, &ProjectDefaults::language,
        {.key = "language", .label = PRUMO_TEXT("core", "Language"), .presence = Presence::Optional});
    row(fields, &ProjectDefaults::paper, {.key = "paper", .label = PRUMO_TEXT("core", "Paper")});
    row(fields, &ProjectDefaults::windAtStrengthLevel,
        {.key = "wind_at_strength_level",
         .label = PRUMO_TEXT("core", "Wind at strength level"),
         .help =
             PRUMO_TEXT("core", "A wind that you type from now on is marked as an ultimate value, as ASCE 7 maps it"),
         .presence = Presence::Optional});
}

void addRows(Fields<TitleBlock>& fields) {
    const auto line = [&](std::string TitleBlock::* member, const char* key, Text label, Text help) -> FieldSpec& {
        return row(fields, member, {.key = key, .label = label, .help = help, .presence = Presence::Optional});
    };
    line(&TitleBlock::project, "project", PRUMO_TEXT("core", "Project"),
         PRUMO_TEXT("core", "The project's name, also shown at the head of every page"));
    line(&TitleBlock::client, "client", PRUMO_TEXT("core", "Client"), PRUMO_TEXT("core", "Who the memorial is for"));
    line(&TitleBlock::engineer, "engineer", PRUMO_TEXT("core", "Engineer"),
         PRUMO_TEXT("core", "Who signs the memorial"));
    line(&TitleBlock::registration, "registration", PRUMO_TEXT("core", "Registration"),
         PRUMO_TEXT("core", "The engineer's professional registration"));
    line(&TitleBlock::filing, "filing", PRUMO_TEXT("core", "Filing no."),
         PRUMO_TEXT("core", "The number under which responsibility for the design is filed, such as Brazil's ART"));
    line(&TitleBlock::revision, "revision", PRUMO_TEXT("core", "Revision"),
         PRUMO_TEXT("core", "The memorial's revision, shown at the foot of every page"));
    line(&TitleBlock::date, "date", PRUMO_TEXT("core", "Date"),
         PRUMO_TEXT("core", "The date of issue, printed as you type it"));
    line(&TitleBlock::logoBase64, "logo_base64", PRUMO_TEXT("core", "Logo"), {}).shown.inForm = false;
}

void addRows(Fields<Rates>& fields) {
    const auto rate = [&](double Rates::* member, const char* key, Text label, Text help) {
        row(fields, member, {.key = key, .label = label, .help = help});
    };
    rate(&Rates::concretePrice, "concrete_price_per_m3", PRUMO_TEXT("core", "Price of concrete"),
         PRUMO_TEXT("core", "Of a cubic metre of C30, in your currency"));
    rate(&Rates::concretePricePerMpa, "concrete_price_per_m3_mpa", PRUMO_TEXT("core", "Price of strength"),
         PRUMO_TEXT("core", "What each MPa above 30 adds to the price of a cubic metre"));
    rate(&Rates::steelPrice, "steel_price_per_kg", PRUMO_TEXT("core", "Price of steel"),
         PRUMO_TEXT("core", "Of a kilogram, cut, bent and fixed"));
    rate(&Rates::formworkPrice, "formwork_price_per_m2", PRUMO_TEXT("core", "Price of formwork"),
         PRUMO_TEXT("core", "Of a square metre"));
    rate(&Rates::concreteCarbon, "concrete_co2e_kg_per_m3", PRUMO_TEXT("core", "Carbon of concrete"),
         PRUMO_TEXT("core", "Embodied in a cubic metre of C30, in kg CO₂e"));
    rate(&Rates::concreteCarbonPerMpa, "concrete_co2e_kg_per_m3_mpa", PRUMO_TEXT("core", "Carbon of strength"),
         PRUMO_TEXT("core", "What each MPa above 30 adds to a cubic metre, in kg CO₂e"));
    rate(&Rates::steelCarbon, "steel_co2e_kg_per_kg", PRUMO_TEXT("core", "Carbon of steel"),
         PRUMO_TEXT("core", "Embodied in a kilogram, in kg CO₂e"));
}

void addRows(Fields<DesignCriteria>& fields) {
    constexpr FieldSpec::Measure labour{Dimension::Mass, 0.0, 1000.0};
    const auto usually = [](Field<DesignCriteria>& field, double value) {
        field.fallback = [value](const DesignCriteria&) { return value; };
    };
    row(fields, &DesignCriteria::tieSpacingStep,
        {.key = "tie_spacing_step_mm",
         .label = PRUMO_TEXT("core", "Step of the ties' spacing"),
         .help = PRUMO_TEXT("core", "Ties are spaced at a multiple of it; a spiral's pitch is not"),
         .ifEmpty = PRUMO_TEXT("core", "by code"),
         .measure = {Dimension::Length, 1.0, 1000.0}});
    row(fields, &DesignCriteria::leastClearSpacing,
        {.key = "least_clear_spacing_mm",
         .label = PRUMO_TEXT("core", "Least clear spacing"),
         .help = PRUMO_TEXT("core", "Between any two bars, where the code asks for less"),
         .ifEmpty = PRUMO_TEXT("core", "by code"),
         .measure = {Dimension::Length, 0.0, 1000.0}});
    usually(row(fields, &DesignCriteria::largestUtilisation,
                {.key = "largest_utilisation",
                 .label = PRUMO_TEXT("core", "Largest utilisation"),
                 .help = PRUMO_TEXT("core", "Of strength; below 1, a design keeps a reserve"),
                 .measure = {Dimension::None, 0.1, 1.0}}),
            1.0);
    row(fields, &DesignCriteria::equalFaces,
        {.key = "equal_faces",
         .label = PRUMO_TEXT("core", "Equal faces"),
         .help = PRUMO_TEXT("core", "As many bars on each of a rectangle's four faces, so that a cage cannot be "
                                    "set the wrong way round"),
         .presence = Presence::Optional});
    usually(row(fields, &DesignCriteria::labourPerBar,
                {.key = "labour_per_bar_kg",
                 .label = PRUMO_TEXT("core", "Labour for a bar"),
                 .help = PRUMO_TEXT("core", "The mass of steel that costs as much as cutting and fixing one bar"),
                 .measure = labour}),
            DesignCriteria::usualLabourPerBar);
    usually(row(fields, &DesignCriteria::labourPerTie,
                {.key = "labour_per_tie_kg",
                 .label = PRUMO_TEXT("core", "Labour for a tie"),
                 .help = PRUMO_TEXT("core",
                                    "The mass of steel that costs as much as bending and fixing one tie or cross-tie"),
                 .measure = labour}),
            DesignCriteria::usualLabourPerTie);
    usually(row(fields, &DesignCriteria::sharingPremium,
                {.key = "sharing_premium",
                 .label = PRUMO_TEXT("core", "Extra steel for a shared detail"),
                 .help = PRUMO_TEXT("core", "Lines are offered one detail if it takes no more than this"),
                 .measure = {Dimension::Percent, 0.0, 1.0}}),
            DesignCriteria::usualSharingPremium);
}

} // namespace prumo::field_rows
