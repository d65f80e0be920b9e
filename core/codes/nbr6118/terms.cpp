#include "core/codes/nbr6118/terms.h"

namespace prumo::nbr6118 {

void addOwnTerms(CodeInfo& info) {
    info.terms.words = {
        {"How long the column must stand in the standard fire, from 15 to 240 minutes. Left empty, fire is not checked",
         PRUMO_TEXT("core", "How long the column must stand in the standard fire (TRRF), from 15 to 240 minutes. Left "
                            "empty, fire is not checked. "
                            "For heights up to 6, 12, 23 and 30 m and above, NBR 14432 asks: homes 30, 30, 60, 90, "
                            "120; offices 30, 60, 60, 90, 120; shops 60, 60, 60, 90, 120. "
                            "The state fire brigade's rules prevail")},
        {"Exposure", PRUMO_TEXT("core", "Exposure class")},
        {"Axial force that acts with it", PRUMO_TEXT("core", "Axial force that acts with it, without γn")},
        {"{standard}, design for earthquakes",
         PRUMO_TEXT("core", "ABNT {standard}, design of earthquake-resistant structures, for its combinations alone")},
        {"The earthquake, E, is combined with the other loads by these factors.",
         PRUMO_TEXT(
             "core",
             "By NBR 15421 5.4 the earthquake is an exceptional action: expression 1 is 1.2·G + Q + E, and expression "
             "2 is G + Q + E. The variable loads enter whole, with no ψ, which is on the safe side.")},
        {"Registration", Text{"CREA"}},
        {"Filing no.", Text{"ART"}}};
    info.terms.symbols = {{"V_d", "V_{Sd}"},           {"A_{s,req}", "A_{s,nec}"}, {"A_l", "A_{sl}"},
                          {"A_{l,min}", "A_{sl,min}"}, {"V_x", "V_{Sd,x}"},        {"V_y", "V_{Sd,y}"},
                          {"V_{max}", "V_{Rd2}"},      {"V_{max,x}", "V_{Rd2,x}"}, {"V_{max,y}", "V_{Rd2,y}"},
                          {"a_{s,T}", "(A_{90}/s)"}};
    info.concreteClasses = {{"C20", 20.0}, {"C25", 25.0}, {"C30", 30.0}, {"C35", 35.0}, {"C40", 40.0}, {"C45", 45.0},
                            {"C50", 50.0}, {"C55", 55.0}, {"C60", 60.0}, {"C70", 70.0}, {"C80", 80.0}, {"C90", 90.0}};
    info.steelGrades = {{"CA-25", 250.0}, {"CA-50", 500.0}, {"CA-60", 600.0}};
    info.standards = {
        PRUMO_TEXT("core", "ABNT {code}, design of concrete structures"),
        PRUMO_TEXT("core", "ABNT NBR 8681, actions and safety of structures, through the factors of chapter 11"),
        PRUMO_TEXT("core", "ABNT NBR 7480, steel for reinforcement")};
}

} // namespace prumo::nbr6118
