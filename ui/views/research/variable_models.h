#pragma once

#include "core/studies/reliability/reliability.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace prumo::ui {

class Document;

/// A table of the current column's reliability settings, each edit of which is an undo step. An emptied cell returns
/// to its default, and a changed one is bold.
class ReliabilityModel : public QAbstractTableModel {
    Q_OBJECT
public:
    ReliabilityModel(Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document) {}

    /// With no variables the table is blank.
    void display(std::optional<ColumnVariables> variables, std::optional<DesignPoint> point);
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;

signals:
    void refused(const QString& reason);

protected:
    /// Passes on a typed number, or nothing for an empty cell. Other text is refused.
    bool editWithNumber(const QVariant& typed, const QString& step,
                        const std::function<void(ReliabilitySettings&, std::optional<double>)>& change);
    [[nodiscard]] const ReliabilitySettings& settings() const;
    [[nodiscard]] static QVariant fontFor(bool changed);

    Document& m_document;
    std::optional<ColumnVariables> m_variables;
    std::optional<DesignPoint> m_point;
};

class CorrelationsModel final : public ReliabilityModel {
    Q_OBJECT
public:
    using ReliabilityModel::ReliabilityModel;

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
};

class VariablesModel final : public ReliabilityModel {
    Q_OBJECT
public:
    enum Field : std::uint8_t { NameField, DistributionField, MeanField, ScatterField, DesignPointField, FieldCount };

    using ReliabilityModel::ReliabilityModel;

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    [[nodiscard]] std::optional<Quantity> quantityAt(const QModelIndex& index) const;
    [[nodiscard]] bool isChanged(const QModelIndex& index) const;
};

/// Edits a distribution in a list.
class DistributionDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
};

} // namespace prumo::ui
