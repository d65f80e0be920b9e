#include "ui/render/studies/study_text.h"

#include "ui/render/figure/figure.h"

namespace prumo::ui {

std::string publishedName(StudyOutput output, const Wording& wording) {
    return wording.text(
        Message{"study.published", PRUMO_TEXT("core", "{output}, published"), {{"output", namesOf(output).label}}});
}

std::vector<std::string> studyHeadings(const Study& study, const Wording& wording) {
    std::vector<std::string> headings{wording.text(PRUMO_TEXT("core", "Column")),
                                      wording.text(PRUMO_TEXT("core", "Code and method"))};
    const auto add = [&](std::string title, Dimension dimension) {
        headings.push_back(figureAxis(std::move(title), dimension, wording).titleWithUnit());
    };
    for (const StudyParameter parameter : study.parameters) {
        add(std::string(symbolOf(parameter)), dimensionOf(parameter));
    }
    for (const StudyOutput output : study.outputs) {
        add(wording.text(namesOf(output).label), dimensionOf(output));
    }
    for (const StudyOutput output : study.published) {
        add(publishedName(output, wording), dimensionOf(output));
    }
    headings.push_back(wording.text(PRUMO_TEXT("core", "Remarks")));
    return headings;
}

std::vector<std::string> studyTexts(const StudyResult& result, const StudyRow& row, const Wording& wording) {
    const Study& study = result.study;
    std::vector<std::string> texts{study.columns[row.column].name,
                                   wording.text(approachName(study.approaches[row.approach]))};
    const auto add = [&](std::optional<double> value, StudyOutput output) {
        const Dimension dimension = dimensionOf(output);
        if (!value || output == StudyOutput::Utilisation) {
            texts.push_back(wording.ratio(value));
        } else {
            texts.push_back(dimension == Dimension::None ? wording.fixed(*value, 2)
                                                         : wording.number({*value, dimension}));
        }
    };
    for (std::size_t i = 0; i < study.parameters.size(); ++i) {
        texts.push_back(wording.number({study.points[row.point].values[i], dimensionOf(study.parameters[i])}));
    }
    for (const StudyOutput output : study.outputs) {
        add(result.value(row, output), output);
    }
    for (const StudyOutput output : study.published) {
        add(result.published(row, output), output);
    }
    std::string& remarks = texts.emplace_back(row.inScope ? "" : wording.text(PRUMO_TEXT("core", "Out of scope.")));
    for (const Message& remark : row.remarks) {
        remarks.append(remarks.empty() ? "" : " ").append(wording.text(remark));
    }
    return texts;
}

} // namespace prumo::ui
