#pragma once

#include "core/io/loads/pasted_loads.h"
#include "ui/window/document/document.h"

class QMimeData;

namespace prumo::ui {

/// These loads as a table with headings in the display units, for a spreadsheet; and exactly, for Prumo itself, with
/// the current column's doubts about them.
[[nodiscard]] std::unique_ptr<QMimeData> loadsAsMimeData(const std::vector<Load>& loads, const Document& document);

/// The loads that Prumo itself copied, if it did. Throws InputError.
[[nodiscard]] std::optional<ImportedMember> exactLoadsOf(const QMimeData& data);

/// Whether the text is one column of numbers, which a paste writes down a column of the table.
[[nodiscard]] bool isColumnOfNumbers(const QString& text);
/// One value for each line, none for an empty one. Throws InputError, naming `field`.
[[nodiscard]] std::vector<std::optional<double>> numbersFromColumn(const QString& text, const QString& field,
                                                                   char decimalMark);

} // namespace prumo::ui
