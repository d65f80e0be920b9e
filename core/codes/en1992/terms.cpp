#include "core/codes/en1992/terms.h"

namespace prumo::en1992 {

void addOwnTerms(CodeInfo& info, const Edition& edition) {
    info.terms.words = {
        {"le, about {axis}", PRUMO_TEXT("core", "l0, about {axis}")},
        {"Braced le, about {axis}", PRUMO_TEXT("core", "Braced l0, about {axis}")},
        {"Bow over le", PRUMO_TEXT("core", "Bow over l0")},
        {"Exposure", PRUMO_TEXT("core", "Exposure class")},
        {"γg, unfavourable", PRUMO_TEXT("core", "γG, unfavourable")},
        {"γg, favourable", PRUMO_TEXT("core", "γG, favourable")},
        {"γq, variable", PRUMO_TEXT("core", "γQ, variable")},
        {"Live", PRUMO_TEXT("core", "Imposed")},
        {"Frame", PRUMO_TEXT("core", "Ductility class")},
        {"Seismic frame", PRUMO_TEXT("core", "Ductility class")},
        {"Ordinary frame", Text{"DCL"}},
        {"Intermediate frame", Text{"DCM"}},
        {"Special frame", Text{"DCH"}},
        {"Gravity column", PRUMO_TEXT("core", "Secondary column")},
        {"no frame is chosen", PRUMO_TEXT("core", "no ductility class is chosen")},
        {"No seismic frame is chosen, so ductile detailing is not checked.",
         PRUMO_TEXT("core", "No ductility class is chosen, so ductile detailing is not checked.")},
        {"Length of each end zone", PRUMO_TEXT("core", "Length of each end zone, or critical region")},
        {"{standard}, design for earthquakes",
         PRUMO_TEXT("core", "{standard}, Eurocode 8: design of structures for earthquake resistance")},
        {"The earthquake, E, is combined with the other loads by these factors.",
         PRUMO_TEXT("core", "By EN 1990 6.12b, the seismic combination is G + Σψ_2·Q + A_{Ed}, with the ordinary "
                            "factors on the materials (EN 1998-1 5.2.4). Each load takes these factors.")},
        {"How to read this memorial", PRUMO_TEXT("core", "How to read this report")},
        {"Calculation memorial", PRUMO_TEXT("core", "Calculation report")}};
    info.terms.symbols = {{"l_e", "l_0"},
                          {"ω_{ef}", "ω_{prov}"},
                          {"V_d", "V_{Ed}"},
                          {"N_d", "N_{Ed}"},
                          {"N_{d,max}", "N_{Ed,max}"},
                          {"N_{Sd}", "N_{Ed}"},
                          {"M_{Sd,x}", "M_{Ed,x}"},
                          {"M_{Sd,y}", "M_{Ed,y}"},
                          {"M_{Sd}/M_{Rd}", "M_{Ed}/M_{Rd}"},
                          {"a_{sw}", "(A_{sw}/s)"},
                          {"a_{sw,min}", "(A_{sw}/s)_{min}"},
                          {"s_{ext}", "s_{end}"},
                          {"l_{ef}", "l_{cr,prov}"},
                          {"N_{min}", "N_{Ed,E,min}"},
                          {"N_{max}", "N_{Ed,E,max}"},
                          {"V_{d,max}", "V_{Ed,max}"},
                          {"h_x", "b_{i,max}"},
                          {"M_{c,min}", "M_{Rc,min}"},
                          {"M_{c,2}", "M_{Rc,2}"},
                          {"ΣM_b", "ΣM_{Rb}"},
                          {"T_d", "T_{Ed}"},
                          {"A_l", "ΣA_{sl}"},
                          {"V_x", "V_{Ed,x}"},
                          {"V_y", "V_{Ed,y}"},
                          {"V_c", "V_{Rd,c}"},
                          {"V_{c,x}", "V_{Rd,c,x}"},
                          {"V_{c,y}", "V_{Rd,c,y}"},
                          {"V_{max}", "V_{Rd,max}"},
                          {"V_{max,x}", "V_{Rd,max,x}"},
                          {"V_{max,y}", "V_{Rd,max,y}"},
                          {"a_{s,T}", "(A_t/s)_{req}"},
                          {"a_{s,1}", "(A_t/s)"},
                          {"a_{sw,x}", "(A_{sw}/s)_x"},
                          {"a_{sw,y}", "(A_{sw}/s)_y"},
                          {"a_{sw,V}", "(A_{sw}/s)_{req}"},
                          {"a_{sw,V,x}", "(A_{sw}/s)_{req,x}"},
                          {"a_{sw,V,y}", "(A_{sw}/s)_{req,y}"}};
    info.concreteClasses = {{"C12/15", 12.0}, {"C16/20", 16.0}, {"C20/25", 20.0}, {"C25/30", 25.0}, {"C30/37", 30.0},
                            {"C35/45", 35.0}, {"C40/50", 40.0}, {"C45/55", 45.0}, {"C50/60", 50.0}, {"C55/67", 55.0},
                            {"C60/75", 60.0}, {"C70/85", 70.0}, {"C80/95", 80.0}, {"C90/105", 90.0}};
    info.steelGrades = {{"B400", 400.0}, {"B450", 450.0}, {"B500", 500.0}, {"B550", 550.0}, {"B600", 600.0}};
    info.standards = {PRUMO_TEXT("core", "{code}, Eurocode 2: design of concrete structures"),
                      edition.isSecondGeneration ? PRUMO_TEXT("core", "EN 1990:2023, basis of structural design")
                                                 : PRUMO_TEXT("core", "EN 1990:2002, basis of structural design")};
    if (edition.isSecondGeneration) {
        info.terms.symbols.insert({{"γ_c", "γ_C"},
                                   {"γ_s", "γ_S"},
                                   {"γ_{cE}", "γ_{CE}"},
                                   {"u_{5.39}", "u_{xy}"},
                                   {"l_{0,ef}", "l_{s,prov}"},
                                   {"M_{0e}", "M_{0Ed}"},
                                   {"M_{0e,0}", "M_{0Ed,0}"}});
        info.concreteClasses.push_back({"C100/115", 100.0});
        info.steelGrades.push_back({"B700", 700.0});
    }
}

} // namespace prumo::en1992
