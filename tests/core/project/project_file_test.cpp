#include "core/formats/limits.h"
#include "core/project/project_file.h"
#include "tests/core/project/sample_files.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

#include <clocale>
#include <random>

using namespace prumo;
using namespace prumo::testing;

namespace {

LoadedProject sampleWith(std::string_view from, std::string_view to) {
    return parseProject(replaced(sampleProjectText, from, to), "tower.prumo");
}

Project projectWithEveryField() {
    Project project = parseProject(sampleProjectText).project;
    project.titleBlock = {"Torre <b>\"Ç\"\\\n\t😀", "Client", "Engineer", "CREA 1", "B", "2026-01-02", "AAAA"};
    Column& column = project.columns.front();
    column.line = "P1";
    column.storey = "3";
    column.method = Method::General;
    column.section.cover = 25.0;
    column.section.ties = Ties{8.0, 120.0, 600.0, true, false};
    column.section.pattern = BarPattern{BarPattern::Kind::PerFace, 20.0, 314.0, 3, 4, 10};
    column.section.bars.back().listedArea = 200.0;
    column.concrete.creepCoefficient = 0.0;
    column.steel.modulus = 205e3;
    column.member->support = {Support::Sway, Support::Cantilever};
    column.member->typedEffectiveLength = {3000.0, 5600.0};
    column.options = {{"gamma_c", 1.5}, {"concrete_law", std::string("block")}, {"bars_displace_concrete", false}};
    Load& load = column.loads.emplace_back(Load{.id = 2, .name = "Q", .kind = LoadKind::Live, .n = -1100.0});
    load.moments = {{29.4e6, -0.1e6, 3e6}, {1.0, 2.0, -3.0}};
    load.vx = 1.5e3;
    load.vy = 0.0;
    load.sustainedRatio = 0.3;
    load.envelope = load.independent = load.strengthLevel = true;
    load.group = "floors";
    load.reversible = false;
    load.category = LiveCategory::Storage;
    for (const Shape& shape :
         {Shape(Circle{500.0}), Shape(Polygon{{{0, 0}, {9, 0}, {0, 9.5}}, {{{1, 1}, {2, 1}, {1, 2}}}})}) {
        Column other{.id = nextId(project.columns), .name = "other"};
        other.section.shape = shape;
        project.columns.push_back(other);
    }
    return project;
}

std::string repeatedText(std::string_view part, std::size_t count) {
    std::string text;
    for (std::size_t index = 0; index < count; ++index) {
        text += part;
    }
    return text;
}

} // namespace

class ProjectFileTest final : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { // the run under a decimal comma must really have one
        if (qEnvironmentVariableIsSet("PRUMO_EXPECT_DECIMAL_COMMA")) {
            QCOMPARE(std::localeconv()->decimal_point, ",");
        }
    }

    void readsIntoInternalUnits() {
        const LoadedProject loaded = parseProject(sampleProjectText);
        QVERIFY(loaded.warnings.empty());
        const Column& column = loaded.project.columns.at(0);
        QCOMPARE(column.id, 1U);
        QVERIFY(column.section.shape == Shape(Rectangle{400.0, 200.0}));
        QCOMPARE(column.section.bars.at(1).x, 160.0);
        QCOMPARE(column.concrete.creepCoefficient, 2.0);
        QCOMPARE(column.loads.at(0).id, 1U);
        QVERIFY(column.loads.at(0).n == 700e3);
        QVERIFY(column.loads.at(0).moments.x.top == 1.1e6);
        QVERIFY(column.loads.at(0).moments.y.bottom == -2.5e6);
    }

    void supportOfOneAxisOverrides() {
        const Project project = sampleWith("\"braced\"", "\"cantilever\", \"support_about_x\": \"braced\"").project;
        QVERIFY((project.columns[0].member->support == PerAxis<Support>{Support::Braced, Support::Cantilever}));
    }

    void everyFieldSurvives() {
        const Project project = projectWithEveryField();
        const std::string text = projectText(project);
        const LoadedProject again = parseProject(text);
        QVERIFY(again.warnings.empty());
        QVERIFY2(again.project == project, text.c_str());
        QCOMPARE(projectText(again.project), text);
    }

    void anyNumberSurvivesAChangeOfUnit() {
        std::mt19937_64 random(7);
        for (int trial = 0; trial < 5000; ++trial) {
            const double value = std::uniform_real_distribution(-1.0, 1.0)(random) * std::pow(10.0, trial % 40 - 20);
            const std::string text = Json::scaled(value, 6).dump();
            const double again = *parseJson(text).number(6);
            QVERIFY2(std::abs(again - value) <= 1e-15 * std::abs(value), text.c_str());
            QCOMPARE(Json::scaled(again, 6).dump(), text);
        }
        QVERIFY(parseJson(Json::scaled(1e7 / 3.0, 6).dump()).number(6) == 1e7 / 3.0);
    }

    void writesNumbersWithoutNoise() {
        Load load{.name = "A", .n = 1.1 * 1e3};
        load.moments.x = {(0.1 + 0.2) * 1e6, -0.0};
        load.moments.y = {1234567.0, 5.0};
        QCOMPARE(loadJson(load).dumpOnOneLine(),
                 "{\"name\": \"A\", \"kind\": \"design\", \"n_kn\": 1.1, \"mx_top_knm\": 0.3, \"mx_bottom_knm\": 0, "
                 "\"my_top_knm\": 1.234567, \"my_bottom_knm\": 0.000005}");
    }

    void unknownKeysWarnAndSurvive() {
        std::string text = replaced(sampleProjectText, "\"mx_top_knm\"", "\"mx_tpo_knm\"");
        text = replaced(text, "\"version\": 1",
                        "\"version\": 1, \"x\": {\"id\": 12345678901234567890, \"y\": [1.5, null]}");
        text = replaced(text, "\"method\"", "\"options\": {\"gama_c\": 1.2}, \"method\"");
        const LoadedProject loaded = parseProject(text, "tower.prumo");
        QCOMPARE(loaded.warnings.size(), 3U);
        VERIFY_CONTAINS(describe(loaded.warnings[0].place, loaded.warnings[0].message, {}), "key is \"gamma_c\"");
        QCOMPARE(
            describe(loaded.warnings[1].place, loaded.warnings[1].message, {}),
            "tower.prumo, line 10, column \"P1\", loads[0].mx_tpo_knm: the key \"mx_tpo_knm\" is not known and has "
            "no effect. The nearest known key is \"mx_top_knm\".");
        const std::string saved = projectText(loaded.project);
        VERIFY_CONTAINS(saved, "\"x\": {\"id\": 12345678901234567890, \"y\": [1.5, null]}");
        VERIFY_CONTAINS(saved, "\"gama_c\": 1.2");
        QVERIFY(parseProject(saved).project == loaded.project);
    }

    void manyColumnsKeepTheOrderOfTheirWarningsAndErrors() {
        Project project = parseProject(sampleProjectText).project;
        const Column first = project.columns.front();
        project.columns.clear();
        for (int i = 0; i < 1200; ++i) {
            Column& column = project.columns.emplace_back(first);
            column.name = "C" + std::to_string(i);
            column.extras = {{"colour", "1"}};
        }
        std::string text = projectText(project);
        const LoadedProject loaded = parseProject(text);
        QCOMPARE(loaded.warnings.size(), 1000U);
        for (std::size_t i = 0; i < loaded.warnings.size(); ++i) {
            QCOMPARE(loaded.warnings[i].place.column, "C" + std::to_string(i));
        }
        QCOMPARE(loaded.project.columns.back().extras.size(), 1U);
        for (const std::string name : {"\"C90\"", "\"C70\"", "\"C1100\""}) {
            text = replaced(text, name, "[]");
        }
        try {
            std::ignore = parseProject(text);
            QFAIL("three names are no text");
        } catch (const InputError& error) {
            QCOMPARE(error.place().field, std::string("columns[70].name"));
        }
    }

    void refusesByName_data() {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QByteArray>("said");
        const auto row = [](const char* from, const char* to, const char* said) {
            QTest::newRow(to) << QByteArray(from) << QByteArray(to) << QByteArray(said);
        };
        row("700", "NaN", "tower.prumo, line 9, column \"P1\", loads[0].n_kn: NaN is not a finite number.");
        row("700", "-Infinity", "loads[0].n_kn: -Infinity is not a finite number.");
        row("700", "1e999", "loads[0].n_kn: 1e999 is not a finite number.");
        row("700", "1e308", "loads[0].n_kn: expected a finite number");
        row("700", "\"700\"", "line 9, column \"P1\", loads[0].n_kn: expected a finite number, but found \"700\".");
        row("1.1", "null", "loads[0].mx_top_knm: expected a value, but found null.");
        row("700", "700,5", "line 9, column \"P1\", loads[0]: this is not valid JSON near");
        row("700", "700, \"n_kn\": 7", "loads[0]: the key \"n_kn\" is given twice");
        row("\"b_mm\"", "\"b_cm\"", "section.b_mm: this key is missing. The file has \"b_cm\"");
        row("\"d_mm\": 16}]", "\"z\": 16}]", "section.bars[3].d_mm: this key is missing.");
        row("\"auto\"", "\"best\"", "method: \"best\" is not one of: auto, section,");
        row("{\"fck_mpa\": 30}", "30", "concrete: expected an object");
        row("\"version\": 1", "\"version\": 3", "the file is of version 3, and this Prumo reads up to version 2.");
        row("\"prumo\"", "\"other\"", "this is not a Prumo project");
        row("\"method\"", "\"options\": {\"gamma_c\": []}, \"method\"", "options.gamma_c: expected a finite number");
        row("\"rectangle\"", "\"polygon\", \"outline_mm\": [[0, 0], [1]]", "section.outline_mm[1]: expected a point");
    }
    void refusesByName() {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QByteArray, said);
        VERIFY_REFUSED(sampleWith(from.constData(), to.constData()), said.constData());
    }

    void refusesEveryTruncation() {
        VERIFY_REFUSED(parseProject(""), "empty");
        for (std::size_t length = 1; length < sampleProjectText.size(); ++length) {
            VERIFY_REFUSED(parseProject(sampleProjectText.substr(0, length)), "truncated");
        }
    }

    void refusesPastTheLimits() {
        VERIFY_REFUSED(parseProject(std::string(100'000, '[')), "levels of nesting is over the limit of 64");
        VERIFY_REFUSED(sampleWith("\"bars\": [", "\"bars\": [" + repeatedText("{},", limits::bars)),
                       "section.bars: the number of items is over the limit of 2000");
        VERIFY_REFUSED(sampleWith("\"rectangle\"", "\"polygon\", \"outline_mm\": [" +
                                                       repeatedText("[0,0],", limits::vertices) + "[0,0]]"),
                       "vertices is over the limit of 2000");
    }

    void opensABadColumnSoThatItCanBeMended() {
        const Project project = sampleWith("\"x_mm\": 160", "\"x_mm\": 900").project;
        QCOMPARE(project.columns[0].section.bars[1].x, 900.0);
        VERIFY_CONTAINS(projectErrors(project, "tower.prumo").at(0).what(),
                        "tower.prumo, column \"P1\", section.bars[1]");
    }

    void readsOtherEncodings() {
        const QString text = QString::fromStdString(replaced(sampleProjectText, "P1", "Pilar São João"));
        const QByteArray utf16(reinterpret_cast<const char*>(text.utf16()), 2 * text.size());
        for (const QByteArray& bytes :
             {QByteArray("\xEF\xBB\xBF" + text.toUtf8().replace("\n", "\r\n")), text.toLatin1(), utf16}) {
            QCOMPARE(parseProject(bytes.toStdString()).project.columns.at(0).name, "Pilar São João");
        }
    }

    void aRectangleWithHolesIsRefused() {
        std::string text(sampleProjectText);
        text.insert(text.find("\"b_mm\""), R"("holes_mm": [[[0, 0], [10, 0], [0, 10]]], )");
        VERIFY_REFUSED(parseProject(text), "only a polygon can have holes");
    }
};

PRUMO_REGISTER_TEST(ProjectFileTest)
#include "project_file_test.moc"
