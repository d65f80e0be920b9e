#include "core/codes/en1992/annexes.h"

namespace prumo::en1992 {

std::span<const Annex> annexes() {
    static const std::array all{
        Annex{{"recommended", PRUMO_TEXT("core", "Recommended values")}},
        Annex{.choice = {"uk",
                         PRUMO_TEXT("core", "United Kingdom"),
                         {{"alpha_cc", 0.85}, {"en_least_bar_mm", 12.0}, {"en_xi", 0.925}, {"en_psi0_wind", 0.5}}},
              .otherRules = PRUMO_TEXT(
                  "core", "Shear takes fck as at most 50 MPa, and cot θ = 1 in tension. Roofs have ψ0 = 0.7."),
              .roofPsi0 = 0.7,
              .largestStrengthInShear = 50.0,
              .steepStrutsInTension = true,
              .hasOwnDurability = true},
        Annex{.choice = {"es",
                         PRUMO_TEXT("core", "Spain"),
                         {{"alpha_cc", 1.0},
                          {"en_least_bar_mm", 12.0},
                          {"en_least_steel_ratio", 0.004},
                          {"en_tie_spacing_in_bars", 15.0},
                          {"en_largest_tie_spacing_mm", 300.0},
                          {"en_largest_cot_theta", 2.0}}},
              .otherRules = PRUMO_TEXT(
                  "core", "It is Anejo 19 of the Código Estructural. The least steel takes fyd as at most 400 MPa."),
              .largestYieldInLeastSteel = 400.0,
              .hasOwnDurability = true},
        Annex{.choice = {"nl",
                         PRUMO_TEXT("core", "Netherlands"),
                         {{"alpha_cc", 1.0},
                          {"en_combination", std::string("6.10ab")},
                          {"en_xi", 0.89},
                          {"gamma_g_favourable", 0.9},
                          {"en_psi0_wind", 0.0},
                          {"en_psi0_snow", 0.0},
                          {"en_cover_deviation_mm", 5.0}}},
              .otherRules = PRUMO_TEXT("core", "It is for CC2. ψ0 is 0.4 for homes, 0.5 for offices and 0.6 for "
                                               "assembly and shops. XD3 and XS3 need a least cover of 40 mm."),
              .livePsi0 = Annex::LivePsi0{0.4, 0.5, 0.6},
              .largestDurabilityCover = 40.0},
    };
    return all;
}

} // namespace prumo::en1992
