
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/formats/files.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/shapes.h"
#include "core/model/storey_levels.h"
#include "core/output/drawings/drafting.h"
#include "core/output/drawings/sheet_set.h"
#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/buildings.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

#include <QProcess>
#include <QRegularExpression>
#include <fmt/format.h>
#include <fmt/ranges.h>

using namespace prumo;
using namespace prumo::testing;

/// The column sheets, read back from their lines and text by `read_sheets.py`.
class SheetsTest final : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    static Project trial(const std::string& name) {
        return withBarsBelow(readProject(PRUMO_SOURCE_DIR "/tests/trials/" + name + ".prumo").project);
    }

    static Shape randomShape(Dice& dice) {
        if (dice.chance(0.15)) {
            return Circle{50.0 * dice.whole(9, 13)};
        }
        if (dice.chance(0.15)) {
            return Polygon{{{0, 0}, {700, 0}, {700, 250}, {250, 250}, {250, 700}, {0, 700}}};
        }
        return Rectangle{50.0 * dice.whole(6, 10), 50.0 * dice.whole(8, 16)};
    }
    static void shrink(Shape& shape, Dice& dice) {
        if (auto* rectangle = std::get_if<Rectangle>(&shape)) {
            double& side = dice.chance(0.6) ? rectangle->h : rectangle->b;
            side = std::max(side - 50.0 * dice.whole(1, 4), 300.0);
        } else if (auto* circle = std::get_if<Circle>(&shape)) {
            circle->diameter = std::max(circle->diameter - 50.0 * dice.whole(1, 3), 400.0);
        }
    }

    /// Sections that shrink, bars that come and go, tension, every kind of splice, and storeys too low for a lap.
    static Project randomBuilding(unsigned seed, const std::string& code, bool inInches) {
        constexpr int storeys = 14;
        Dice dice(seed);
        const std::vector<double> sizes =
            inInches ? std::vector{15.875, 19.05, 22.225, 25.4} : std::vector{12.5, 16.0, 20.0, 25.0};
        Project project;
        const double step = inInches ? unit::inch : 25.0;
        project.baseLevel = -60.0 * step;
        std::vector<double> heights;
        for (int storey = 0; storey < storeys; ++storey) {
            heights.push_back(step * (storey == 3 || (storey == 0 && seed % 2 == 0) ? 48 : dice.whole(112, 160)));
            const double foot = storey == 0 ? project.baseLevel : *project.storeys.back().level;
            project.storeys.push_back({fmt::format("S{}", storey + 1), {}, foot + heights.back()});
            if (dice.chance(0.8)) {
                project.storeys.back().beamDepth = step * dice.whole(8, 30);
            }
        }
        for (int line = 1; line <= 9; ++line) {
            Section section{.shape = randomShape(dice),
                            .cover = inInches ? 38.1 : 40.0,
                            .ties = Ties{.diameter = inInches ? 9.525 : 10.0, .spacing = inInches ? 152.4 : 150.0}};
            const double share = std::array{1.0, 1.0, 1.0, 0.5, 0.0}.at(static_cast<std::size_t>(dice.whole(0, 4)));
            const int count = line == 1 ? storeys : dice.whole(1, share < 1.0 ? 3 : 6);
            for (int storey = 0; storey < count; ++storey) {
                if (storey > 0 && dice.chance(0.4)) {
                    shrink(section.shape, dice);
                }
                if (storey == 0 || dice.chance(0.5)) {
                    section.pattern =
                        BarPattern{.kind = std::holds_alternative<Circle>(section.shape) ? BarPattern::Kind::Perimeter
                                                                                         : BarPattern::Kind::PerFace,
                                   .diameter = sizes.at(static_cast<std::size_t>(dice.whole(0, 3))),
                                   .alongB = dice.whole(2, 3),
                                   .alongH = dice.whole(3, 4),
                                   .total = dice.whole(6, 10)};
                }
                section.laps = Laps{.share = line == 1 ? 1.0 : share};
                applyPattern(section);
                Column column = bracedColumn(section, heights.at(static_cast<std::size_t>(storey)), Method::Section,
                                             {dice.chance(0.3) ? -50.0 : 600.0});
                column.code = code;
                if (inInches) {
                    column.options["aci_constants"] = std::string("inch-pound");
                }
                column.concrete.fck = 5.0 * dice.whole(5, 8);
                column.steel.fyk = code.starts_with("aci") ? 60.0 * unit::ksi : 500.0;
                column.storey = project.storeys.at(static_cast<std::size_t>(storey)).name;
                for (int twin = 0; twin < (line == 2 ? 2 : 1); ++twin) {
                    column.line = fmt::format("P{}", line + 100 * twin);
                    column.name = column.line + "-" + column.storey;
                    column.id = project.columns.size() + 1;
                    project.columns.push_back(column);
                }
            }
        }
        return project;
    }

    /// What each storey's own check asks of a lap, for every diameter in its line.
    static std::string lapsNeeded(const Project& project) {
        std::vector<std::string> lines;
        for (const Stack& stack : stacksOf(project)) {
            std::set<double> diameters;
            for (const std::size_t row : stack.rows) {
                std::ranges::transform(project.columns[row].section.bars, std::inserter(diameters, diameters.end()),
                                       &Bar::diameter);
            }
            std::vector<std::string> storeys;
            for (const std::size_t row : stack.rows) {
                const Column& column = project.columns[row];
                const BarStress stress = check(column).cage.atLaps;
                std::vector<std::string> laps;
                for (const double diameter : diameters) {
                    laps.push_back(
                        fmt::format(R"("{}": {})", diameter, codeOf(column).lapLength(column, diameter, stress)));
                }
                storeys.push_back(fmt::format("{{{}}}", fmt::join(laps, ",")));
            }
            lines.push_back(fmt::format(R"("{}": [{}])", stack.name, fmt::join(storeys, ",")));
        }
        return fmt::format("{{{}}}", fmt::join(lines, ","));
    }

    Json readBack(const std::string& dxf, const std::string& needs) const {
        QProcess reader;
        reader.start(PRUMO_PYTHON, {PRUMO_SOURCE_DIR "/tests/app/read_sheets.py", QString::fromStdString(dxf),
                                    QString::fromStdString(m_scratch.write("needs.json", needs))});
        if (!reader.waitForFinished(300'000) || reader.exitCode() != 0) {
            throw std::runtime_error(reader.readAllStandardError().toStdString());
        }
        return parseJson(reader.readAllStandardOutput().toStdString());
    }
    Json drawnAndReadBack(const Project& project, const char* units) const {
        const std::string dxf = m_scratch.path("sheets.dxf");
        const CliRun run =
            runCli({"drawing", m_scratch.write("lines.prumo", projectText(project)), "-o", dxf, "--units", units});
        if (run.status > 1) {
            throw std::runtime_error(run.err);
        }
        return readBack(dxf, lapsNeeded(project));
    }

    static QString textOf(const SheetSet& set) {
        QStringList lines;
        for (const DrawingSheet& sheet : set.sheets) {
            for (const cad::Entity& entity : sheet.sketch.entities) {
                if (const auto* lettering = std::get_if<cad::Lettering>(&entity.shape)) {
                    lines.append(QString::fromStdString(lettering->text).trimmed());
                }
            }
        }
        return lines.join(u' ');
    }

    /// The first text that runs into another or off its sheet; empty if none does.
    static QString clashIn(const SheetSet& set) {
        for (const DrawingSheet& sheet : set.sheets) {
            std::vector<std::pair<Box, std::string>> written;
            for (const cad::Entity& entity : sheet.sketch.entities) {
                const auto* lettering = std::get_if<cad::Lettering>(&entity.shape);
                if (lettering == nullptr) {
                    continue;
                }
                const Box box = entity.bounds();
                if (box.low.x < 0.0 || box.low.y < 0.0 || box.high.x > set.scale * set.paper.x ||
                    box.high.y > set.scale * set.paper.y) {
                    return QString::fromStdString(lettering->text + " is off the sheet");
                }
                for (const auto& [other, text] : written) {
                    if (cad::overlap(box, other, 0.0)) {
                        return QString::fromStdString(lettering->text + " runs into " + text);
                    }
                }
                written.emplace_back(box, lettering->text);
            }
        }
        return {};
    }

private slots:
    void randomLinesCanBeBuiltFromTheirSheets() {
        std::map<std::string, double> seen;
        const unsigned seeds = qEnvironmentVariableIsSet("PRUMO_LONG_TESTS") ? 40 : 4;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            const char* code = std::array{"nbr6118-2023", "aci318-19", "en1992-2004", "aci318-14"}.at(seed % 4);
            const bool inInches = seed % 4 == 1;
            const Project project = randomBuilding(seed, code, inInches);
            const Json read = drawnAndReadBack(project, inInches ? "us" : "si-mm");
            const std::string faults = valueAt(read, "faults").dumpOnOneLine();
            QVERIFY2(faults == "[]", fmt::format("seed {}: {}", seed, faults).c_str());
            QCOMPARE(clashIn(drawSheets(project, {inInches ? UnitSystem::Us : UnitSystem::SiMm})), "");
            for (const char* kind :
                 {"lines", "cranks", "dowels", "couplers", "legs", "cross_ties", "in_parts", "shared"}) {
                seen[kind] += valueAt(read, std::string("seen.") + kind).number().value_or(0.0);
            }
        }
        QVERIFY(seen["lines"] >= 8 * seeds);
        for (const auto& [kind, count] : seen) {
            QVERIFY2(count > 0, kind.c_str());
        }
    }

    void theTrialBuildingCanBeBuilt() {
        const Project project = trial("brazilian-building");
        const std::string faults = valueAt(drawnAndReadBack(project, "si-mm"), "faults").dumpOnOneLine();
        QVERIFY2(faults == "[]", faults.c_str());

        // The reader does see a short lap: P6 with 10 mm bars that would need a metre.
        const std::string longer = QString::fromStdString(lapsNeeded(project))
                                       .replace(QRegularExpression(R"("10": [\d.]+)"), R"("10": 1000)")
                                       .toStdString();
        QVERIFY(valueAt(readBack(m_scratch.path("sheets.dxf"), longer), "faults")
                    .dumpOnOneLine()
                    .find("P6: a bar of storey 3 is not spliced") != std::string::npos);
    }

    void theElevationShowsTheFaceThatChanges() {
        const auto widthDrawn = [](Rectangle upper) {
            Project project{.columns = {stackedColumn("P1", "1", 300.0), stackedColumn("P1", "2", 300.0)}};
            reshape(project.columns[0].section, Rectangle{430.0, 470.0});
            reshape(project.columns[1].section, upper);
            const QStringList words = textOf(drawSheets(project, {})).split(u' ');
            return words.count("430") - (upper.b == 430.0 ? 2 : 1) == 1 ? 430 : 470; // beyond the sections' own
        };
        QCOMPARE(widthDrawn({330.0, 470.0}), 430);
        QCOMPARE(widthDrawn({430.0, 330.0}), 470);
        QCOMPARE(widthDrawn({430.0, 470.0}), 470);
    }

    void aNearerLimitOnSecondOrderIsOnTheSheetsAndInTheSchedule() {
        const Project project{.columns = {nearSecondOrderLimit()}};
        const QString sheets = textOf(drawSheets(project, {}));
        QVERIFY2(sheets.contains("second-order limit 0.90"), qPrintable(sheets));
        for (const char* name : {"schedule.csv", "schedule.dxf"}) {
            QVERIFY(writeSchedule(m_scratch.path(name), project, {}));
            QVERIFY2(readFile(m_scratch.path(name)).find("second-order limit 0.90") != std::string::npos, name);
        }
    }

    void theNotesNameTheAnnexAndTheExposure() {
        Project project{.columns = {stackedColumn("P1", "1", 300.0)}};
        project.columns[0].code = "en1992-2004";
        QVERIFY(!textOf(drawSheets(project, {})).contains(QRegularExpression("annex|Exposure:")));
        project.columns[0].options = {{"en_annex", std::string("uk")}, {"en_exposure", std::string("XC1")}};
        const QString text = textOf(drawSheets(project, {}));
        QVERIFY(text.contains("(national annex: United Kingdom)") && text.contains("Exposure: XC1"));
    }

    void sheetsInInchesUseAmericanWords() {
        const QString text = textOf(drawSheets(trial("us-columns"), {UnitSystem::Us}));
        QVERIFY(text.contains(QRegularExpression(R"(\d+ #\d+ MK1 L=)")) && text.contains("Weight (lb)"));
        QVERIFY(!text.contains(QRegularExpression(R"(\bN\d|Mass)")));
    }

    void noTextRunsIntoAnother() {
        for (const char* name : {"brazilian-building", "brazilian-columns", "european-columns", "us-columns"}) {
            Project project = trial(name);
            project.titleBlock = {.project = std::string(150, 'W'),
                                  .engineer = "Maria Aparecida dos Santos Figueiredo de Albuquerque"};
            for (const UnitSystem units : {UnitSystem::SiCm, UnitSystem::Us}) {
                QCOMPARE(clashIn(drawSheets(project, {units})), "");
            }
        }
    }

    void theScheduleAndTheSheetsHaveOneMass() {
        const std::string path = PRUMO_SOURCE_DIR "/tests/trials/brazilian-building.prumo";
        const Project project = trial("brazilian-building");
        const std::vector<ScheduleEntry> entries = scheduleEntries(project, {});
        const auto row =
            static_cast<std::size_t>(std::ranges::find(project.columns, "P6", &Column::line) - project.columns.begin());
        double total = 0.0;
        for (const ScheduleEntry& entry : entries) {
            total += entry.quantities.steelMass();
        }
        const std::vector<std::string> one{"--column", project.columns[row].name};
        for (const auto& [flags, mass] :
             {std::pair(std::vector<std::string>(), total), {one, entries[row].quantities.steelMass()}}) {
            for (const auto& [command, name] : {std::pair("drawing", "mass.dxf"), {"schedule", "mass.csv"}}) {
                std::vector<std::string> arguments{command,   path,    "-o",     m_scratch.path(name),
                                                   "--units", "si-mm", "--lang", "en"};
                arguments.insert(arguments.end(), flags.begin(), flags.end());
                QVERIFY(runCli(arguments).status < 2);
            }
            VERIFY_NEAR(valueAt(readBack(m_scratch.path("mass.dxf"), "{}"), "total").number(), mass, 0.051);
            const QStringList sums = QString::fromStdString(readFile(m_scratch.path("mass.csv")))
                                         .split("\nTotal")
                                         .at(1)
                                         .split(u'\n')
                                         .front()
                                         .split(u',');
            VERIFY_NEAR(sums.at(sums.size() - 4).toDouble() + sums.at(sums.size() - 3).toDouble(), mass, 0.002);
        }
    }

    void aLineThatFailsOrDoesNotStackIsStamped() {
        Project project = trial("brazilian-building");
        std::erase_if(project.columns, [](const Column& column) { return column.line != "P6"; });
        QVERIFY(!textOf(drawSheets(project, {})).contains("NOT FOR CONSTRUCTION"));
        QVERIFY(textOf(drawSheets(project, {})).contains("Not checked: "));

        Project failing = project;
        failing.columns[1].loads.front().n = 9000e3;
        const SheetSet upper = drawSheets(failing, {}, {}, {failing.columns[3].id}); // the whole line answers for it
        QVERIFY(!upper.allPass && textOf(upper).contains("NOT FOR CONSTRUCTION"));
        QVERIFY(textOf(upper).contains(QString::fromStdString(failing.columns[1].name) + ": "));

        Project twice = project;
        twice.columns.push_back(twice.columns[2]);
        twice.columns.back().name = "Twin";
        const std::string pdf = m_scratch.path("stamped.pdf");
        const CliRun run =
            runCli({"drawing", m_scratch.write("twice.prumo", projectText(twice)), "-o", pdf, "--lang", "en"});
        QCOMPARE(run.status, 1);
        QVERIFY(run.out.find("P6") != std::string::npos);
        QVERIFY(textOfPdf(pdf).contains("NOT FOR CONSTRUCTION") && textOfPdf(pdf).contains("Twin"));
    }

    void thePdfHasItsTitleBlockOnEverySheet() {
        Project project = trial("brazilian-building");
        project.titleBlock = {.project = "Edifício <Aurora>", .engineer = "A. Lima"};
        const std::string pdf = m_scratch.path("sheets.pdf");
        QVERIFY(runCli({"drawing", m_scratch.write("titled.prumo", projectText(project)), "-o", pdf}).status < 2);
        const QString text = textOfPdf(pdf);
        const qsizetype sheets = text.count("Edifício <Aurora>");
        QVERIFY(sheets > 1 && text.count("A. Lima") == sheets && text.contains(QStringLiteral("%1/%1").arg(sheets)));
    }

    void usFiguresAreInFeetAndInches() {
        const cad::Drafting drafting({UnitSystem::Us});
        QCOMPARE(drafting.length(140.0 * unit::inch), "11'-8\"");
        QCOMPARE(drafting.length(11.99 * unit::inch), "1'-0\"");
        QCOMPARE(drafting.size(14.5 * unit::inch), "14 1/2\"");
        QCOMPARE(drafting.level(-24.25 * unit::inch), "-2'-0 1/4\"");
        QCOMPARE(drafting.scaleName(48.0), "1/4\" = 1'-0\"");
    }
};

PRUMO_REGISTER_TEST(SheetsTest)
#include "sheets_test.moc"
