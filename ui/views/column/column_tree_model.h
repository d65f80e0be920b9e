#pragma once

#include "ui/kit/document/results.h"

#include <QAbstractItemModel>

#include <unordered_map>

namespace prumo::ui {

/// The project's columns under their lines, each with its verdict; a line has the worst of its columns. Editing a
/// column's name is an undo step.
class ColumnTreeModel final : public QAbstractItemModel {
    Q_OBJECT
public:
    /// "PASS 0.87" or "FAIL: Detailing"; the same without the word that the icon repeats; and their colour.
    enum Role { HeadlineRole = Qt::UserRole, BriefRole, VerdictColourRole };

    ColumnTreeModel(Document& document, Results& results, QObject* parent);

    /// 0 for a line.
    [[nodiscard]] ColumnId idAt(const QModelIndex& index) const;
    [[nodiscard]] ColumnId worstUnder(const QModelIndex& line) const { return worstOf(m_branches.at(line.row())); }
    /// Invalid for an unknown id.
    [[nodiscard]] QModelIndex indexOf(ColumnId id) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& index) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 1; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    /// A line, or one column that is in none.
    struct Branch {
        std::string line;
        std::vector<ColumnId> ids;

        bool operator==(const Branch&) const = default;
    };

    void readColumns();
    void refreshRow(ColumnId id);
    /// Among those that pass, one that rests on an assumption comes first, unless the number alone is asked for.
    [[nodiscard]] ColumnId worstOf(const Branch& branch, bool byNumber = false) const;
    [[nodiscard]] QVariant verdictData(ColumnId id, int role) const;
    [[nodiscard]] QString summary(const Column& column) const;

    Document& m_document;
    Results& m_results;
    std::vector<Branch> m_branches;
    std::unordered_map<ColumnId, std::pair<int, int>> m_places; ///< its branch, and its place there
};

} // namespace prumo::ui
