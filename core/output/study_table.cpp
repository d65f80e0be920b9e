#include "core/output/study_table.h"

#include "core/check/result.h"
#include "core/formats/table_printers.h"

#include <fmt/format.h>

namespace prumo {
namespace {

DataColumn studyOutputColumn(std::string key, Cell heading, StudyOutput output) {
    const Dimension dimension = dimensionOf(output);
    return {.key = std::move(key),
            .heading = std::move(heading),
            .kind = output == StudyOutput::Utilisation ? DataColumn::Kind::Ratio : DataColumn::Kind::Number,
            .dimension = dimension,
            .decimals = dimension == Dimension::None ? std::optional(2) : std::nullopt};
}

/// The parameters, the outputs and the published values.
void addStudyNumbers(DataTable& table, const StudyResult& result, std::span<const StudyRow> rows) {
    const Study& study = result.study;
    for (std::size_t i = 0; i < study.parameters.size(); ++i) {
        const StudyParameter parameter = study.parameters[i];
        table.add(
            {std::string(namesOf(parameter).id), symbolOf(parameter), DataColumn::Kind::Number, dimensionOf(parameter)},
            rows, [&](const StudyRow& row) { return study.points[row.point].values[i]; });
    }
    for (const StudyOutput output : study.outputs) {
        table.add(studyOutputColumn(std::string(namesOf(output).id), namesOf(output).label, output), rows,
                  [&](const StudyRow& row) { return result.value(row, output); });
    }
    for (const StudyOutput output : study.published) {
        table.add(studyOutputColumn(fmt::format("published_{}", namesOf(output).id),
                                    study.published.size() == 1 ? Cell(PRUMO_TEXT("core", "Published"))
                                                                : publishedName(output),
                                    output),
                  rows, [&](const StudyRow& row) { return result.published(row, output); });
    }
}

std::string withRemarks(std::string text, const StudyRow& row, const Wording& wording) {
    for (const Message& remark : row.remarks) {
        text.append(text.empty() ? "" : " ").append(wording.text(remark));
    }
    return text;
}

} // namespace

Message publishedName(StudyOutput output) {
    return {"study.published", PRUMO_TEXT("core", "{output}, published"), {{"output", namesOf(output).label}}};
}

DataTable studyTable(const StudyResult& result, std::span<const StudyRow> rows, const Wording& wording) {
    const Study& study = result.study;
    DataTable table;
    table.add({.heading = PRUMO_TEXT("core", "Column")}, rows,
              [&](const StudyRow& row) { return study.columns[row.column].name; });
    table.add({.heading = PRUMO_TEXT("core", "Code and method")}, rows,
              [&](const StudyRow& row) { return approachName(study.approaches[row.approach]); });
    addStudyNumbers(table, result, rows);
    table.add({.heading = PRUMO_TEXT("core", "Remarks")}, rows, [&](const StudyRow& row) {
        return withRemarks(row.inScope ? "" : wording.text(PRUMO_TEXT("core", "Out of scope.")), row, wording);
    });
    for (DataRow& row : table.rows) {
        row.tip = textOf(row.cells.back(), wording);
    }
    return table;
}

DataTable studySheet(const StudyResult& result, const Wording& wording) {
    const Study& study = result.study;
    const std::span<const StudyRow> rows = result.rows;
    DataTable table{.name = PRUMO_TEXT("core", "Study")};
    table.add({"column"}, rows, [&](const StudyRow& row) { return study.columns[row.column].name; });
    table.add({"code"}, rows, [&](const StudyRow& row) { return study.approaches[row.approach].code; });
    table.add({"method"}, rows, [&](const StudyRow& row) {
        const Approach& approach = study.approaches[row.approach];
        return approach.curve ? fmt::format("curve-{}", namesOf(*approach.curve).id)
                              : std::string(namesOf(approach.method).id);
    });
    addStudyNumbers(table, result, rows);
    table.add({"scope"}, rows, [](const StudyRow& row) { return row.inScope ? "" : namesOf(Verdict::OutOfScope).id; });
    table.add({"remarks"}, rows, [&](const StudyRow& row) { return withRemarks("", row, wording); });
    for (DataColumn& column : table.columns) {
        column.heading = {};
        column.storedDecimals = 4;
        column.fixedUnit = Unit{.size = fileUnitOf(column.dimension)};
    }
    return table;
}

Json studyJson(const StudyResult& result, const Wording& wording) {
    const DataTable table = studySheet(result, wording);
    const auto rowJson = [&](const DataRow& row) { return toJson(table, row, wording); };
    return Json::Object{{"title", result.study.title}, {"rows", Json::arrayOf(table.rows, rowJson)}};
}

} // namespace prumo
