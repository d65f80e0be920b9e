#include "core/output/drawings/line_detail.h"

#include "core/codes/registry/registry.h"

#include "core/codes/fire/fire_wording.h"
#include "core/output/drawings/elevation_view.h"
#include "core/output/drawings/section_view.h"
#include "core/output/remark_list.h"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace prumo::cad {
namespace {

constexpr double detailGap = 2.0 * textHeight;

/// A stack, with why it may not be built.
struct JudgedStack {
    Stack stack;
    std::vector<std::string> reasons;
    bool passes = true;
};

JudgedStack judged(Stack stack, const Project& project, std::span<const ScheduleEntry> entries,
                   const Drafting& drafting) {
    JudgedStack result;
    for (const Message& problem : stackingProblems(project, stack)) {
        result.reasons.push_back(drafting.wording().text(problem));
    }

    for (const std::size_t row : stack.rows) {
        const Column& column = project.columns[row];
        const ScheduleEntry& entry = entries[row];
        const auto about = [&](const std::string& text) { return fmt::format("{}: {}", column.name, text); };
        if (entry.verdict.value != Verdict::Pass) {
            result.passes = false;
            const bool isOverloaded = entry.utilisation.value_or(0.0) > 1.0;
            result.reasons.push_back(about(
                fmt::format("{}{}. {}", drafting.say(entry.verdict.label),
                            isOverloaded ? " " + drafting.wording().ratio(entry.utilisation) : "", entry.governing)));
        }
        for (const SteelNote& note : entry.bars.notes) {
            if (note.forbidsBuilding) {
                result.reasons.insert(result.reasons.begin(),
                                      about(drafting.wording().text(note.message))); // no other page tells of these
            }
        }
        if (entry.bars.zones.empty()) {
            result.reasons.push_back(
                about(drafting.say(PRUMO_TEXT("core", "Ties are not drawn: give the cover and the ties."))));
        }
        if (!column.member) {
            result.reasons.push_back(
                about(drafting.say(PRUMO_TEXT("core", "It has no length, so only its section is checked."))));
        }
    }

    result.stack = std::move(stack);
    return result;
}

bool areBuiltAlike(const JudgedStack& one, const JudgedStack& other, const Project& project,
                   std::span<const ScheduleEntry> entries, const ChosenColumns& chosen) {
    const auto isAlike = [&](std::size_t row, std::size_t otherRow) {
        const Column& a = project.columns[row];
        const Column& b = project.columns[otherRow];
        const BarSchedule& steel = entries[row].bars;
        const BarSchedule& otherSteel = entries[otherRow].bars;
        const auto tieSteel = [](const Column& each) {
            return each.section.ties ? each.section.ties->fyk : std::nullopt;
        };
        const auto ends = [](const CrossTie& tie) { return std::pair(tie.from, tie.to); };
        return a.storey == b.storey && a.code == b.code && codeOf(a).info().annexOf(a) == codeOf(b).info().annexOf(b) &&
               a.section.shape == b.section.shape && a.section.cover == b.section.cover &&
               a.concrete.fck == b.concrete.fck && a.steel.fyk == b.steel.fyk && tieSteel(a) == tieSteel(b) &&
               isChosen(chosen, a) == isChosen(chosen, b) && steel.beamDepth == otherSteel.beamDepth &&
               steel.bars == otherSteel.bars && steel.zones == otherSteel.zones &&
               std::ranges::equal(steel.crossTies, otherSteel.crossTies, {}, ends, ends);
    };
    return one.reasons.empty() == other.reasons.empty() && one.passes == other.passes &&
           one.stack.spans == other.stack.spans && std::ranges::equal(one.stack.rows, other.stack.rows, isAlike);
}

/// Empty where none is chosen, which is the first choice of a code's option.
std::optional<Text> exposureChosenFor(const Column& column) {
    for (const OptionSpec& option : codeOf(column).info().options) {
        const auto stated = column.options.find(option.key);
        if (!option.key.ends_with("_exposure") || stated == column.options.end()) {
            continue;
        }
        const OptionSpec::Choice* choice = option.choiceOf(stated->second);
        if (choice != nullptr && choice != &option.choices.front()) {
            return choice->label;
        }
    }
    return std::nullopt;
}

/// Draws a set of equal lines, in parts.
class EqualLines {
public:
    EqualLines(std::span<const JudgedStack> lines, const Project& project, std::span<const ScheduleEntry> entries,
               const ChosenColumns& chosen, BarMarks& marks, const Drafting& drafting)
        : m_lines(lines), m_project(project), m_entries(entries), m_marks(marks), m_drafting(drafting) {
        const Stack& stack = lines.front().stack;
        double highest = 0.0;
        double widest = 0.0;
        for (std::size_t index = 0; index < stack.rows.size(); ++index) {
            const Column& column = project.columns[stack.rows[index]];
            const BarSchedule& steel = entries[stack.rows[index]].bars;
            m_storeys.push_back({&column, &steel, stack.spans[index],
                                 isChosen(chosen, column) ? marks.markRows(column, steel) : RowMarks()});
            highest = std::max(highest, steel.height);
            widest = std::max(widest, propertiesOf(column.section).longestSide());
        }
        const bool isSingle = m_storeys.size() == 1;
        constexpr double roomForAStorey = 3500.0;
        const double roomForASection = isSingle ? 3100.0 : 1600.0;
        m_sectionScale = drafting.scaleToFit(widest, roomForASection);
        m_elevationScale =
            std::max(drafting.scaleToFit(highest, roomForAStorey, drafting.scales()[isSingle ? 1 : 2]), m_sectionScale);
    }

    void addDetails(std::vector<LineDetail>& details, double height) const {
        std::vector<std::pair<std::size_t, std::size_t>> parts;
        for (std::size_t index = 0; index < m_storeys.size(); ++index) {
            if (m_storeys[index].marks.empty() && !m_storeys[index].steel->bars.empty()) {
                continue;
            }
            const bool joins = !parts.empty() && parts.back().second == index &&
                               std::abs(m_storeys[index].span.foot - m_storeys[index - 1].top()) < 1.0 &&
                               detail(parts.back().first, index + 1, "-").sketch.extent().y <= height;
            if (joins) {
                ++parts.back().second;
            } else {
                parts.emplace_back(index, index + 1);
            }
        }
        for (std::size_t part = 0; part < parts.size(); ++part) {
            const std::string which =
                m_drafting.say(PRUMO_TEXT("core", "Part {part} of {parts}, from the bottom up"),
                               {{"part", std::to_string(part + 1)}, {"parts", std::to_string(parts.size())}});
            details.push_back(detail(parts[part].first, parts[part].second, parts.size() > 1 ? which : ""));
        }
    }

private:
    [[nodiscard]] double factorOf(double scale) const { return m_drafting.sheetScale() / scale; }

    [[nodiscard]] Sketch storeyBlock(const DrawnStorey& storey, double room) const {
        const Column& column = *storey.column;
        const Wording& wording = m_drafting.wording();
        const std::string_view concrete = classOf(codeOf(column).info().concreteClasses, column.concrete.fck);
        std::string facts =
            concrete.empty() ? wording.quantity({column.concrete.fck, Dimension::Stress}) : std::string(concrete);
        if (const std::optional<double> cover = coverAsDrawn(column.section)) {
            facts = m_drafting.say(PRUMO_TEXT("core", "{concrete}, cover {cover}"),
                                   {{"concrete", facts}, {"cover", m_drafting.size(*cover)}});
        }
        constexpr double widestTitle = 30.0 * textHeight;
        Sketch block;
        Point next;
        if (storey.isInALine()) {
            next.y =
                block.place(paragraphs({column.storey}, 1.25 * textHeight, widestTitle), next).low.y - 0.6 * textHeight;
        }
        next.y = block.place(paragraphs({facts}, textHeight), next).low.y - 0.8 * textHeight;
        const double factor = factorOf(m_sectionScale);
        const Box section =
            block.place(sectionView(column.section, *storey.steel, m_drafting, storey.marks, factor), next);
        block.place(tieShapes(column.section, *storey.steel, m_drafting, storey.marks, factor,
                              std::max(room + next.y, next.y - section.low.y)),
                    {section.high.x + detailGap, next.y});
        return block;
    }

    /// Each section stands beside its storey, or as little above it as those below allow.
    [[nodiscard]] Sketch views(std::size_t from, std::size_t to) const {
        const double factor = factorOf(m_elevationScale);
        Sketch sketch = elevationView(m_storeys, from, to, m_drafting, factor);
        const Box elevation = sketch.bounds();
        double lowest = elevation.low.y;
        for (std::size_t index = from; index < to; ++index) {
            const DrawnStorey& storey = m_storeys[index];
            const Sketch block = storeyBlock(storey, factor * storey.steel->height - detailGap);
            const double top = factor * (storey.top() - m_storeys[from].span.foot) - detailGap / 2.0;
            lowest =
                sketch.place(block, {elevation.high.x + detailGap, std::max(top, lowest + block.extent().y)}).high.y +
                detailGap;
        }
        return sketch;
    }

    [[nodiscard]] Sketch stamp(double width) const {
        constexpr std::size_t mostReasons = 6;
        std::vector<std::string> reasons;
        for (const JudgedStack& line : m_lines) {
            reasons.insert(reasons.end(), line.reasons.begin(), line.reasons.end());
        }
        if (reasons.size() > mostReasons + 1) {
            const std::string more = std::to_string(reasons.size() - mostReasons);
            reasons.resize(mostReasons);
            reasons.push_back(m_drafting.say(PRUMO_TEXT("core", "And {count} more."), {{"count", more}}));
        }
        return stampOf(m_drafting, reasons, width);
    }

    [[nodiscard]] std::string verdict(std::size_t from, std::size_t to) const {
        double largest = 0.0;
        double toLimit = 0.0;
        for (const JudgedStack& line : m_lines) {
            for (const std::size_t row : std::span(line.stack.rows).subspan(from, to - from)) {
                largest = std::max(largest, m_entries[row].utilisation.value_or(0.0));
                toLimit = std::max(toLimit, m_entries[row].ratioToLimit.value_or(0.0));
            }
        }
        return m_drafting.say(
            toLimit > largest
                ? PRUMO_TEXT(
                      "core",
                      "Passes, at a utilisation of up to {ratio}; second-order limit {limit}. See the notes below.")
                : PRUMO_TEXT("core", "Passes, at a utilisation of up to {ratio}. See the notes below."),
            {{"ratio", Quantity{largest, Dimension::Utilisation}},
             {"limit", Quantity{toLimit, Dimension::Utilisation}}});
    }

    /// Under the verdict, since the cage holds only for that frame and steel.
    void addSeismicBasis(std::vector<std::string>& lines, std::size_t from, std::size_t to) const {
        RemarkList bases;
        for (const JudgedStack& line : m_lines) {
            for (const std::size_t row : std::span(line.stack.rows).subspan(from, to - from)) {
                if (!m_entries[row].earthquake.empty()) {
                    bases.add(m_entries[row].earthquake, m_project.columns[row].name);
                }
            }
        }
        bases.writeTo(lines, (to - from) * m_lines.size());
    }

    [[nodiscard]] std::vector<std::string> notes(std::size_t from, std::size_t to) const {
        RemarkList ofStoreys;
        RemarkList ofColumns;
        for (std::size_t index = from; index < to; ++index) {
            const DrawnStorey& storey = m_storeys[index];
            for (const JudgedStack& line : m_lines) {
                const std::size_t row = line.stack.rows[index];
                const std::string& name = m_project.columns[row].name;
                for (const SteelNote& note : m_entries[row].bars.notes) {
                    if (!note.forbidsBuilding) {
                        ofStoreys.add(m_drafting.wording().text(note.message), storey.column->storey);
                    }
                }
                if (const std::optional<Text> exposure = exposureChosenFor(m_project.columns[row])) {
                    ofColumns.add(
                        m_drafting.say(PRUMO_TEXT("core", "Exposure: {exposure}."), {{"exposure", *exposure}}), name);
                }
                if (const std::optional<Fire>& fire = m_project.columns[row].fire) {
                    ofColumns.add(
                        m_drafting.say(fire->exposed.empty()
                                           ? PRUMO_TEXT("core", "Required fire resistance: {time}.")
                                           : PRUMO_TEXT("core", "Required fire resistance: {time}, on {faces} only. "
                                                                "The other faces must be shielded."),
                                       {{"time", Quantity{fire->required, Dimension::Duration}},
                                        {"faces", exposedFacesText(*fire, m_drafting.wording())}}),
                        name);
                }
                for (const std::string& warning : m_entries[row].warningLines) {
                    ofColumns.add(warning, name);
                }
                if (!m_entries[row].notChecked.empty()) {
                    ofColumns.add(m_drafting.say(PRUMO_TEXT("core", "Not checked: {items}"),
                                                 {{"items", m_entries[row].notChecked}}),
                                  name);
                }
            }
        }
        std::vector<std::string> lines;
        if (const DrawnStorey& only = m_storeys.front(); !only.isInALine()) {
            const double share = only.column->section.laps.value_or(Laps{}).share;
            const bool lapsAtMidHeight = share > 0.0 && only.column->section.laps.value_or(Laps{}).midHeight;
            lines.push_back(m_drafting.say(
                lapsAtMidHeight ? PRUMO_TEXT("core", "It is in no line, so its starters are drawn, but not listed or "
                                                     "counted. They are the same bars, with the same lap.")
                                : PRUMO_TEXT("core", "It is in no line, so the bars that rise into it are not "
                                                     "drawn or counted. They need the same lap.")));
            if (lapsAtMidHeight) {
                lines.push_back(
                    m_drafting.say(PRUMO_TEXT("core", "Its bars reach mid-height of a like storey above. Lengthen them "
                                                      "by any floor that its length leaves out.")));
            }
            if (share > 0.0 && share < 1.0) {
                lines.push_back(m_drafting.say(
                    PRUMO_TEXT("core",
                               "Laps are drawn at one level. Stagger them: at most {share} of the bars lap together."),
                    {{"share", Quantity{share, Dimension::Percent}}}));
            }
        }
        ofStoreys.writeTo(lines, to - from);
        ofColumns.writeTo(lines, (to - from) * m_lines.size());
        return lines;
    }

    [[nodiscard]] LineDetail detail(std::size_t from, std::size_t to, const std::string& part) const {
        LineDetail result{.isStamped = !m_lines.front().reasons.empty(),
                          .passes = m_lines.front().passes,
                          .isInALine = m_storeys.front().isInALine()};
        for (const JudgedStack& line : m_lines) {
            result.lines.push_back(line.stack.name);
        }
        for (const DrawnStorey& storey : std::span(m_storeys).subspan(from, to - from)) {
            result.columns.push_back(storey.column);
            for (std::size_t row = 0; row < storey.marks.size(); ++row) {
                const ScheduledBar& bar = storey.steel->bars[row];
                result.tally[storey.marks[row]] += bar.count * std::ssize(m_lines);
                if (bar.kind == ScheduledBar::Kind::Longitudinal && bar.path.size() > 2) {
                    const BarRules rules =
                        codeOf(*storey.column).barRules(*storey.column, bar.diameter, BarStress::Tension, 1.0);
                    result.mandrels.emplace(bar.diameter, roundedUp(rules.mandrel - placingTolerance,
                                                                    m_drafting.isInInches() ? unit::inch / 8.0 : 5.0));
                }
            }
        }
        const Sketch drawn = views(from, to);
        const Sketch list = m_marks.list(result.tally, m_drafting);
        const double width = std::max(drawn.extent().x, list.extent().x);

        Point next;
        const auto stack = [&](const Sketch& piece, double gap) {
            next.y = result.sketch.place(piece, next).low.y - gap;
        };
        stack(paragraphs({fmt::format("{}", fmt::join(result.lines, " = "))}, 2.25 * textHeight, width), textHeight);
        std::vector<std::string> heading{
            part,
            m_drafting.say(PRUMO_TEXT("core", "Elevation {elevation}, sections {sections}"),
                           {{"elevation", m_drafting.scaleName(m_elevationScale)},
                            {"sections", m_drafting.scaleName(m_sectionScale)}}),
            result.isStamped ? "" : verdict(from, to)};
        addSeismicBasis(heading, from, to);
        stack(paragraphs(heading, textHeight, width), detailGap);
        if (result.isStamped) {
            stack(stamp(width), detailGap);
        }
        stack(drawn, detailGap);
        stack(paragraphs({m_lines.size() == 1
                              ? m_drafting.say(PRUMO_TEXT("core", "Bar list"))
                              : m_drafting.say(PRUMO_TEXT("core", "Bar list × {count} (the views show one)"),
                                               {{"count", std::to_string(m_lines.size())}})},
                         1.25 * textHeight, width),
              0.6 * textHeight);
        stack(list, textHeight);
        stack(paragraphs(notes(from, to), smallTextHeight, width), 0.0);
        result.sketch.enclose(Layer::Frame, detailGap);
        return result;
    }

    std::span<const JudgedStack> m_lines;
    const Project& m_project;
    std::span<const ScheduleEntry> m_entries;
    const BarMarks& m_marks;
    const Drafting& m_drafting;
    std::vector<DrawnStorey> m_storeys; ///< of the first line
    double m_sectionScale = 0.0;
    double m_elevationScale = 0.0;
};

} // namespace

Sketch stampOf(const Drafting& drafting, const std::vector<std::string>& reasons, double width) {
    Sketch sketch;
    const std::string words = drafting.say(PRUMO_TEXT("core", "NOT FOR CONSTRUCTION"));
    const Box title = sketch.place(paragraphs({words}, 2.0 * textHeight, width - 2.0 * textHeight, Layer::Stamp), {});
    sketch.place(paragraphs(reasons, textHeight, width - 2.0 * textHeight, Layer::Stamp),
                 {0.0, title.low.y - textHeight});
    sketch.enclose(Layer::Stamp, textHeight);
    return sketch;
}

std::vector<LineDetail> lineDetails(const Project& project, std::span<const ScheduleEntry> entries,
                                    const ChosenColumns& chosen, BarMarks& marks, const Drafting& drafting,
                                    double height, const Progress& progress) {
    std::vector<std::vector<JudgedStack>> sets;
    for (Stack& stack : stacksOf(project)) {
        if (std::ranges::none_of(stack.rows, [&](std::size_t row) { return isChosen(chosen, project.columns[row]); })) {
            continue;
        }
        JudgedStack line = judged(std::move(stack), project, entries, drafting);
        auto set = std::ranges::find_if(sets, [&](const std::vector<JudgedStack>& each) {
            return areBuiltAlike(each.front(), line, project, entries, chosen);
        });
        (set == sets.end() ? sets.emplace_back() : *set).push_back(std::move(line));
    }
    std::vector<LineDetail> details;
    progress.expect(sets.size());
    for (const std::vector<JudgedStack>& set : sets) {
        progress.throwIfCancelled();
        EqualLines(set, project, entries, chosen, marks, drafting).addDetails(details, height);
        progress.advance();
    }
    return details;
}

} // namespace prumo::cad
