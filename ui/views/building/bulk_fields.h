#pragma once

#include "core/model/fields.h"

#include <QCoreApplication>
#include <QString>
#include <vector>

namespace prumo {
class Code;
}

namespace prumo::ui {

class Document;

/// The column's fields, its sides or diameter, and its bars' size. A few do more here than take a value.
[[nodiscard]] Fields<Column> bulkFields(const Document& document);

/// The codes of the project's columns, the current column's first.
[[nodiscard]] std::vector<const Code*> codesInUse(const Document& document);

class BulkSkips {
    Q_DECLARE_TR_FUNCTIONS(BulkSkips)

public:
    /// Why one of those fields, or a code's option, does not apply to a column.
    [[nodiscard]] static QString reasonFor(const FieldSpec& field, const Column& column);
};

} // namespace prumo::ui
