#include "core/output/drawings/sheet_set.h"

#include "core/base/version.h"
#include "core/codes/registry/registry.h"
#include "core/formats/dxf/dxf_writer.h"
#include "core/output/drawings/line_detail.h"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace prumo {
namespace {

using cad::Layer;
using cad::Sketch;
using cad::textHeight;

struct SheetPaper {
    std::string_view name;
    Point size;
};

/// From the smallest. A set takes the first that holds all of it, or else the usual one; the last is for a detail that
/// no other holds.
constexpr std::array<SheetPaper, 4> isoPapers{
    {{"A3", {420.0, 297.0}}, {"A2", {594.0, 420.0}}, {"A1", {841.0, 594.0}}, {"A0", {1189.0, 841.0}}}};
constexpr std::array<SheetPaper, 4> archPapers{{{"ARCH B", {18.0 * unit::inch, 12.0 * unit::inch}},
                                                {"ARCH C", {24.0 * unit::inch, 18.0 * unit::inch}},
                                                {"ARCH D", {36.0 * unit::inch, 24.0 * unit::inch}},
                                                {"ARCH E", {48.0 * unit::inch, 36.0 * unit::inch}}}};
constexpr std::size_t usualPaper = 2;

constexpr double stripWidth = 60.0 * textHeight; ///< at the right: summaries, notes and the title block
constexpr double sheetGap = 1.5 * textHeight;

Box frameOf(const SheetPaper& paper, double scale) {
    constexpr double binding = 25.0;
    constexpr double margin = 10.0;
    return {scale * Point{binding, margin}, scale * (paper.size - Point{margin, margin})};
}

Point roomForDetails(const SheetPaper& paper, double scale) {
    const Box frame = frameOf(paper, scale);
    return frame.high - frame.low - Point{stripWidth + 2.0 * sheetGap, 2.0 * sheetGap};
}

struct PlacedDetail {
    const cad::LineDetail* detail;
    Point at; ///< of its top left corner, from that of the room
};

/// The free place that is farthest to the left, and then highest.
std::optional<Point> freePlace(std::span<const Box> taken, Point size, Point room) {
    std::set<double> lefts{0.0};
    std::set<double, std::greater<>> tops{0.0};
    for (const Box& box : taken) {
        lefts.insert(box.high.x + sheetGap);
        tops.insert(box.low.y - sheetGap);
    }
    for (const double left : lefts) {
        for (const double top : tops) {
            const Box box{{left, top - size.y}, {left + size.x, top}};
            if (box.high.x <= room.x && -box.low.y <= room.y && std::ranges::none_of(taken, [&](const Box& other) {
                    return cad::overlap(box, other, sheetGap / 2.0);
                })) {
                return Point{left, top};
            }
        }
    }
    return std::nullopt;
}

/// Sheet after sheet, in their order. Empty if one is too large for the room, unless `mayOverflow`.
std::vector<std::vector<PlacedDetail>> packed(std::span<const cad::LineDetail> details, Point room, bool mayOverflow) {
    std::vector<std::vector<PlacedDetail>> sheets(1);
    std::vector<Box> taken;
    for (const cad::LineDetail& detail : details) {
        const Point size = detail.sketch.extent();
        if ((size.x > room.x || size.y > room.y) && !mayOverflow) {
            return {};
        }
        const std::optional<Point> place = freePlace(taken, size, room);
        if (!place && !taken.empty()) {
            sheets.emplace_back();
            taken.clear();
        }
        const Point at = place.value_or(Point{});
        sheets.back().push_back({&detail, at});
        taken.push_back({{at.x, at.y - size.y}, {at.x + size.x, at.y}});
    }
    return sheets;
}

void addOnce(std::vector<std::string>& list, const std::string& item) {
    if (std::ranges::find(list, item) == list.end()) {
        list.push_back(item);
    }
}

std::string codeWithAnnex(const Column& column, const cad::Drafting& drafting) {
    const CodeInfo& code = codeOf(column).info();
    const OptionSpec::Choice* annex = code.annexOf(column);
    return annex == nullptr ? std::string(code.name)
                            : drafting.say(PRUMO_TEXT("core", "{code} (national annex: {annex})"),
                                           {{"code", std::string(code.name)}, {"annex", annex->label}});
}

std::vector<std::string> generalNotes(std::span<const PlacedDetail> details, const cad::Drafting& drafting) {
    std::vector<std::string> codes;
    std::vector<std::string> hooks;
    std::vector<std::string> seismicHooks;
    std::vector<std::string> pins;
    bool hasSpiral = false;
    bool hasLines = false;
    for (const PlacedDetail& placed : details) {
        for (const Column* column : placed.detail->columns) {
            addOnce(codes, codeWithAnnex(*column, drafting));
            const std::optional<Ties>& ties = column->section.ties;
            hasSpiral = hasSpiral || (ties && ties->spiral);
            if (ties && !ties->spiral) {
                addOnce(hasSeismicHooks(*column) ? seismicHooks : hooks,
                        fmt::format("{}: {}", drafting.bar(ties->diameter), drafting.size(hookAllowance(*column))));
            }
        }
        hasLines = hasLines || placed.detail->isInALine;
        for (const auto& [diameter, mandrel] : placed.detail->mandrels) {
            addOnce(pins, fmt::format("{}: {}", drafting.bar(diameter), drafting.size(mandrel)));
        }
    }
    const auto listed = [](std::vector<std::string> items) {
        std::ranges::sort(items, comesBefore);
        return fmt::format("{}", fmt::join(items, "; "));
    };
    std::vector<std::string> notes;
    const auto note = [&](bool applies, Text text, std::vector<Argument> arguments = {}) {
        if (applies) {
            notes.push_back(fmt::format("{}. {}", notes.size() + 1, drafting.say(text, std::move(arguments))));
        }
    };
    note(!codes.empty(), PRUMO_TEXT("core", "Checked and detailed to {codes}."), {{"codes", listed(codes)}});
    note(!drafting.isInInches(), PRUMO_TEXT("core", "Dimensions in {unit}, levels in m, bar diameters in mm."),
         {{"unit", std::string(drafting.wording().unit(Dimension::Length).symbol)}});
    note(true, PRUMO_TEXT("core", "Each section gives its concrete, and its cover to the outside of the ties."));
    note(true, PRUMO_TEXT("core", "Shapes have outside dimensions, and L is the cut length. A mark is the same bar on "
                                  "every sheet of this set."));
    note(!hooks.empty(),
         PRUMO_TEXT("core", "Ties and cross-ties end in two hooks of 135°, each of this length: {hooks}."),
         {{"hooks", listed(hooks)}});
    note(!seismicHooks.empty(),
         PRUMO_TEXT("core", "In a seismic frame, hoops and cross-ties end in two seismic hooks of 135°, round a bar "
                            "and into the core, each of this length: {hooks}."),
         {{"hooks", listed(seismicHooks)}});
    note(hasSpiral, PRUMO_TEXT("core", "A spiral has one and a half more turns at each end."));
    note(!pins.empty(), PRUMO_TEXT("core", "Bend the bars round pins of at least this diameter: {pins}."),
         {{"pins", listed(pins)}});
    note(true,
         PRUMO_TEXT("core", "Spread the ties evenly over their zone, the first and last half a space from its ends."));
    note(true, PRUMO_TEXT("core", "Lapped bars stand side by side, inside the ties."));
    note(hasLines, PRUMO_TEXT("core", "Ties go on through the beams. A crank's offset is e, from axis to axis."));
    note(hasLines,
         PRUMO_TEXT("core",
                    "Dowels are the open circles. Set them out by the bars of the section above, before casting."));
    note(hasLines, PRUMO_TEXT("core", "A height in brackets rests on an assumed beam."));
    note(true, drafting.isInInches() ? PRUMO_TEXT("core", "Weights have no allowance for waste.")
                                     : PRUMO_TEXT("core", "Masses have no allowance for waste."));
    return notes;
}

/// Rows of captioned cells, each as high as its text needs.
class TitleBlockRows {
public:
    struct Entry {
        std::string caption;
        std::string text;
        double share = 1.0; ///< of the width
        double height = textHeight;
    };

    void add(const std::vector<Entry>& entries, double least = 0.0) {
        constexpr double pad = 0.5 * textHeight;
        constexpr double captionHeight = 0.75 * textHeight;
        double bottom = m_y - std::max(least, 3.6 * textHeight);
        std::vector<double> edges{0.0};
        for (const Entry& entry : entries) {
            const double width = entry.share * stripWidth;
            const Point at{edges.back() + pad, m_y - pad};
            const double under =
                sketch.place(cad::paragraphs({entry.caption}, captionHeight, width - 2.0 * pad), at).low.y;
            const Box text =
                sketch.place(cad::paragraphs({entry.text}, entry.height, width - 2.0 * pad), {at.x, under - 1.4 * pad});
            bottom = std::min(bottom, text.low.y - 1.4 * pad);
            edges.push_back(edges.back() + width);
        }
        for (const double x : std::span(edges).subspan(1, edges.size() - 2)) {
            sketch.line(Layer::Schedule, {x, m_y}, {x, bottom});
        }
        sketch.line(m_y == 0.0 ? Layer::Frame : Layer::Schedule, {0.0, m_y}, {stripWidth, m_y});
        m_y = bottom;
    }
    [[nodiscard]] double height() const { return -m_y; }

    Sketch sketch;

private:
    double m_y = 0.0;
};

/// "P1, P2 and 12 more", where the names are many.
std::string namesInBrief(std::vector<std::string> names, const cad::Drafting& drafting) {
    constexpr std::size_t longest = 150;
    std::ranges::sort(names, comesBefore);
    std::string text;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (index > 0 && text.size() + names[index].size() > longest) {
            return drafting.say(PRUMO_TEXT("core", "{names} and {count} more"),
                                {{"names", text}, {"count", std::to_string(names.size() - index)}});
        }
        text.append(index == 0 ? "" : ", ").append(names[index]);
    }
    return text;
}

constexpr double logoShare = 0.3;
constexpr double logoRow = 7.0 * textHeight;

TitleBlockRows titleBlockOf(const SheetSet& set, const DrawingSheet& sheet, const std::string& number,
                            const cad::Drafting& drafting) {
    const TitleBlock& block = set.titleBlock;
    const auto say = [&](Text text) { return drafting.say(text); };
    TitleBlockRows rows;
    rows.add({{say(PRUMO_TEXT("core", "Project")), block.project, 1.0, 1.5 * textHeight}}, 4.5 * textHeight);
    rows.add({{say(PRUMO_TEXT("core", "Client")), block.client}});
    rows.add({{say(PRUMO_TEXT("core", "Column reinforcement")), sheet.title, 1.0, 1.5 * textHeight}});
    rows.add({{say(PRUMO_TEXT("core", "Engineer")), block.engineer, 0.44},
              {say(PRUMO_TEXT("core", "Registration")), block.registration, 0.28},
              {say(PRUMO_TEXT("core", "Record of responsibility")), block.filing, 0.28}});
    rows.add(
        {{say(PRUMO_TEXT("core", "Date")), block.date, 0.24},
         {say(PRUMO_TEXT("core", "Revision")), block.revision, 0.2},
         {say(PRUMO_TEXT("core", "Scales")),
          drafting.say(PRUMO_TEXT("core", "As stated, on {paper}"), {{"paper", std::string(set.paperName)}}), 0.34},
         {say(PRUMO_TEXT("core", "Drawn with")), fmt::format("Prumo {}", version()), 0.22}});
    const TitleBlockRows::Entry place{say(PRUMO_TEXT("core", "Sheet no.")), number, 0.22, 2.0 * textHeight};
    if (block.logoBase64.empty()) {
        rows.add({{say(PRUMO_TEXT("core", "Signature")), "", 1.0 - place.share}, place}, logoRow);
    } else {
        rows.add(
            {{"", "", logoShare}, {say(PRUMO_TEXT("core", "Signature")), "", 1.0 - logoShare - place.share}, place},
            logoRow);
    }
    return rows;
}

void addTo(cad::BarMarks::Tally& sum, const cad::BarMarks::Tally& more) {
    for (const auto& [mark, count] : more) {
        sum[mark] += count;
    }
}

/// Lays the details out on sheets.
class SheetMaker {
public:
    SheetMaker(SheetSet& set, const SheetPaper& paper, const cad::BarMarks& marks, const cad::Drafting& drafting)
        : m_set(set), m_frame(frameOf(paper, set.scale)), m_marks(marks), m_drafting(drafting) {
        set.paperName = paper.name;
        set.paper = paper.size;
        if (!set.titleBlock.logoBase64.empty()) {
            const Point corner{m_frame.high.x - stripWidth, m_frame.low.y};
            const Point pad{0.5 * textHeight, 0.5 * textHeight};
            set.logo = {corner + pad, corner + Point{logoShare * stripWidth, logoRow} - pad};
        }
    }

    /// False if the strip at the right is too short for what it has to hold.
    bool add(std::span<const PlacedDetail> details, std::size_t sheetCount) {
        DrawingSheet& sheet = m_set.sheets.emplace_back();
        Sketch& sketch = sheet.sketch;
        std::vector<std::string> lines;
        std::vector<std::string> stamped;
        cad::BarMarks::Tally tally;
        for (const auto& [detail, at] : details) {
            sketch.place(detail->sketch, Point{m_frame.low.x + sheetGap, m_frame.high.y - sheetGap} + at);
            addTo(tally, detail->tally);
            for (const std::string& line : detail->lines) {
                addOnce(lines, line);
                if (detail->isStamped) {
                    addOnce(stamped, line);
                    addOnce(m_set.stampedLines, line);
                }
            }
            m_set.allPass = m_set.allPass && detail->passes;
            m_set.hasStampedLine = m_set.hasStampedLine || (detail->isStamped && detail->isInALine);
        }
        addTo(m_total, tally);
        sheet.title = namesInBrief(lines, m_drafting);
        sheet.isStamped = !stamped.empty();

        const double left = m_frame.high.x - stripWidth;
        sketch.rectangle(Layer::Paper, {{}, m_set.scale * m_set.paper});
        sketch.rectangle(Layer::Frame, m_frame);
        sketch.line(Layer::Frame, {left, m_frame.low.y}, {left, m_frame.high.y});
        const TitleBlockRows block =
            titleBlockOf(m_set, sheet, fmt::format("{}/{}", m_set.sheets.size(), sheetCount), m_drafting);
        double lowest = m_frame.low.y + block.height();
        sketch.insert(block.sketch, {left, lowest});

        const double width = stripWidth - 2.0 * sheetGap;
        if (sheet.isStamped) {
            const Sketch stamp = cad::stampOf(m_drafting, {namesInBrief(stamped, m_drafting)}, width);
            lowest = sketch.place(stamp, {left + sheetGap, lowest + sheetGap + stamp.extent().y}).high.y;
        }
        Point next{left + sheetGap, m_frame.high.y - sheetGap};
        const auto stack = [&](Text heading, const Sketch& piece) {
            next.y = sketch.place(cad::paragraphs({m_drafting.say(heading)}, 1.25 * textHeight, width), next).low.y;
            next.y = sketch.place(piece, next - Point{0.0, 0.8 * textHeight}).low.y - 2.0 * sheetGap;
        };
        stack(PRUMO_TEXT("core", "Steel on this sheet"), m_marks.summary(tally, m_drafting));
        if (sheetCount > 1 && m_set.sheets.size() == sheetCount) {
            stack(PRUMO_TEXT("core", "Steel on all the sheets"), m_marks.summary(m_total, m_drafting));
        }
        stack(PRUMO_TEXT("core", "Notes"), cad::paragraphs(generalNotes(details, m_drafting), textHeight, width));
        return next.y + sheetGap >= lowest;
    }

private:
    SheetSet& m_set;
    Box m_frame;
    const cad::BarMarks& m_marks;
    const cad::Drafting& m_drafting;
    cad::BarMarks::Tally m_total;
};

} // namespace

SheetSet drawSheets(const Project& project, const Wording& wording, const Progress& progress,
                    const ChosenColumns& chosen) {
    constexpr double shareOfChecking = 0.8;
    const std::vector<ScheduleEntry> entries =
        scheduleEntries(project, wording, progress.part(shareOfChecking), chosen);
    const cad::Drafting drafting(wording);
    const std::span<const SheetPaper> papers = drafting.isInInches() ? archPapers : isoPapers;
    const double scale = drafting.sheetScale();
    cad::BarMarks marks;
    const std::vector<cad::LineDetail> details =
        cad::lineDetails(project, entries, chosen, marks, drafting, roomForDetails(papers[usualPaper], scale).y,
                         progress.part(1.0 - shareOfChecking));
    for (std::size_t size = 0;; ++size) {
        const bool isLast = size + 1 == papers.size();
        const auto sheets = packed(details, roomForDetails(papers[size], scale), isLast);
        if (sheets.empty() || (sheets.size() > 1 && size < usualPaper)) {
            continue;
        }
        SheetSet set{.scale = scale, .titleBlock = project.titleBlock, .units = wording.units};
        SheetMaker maker(set, papers[size], marks, drafting);
        bool fits = true;
        for (const std::vector<PlacedDetail>& sheet : sheets) {
            fits = maker.add(sheet, sheets.size()) && fits;
        }
        if (fits || isLast) {
            return set;
        }
    }
}

Message describeStamped(const SheetSet& set, const Wording& wording) {
    return {"drawing.stamped",
            PRUMO_TEXT("core", "Stamped “not for construction”, with the reason: {lines}."),
            {{"lines", namesInBrief(set.stampedLines, cad::Drafting(wording))}}};
}

std::string sheetsAsDxf(const SheetSet& set) {
    constexpr std::size_t sheetsInARow = 5;
    const Point pitch = 1.05 * set.scale * set.paper;
    Sketch all;
    for (std::size_t index = 0; index < set.sheets.size(); ++index) {
        const std::size_t row = index / sheetsInARow;
        all.insert(set.sheets[index].sketch, {std::round(pitch.x) * static_cast<double>(index % sheetsInARow),
                                              -std::round(pitch.y) * static_cast<double>(row)});
    }
    return cad::toDxf(all, set.units);
}

} // namespace prumo
