#include "ui/render/memorial/anchors.h"

#include "ui/render/text/qt_wording.h"

namespace prumo::ui::anchor {
namespace {

QString anchorName(ColumnId id, const char* kind, std::string_view name = {}, std::optional<Axis> axis = {}) {
    return QStringList{QString::number(id), kind, toQt(name), toQt(axis ? nameOf(*axis) : "")}.join(u'/');
}

} // namespace

QString column(ColumnId id) {
    return anchorName(id, "column");
}

QString lineTable(ColumnId id) {
    return anchorName(id, "line-table");
}

QString chapter(ColumnId id, Chapter which, std::optional<Axis> axis) {
    return anchorName(id, "chapter", std::to_string(static_cast<int>(which)), axis);
}

QString step(ColumnId id, std::string_view stepId, std::optional<Axis> axis) {
    return anchorName(id, "step", stepId, axis);
}

QString breach(ColumnId id, std::string_view idOrClause) {
    return anchorName(id, "breach", idOrClause);
}

QString clause(ColumnId id, std::string_view clause) {
    return anchorName(id, "clause", clause);
}

QString result(ColumnId id, Axis axis, Quantity value) {
    return anchorName(id, "result", {}, axis) +
           QStringLiteral("/%1/%2").arg(static_cast<int>(value.dimension)).arg(value.value, 0, 'g', 9);
}

QString finding(ColumnId id, std::string_view findingId) {
    return anchorName(id, "finding", findingId);
}

QString notChecked(ColumnId id) {
    return anchorName(id, "not-checked");
}

QString combination(ColumnId id, std::size_t index) {
    return anchorName(id, "combination", std::to_string(index));
}

QString governingCheck(ColumnId id) {
    return anchorName(id, "governing-check");
}

QString utilisation(ColumnId id) {
    return anchorName(id, "utilisation");
}

QStringList behind(ColumnId id, const Finding& found) {
    return {breach(id, found.message.id), breach(id, found.clause),      step(id, found.message.id),
            clause(id, found.clause),     finding(id, found.message.id), column(id)};
}

} // namespace prumo::ui::anchor
