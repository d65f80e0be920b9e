#pragma once

#include "ui/kit/document/results.h"

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>

namespace prumo::ui {

/// A row for each column of the project. Its name, line and storey can be typed in.
class BuildingModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Field : std::uint8_t {
        Name,
        Line,
        Level,
        Group,
        Size,
        Bars,
        Judgement,
        Utilisation,
        InFire,
        Governing,
        NotChecked,
        FieldCount,
    };
    /// The worst first.
    enum class Standing : std::uint8_t { BadInput, Fails, OutOfScope, NeedsInput, Unchecked, Passes };

    BuildingModel(Document& document, Results& results, QObject* parent);

    /// Null while the model has yet to hear that the column has gone.
    [[nodiscard]] const Column* columnAt(int row) const { return m_document.column(m_ids.at(row)); }
    /// Invalid for an unknown id.
    [[nodiscard]] QModelIndex indexOf(ColumnId id) const;
    [[nodiscard]] Standing standing(int row) const;
    /// Without one, `InFire` is blank in every row.
    [[nodiscard]] bool hasAnyFire() const;
    [[nodiscard]] QString text(int row, int field) const;
    /// "Seismic: FAIL", for each check that does not pass.
    [[nodiscard]] QStringList unmetChecks(int row) const;
    [[nodiscard]] bool sortsBefore(int row, int other, int field) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    /// Null unless it is up to date.
    [[nodiscard]] std::shared_ptr<const Outcome> outcomeAt(int row) const;
    [[nodiscard]] QString resultText(const Outcome& outcome, int field) const;
    [[nodiscard]] const FireResult* fireAt(int row) const;
    [[nodiscard]] QString tip(int row, int field) const;
    [[nodiscard]] double numberToSort(int row, int field) const;
    void readColumns();
    void refreshRow(ColumnId id);
    void refreshAll();

    Document& m_document;
    Results& m_results;
    std::vector<ColumnId> m_ids;
};

/// Sorts the building's list, and keeps the rows that meet every criterion.
class BuildingFilter final : public QSortFilterProxyModel {
public:
    enum class Verdicts : std::uint8_t { Any, NotPassing, Passing };

    struct Criteria {
        QStringList words; ///< each must be in the row or name a check that it does not pass, in any letter case
        Verdicts verdicts = Verdicts::Any;
        std::optional<std::string> storey;
    };

    BuildingFilter(BuildingModel& model, QObject* parent);

    void setCriteria(Criteria criteria);

protected:
    [[nodiscard]] bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    [[nodiscard]] bool lessThan(const QModelIndex& one, const QModelIndex& other) const override;

private:
    const BuildingModel& m_model;
    Criteria m_criteria;
};

} // namespace prumo::ui
