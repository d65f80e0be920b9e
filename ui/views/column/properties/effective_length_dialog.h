#pragma once

#include "core/codes/frame.h"
#include "ui/views/column/properties/helper_dialog.h"

class QComboBox;
class QGridLayout;

namespace prumo::ui {

/// The effective length about one axis from the beams and columns at each end, by the column's code.
class EffectiveLengthDialog final : public HelperDialog {
    Q_OBJECT
public:
    EffectiveLengthDialog(Document& document, Axis axis, QWidget* parent);

private:
    using MemberFields = std::array<NumberField*, 3>; ///< width, depth and length

    struct EndFields {
        QWidget* box = nullptr;
        QComboBox* kind = nullptr;
        std::array<MemberFields, Joint::mostBeams> beams{};
        MemberFields column{};
    };

    void prepare(const Column& column) override;
    [[nodiscard]] std::optional<QString> fillIn(Column& column) const override;
    static void display(const Joint& joint, const EndFields& end);

    EndFields addEnd(const QString& id, const QString& title, const QString& columnName);
    MemberFields addMember(QGridLayout& grid, const QString& id, const QString& end, const QString& name);
    /// Empty where a member is given in part.
    [[nodiscard]] static std::optional<Joint> jointOf(const EndFields& end);

    NumberField* m_clearLength;
    EndFields m_top;
    EndFields m_bottom;
};

} // namespace prumo::ui
