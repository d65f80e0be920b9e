#pragma once

#include <string>
#include <string_view>

namespace prumo::testing {

/// A 40 × 20 cm column with four bars that passes, written by hand as a user would.
inline constexpr std::string_view sampleProjectText = R"({"format": "prumo", "version": 1,
 "columns": [{
  "name": "P1", "code": "nbr6118-2023", "method": "auto",
  "section": {"shape": "rectangle", "b_mm": 400, "h_mm": 200,
   "bars": [{"x_mm": -160, "y_mm": -60, "d_mm": 16}, {"x_mm": 160, "y_mm": -60, "d_mm": 16},
            {"x_mm": -160, "y_mm": 60, "d_mm": 16}, {"x_mm": 160, "y_mm": 60, "d_mm": 16}]},
  "concrete": {"fck_mpa": 30}, "steel": {"fyk_mpa": 500},
  "member": {"support": "braced", "length_mm": 2800},
  "loads": [{"name": "ULS 1", "kind": "design", "n_kn": 700,
             "mx_top_knm": 1.1, "mx_bottom_knm": 0, "my_top_knm": 0, "my_bottom_knm": -2.5}]}]})";

/// The text with its first `from` replaced. Throws if there is none.
[[nodiscard]] inline std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    return std::string(text).replace(text.find(from), from.size(), to);
}

} // namespace prumo::testing
