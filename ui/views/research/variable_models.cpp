#include "ui/views/research/variable_models.h"

#include "ui/kit/document/document.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/render/text/qt_wording.h"

#include <QComboBox>

namespace prumo::ui {

void ReliabilityModel::display(std::optional<ColumnVariables> variables, std::optional<DesignPoint> point) {
    m_variables = variables;
    m_point = point;
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

int ReliabilityModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(variableCount);
}

bool ReliabilityModel::editWithNumber(const QVariant& typed, const QString& step,
                                      const std::function<void(ReliabilitySettings&, std::optional<double>)>& change) {
    const TypedNumber number(typed.toString(), m_document.wording(), Dimension::None, TypedNumber::Empty::Allowed);
    if (!number.problem.isEmpty()) {
        emit refused(number.problem);
        return false;
    }
    m_document.editCurrent(step, [&](Column& column) { change(column.reliability, number.value); });
    return true;
}

const ReliabilitySettings& ReliabilityModel::settings() const {
    static const ReliabilitySettings none;
    return m_document.current() != nullptr ? m_document.current()->reliability : none;
}

QVariant ReliabilityModel::fontFor(bool changed) {
    QFont font;
    font.setBold(true);
    return changed ? font : QVariant();
}

int VariablesModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(FieldCount);
}

QVariant VariablesModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return QStringList{tr("Variable"), tr("Distribution"), tr("Mean"), tr("V or σ"), tr("Design point")}.value(
            section);
    }
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole) {
        return QStringList{tr("The random variable"), tr("The shape of its distribution"),
                           tr("It stays in proportion to the column's nominal value. Empty the cell for the default"),
                           tr("The coefficient of variation, or a dimension's standard deviation. 0 holds the variable "
                              "at its mean"),
                           tr("Its value in the most likely way of failing, by FORM")}
            .value(section);
    }
    return {};
}

Qt::ItemFlags VariablesModel::flags(const QModelIndex& index) const {
    const bool editable = m_variables && index.isValid() && m_variables->at(index.row()).nominal != 0.0 &&
                          index.column() != NameField && index.column() != DesignPointField;
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

std::optional<Quantity> VariablesModel::quantityAt(const QModelIndex& index) const {
    const ColumnVariable& variable = m_variables->at(index.row());
    if (index.column() == ScatterField) {
        return Quantity{variable.scatter, isDimension(variable.variable) ? Dimension::Length : Dimension::None};
    }
    if (index.column() == MeanField) {
        return Quantity{variable.mean(), variable.dimension};
    }
    return m_point ? std::optional(Quantity{m_point->values.at(index.row()), variable.dimension}) : std::nullopt;
}

bool VariablesModel::isChanged(const QModelIndex& index) const {
    return std::ranges::any_of(settings().variables, [&](const VariableChoice& choice) {
        return static_cast<int>(choice.variable) == index.row() &&
               ((index.column() == DistributionField && choice.distribution) ||
                (index.column() == MeanField && choice.bias) || (index.column() == ScatterField && choice.scatter));
    });
}

QVariant VariablesModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::TextAlignmentRole && index.column() >= MeanField) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role == Qt::FontRole) {
        return fontFor(isChanged(index));
    }
    if (!m_variables || (role != Qt::DisplayRole && role != Qt::EditRole)) {
        return {};
    }
    const ColumnVariable& variable = m_variables->at(index.row());
    const Wording& wording = m_document.wording();
    if (index.column() == NameField) {
        return toQt(variable.symbol) + u' ' + toQt(wording.text(namesOf(variable.variable).label));
    }
    if (index.column() == DistributionField) {
        return role == Qt::EditRole ? QVariant(static_cast<int>(variable.distribution))
                                    : toQt(wording.text(namesOf(variable.distribution).label));
    }
    std::optional<Quantity> quantity = quantityAt(index);
    if (!quantity) {
        return QStringLiteral("–");
    }
    if (role == Qt::EditRole) {
        return toQt(wording.trimmed(wording.unit(quantity->dimension).fromInternal(quantity->value), 4));
    }
    quantity->value = quantity->dimension == Dimension::Stress && quantity->value > 100.0 ? std::round(quantity->value)
                                                                                          : quantity->value;
    return toQt(wording.quantity(*quantity));
}

bool VariablesModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !m_variables || value == data(index, Qt::EditRole)) {
        return false;
    }
    const ColumnVariable variable = m_variables->at(index.row());
    const Unit unit = m_document.wording().unit(quantityAt(index).value_or(Quantity{}).dimension);
    return editWithNumber(
        value, tr("Edit a random variable"), [&](ReliabilitySettings& edited, std::optional<double> typed) {
            editVariable(edited, variable.variable, [&](VariableChoice& choice) {
                if (index.column() == DistributionField) {
                    choice.distribution = static_cast<Distribution>(value.toInt());
                } else if (index.column() == MeanField) {
                    choice.bias = typed ? std::optional(unit.toInternal(*typed) / variable.nominal) : std::nullopt;
                } else {
                    choice.scatter = typed ? std::optional(unit.toInternal(*typed)) : std::nullopt;
                }
            });
        });
}

int CorrelationsModel::columnCount(const QModelIndex& parent) const {
    return rowCount(parent);
}

QVariant CorrelationsModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role == Qt::ToolTipRole) {
        return toQt(m_document.wording().text(namesOf(static_cast<Variable>(section)).label));
    }
    return role == Qt::DisplayRole && m_variables ? toQt(m_variables->at(section).symbol) : QVariant();
}

Qt::ItemFlags CorrelationsModel::flags(const QModelIndex& index) const {
    return m_variables && index.row() != index.column() ? QAbstractTableModel::flags(index) | Qt::ItemIsEditable
                                                        : Qt::NoItemFlags;
}

QVariant CorrelationsModel::data(const QModelIndex& index, int role) const {
    const auto first = static_cast<Variable>(index.row());
    const auto second = static_cast<Variable>(index.column());
    const double value = correlationOf(settings(), first, second);
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignCenter);
    }
    if (role == Qt::FontRole) {
        return fontFor(value != correlationOf({}, first, second));
    }
    const bool isShown = m_variables && (role == Qt::EditRole || (role == Qt::DisplayRole && value != 0.0));
    return isShown ? toQt(m_document.wording().trimmed(value, 4)) : QVariant();
}

bool CorrelationsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    return role == Qt::EditRole && value != data(index, Qt::EditRole) &&
           editWithNumber(value, tr("Edit a correlation"),
                          [&](ReliabilitySettings& edited, std::optional<double> typed) {
                              setCorrelation(edited, static_cast<Variable>(index.row()),
                                             static_cast<Variable>(index.column()), typed);
                          });
}

QWidget* DistributionDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                            const QModelIndex& /*index*/) const {
    auto* list = new QComboBox(parent);
    for (const Named<Distribution>& named : Names<Distribution>::all) {
        list->addItem(toQt(applicationWording(UnitSystem::SiMm).text(named.label)));
    }
    connect(list, &QComboBox::activated, list, &QWidget::clearFocus); // which commits it
    return list;
}

void DistributionDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    qobject_cast<QComboBox*>(editor)->setCurrentIndex(index.data(Qt::EditRole).toInt());
}

void DistributionDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    model->setData(index, qobject_cast<QComboBox*>(editor)->currentIndex());
}

} // namespace prumo::ui
