#include "core/check/check.h"
#include "core/check/shown_verdict.h"
#include "core/check/worked_strip.h"
#include "core/codes/detailing/bar_faces.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/design/required_steel.h"
#include "core/model/section/bar_pattern.h"
#include "core/output/check_wording.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/fire_chapter.h"
#include "ui/render/memorial/seismic_chapter.h"

#include <algorithm>
#include <array>

namespace prumo::ui::report {
namespace {

class CalculationWriter {
public:
    CalculationWriter(Writer& out, const Column& column, const ColumnResult& result, CommonMatter common)
        : m_out(out), m_column(column), m_result(result), m_common(common),
          m_trace(traceOf(column, result, result.governingCombination.value_or(result.combinations.size()))) {}

    void write() {
        writeMaterials();
        open(Chapter::Combinations, "", PRUMO_TEXT("core", "Combinations"), false);
        if (m_result.governing() == nullptr) {
            m_out.add(Paragraph{m_out.text(PRUMO_TEXT("core", "The column has no loads.")), Tone::Bad});
        } else {
            writeCombinations();
            writeMember();
        }
        open(Chapter::Detailing, "VI", PRUMO_TEXT("core", "Reinforcement and detailing"));
        writeRequiredSteel();
        constexpr std::array numbers{"VII", "VIII", "IX"};
        std::size_t used = 0;
        for (const CheckResult* check : occasionalChecksOf(m_result)) {
            writeOccasional(*check, numbers.at(used++));
        }
        if (m_result.fire) {
            writeFire(numbers.at(used));
        }
    }

private:
    /// A chapter's heading, and with `withLines` its lines or a word on why it has none.
    void open(Chapter chapter, const char* number, Text title, bool withLines = true) {
        m_out.heading(2, m_out.text(title), {anchor::chapter(m_column.id, chapter)}, number);
        if (withLines && !writeLines(chapter)) {
            m_out.remark(
                m_out.text(PRUMO_TEXT("core", "Nothing in this step applies to this combination and method.")));
        }
    }

    void writeMaterials() {
        const std::vector<TraceLine> common = materialSteps(m_column, *m_result.code);
        const auto isAmong = [](const std::vector<TraceLine>& steps, const TraceLine* line) {
            return std::ranges::any_of(steps, [line](const TraceLine& said) { return isSameStep(said, *line); });
        };
        // The trace has the governing combination's values. The ordinary ones come first, whichever governs.
        const std::vector<TraceLine> seismic = seismicMaterialSteps(m_column, *m_result.code);
        std::vector<const TraceLine*> own = m_trace.linesOf(Chapter::Materials);
        for (const TraceLine*& line : own) {
            const auto ordinary =
                std::ranges::find(common, line->info.id, [](const TraceLine& each) { return each.info.id; });
            line = ordinary != common.end() && isAmong(seismic, line) ? &*ordinary : line;
        }
        if (m_common == CommonMatter::SaidBefore) {
            std::erase_if(own, [&](const TraceLine* line) { return isAmong(common, line); });
        }
        if (!own.empty()) {
            open(Chapter::Materials, "", PRUMO_TEXT("core", "Materials"), false);
            writeLines(Chapter::Materials, own);
        }
        if (m_common == CommonMatter::Given) {
            writeSeismicMaterials(m_out, seismic);
        }
    }

    bool writeLines(Chapter chapter) { return writeLines(chapter, m_trace.linesOf(chapter)); }

    bool writeLines(Chapter chapter, const std::vector<const TraceLine*>& lines) {
        std::optional<Axis> current;
        for (const TraceLine* line : lines) {
            if (isRound(m_column.section.shape) && line->axis == Axis::Y && line->info.id == "shear.none") {
                continue; // the resultant is filed under x
            }
            if (line->axis != current) {
                current = line->axis;
                m_out.heading(3, planeTitle(chapter, current), {anchor::chapter(m_column.id, chapter, current)});
            }
            m_out.step(*line, anchorsOf(*line));
            if (line->kind == TraceLine::Kind::Note && isBreach(*line, m_result)) {
                Step& step = std::get<Step>(m_out.blocks().back().content);
                step.outcome = m_out.text(PRUMO_TEXT("core", "NOT MET")).plain();
                step.tone = Tone::Bad;
            }
        }
        return !lines.empty();
    }

    [[nodiscard]] RichText planeTitle(Chapter chapter, std::optional<Axis> axis) const {
        if (!axis) {
            return m_out.text(PRUMO_TEXT("core", "Both planes"));
        }
        if (chapter == Chapter::Detailing && axis == Axis::X && isRound(m_column.section.shape)) {
            return m_out.text(PRUMO_TEXT("core", "Resultant shear"));
        }
        return m_out.text(chapter == Chapter::Detailing || chapter == Chapter::Torsion || chapter == Chapter::Seismic
                              ? PRUMO_TEXT("core", "Shear along {other}, with bending about {axis}")
                              : PRUMO_TEXT("core", "Bending about {axis}"),
                          {{"axis", std::string(nameOf(*axis))}, {"other", std::string(nameOf(other(*axis)))}});
    }

    [[nodiscard]] QStringList anchorsOf(const TraceLine& line) const {
        const ColumnId id = m_column.id;
        const bool isBroken = isBreach(line, m_result);
        QStringList anchors{anchor::step(id, line.info.id, line.axis), anchor::step(id, line.info.id)};
        if (line.kind == TraceLine::Kind::Value && line.axis) {
            anchors << anchor::result(id, *line.axis, {line.formula.value(), line.info.dimension});
        }
        if (isBroken) {
            anchors << anchor::breach(id, line.info.id);
        }
        if (!line.info.clause.empty()) {
            anchors << (isBroken ? anchor::breach(id, line.info.clause) : anchor::clause(id, line.info.clause));
        }
        return anchors;
    }

    void writeCombinations() {
        if (m_common == CommonMatter::Given) {
            writeLoadFactors(m_out, m_column, *m_result.code);
        }
        const bool explainsEarthquake = m_common == CommonMatter::Given && m_column.hasEarthquakeLoads();
        const bool hasLines = writeLines(Chapter::Combinations);
        if (explainsEarthquake) {
            m_out.heading(3, m_out.text(PRUMO_TEXT("core", "Seismic combinations")));
            writeSeismicCombinations(m_out, m_column, *m_result.code);
        }
        if (hasLines || explainsEarthquake) {
            m_out.heading(3, m_out.text(PRUMO_TEXT("core", "Forces and results")));
        }
        m_out.introduce(m_out.text(PRUMO_TEXT(
            "core", "Factored first-order forces, with the share of each that is sustained. The name of a combination "
                    "of characteristic loads gives their factors.")));
        writeCombinationForces(m_out, m_result, false);
        writeSwitchedOff(m_out, m_column);
        m_out.introduce(m_out.text(
            PRUMO_TEXT("core", "Results, with the largest design moment about each axis along the member.")));
        writeCombinationResults(m_out, m_result);
        m_out.add(
            Paragraph{m_out.text(PRUMO_TEXT("core", "Combination {number}, {load}, governs and is worked in full."),
                                 {{"number", std::to_string(*m_result.governingCombination + 1)},
                                  m_result.governing()->combination.label()})});
        if (!seismicMaterialSteps(m_column, *m_result.code).empty()) {
            m_out.remark(m_out.text(
                m_result.governing()->combination.actions.situation == Situation::Seismic
                    ? PRUMO_TEXT("core", "Steps I to V and the diagrams take the design strengths of the seismic "
                                         "combinations. Each other combination is checked with its own.")
                    : PRUMO_TEXT("core", "Steps I to V and the diagrams take the ordinary design strengths. Each "
                                         "seismic combination is checked with its own.")));
        }
    }

    void writeMember() {
        open(Chapter::Slenderness, "I", PRUMO_TEXT("core", "Eccentricities and slenderness"));
        open(Chapter::Imperfections, "II", PRUMO_TEXT("core", "Imperfections and minimum moments"));
        open(Chapter::SecondOrder, "III", PRUMO_TEXT("core", "Second-order effects"));
        if (m_result.method == Method::General) {
            writeStations(m_out, m_column, *m_result.governing());
        }
        m_out.heading(3, m_out.text(PRUMO_TEXT("core", "Design moments")));
        writePlanes(m_out, m_result, true);
        for (const Axis axis : bothAxes) {
            if (const std::optional<Message> footing = describeFooting(*m_result.governing(), axis)) {
                m_out.add(Paragraph{m_out.text(*footing)});
            }
        }

        open(Chapter::EndSections, "IV", PRUMO_TEXT("core", "End sections"), false);
        writeLines(Chapter::EndSections);
        writeSectionChecks(m_out, m_column, m_result, true);
        open(Chapter::SpanSection, "V", PRUMO_TEXT("core", "Intermediate section"), false);
        if (m_result.strips.empty()) {
            writeLines(Chapter::SpanSection);
        }
        writeSectionChecks(m_out, m_column, m_result, false);
        if (!m_result.strips.empty()) {
            writeStrips();
        }
        writeUtilisation();
    }

    void writeStrips() {
        m_out.heading(3, m_out.text(PRUMO_TEXT("core", "Strips of the wall-column")));
        writeLines(Chapter::SpanSection);
        if (const std::optional<WorkedStrip> strip = workGoverningStrip(m_column, *m_result.governing())) {
            writeStrip(*strip);
        }
    }

    void writeStrip(const WorkedStrip& strip) {
        const SectionProperties gross = propertiesOf(strip.column.section);
        m_out.heading(3, m_out.text(PRUMO_TEXT("core", "Strip {number}, which governs"),
                                    {{"number", std::to_string(strip.index + 1)}}));
        m_out.introduce(m_out.text(
            PRUMO_TEXT("core", "It is {width} wide and {thickness} thick, with {steel} of steel. The wall holds it in "
                               "its own plane, so each bar is shared between its place and its mirror image."),
            {{"width", Quantity{gross.depth[other(strip.weakAxis)], Dimension::Length}},
             {"thickness", Quantity{gross.depth[strip.weakAxis], Dimension::Length}},
             {"steel", Quantity{gross.steelArea, Dimension::Area}}}));
        for (const TraceLine& line : strip.trace.lines()) {
            if (line.axis != other(strip.weakAxis)) {
                m_out.step(line);
            }
        }
        writeGoverningCheck(m_out, strip.column, strip.result);
    }

    void writeUtilisation() {
        const std::optional<double> utilisation = m_result.governing()->utilisation;
        if (!utilisation || *utilisation <= 0.0) {
            return;
        }
        m_out.heading(3, m_out.text(PRUMO_TEXT("core", "Utilisation of the column")));
        Trace sheet;
        const Traced factor = sheet.step(
            {"load-factor", "k_u",
             PRUMO_TEXT("core",
                        "Factor on the loads at which the column stops standing, found by repeating steps I to V")},
            1.0 / *utilisation);
        sheet.require({"utilisation", "", PRUMO_TEXT("core", "Utilisation")}, 1.0 / factor, Relation::AtMost, 1.0);
        m_out.step(sheet.lines()[0]);
        m_out.step(sheet.lines()[1], {anchor::utilisation(m_column.id)});
    }

    void writeRequiredSteel() {
        if (m_result.governing() == nullptr || m_column.section.bars.empty() ||
            shownVerdict(m_result) == Verdict::OutOfScope) {
            return;
        }
        m_out.heading(3, m_out.text(PRUMO_TEXT("core", "Required steel")));
        RequiredSteel steel = requiredSteel(m_column);
        const CheckResult* seismic = m_result.findCheck(seismicCheckId);
        const std::optional<double> ofFrame = seismic != nullptr ? seismic->seismic->leastSteel : std::nullopt;
        steel.minimum = std::max(steel.minimum, ofFrame.value_or(0.0));
        if (!steel.required) {
            return m_out.add(Paragraph{
                m_out.text(PRUMO_TEXT("core", "No amount of steel would make this section stand.")), Tone::Bad});
        }
        Trace sheet;
        traceRequiredSteel(m_column, steel, sheet);
        for (const TraceLine& line : sheet.lines()) {
            m_out.step(line);
        }
        m_out.remark(m_out.text(PRUMO_TEXT("core", "The rules on the bars' sizes and spacing can ask for more.")));
        if (const CheckResult* torsion = m_result.findCheck(torsionCheckId);
            torsion != nullptr && torsion->torsion->longitudinal) {
            m_out.remark(
                m_out.text(PRUMO_TEXT("core", "The longitudinal steel for the torque adds to the required steel.")));
        }
        if (ofFrame) {
            m_out.remark(m_out.text(PRUMO_TEXT("core", "The minimum is the ductile frame's. A strong column may need "
                                                       "more steel, and more steel raises the capacity shear.")));
        }
    }

    /// Its outcome, a table of its rules, and their lines.
    void writeOccasional(const CheckResult& check, const char* number) {
        const Chapter chapter = check.seismic ? Chapter::Seismic : Chapter::Torsion;
        const std::vector<const TraceLine*> lines = m_trace.linesOf(chapter);
        open(chapter, number, check.seismic ? PRUMO_TEXT("core", "Seismic detailing") : check.label, false);
        const std::string rules = check.seismic ? seismicRulesText(m_column, check, m_out.wording())
                                                : std::string(m_result.code->info().name);
        m_out.add(Paragraph{.text = Writer::literal(outcomeText(check, m_out.wording())).emboldened() +
                                    Writer::literal(" (" + rules + ")."),
                            .tone = check.status == CheckStatus::Pass         ? Tone::Plain
                                    : check.status == CheckStatus::NotChecked ? Tone::Caution
                                                                              : Tone::Bad,
                            .keepWithNext = !lines.empty()});
        for (const Text reason : whyNotChecked(check)) {
            m_out.add(Paragraph{m_out.text(reason), Tone::Caution});
        }
        for (const Finding& finding : check.remarks.findings) {
            if (finding.severity == Severity::OutOfScope) {
                m_out.add(Paragraph{m_out.text(finding.message), Tone::Bad});
            }
        }
        if (check.seismic && lines.empty() && check.status == CheckStatus::Pass) {
            m_out.remark(m_out.text(PRUMO_TEXT("core", "This frame adds no rule to those of step VI.")));
        }
        writeRuleTable(m_out, lines, m_result);
        if (check.torsion && check.torsion->longitudinal) {
            m_out.remark(m_out.text(PRUMO_TEXT(
                "core", "Each combination is checked with its own force, torque and shears, both directions together. "
                        "The outer tie alone carries the torque, at its wider spacing. The steel for the torque is "
                        "taken from all the bars alike, with no relief in the compressed zone.")));
        }
        writeLines(chapter, lines);
    }

    void writeFire(const char* number) {
        open(Chapter::Fire, number, PRUMO_TEXT("core", "Fire resistance"), false);
        writeFireInputs(m_out, m_column, *m_result.code, true);
        if (m_common == CommonMatter::Given) {
            writeFireAssumptions(m_out, m_column, *m_result.code);
        }
        writeFireCombinations(m_out, *m_result.fire);
        if (!m_trace.linesOf(Chapter::Fire).empty()) {
            m_out.heading(3, m_out.text(m_column.fire->isAdvanced() ? PRUMO_TEXT("core", "Advanced method")
                                                                    : PRUMO_TEXT("core", "Tabulated method")));
            writeLines(Chapter::Fire);
        }
        writeFireOutcome(m_out, m_column, m_result);
    }

    Writer& m_out;
    const Column& m_column;
    const ColumnResult& m_result;
    CommonMatter m_common;
    Trace m_trace;
};

} // namespace

void writeCalculation(Writer& out, const Column& column, const ColumnResult& result, CommonMatter common) {
    CalculationWriter(out, column, result, common).write();
}

std::vector<TraceLine> materialSteps(const Column& column, const Code& code) {
    const auto stepsOf = [&code](const Column& each) {
        Trace trace;
        std::ignore = code.strength(each, Strengths::Design, &trace);
        return trace.lines();
    };
    // A step that comes out the same in another section, of a size that nobody builds, rests on the materials alone.
    Column unlike = column;
    unlike.section = {
        .shape = Rectangle{777.0, 555.0}, .cover = 30.0, .ties = Ties{}, .pattern = BarPattern{.diameter = 17.0}};
    applyPattern(unlike.section);
    const std::vector<TraceLine> ofAnother = stepsOf(unlike);
    std::vector<TraceLine> steps = stepsOf(column);
    std::erase_if(steps, [&](const TraceLine& line) {
        return std::ranges::none_of(ofAnother, [&](const TraceLine& each) { return isSameStep(each, line); });
    });
    return steps;
}

std::vector<TraceLine> seismicMaterialSteps(const Column& column, const Code& code) {
    const std::optional<Column> seismic =
        column.hasEarthquakeLoads() ? code.info().inSituation(column, Situation::Seismic) : std::nullopt;
    if (!seismic) {
        return {};
    }
    const std::vector<TraceLine> ordinary = materialSteps(column, code);
    std::vector<TraceLine> steps = materialSteps(*seismic, code);
    std::erase_if(steps, [&](const TraceLine& line) {
        return std::ranges::any_of(ordinary, [&](const TraceLine& each) { return isSameStep(each, line); });
    });
    return steps;
}

void writeSeismicMaterials(Writer& out, const std::vector<TraceLine>& steps) {
    if (!steps.empty()) {
        out.introduce(out.text(PRUMO_TEXT("core", "In the seismic combinations these differ:")).emboldened());
    }
    for (const TraceLine& line : steps) {
        out.step(line);
    }
}

bool isSameStep(const TraceLine& one, const TraceLine& another) {
    return one.info.id == another.info.id && one.info.title == another.info.title && one.axis == another.axis &&
           (one.kind == TraceLine::Kind::Note || one.formula.value() == another.formula.value());
}

} // namespace prumo::ui::report
