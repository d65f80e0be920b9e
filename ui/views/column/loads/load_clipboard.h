#pragma once

#include "core/project/import/force_import.h"
#include "core/project/import/pasted_loads.h"
#include "ui/kit/document/document.h"

#include <QModelIndex>

class QMimeData;

namespace prumo::ui {

class NoticeBar;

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

/// Pastes into the current column's loads as one undo step, and says what it did or why it did nothing.
class LoadPaster final : public QObject {
    Q_OBJECT
public:
    LoadPaster(Document& document, NoticeBar& notice);

    /// One column of numbers goes down from `cell`, if that holds a number. Anything else is added as whole loads.
    void paste(const QModelIndex& cell);
    void replaceAll();

private:
    /// Runs `read(clipboard, decimalMark)`, again with the user's answer if a number was ambiguous.
    void withClipboard(const std::function<void(const QMimeData&, char)>& read);
    /// 0 if the user cancels.
    [[nodiscard]] char askDecimalMark(const QString& cause);
    /// Nothing if the user is asked a question and cancels.
    [[nodiscard]] std::optional<ImportedForces> readLoads(const QMimeData& data, char decimalMark);
    void pasteLoads(const QMimeData& data, char decimalMark, bool replace);
    void pasteNumbers(const QString& text, char decimalMark, const QModelIndex& cell);

    Document& m_document;
    NoticeBar& m_notice;
};

} // namespace prumo::ui
