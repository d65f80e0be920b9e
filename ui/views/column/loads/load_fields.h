#pragma once

#include "core/base/message.h"
#include "core/model/column.h"

#include <QString>
#include <QVariant>
#include <functional>

namespace prumo::ui {

/// A field of a load as a column of the loads table. Its value is a QString, a double in internal units (or none), an
/// int that counts through `choices`, or a bool.
struct LoadField {
    enum class Type : std::uint8_t { Words, Number, OptionalNumber, Choice, Flag };

    QString key;     ///< as in the file
    QString heading; ///< on one line, or two
    QString meaning;
    Type type = Type::Number;
    Dimension dimension = Dimension::None;
    std::function<QVariant(const Load&)> get;
    std::function<void(Load&, const QVariant&)> set;
    std::vector<Text> choices;
    std::optional<double> fallback;                               ///< what an empty optional number stands for
    std::function<bool(const Load&)> isDefault;                   ///< whether what it shows was never stated
    std::function<bool(const Load&)> appliesTo;                   ///< to every load, if empty
    std::function<bool(const Column&)> isNeededBy;                ///< where any load has the field, if empty
    std::function<bool(const Load&)> isUsedBy;                    ///< for a column that is hidden while no load uses it
    std::function<bool(const Load&, const Column&)> isRelevantTo; ///< it applies, and the code reads it or it is given
    bool opensOnRequest = false; ///< it is among the unused columns even where the column does not need it

    [[nodiscard]] QString title() const { return heading.simplified(); }
    [[nodiscard]] bool applies(const Load& load) const { return !appliesTo || appliesTo(load); }
    [[nodiscard]] bool isNumber() const { return type == Type::Number || type == Type::OptionalNumber; }
};

/// In the order of the table.
[[nodiscard]] std::vector<LoadField> loadFields(const Wording& wording);

} // namespace prumo::ui
