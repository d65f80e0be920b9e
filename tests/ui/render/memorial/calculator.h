#pragma once

#include <QString>

namespace prumo::testing {

/// Works out printed arithmetic, such as "1400 kN · (15 mm + 0.03 · 20 cm)", as a checker would. It shares nothing with
/// the printer, its table of units included. The answer is in units in which a newton and a millimetre measure as
/// given. Throws for text that it cannot read.
[[nodiscard]] double calculate(const QString& text, double newton = 1.0, double millimetre = 1.0);

/// Half of the last digit of a printed number, in N and mm.
[[nodiscard]] double roundingOf(const QString& number);

} // namespace prumo::testing
