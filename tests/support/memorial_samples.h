#pragma once

#include "core/model/column.h"

#include <QString>

namespace prumo::testing {

/// "P1": a slender 400 × 250 mm corner column with ties, laps and characteristic loads. It passes under NBR 6118.
[[nodiscard]] Column cornerColumn(std::string_view code = "nbr6118-2023", Method method = Method::Auto);

/// That column and others that take the rules' other branches: a cantilever, a sway frame, a circle, an L, high
/// strength, tension, transverse load, too much load, and no load.
[[nodiscard]] std::vector<Column> variedColumns(std::string_view code, Method method);

/// Columns with a fire that take each of its rules: the formula, each table, a broken limit, and the advanced method
/// passing and failing.
[[nodiscard]] std::vector<Column> columnsInFire(std::string_view code);

/// What poppler's pdftotext reads in a file, with single spaces and plain minus signs. Throws if it cannot run.
[[nodiscard]] QString textOfPdf(const std::string& path);

} // namespace prumo::testing
