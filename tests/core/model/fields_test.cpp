#include "core/codes/registry/code_fields.h"
#include "core/codes/registry/registry.h"
#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/testing.h"

#include <cmath>

namespace prumo::testing {
namespace {

/// It has every optional part, and sways about both axes, so that every field applies.
Column columnWithEveryPart(std::string_view code = "nbr6118-2023") {
    Column column = stackedColumn("P1", "1", 500.0);
    column.id = 1;
    column.code = code;
    column.section.laps = Laps{};
    column.fire = Fire{};
    column.member->support = {Support::Sway, Support::Sway};
    return column;
}

/// Values of the field's type, of which at least one is not what it holds.
std::vector<InputValue> valuesToTry(const FieldSpec& field) {
    switch (field.type) {
    case FieldSpec::Type::Words:
        return {std::string_view("<b>\"Ç\"")};
    case FieldSpec::Type::Number:
        return {0.0, 12.5};
    case FieldSpec::Type::Flag:
        return {false, true};
    case FieldSpec::Type::Choice:
        return {field.words.begin(), field.words.end()};
    }
    return {};
}

template <typename Owner, typename Reach>
QStringList fieldsThatAreLost(const Fields<Owner>& fields, const Project& start, Reach ownerIn) {
    QStringList lost;
    for (const Field<Owner>& field : fields) {
        bool changesIt = false;
        bool isKept = true;
        for (const InputValue& value : valuesToTry(field)) {
            Project project = start;
            field.set(ownerIn(project), value);
            LoadedProject loaded = parseProject(projectText(project));
            changesIt |= project != start;
            isKept &=
                loaded.warnings.empty() && loaded.project == project && field.valueIn(ownerIn(loaded.project)) == value;
        }
        if (!changesIt || !isKept) {
            lost.append(QString::fromStdString(field.key));
        }
    }
    return lost;
}

template <typename Owner, typename Reach>
QStringList rangesNotHeld(const Fields<Owner>& fields, const Column& start, const std::string& path, Reach ownerIn) {
    QStringList faults;
    for (const Field<Owner>& field : fields) {
        if (field.type != FieldSpec::Type::Number) {
            continue;
        }
        const auto isRefused = [&](double value) {
            Column column = start;
            field.set(ownerIn(column), value);
            return std::ranges::count(inputProblems(column), path + field.key, &InputProblem::field) == 1;
        };
        const double low = field.measure.low;
        const double high = field.measure.high;
        if (isRefused(low) || isRefused(high) || !isRefused(std::nextafter(low, -HUGE_VAL)) ||
            !isRefused(std::nextafter(high, HUGE_VAL)) || !isRefused(std::nan(""))) {
            faults.append(QString::fromStdString(field.key));
        }
    }
    return faults;
}

} // namespace

class FieldsTest final : public QObject {
    Q_OBJECT
private slots:
    void everyFieldSurvivesSavingAndOpening() {
        const auto column = [](Project& project) -> Column& { return project.columns.front(); };
        const auto load = [](Project& project) -> Load& { return project.columns.front().loads.front(); };
        Project start{.columns = {columnWithEveryPart()}};
        start.columns.front().section.pattern.reset();
        QCOMPARE(fieldsThatAreLost(columnFields(), start, column), QStringList());
        QCOMPARE(fieldsThatAreLost(fieldsOf<Load>(), start, load), QStringList());
        QCOMPARE(fieldsThatAreLost(fieldsOf<TitleBlock>(), start, std::mem_fn(&Project::titleBlock)), QStringList());
        QCOMPARE(fieldsThatAreLost(fieldsOf<Rates>(), start, std::mem_fn(&Project::rates)), QStringList());
        for (const Code* code : allCodes()) {
            start.columns.front().code = code->info().id;
            QCOMPARE(fieldsThatAreLost(optionFields(code->info()), start, column), QStringList());
        }
    }

    void everyRangeIsRefusedOnBothSidesUnderItsKey() {
        const auto itself = [](Column& column) -> Column& { return column; };
        const auto load = [](Column& column) -> Load& { return column.loads.front(); };
        Column widelyTied = columnWithEveryPart(); // the spacing at the ends may not exceed this one
        widelyTied.section.ties->spacing = measures::largestLength;
        QCOMPARE(rangesNotHeld(columnFields(), widelyTied, "", itself), QStringList());
        QCOMPARE(rangesNotHeld(fieldsOf<Load>(), columnWithEveryPart(), "loads[0].", load), QStringList());
        for (const Code* code : allCodes()) {
            QCOMPARE(rangesNotHeld(optionFields(code->info()), columnWithEveryPart(code->info().id), "", itself),
                     QStringList());
        }
    }

    void everyKeyIsInTheManual() {
        const std::string page = readFile(PRUMO_SOURCE_DIR "/docs/file-format.md");
        QStringList missing;
        const auto lookFor = [&](const auto& fields) {
            for (const FieldSpec& field : fields) {
                const std::string key = field.key.substr(field.key.rfind('.') + 1);
                if (page.find("`" + key + "`") == std::string::npos) {
                    missing.append(QString::fromStdString(field.key));
                }
            }
        };
        lookFor(columnFields());
        lookFor(fieldsOf<Load>());
        lookFor(fieldsOf<TitleBlock>());
        lookFor(fieldsOf<Rates>());
        lookFor(fieldsOf<DesignCriteria>());
        for (const Code* code : allCodes()) {
            lookFor(optionFields(code->info()));
        }
        QCOMPARE(missing, QStringList());
    }

    void onlyItsFirstFieldMakesOrRemovesAnOptionalPart() {
        const auto field = [](const char* key) { return *findField(columnFields(), key); };
        Column column;
        QVERIFY(!field("section.ties.d_mm").applies(column) && !field("section.laps.length_mm").applies(column));
        field("section.ties.d_mm").set(column, 8.0);
        field("section.laps.length_mm").set(column, 600.0);
        QVERIFY(column == Column());
        field("section.laps.share").set(column, 0.5);
        field("section.laps.length_mm").set(column, 600.0);
        field("section.laps.share").set(column, 0.25);
        QVERIFY(column.section.laps == (Laps{0.25, 600.0}));
        field("section.laps.share").set(column, {});
        QVERIFY(!column.section.laps);
    }

    /// The block is ACI's default, and not NBR's.
    void anOptionIsJudgedAgainstTheColumnsOwnDefault() {
        const Fields<Column> ofAci = optionFields(findCode("aci318-19")->info());
        Column column = columnWithEveryPart("nbr6118-2023");
        findField(ofAci, "options.concrete_law")->set(column, std::string_view("block"));
        QCOMPARE(column.options, (Options{{"concrete_law", std::string("block")}}));
        QVERIFY(!findField(ofAci, "options.aci_exposure")->applies(column));
    }
};

PRUMO_REGISTER_TEST(FieldsTest)

} // namespace prumo::testing

#include "fields_test.moc"
