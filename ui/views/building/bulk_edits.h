#pragma once

#include "ui/kit/document/document.h"

#include <QCoreApplication>

namespace prumo::ui {

/// Edits of several columns, each of which is one undo step.
class BulkEdits {
    Q_DECLARE_TR_FUNCTIONS(BulkEdits)
public:
    /// `ids` are those of columns in the document, at least one.
    BulkEdits(Document& document, std::vector<ColumnId> ids) : m_document(document), m_ids(std::move(ids)) {}

    void change(const QString& text, const std::function<void(Column&)>& edit) const;
    /// Puts each copy after its original, and gives the copies' ids; none if the edit is refused.
    [[nodiscard]] std::vector<ColumnId> duplicate() const;
    void remove() const;
    /// Fills {name}, {line}, {storey}, and {n}, which counts from 1.
    void rename(const QString& pattern) const;
    /// They take the section of the group if it exists, and otherwise that of the one with the most steel. Gives the
    /// reason if they cannot.
    [[nodiscard]] QString group(const QString& name) const;
    void ungroup() const;

    /// The first of G1, G2… that no group is called.
    [[nodiscard]] QString freshGroupName() const;

private:
    Document& m_document;
    std::vector<ColumnId> m_ids;
};

} // namespace prumo::ui
