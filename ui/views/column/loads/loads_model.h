#pragma once

#include "ui/kit/document/document.h"
#include "ui/views/column/loads/load_fields.h"

#include <QAbstractTableModel>

namespace prumo::ui {

/// The current column's loads, one in each row, with the columns of `loadFields()`. An entry is an undo step.
class LoadsModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    /// A Choice's labels, as a QStringList.
    static constexpr int choicesRole = Qt::UserRole;
    static constexpr int isDefaultRole = Qt::UserRole + 1;

    LoadsModel(Document& document, QObject* parent);

    [[nodiscard]] const std::vector<Load>& loads() const { return m_loads; }
    [[nodiscard]] const std::vector<LoadField>& fields() const { return m_fields; }
    /// −1 for none.
    [[nodiscard]] int rowOf(std::optional<LoadId> load) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// What was typed changed nothing, for this reason.
    void refused(const QString& reason);

private:
    void follow();
    [[nodiscard]] bool isInUse(const QModelIndex& index) const;
    /// Where an imported load came from, and whether it has been edited; empty for any other.
    [[nodiscard]] static QString sourceOf(const Load& load);
    [[nodiscard]] QString text(const LoadField& field, const QVariant& value) const;

    Document& m_document;
    std::vector<LoadField> m_fields = loadFields(m_document.wording());
    ColumnId m_column = 0;
    std::vector<Load> m_loads; ///< as last shown, so that a drag repaints one row
};

} // namespace prumo::ui
