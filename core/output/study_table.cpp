#include "core/check/result.h"
#include "core/studies/sweeps/study_file.h"

#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

OutputCell studyCell(std::optional<double> value, Dimension dimension) {
    return value ? OutputCell(std::round(*value / fileUnitOf(dimension) * 1e4) / 1e4) : OutputCell();
}

std::vector<OutputCell> studyCells(const StudyResult& result, const StudyRow& row, const Wording& wording) {
    const Study& study = result.study;
    const Approach& approach = study.approaches[row.approach];
    const std::string method = approach.curve ? fmt::format("curve-{}", namesOf(*approach.curve).id)
                                              : std::string(namesOf(approach.method).id);
    std::vector<OutputCell> cells{study.columns[row.column].name, approach.code, method};
    for (std::size_t i = 0; i < study.parameters.size(); ++i) {
        cells.push_back(studyCell(study.points[row.point].values[i], dimensionOf(study.parameters[i])));
    }
    for (const StudyOutput output : study.outputs) {
        cells.push_back(studyCell(result.value(row, output), dimensionOf(output)));
    }
    for (const StudyOutput output : study.published) {
        cells.push_back(studyCell(result.published(row, output), dimensionOf(output)));
    }
    std::string remarks;
    for (const Message& remark : row.remarks) {
        remarks.append(remarks.empty() ? "" : " ").append(wording.text(remark));
    }
    cells.emplace_back(std::string(row.inScope ? "" : namesOf(Verdict::OutOfScope).id));
    cells.emplace_back(std::move(remarks));
    return cells;
}

} // namespace

OutputTable studyTable(const StudyResult& result, const Wording& wording) {
    OutputTable table{.name = wording.text(PRUMO_TEXT("core", "Study")), .headings = {"column", "code", "method"}};
    for (const StudyParameter parameter : result.study.parameters) {
        table.headings.emplace_back(namesOf(parameter).id);
    }
    for (const StudyOutput output : result.study.outputs) {
        table.headings.emplace_back(namesOf(output).id);
    }
    for (const StudyOutput output : result.study.published) {
        table.headings.push_back(fmt::format("published_{}", namesOf(output).id));
    }
    table.headings.insert(table.headings.end(), {"scope", "remarks"});
    for (const StudyRow& row : result.rows) {
        table.rows.push_back(studyCells(result, row, wording));
    }
    return table;
}

Json studyJson(const StudyResult& result, const Wording& wording) {
    const OutputTable table = studyTable(result, wording);
    const auto rowJson = [&](const std::vector<OutputCell>& cells) {
        Json row;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const auto* number = std::get_if<double>(&cells[i]);
            const auto* text = std::get_if<std::string>(&cells[i]);
            row.set(table.headings[i], number != nullptr ? Json(*number) : (text != nullptr ? Json(*text) : Json()));
        }
        return row;
    };
    return Json::Object{{"title", result.study.title}, {"rows", Json::arrayOf(table.rows, rowJson)}};
}

} // namespace prumo
