#include "core/codes/aci318/terms.h"

namespace prumo::aci318 {

void addOwnTerms(CodeInfo& info, const Edition& edition) {
    info.terms.words = {
        {"Design", PRUMO_TEXT("core", "Factored")},
        {"Permanent", PRUMO_TEXT("core", "Dead")},
        {"Design load", PRUMO_TEXT("core", "Factored load")},
        {"Permanent load", PRUMO_TEXT("core", "Dead load")},
        {"Concrete, fck", PRUMO_TEXT("core", "Concrete, f′c")},
        {"Concrete strength, fck", PRUMO_TEXT("core", "Concrete strength, f′c")},
        {"Strength fck", PRUMO_TEXT("core", "Strength f′c")},
        {"Range of fck", PRUMO_TEXT("core", "Range of f′c")},
        {"Steel, fyk", PRUMO_TEXT("core", "Steel, fy")},
        {"Steel strength, fyk", PRUMO_TEXT("core", "Steel strength, fy")},
        {"Characteristic, or specified, compressive strength of the concrete",
         PRUMO_TEXT("core", "Specified compressive strength of the concrete")},
        {"Characteristic, or specified, yield strength of the bars",
         PRUMO_TEXT("core", "Specified yield strength of the bars")},
        {"The ties' characteristic yield strength", PRUMO_TEXT("core", "The ties' specified yield strength")},
        {"le, about {axis}", PRUMO_TEXT("core", "klu, about {axis}")},
        {"Braced le, about {axis}", PRUMO_TEXT("core", "Braced klu, about {axis}")},
        {"Slenderness λ", PRUMO_TEXT("core", "Slenderness klu/r")},
        {"Concrete area", PRUMO_TEXT("core", "Gross area")},
        {"Imperfection", PRUMO_TEXT("core", "To the minimum")},
        {"Imperfections and minimum moments", PRUMO_TEXT("core", "Minimum moment")},
        {"Eccentricities and slenderness", PRUMO_TEXT("core", "Slenderness")},
        {"Design moments", PRUMO_TEXT("core", "Factored moments")},
        {"Calculation memorial", PRUMO_TEXT("core", "Calculation report")},
        {"Registration", PRUMO_TEXT("core", "License")},
        {"Largest design shear along the member", PRUMO_TEXT("core", "Largest factored shear along the member")},
        {"Resistance", PRUMO_TEXT("core", "Design strength")},
        {"Resistance, at the axial cap", PRUMO_TEXT("core", "Design strength, at the axial cap")},
        {"Sum", PRUMO_TEXT("core", "Sum: nominal strength")},
        {"Demand", PRUMO_TEXT("core", "Factored load")},
        {"Shear against the resistance", PRUMO_TEXT("core", "Shear against the design strength")},
        {"Shear against crushing of the struts", PRUMO_TEXT("core", "Shear against the limit on the section's size")},
        {"A design load is already factored. The other kinds are characteristic, and the code combines them",
         PRUMO_TEXT(
             "core",
             "A factored load is checked as it stands. The other kinds are service loads, and the code combines them")},
        {"The share of a design load that lasts, from 0 to 1",
         PRUMO_TEXT("core", "The share of a factored load that is sustained, from 0 to 1")},
        {"The use of the floor, which picks the combination factors ψ",
         PRUMO_TEXT("core", "The use of the floor: roof live load is Lr, and storage is partly sustained")},
        {"With no compression there are no imperfections or second-order effects.",
         PRUMO_TEXT("core", "With no compression there are no second-order effects.")},
        {"The section alone is checked: no imperfections, minimum moments or second-order effects.",
         PRUMO_TEXT("core", "The section alone is checked: no minimum moment or second-order effects.")},
        {"The largest design moment about {axis}, with imperfections and second-order effects",
         PRUMO_TEXT("core", "The largest factored moment about {axis}, with the minimum and second-order effects")},
        {"A design load such as {load} is checked alone. It is not factored, and the characteristic loads are not "
         "added to it.",
         PRUMO_TEXT("core", "A factored load such as {load} is checked alone, with no further factor. The service "
                            "loads are not added to it.")},
        {"A design load that gives no sway moments about {axis}, such as {load}, has all its end moments magnified as "
         "sway moments.",
         PRUMO_TEXT("core", "A factored load that gives no sway moments about {axis}, such as {load}, has all its end "
                            "moments magnified as sway moments.")},
        {"{load} is marked as reversible, but a design load is checked only as it stands. Add the reversed load too.",
         PRUMO_TEXT("core", "{load} is marked as reversible, but a factored load is checked only as it stands. Add the "
                            "reversed load too.")},
        {"{load} is named like an unfactored case, but it is a design load, which is checked alone and with no factor. "
         "Give it its kind, or another name.",
         PRUMO_TEXT("core", "{load} is named like a service load, but it is marked as factored, so it is checked alone "
                            "and with no factor. Give it its kind, or another name.")},
        {"Factored first-order forces, with the share of each that is sustained. The name of a combination of "
         "characteristic loads gives their factors.",
         PRUMO_TEXT("core", "Factored first-order forces, with the share of each that is sustained. The name of a "
                            "combination of service loads gives their factors.")},
        {"Results, with the largest design moment about each axis along the member.",
         PRUMO_TEXT("core", "Results, with the largest factored moment about each axis along the member.")},
        {"Each end is checked with its own two moments. An imperfection or minimum moment acts about one axis at a "
         "time, in the worse sense. In tension there are no imperfections or second-order effects.",
         PRUMO_TEXT("core", "Each end is checked with its own two moments. The minimum moment acts about one axis at a "
                            "time, in the worse sense. In tension there are no second-order effects.")},
        {"N/capacity", PRUMO_TEXT("core", "P/capacity")},
        {"How to read this memorial", PRUMO_TEXT("core", "How to read this report")},
        {"D: steel at 5 ‰", PRUMO_TEXT("core", "D: steel at a strain of 0.005")},
        {"At N = {n}.", PRUMO_TEXT("core", "At P = {n}.")},
        {"At N = {n}, for {load} alone.", PRUMO_TEXT("core", "At P = {n}, for {load} alone.")},
        {"N = {n}; Mx = {mx}; My = {my}", PRUMO_TEXT("core", "P = {n}; Mx = {mx}; My = {my}")},
        {"Strength law, N = {n}", PRUMO_TEXT("core", "Strength law, P = {n}")},
        {"Deformation law, N = {n}", PRUMO_TEXT("core", "Deformation law, P = {n}")},
        {"{station}, with the imperfection about {axis}",
         PRUMO_TEXT("core", "{station}, with the minimum moment about {axis}")}};
    info.terms.words.emplace("N", Text{"P"});
    info.terms.words.insert({{"G", Text{"D"}}, {"Q", Text{"L"}}, {"ULS", Text{"LC"}}});
    info.terms.symbols = {{"f_{ck}", "f′_c"},
                          {"f_{yk}", "f_y"},
                          {"A_c", "A_g"},
                          {"ω_{ef}", "ω_{prov}"},
                          {"A_{s,calc}", "A_{st,calc}"},
                          {"A_{s,req}", "A_{st,req}"},
                          {"A_{s,lim}", "A_{st,lim}"},
                          {"A_{s,min}", "A_{st,min}"},
                          {"A_s", "A_{st}"},
                          {"A_{sl}", "A_s"},
                          {"A_{s,inf}", "A_{st,below}"},
                          {"p_{inf}", "p_{below}"},
                          {"ρ", "ρ_g"},
                          {"Ø", "d_b"},
                          {"Ø_{min}", "d_{b,min}"},
                          {"Ø_{max}", "d_{b,max}"},
                          {"Ø_t", "d_{tie}"},
                          {"d_g", "d_{agg}"},
                          {"c_t", "c_c"},
                          {"σs", "fs"},
                          {"σc", "fc"},
                          {"εs", "εt"},
                          {"c_l", "c_{bar}"},
                          {"N", "P"},
                          {"N_d", "N_u"},
                          {"N_{d,max}", "P_{u,max}"},
                          {"N_{Sd}", "P_u"},
                          {"N_{Rd}", "φP_n"},
                          {"M_{Sd,x}", "M_{ux}"},
                          {"M_{Sd,y}", "M_{uy}"},
                          {"M_{Rd,x}", "φM_{nx}"},
                          {"M_{Rd,y}", "φM_{ny}"},
                          {"M_{Sd}/M_{Rd}", "M_u/φM_n"},
                          {"M_{sup}", "M_{top}"},
                          {"M_{inf}", "M_{bot}"},
                          {"V_d", "V_u"},
                          {"a_{sw}", "(A_v/s)"},
                          {"a_{v,min}", "(A_v/s)_{min}"},
                          {"λ", "(kl_u/r)"},
                          {"λ_{lim}", "(kl_u/r)_{lim}"},
                          {"l_e", "kl_u"},
                          {"l_0", "l_s"},
                          {"l_{0,ef}", "l_{s,prov}"},
                          {"σ", "f"},
                          {"σ_c", "f_c"},
                          {"σ_{ct}", "f_t"},
                          {"ε_{c2}", "ε_0"},
                          {"I_c", "I_g"}};
    info.concreteClasses = {{"3000 psi", 3000.0 * unit::psi},   {"4000 psi", 4000.0 * unit::psi},
                            {"5000 psi", 5000.0 * unit::psi},   {"6000 psi", 6000.0 * unit::psi},
                            {"7000 psi", 7000.0 * unit::psi},   {"8000 psi", 8000.0 * unit::psi},
                            {"10000 psi", 10000.0 * unit::psi}, {"12000 psi", 12000.0 * unit::psi}};
    info.steelGrades = {{"Grade 40", 40.0 * unit::ksi}, {"Grade 60", 60.0 * unit::ksi},
                        {"Grade 420", 420.0},           {"Grade 550", 550.0},
                        {"Grade 80", 80.0 * unit::ksi}, {"Grade 100", 100.0 * unit::ksi}};
    info.standards = {PRUMO_TEXT("core", "{code}, Building Code Requirements for Structural Concrete"),
                      edition.knowsStrengthLevelSnow
                          ? PRUMO_TEXT("core", "ASCE 7-22, through the load combinations of Table 5.3.1")
                          : PRUMO_TEXT("core", "ASCE 7, through the load combinations of Table 5.3.1"),
                      PRUMO_TEXT("core", "ASTM A615, sizes and grades of bars")};
}

} // namespace prumo::aci318
