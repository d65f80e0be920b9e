#include "core/studies/sweeps/study.h"

#include "core/base/input_error.h"
#include "core/codes/registry/registry.h"
#include "core/studies/reliability/reliability.h"
#include "core/studies/sweeps/variation.h"

namespace prumo {
namespace {

struct ParameterFacts {
    std::string_view symbol;
    Dimension dimension;
    double low;
    double high;
};

/// In the order of `StudyParameter`.
constexpr std::array<ParameterFacts, Names<StudyParameter>::all.size()> parameterFacts{{
    {"fck", Dimension::Stress, 1.0, 250.0},
    {"b", Dimension::Length, 10.0, 1e5},
    {"h", Dimension::Length, 10.0, 1e5},
    {"λ", Dimension::Slenderness, 1.0, 500.0},
    {"Q/G", Dimension::None, 0.0, 100.0},
    {"ν", Dimension::None, 0.001, 10.0},
    {"e/h", Dimension::None, 0.0, 100.0},
    {"ρ", Dimension::Percent, 1e-4, 0.5},
    {"As", Dimension::Area, 1.0, 1e8},
}};

const ParameterFacts& factsOf(StudyParameter parameter) {
    return parameterFacts[static_cast<std::size_t>(parameter)];
}

void refuseStudyIf(bool wrong, std::string_view id, Text text, std::vector<Argument> arguments = {}) {
    if (wrong) {
        throw InputError({}, {id, text, std::move(arguments)});
    }
}

void requireFewRows(double rows) {
    refuseStudyIf(rows > mostStudyRows, "study.too-large",
                  PRUMO_TEXT("core", "the study has more than {limit} results. Take fewer values."),
                  {{"limit", std::to_string(mostStudyRows)}});
}

void requireValues(const Study& study, std::size_t index) {
    const ParameterFacts& facts = factsOf(study.parameters[index]);
    const Argument symbol{"symbol", std::string(facts.symbol)};
    refuseStudyIf(std::ranges::count(study.parameters, study.parameters[index]) > 1, "study.repeated-parameter",
                  PRUMO_TEXT("core", "{symbol} is varied twice. Choose another parameter."), {symbol});
    for (const StudyPoint& point : study.points) {
        const double value = point.values.at(index);
        refuseStudyIf(!(value >= facts.low && value <= facts.high), "study.value-out-of-range",
                      PRUMO_TEXT("core", "{symbol} must be between {low} and {high}, but reaches {value}."),
                      {symbol,
                       {"value", Quantity{value, facts.dimension}},
                       {"low", Quantity{facts.low, facts.dimension}},
                       {"high", Quantity{facts.high, facts.dimension}}});
    }
}

void requireStudyColumn(const Study& study, Column column) {
    requireAnalysable(column);
    const Axis axis = study.axis.value_or(mainAxisOf(column));
    for (const StudyParameter parameter : study.parameters) {
        std::ignore = parameterValue(column, parameter, axis);
    }
    if (std::ranges::any_of(study.outputs, [](StudyOutput output) { return output >= StudyOutput::BetaForm; })) {
        column.reliability.samples = study.samples;
        column.reliability.seed = study.seed;
        std::ignore = RandomColumn(column);
    }
}

} // namespace

Dimension dimensionOf(StudyParameter parameter) {
    return factsOf(parameter).dimension;
}

std::string_view symbolOf(StudyParameter parameter) {
    return factsOf(parameter).symbol;
}

Dimension dimensionOf(StudyOutput output) {
    switch (output) {
    case StudyOutput::TotalMoment:
        return Dimension::Moment;
    case StudyOutput::Capacity:
        return Dimension::Force;
    case StudyOutput::RequiredSteel:
    case StudyOutput::DesignSteel:
        return Dimension::Area;
    default:
        return Dimension::None;
    }
}

double fileUnitOf(Dimension dimension) {
    return unitOf(dimension, dimension == Dimension::Area ? UnitSystem::SiCm : UnitSystem::SiMm).size;
}

Message approachName(const Approach& approach) {
    const Code* code = findCode(approach.code);
    const Argument name{"code", code != nullptr ? std::string(code->info().name) : approach.code};
    if (approach.curve) {
        return {"study.approach", namesOf(*approach.curve).label};
    }
    if (approach.method == Method::Auto) {
        return {"study.approach", Text{"{code}"}, {name}};
    }
    return {"study.approach", Text{"{code}, {method}"}, {name, {"method", namesOf(approach.method).label}}};
}

Sweep sweepOver(StudyParameter parameter, double from, double to, int count) {
    const Dimension dimension = dimensionOf(parameter);
    refuseStudyIf(!(to > from) || count < 2, "study.empty-range",
                  PRUMO_TEXT("core", "the range of {symbol}, from {from} to {to}, is empty. It must end above its "
                                     "start, and have at least two values."),
                  {{"symbol", std::string(symbolOf(parameter))},
                   {"from", Quantity{from, dimension}},
                   {"to", Quantity{to, dimension}}});
    requireFewRows(count);
    Sweep sweep{parameter};
    for (int i = 0; i < count; ++i) {
        sweep.values.push_back(std::lerp(from, to, i / (count - 1.0)));
    }
    return sweep;
}

void setGrid(Study& study, std::span<const Sweep> sweeps) {
    study.parameters.clear();
    study.points.assign(1, {});
    for (const Sweep& sweep : sweeps) {
        refuseStudyIf(sweep.values.empty(), "study.empty-range", PRUMO_TEXT("core", "{symbol} is given no values."),
                      {{"symbol", std::string(symbolOf(sweep.parameter))}});
        requireFewRows(static_cast<double>(study.points.size()) * static_cast<double>(sweep.values.size()));
        std::vector<StudyPoint> points;
        for (const double value : sweep.values) {
            for (const StudyPoint& earlier : study.points) {
                points.emplace_back(earlier).values.push_back(value);
            }
        }
        study.points = std::move(points);
        study.parameters.push_back(sweep.parameter);
    }
}

void requireRunnable(const Study& study) {
    refuseStudyIf(study.columns.empty(), "study.no-columns", PRUMO_TEXT("core", "the study has no column."));
    refuseStudyIf(study.parameters.empty() || study.points.empty(), "study.empty-range",
                  PRUMO_TEXT("core", "the study varies nothing. Give it a parameter and its values."));
    refuseStudyIf(study.approaches.empty(), "study.no-approach", PRUMO_TEXT("core", "choose at least one code."));
    refuseStudyIf(study.outputs.empty(), "study.no-output", PRUMO_TEXT("core", "choose at least one result."));
    requireFewRows(static_cast<double>(study.points.size() * study.columns.size()) *
                   static_cast<double>(study.approaches.size()));
    for (std::size_t index = 0; index < study.parameters.size(); ++index) {
        requireValues(study, index);
    }
    const auto setsSteel = [](StudyParameter parameter) { return parameter >= StudyParameter::SteelRatio; };
    refuseStudyIf(std::ranges::count_if(study.parameters, setsSteel) + (study.designsSteel ? 1 : 0) > 1,
                  "study.steel-twice",
                  PRUMO_TEXT("core", "the steel is set in two ways. Either vary it, or take what each code asks for."));
    for (const Approach& approach : study.approaches) {
        std::ignore = codeOf(Column{.code = approach.code});
    }
    for (const StudyPoint& point : study.points) {
        refuseStudyIf(!point.code.empty() && std::ranges::count(study.approaches, point.code, &Approach::code) == 0,
                      "study.code-not-listed",
                      PRUMO_TEXT("core", "the table has a row for the code \"{code}\", which the study does not list."),
                      {{"code", point.code}});
    }
    for (const StudyPoint& point : study.points) {
        refuseStudyIf(
            !point.column.empty() && std::ranges::count(study.columns, point.column, &Column::name) == 0,
            "study.column-not-listed",
            PRUMO_TEXT("core", "the table has a row for the column \"{column}\", which the study does not list."),
            {{"column", point.column}});
    }
    const auto isVaried = [&](StudyParameter parameter) { return std::ranges::count(study.parameters, parameter) > 0; };
    refuseStudyIf(study.figure && !(isVaried(study.figure->across) && isVaried(study.figure->lines)),
                  "study.figure-parameter",
                  PRUMO_TEXT("core", "the figure names a parameter that the study does not vary."));
    for (const Column& column : study.columns) {
        requireStudyColumn(study, column);
    }
}

} // namespace prumo
