#include "ui/render/research/study_figure.h"

#include "core/output/study_table.h"
#include "core/studies/reliability/variables.h"
#include "ui/render/figure/figure.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <set>

namespace prumo::ui {
namespace {

constexpr std::size_t mostStudyLines = 24;

/// The values of the parameters that are not along x, and are not the same everywhere.
using Setting = std::vector<std::pair<StudyParameter, double>>;

std::string settingText(const Setting& setting, const Wording& wording) {
    std::vector<std::string> parts;
    for (const auto& [parameter, value] : setting) {
        parts.push_back(fmt::format("{} = {}", symbolOf(parameter), wording.quantity({value, dimensionOf(parameter)})));
    }
    return fmt::format("{}", fmt::join(parts, "; "));
}

bool isOwnFigure(const Study& study, std::optional<std::size_t> across) {
    return study.figure && across && study.parameters[*across] == study.figure->across;
}

class StudyPlotter {
public:
    StudyPlotter(const StudyResult& result, const StudyPlot& plot, const Wording& wording)
        : m_result(result), m_study(result.study), m_plot(plot), m_wording(wording) {
        for (const auto& [index, values] : heldParameters(m_study, plot.across)) {
            m_held[index] = plot.held.contains(index) ? plot.held.at(index) : m_study.points.front().values[index];
        }
        for (std::size_t i = 0; i < m_study.parameters.size(); ++i) {
            const auto differs = [&](const StudyPoint& point) {
                return point.values[i] != m_study.points[0].values[i];
            };
            const bool makesLines =
                !isOwnFigure(m_study, plot.across) || m_study.parameters[i] == m_study.figure->lines;
            if (i != plot.across && makesLines && std::ranges::any_of(m_study.points, differs)) {
                m_others.push_back(i);
            }
        }
        for (const StudyPoint& point : m_study.points) {
            m_settings.insert(settingOf(point));
        }
        m_asLines = plot.across && m_settings.size() * m_study.approaches.size() <= mostStudyLines;
    }

    Figure figure() {
        const std::string output = m_wording.text(namesOf(m_plot.output).label);
        const bool hasEveryColumn = !m_plot.across && !m_study.points.front().column.empty();
        m_figure = {.title = m_study.columns.size() > 1 && !hasEveryColumn
                                 ? fmt::format("{}: {}", m_study.title, m_study.columns[m_plot.column].name)
                                 : m_study.title,
                    .y = figureAxis(output, dimensionOf(m_plot.output), m_wording),
                    .emptyText = m_wording.text(PRUMO_TEXT("core", "No point has this result. The table says why.")),
                    .decimalMark = m_wording.decimalMark};
        m_figure.x = m_plot.across ? figureAxis(m_wording.text(namesOf(m_study.parameters[*m_plot.across]).label),
                                                dimensionOf(m_study.parameters[*m_plot.across]), m_wording)
                                   : figureAxis(m_wording.text(publishedName(m_plot.output)),
                                                dimensionOf(m_plot.output), m_wording);
        std::map<std::pair<std::size_t, Setting>, std::vector<const StudyRow*>> groups;
        for (const StudyRow& row : m_result.rows) {
            const auto isAt = [&](const auto& held) {
                return m_study.points[row.point].values[held.first] == held.second;
            };
            if ((row.column == m_plot.column || hasEveryColumn) && std::ranges::all_of(m_held, isAt)) {
                groups[{row.approach, m_asLines ? settingOf(m_study.points[row.point]) : Setting()}].push_back(&row);
            }
        }
        for (auto& [key, rows] : groups) {
            addSeries(key.first, key.second, rows);
        }
        addGuides();
        return std::move(m_figure);
    }

private:
    [[nodiscard]] Setting settingOf(const StudyPoint& point) const {
        Setting setting;
        for (const std::size_t i : m_others) {
            setting.emplace_back(m_study.parameters[i], point.values[i]);
        }
        return setting;
    }

    [[nodiscard]] std::optional<double> xOf(const StudyRow* row) const {
        return m_plot.across ? m_study.points[row->point].values[*m_plot.across]
                             : m_result.published(*row, m_plot.output);
    }

    /// With two things to tell apart, the hue is the setting's, and the marker and dash are the approach's.
    [[nodiscard]] Style styleOf(std::size_t approach, const Setting& setting) const {
        const auto rank = static_cast<std::size_t>(std::distance(m_settings.begin(), m_settings.find(setting)));
        if (!m_asLines) {
            Style style = styleOfSeries(approach);
            style.marker = std::array{Marker::Circle, Marker::Triangle, Marker::Square, Marker::Diamond}[approach % 4];
            style.markerSize = 5.0;
            style.hollow = true;
            return style;
        }
        if (!m_study.published.empty()) { // the dash is the publication's
            Style style = styleOfSeries(approach * m_settings.size() + rank);
            style.paperDash = Dash::Solid;
            return style;
        }
        if (m_settings.size() == 1 || m_study.approaches.size() == 1) {
            return styleOfSeries(approach + rank);
        }
        Style style = styleOfSeries(rank);
        style.dash = style.paperDash = styleOfSeries(approach).paperDash;
        style.hollow = approach % 2 == 1;
        return style;
    }

    void addSeries(std::size_t approach, const Setting& setting, std::vector<const StudyRow*>& rows) {
        Series series{.kind = m_asLines ? Series::Kind::Line : Series::Kind::Points,
                      .name = m_wording.text(approachName(m_study.approaches[approach])),
                      .style = styleOf(approach, setting)};
        if (!setting.empty()) {
            series.name = (m_study.approaches.size() > 1 ? series.name + "; " : "") + settingText(setting, m_wording);
        }
        std::ranges::stable_sort(rows, {}, [this](const StudyRow* row) { return xOf(row); });
        for (const StudyRow* row : rows) {
            const std::optional<double> y = m_result.value(*row, m_plot.output);
            const FigurePoint point{xOf(row).value_or(NAN), y.value_or(NAN), -1,
                                    m_asLines ? "" : settingText(settingOf(m_study.points[row->point]), m_wording)};
            m_missing += y ? 0 : 1;
            if (y && xOf(row) && !row->inScope) {
                m_outOfScope.push_back(point);
            }
            if (m_asLines || (y && xOf(row))) {
                series.points.push_back(point);
            }
        }
        if (std::ranges::any_of(series.points, [](const FigurePoint& point) { return std::isfinite(point.y); })) {
            m_figure.series.push_back(series);
        }
        if (m_asLines && hasPublished()) {
            series.key = "published";
            series.style.dash = Dash::Dashed;
            series.style.thin = series.style.hollow = true;
            for (std::size_t index = 0; index < rows.size(); ++index) {
                series.points[index].y = m_result.published(*rows[index], m_plot.output).value_or(NAN);
            }
            m_figure.series.push_back(std::move(series));
        }
    }

    [[nodiscard]] bool hasPublished() const { return std::ranges::count(m_study.published, m_plot.output) > 0; }

    void addGuides() {
        if (!m_plot.across && !m_figure.series.empty()) {
            Series equal{.name = m_wording.text(PRUMO_TEXT("core", "Equal")),
                         .style = {.hue = Hue::Grey, .thin = true}};
            for (const double x :
                 {std::ranges::min(m_figure.series, {}, [](const Series& s) { return s.points.front().x; })
                      .points.front()
                      .x,
                  std::ranges::max(m_figure.series, {}, [](const Series& s) { return s.points.back().x; })
                      .points.back()
                      .x}) {
                equal.points.push_back({x, x});
            }
            m_figure.series.push_back(std::move(equal));
        }
        if (!m_outOfScope.empty()) {
            m_figure.series.push_back({Series::Kind::Points,
                                       m_wording.text(PRUMO_TEXT("core", "Out of scope")),
                                       {.hue = Hue::Red, .marker = Marker::Cross, .markerSize = 9.0},
                                       m_outOfScope});
        }
        if (m_plot.output >= StudyOutput::BetaForm) {
            m_figure.lines.push_back({false,
                                      m_study.columns[m_plot.column].reliability.target.value_or(defaultTargetIndex),
                                      m_wording.text(PRUMO_TEXT("core", "Target")), Hue::Red});
        } else if (m_plot.output == StudyOutput::Utilisation) {
            m_figure.lines.push_back({.value = 1.0, .hue = Hue::Red});
        }
        if (m_asLines && hasPublished()) {
            Setting held;
            for (const auto& [index, value] : m_held) {
                held.emplace_back(m_study.parameters[index], value);
            }
            m_figure.notes = {m_wording.text(PRUMO_TEXT("core", "Solid: Prumo. Dashed and hollow: published.")),
                              settingText(held, m_wording)};
        }
        if (m_missing > 0) {
            m_figure.notes.push_back(
                m_wording.text(Message{"study.missing-points",
                                       PRUMO_TEXT("core", "Points with no result: {count}. The table says why."),
                                       {{"count", std::to_string(m_missing)}}}));
        }
    }

    const StudyResult& m_result;
    const Study& m_study;
    const StudyPlot& m_plot;
    const Wording& m_wording;
    std::vector<std::size_t> m_others;
    std::map<std::size_t, double> m_held;
    std::set<Setting> m_settings;
    bool m_asLines = false;
    Figure m_figure;
    std::vector<FigurePoint> m_outOfScope;
    std::size_t m_missing = 0;
};

} // namespace

std::map<std::size_t, std::set<double>> heldParameters(const Study& study, std::optional<std::size_t> across) {
    constexpr std::size_t mostChoices = 12;
    std::map<std::size_t, std::set<double>> held;
    for (std::size_t index = 0; isOwnFigure(study, across) && index < study.parameters.size(); ++index) {
        std::set<double> values;
        for (const StudyPoint& point : study.points) {
            values.insert(point.values[index]);
        }
        if (index != across && study.parameters[index] != study.figure->lines && values.size() <= mostChoices) {
            held[index] = std::move(values);
        }
    }
    return held;
}

StudyPlot usualPlot(const Study& study, StudyOutput output) {
    return {output, std::ranges::count(study.published, output) > 0 ? std::nullopt : std::optional<std::size_t>(0)};
}

Figure studyFigure(const StudyResult& result, const StudyPlot& plot, const Wording& wording) {
    return StudyPlotter(result, plot, wording).figure();
}

} // namespace prumo::ui
