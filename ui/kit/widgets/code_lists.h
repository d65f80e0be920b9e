#pragma once

class QComboBox;

namespace prumo::ui {

/// Every code, family by family. An item's data is its id.
void listCodes(QComboBox& list);

/// Every system of units, as "kN, mm, MPa". An item's data is its id.
void listUnits(QComboBox& list);

} // namespace prumo::ui
