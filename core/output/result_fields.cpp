#include "core/output/result_fields.h"

#include "core/output/result_json.h"

namespace prumo {
namespace {

using FieldValue = ResultField::Value;

template <typename Enum>
FieldValue wordFor(Enum value) {
    return ResultField::Word{namesOf(value).id, {.text = namesOf(value).label}};
}

FieldValue codeField(const ColumnResult& result) {
    if (result.code == nullptr) {
        return std::string();
    }
    const CodeInfo& info = result.code->info();
    return ResultField::Word{info.id, {.text = {"{name}"}, .arguments = {{"name", std::string(info.name)}}}};
}

FieldValue governingField(const ColumnResult& result) {
    return result.governing() != nullptr ? describeGoverning(*result.governing()) : Message{};
}

constexpr auto allResultFields = std::to_array<ResultField>({
    {"name", PRUMO_TEXT("core", "Column"), [](const ColumnResult& result) -> FieldValue { return result.name; }},
    {"code", PRUMO_TEXT("core", "Code"), codeField},
    {"method", PRUMO_TEXT("core", "Method"), [](const ColumnResult& result) { return wordFor(result.method); }},
    {"verdict", PRUMO_TEXT("core", "Verdict"), [](const ColumnResult& result) { return wordFor(result.verdict); }},
    {"utilisation", PRUMO_TEXT("core", "Utilisation"),
     [](const ColumnResult& result) -> FieldValue { return ResultField::Ratio{result.utilisation}; }},
    {"section_utilisation", PRUMO_TEXT("core", "Section utilisation"),
     [](const ColumnResult& result) -> FieldValue { return ResultField::Ratio{result.sectionUtilisation}; }},
    {"governing", PRUMO_TEXT("core", "Governing"), governingField},
});

} // namespace

std::string ResultField::text(const ColumnResult& result, const Wording& wording) const {
    const Value value = of(result);
    if (const auto* ratio = std::get_if<Ratio>(&value)) {
        return wording.ratio(ratio->value);
    }
    if (const auto* word = std::get_if<Word>(&value)) {
        return wording.text(word->label);
    }
    const auto* message = std::get_if<Message>(&value);
    return message != nullptr ? wording.text(*message) : std::get<std::string>(value);
}

Json ResultField::json(const ColumnResult& result, const Wording& wording) const {
    const Value value = of(result);
    if (const auto* ratio = std::get_if<Ratio>(&value)) {
        return ratio->value;
    }
    const auto* word = std::get_if<Word>(&value);
    return word != nullptr ? Json(word->id) : Json(text(result, wording));
}

OutputCell ResultField::cell(const ColumnResult& result, const Wording& wording) const {
    const Value value = of(result);
    const auto* ratio = std::get_if<Ratio>(&value);
    return ratio != nullptr ? cellOf(ratio->value) : OutputCell(text(result, wording));
}

std::span<const ResultField> resultFields() {
    return allResultFields;
}

std::string notCheckedText(const ColumnResult& result, const Wording& wording) {
    std::string list;
    for (const Unchecked& unchecked : result.notChecked) {
        list.append(list.empty() ? "" : ", ").append(wording.text(unchecked.label));
    }
    return list;
}

std::vector<std::string> warningLines(const ColumnResult& result, const Wording& wording) {
    std::vector<std::string> lines;
    for (const Finding& finding : result.findings) {
        if (finding.severity == Severity::Warning) {
            lines.push_back(wording.text(namesOf(finding.severity).label) + ": " + wording.text(finding.message));
        }
    }
    return lines;
}

std::string warningsText(const ColumnResult& result, const Wording& wording) {
    std::string text;
    for (const Finding& finding : result.findings) {
        if (finding.severity == Severity::Warning) {
            text.append(text.empty() ? "" : " ").append(wording.text(finding.message));
        }
    }
    return text;
}

OutputTable resultsTable(std::span<const ColumnResult> results, const Wording& wording) {
    OutputTable table{.name = wording.text(PRUMO_TEXT("core", "Results"))};
    for (const ResultField& field : resultFields()) {
        table.headings.push_back(wording.text(field.heading));
    }
    table.headings.push_back(wording.text(PRUMO_TEXT("core", "Not checked")));
    table.headings.push_back(wording.text(PRUMO_TEXT("core", "Warnings")));
    for (const ColumnResult& result : results) {
        std::vector<OutputCell>& row = table.rows.emplace_back();
        for (const ResultField& field : resultFields()) {
            row.push_back(field.cell(result, wording));
        }
        row.emplace_back(notCheckedText(result, wording));
        row.emplace_back(warningsText(result, wording));
    }
    return table;
}

} // namespace prumo
