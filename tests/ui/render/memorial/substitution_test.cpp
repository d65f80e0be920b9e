#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "tests/support/confined_columns.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/testing.h"
#include "tests/ui/render/memorial/calculator.h"
#include "tests/ui/render/memorial/seismic_samples.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/text/qt_wording.h"

#include <QRegularExpression>

using namespace prumo;
using namespace prumo::ui;
using prumo::testing::calculate;
using prumo::testing::roundingOf;

using Worked = Equation::Worked;

/// Follows memorials from their printed text alone, as a checker with a calculator does.
class SubstitutionTest final : public QObject {
    Q_OBJECT

    /// "a = b = c": the first must give each of the others, and in any units unless the line names its own.
    QString faultInChain(const QStringList& chain, Worked worked = Worked::WithUnits) {
        const double newton = worked == Worked::InPounds ? 1.0 / 4.4482216152605 : 1.0;
        const double millimetre = worked == Worked::InPounds ? 1.0 / 25.4 : 1.0;
        for (qsizetype index = 1; index < chain.size(); ++index) {
            ++m_worked;
            const double again = calculate(chain.front());
            const double printed = calculate(chain[index], newton, millimetre);
            const double scale = printed != 0.0 ? printed / calculate(chain[index]) : 1.0;
            const double tolerance =
                std::min(1.0001 * scale * roundingOf(chain[index]), 0.005 * std::abs(printed)) + 1e-12;
            if (again != printed && !(std::abs(again - printed) <= tolerance)) {
                return QStringLiteral("the calculator gives %1 for %2").arg(again, 0, 'g', 9).arg(printed, 0, 'g', 9);
            }
            const double otherUnits = calculate(chain.front(), 7.0, 0.3) / calculate(chain[index], 7.0, 0.3);
            if (worked == Worked::WithUnits && printed != 0.0 && std::abs(otherUnits - again / printed) > 1e-6) {
                return "the units do not balance";
            }
        }
        return {};
    }

    /// Without the symbol, and the formula in symbols.
    static QStringList numbersOf(const QString& side) {
        QStringList chain = side.split(" = ");
        while (chain.size() > 1 && !readable(chain.front())) {
            chain.removeFirst();
        }
        return chain;
    }

    QString faultIn(const report::Step& step) {
        const QString text = linearText(step.equation.math);
        const Worked worked = step.equation.worked;
        if (!step.equation.isComparison) {
            return faultInChain(numbersOf(text), worked);
        }
        static const QRegularExpression comparison(R"((.*) ([<≤≥>]) (.*))");
        const QRegularExpressionMatch sides = comparison.match(text);
        const QStringList left = numbersOf(sides.captured(1));
        const QStringList right = numbersOf(sides.captured(3));
        const double gap = calculate(left.back()) - calculate(right.back());
        const QChar sign = sides.captured(2).front();
        const bool isTrue = sign == u'<'   ? gap < 0.0
                            : sign == u'>' ? gap > 0.0
                            : sign == u'≤' ? gap <= 0.0
                                           : gap >= 0.0;
        return isTrue ? faultInChain(left, worked) + faultInChain(right, worked) : "the sign is not true";
    }

    static bool readable(const QString& text) {
        try {
            return !std::isnan(calculate(text));
        } catch (const std::runtime_error&) {
            return false;
        }
    }

    QString faultInForces(const report::TableBlock& table, const Wording& wording) {
        const auto valueIn = [](const report::TableBlock::Row& row, std::size_t column) {
            return calculate(row.cells[column].plain());
        };
        const auto total = std::ranges::find(table.rows, Tone::Total, &report::TableBlock::Row::tone);
        const auto terms = static_cast<double>(total - table.rows.begin());
        for (const std::size_t column : {6U, 7U, 8U}) {
            double sum = 0.0;
            for (auto row = table.rows.begin(); row != total; ++row) {
                sum += valueIn(*row, column);
            }
            if (std::abs(sum - valueIn(*total, column)) > (terms + 1.0) * roundingOf(total->cells[column].plain())) {
                return "the forces do not add up";
            }
        }
        for (auto bar = table.rows.begin() + 1; bar != total; ++bar) {
            const auto internal = [&](std::size_t column, Dimension dimension) {
                return wording.unit(dimension).toInternal(valueIn(*bar, column));
            };
            const double force = internal(3, Dimension::Area) * internal(5, Dimension::Stress);
            if (std::abs(force - internal(6, Dimension::Force)) > 400.0 ||
                std::abs(force * internal(2, Dimension::Length) - internal(7, Dimension::Moment)) > 1e5 ||
                std::abs(force * internal(1, Dimension::Length) - internal(8, Dimension::Moment)) > 1e5) {
                return "a bar's forces do not follow from its stress";
            }
        }
        ++m_tables;
        return {};
    }

    int m_worked = 0;
    int m_tables = 0;

private slots:
    void theCalculatorCatchesAWrongResult() {
        QCOMPARE(faultInChain({"1400 kN · (15 mm + 0,03 · 20 cm)", "29,40 kN·m"}), "");
        QVERIFY(!faultInChain({"1400 kN · (15 mm + 0.03 · 20 cm)", "29.41 kN·m"}).isEmpty());
        QCOMPARE(faultInChain({"1400 kN · (15 + 0.03 · 20 cm)", "29.40 kN·m"}), "the units do not balance");
    }

    void theCalculatorWorksInPounds() {
        QCOMPARE(faultInChain({"2 · √(4900)", "140 psi", "0.14 ksi"}, Worked::InPounds), "");
        QVERIFY(!faultInChain({"2 · √(4900)", "140 MPa"}, Worked::InPounds).isEmpty());
    }

    void everyLineOfConfinementGivesItsResult() {
        std::vector<Column> columns{testing::hoopedColumn(), testing::spiralPier(), testing::hoopedColumn(),
                                    testing::hoopedColumn()};
        columns[2].section.ties = Ties{.diameter = 12.0, .spacing = 900.0};
        columns[3].seismic.ductility = false;
        for (const UnitSystem units : {UnitSystem::SiMm, UnitSystem::TonneForce, UnitSystem::Us}) {
            int results = 0;
            const MemorialOptions options{languageOrEnglish("en"), units};
            for (const report::Block& block : buildMemorial({}, columns, options).report.blocks) {
                if (const auto* step = std::get_if<report::Step>(&block.content)) {
                    const QString fault = faultIn(*step);
                    QVERIFY2(fault.isEmpty(), qPrintable(fault + ": " + linearText(step->equation.math)));
                    results += step->title.plain() == "Curvature ductility" ? 1 : 0;
                }
            }
            QCOMPARE(results, 6); // both planes of the three that ask for it
        }
    }

    void theSectionRatioThatIsWorkedOutIsTheChecks() {
        for (const char* code : {"nbr6118-2023", "aci318-19", "en1992-2004"}) {
            int compared = 0;
            for (const Column& column : testing::variedColumns(code, Method::Auto)) {
                const ColumnResult result = check(column);
                if (result.governing() == nullptr || !(result.governing()->sectionUtilisation > 0.0)) {
                    continue;
                }
                std::vector<double> worked;
                for (const report::Block& block :
                     buildMemorial({}, std::array{column}, {languageOrEnglish("en")}).report.blocks) {
                    const auto* step = std::get_if<report::Step>(&block.content);
                    if (step != nullptr && step->title.plain() == "Section ratio") {
                        const QString left =
                            linearText(step->equation.math).section(QRegularExpression(" [≤>] "), 0, 0);
                        worked.push_back(calculate(numbersOf(left).front()));
                    }
                }
                const double checked = *result.governing()->sectionUtilisation;
                QVERIFY2(
                    std::ranges::any_of(worked, [&](double ratio) { return std::abs(ratio / checked - 1.0) < 3e-3; }),
                    column.name.c_str());
                ++compared;
            }
            QVERIFY(compared >= 6);
        }
    }

    void everyLineGivesItsResult_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<int>("method");
        for (const Code* code : allCodes()) {
            for (const Method method : code->info().methods) {
                QTest::newRow(qPrintable(toQt(code->info().id) + u' ' + toQt(namesOf(method).id)))
                    << toQt(code->info().id) << static_cast<int>(method);
            }
        }
    }
    void everyLineGivesItsResult() {
        QFETCH(QString, code);
        QFETCH(int, method);
        const std::vector<Column> varied = testing::variedColumns(code.toStdString(), static_cast<Method>(method));
        for (const UnitSystem units : allUnitSystems) {
            const bool isNewest =
                code == toQt((*std::ranges::find(allCodes(), findCode(varied.front().code)->info().family,
                                                 [](const Code* each) { return each->info().family; }))
                                 ->info()
                                 .id);
            if (!isNewest && (units == UnitSystem::SiCm || units == UnitSystem::TonneForceMpa)) {
                continue;
            }
            std::vector<Column> columns = varied;
            for (Column& column : columns) { // the options that bring formulas of their own
                if (units == UnitSystem::Us || units == UnitSystem::TonneForce) {
                    column.options.insert({{"aci_constants", std::string("inch-pound")},
                                           {"nbr_shear_model", std::string("II")},
                                           {"en_annex", std::string(units == UnitSystem::Us ? "uk" : "es")}});
                }
            }

            m_worked = m_tables = 0;
            const MemorialOptions options{languageOrEnglish(units == UnitSystem::TonneForce ? "pt_BR" : "en"), units};
            const Wording wording{units};
            for (const report::Block& block : buildMemorial({}, columns, options).report.blocks) {
                if (const auto* step = std::get_if<report::Step>(&block.content)) {
                    const QString fault = faultIn(*step);
                    QVERIFY2(fault.isEmpty(), qPrintable(fault + ": " + linearText(step->equation.math)));
                }
                const auto* table = std::get_if<report::TableBlock>(&block.content);
                if (table != nullptr && table->alignments.size() == 9 && table->headers[0][0].isEmpty()) {
                    QCOMPARE(faultInForces(*table, wording), "");
                }
            }
            QVERIFY2(m_worked > 15 * std::ssize(columns), qPrintable(QString::number(m_worked)));
            QVERIFY(m_tables >= std::ssize(columns));
        }
    }

    void everyLineOfEarthquakesTorsionAndCirclesGivesItsResult_data() {
        QTest::addColumn<QString>("code");
        for (const char* code : {"nbr6118-2026", "en1992-2004", "en1992-2023", "aci318-14", "aci318-19", "aci318-25"}) {
            QTest::newRow(code) << code;
        }
    }
    void everyLineOfEarthquakesTorsionAndCirclesGivesItsResult() {
        QFETCH(QString, code);
        std::vector<Column> columns = testing::shakenColumns(code.toStdString());
        for (const UnitSystem units : {UnitSystem::SiMm, UnitSystem::TonneForce, UnitSystem::Us}) {
            for (Column& column : columns) {
                if (units == UnitSystem::Us) {
                    column.options["aci_constants"] = std::string("inch-pound");
                }
            }
            const MemorialOptions options{languageOrEnglish(units == UnitSystem::TonneForce ? "pt_BR" : "en"), units};
            bool isOccasional = false;
            int occasional = 0;
            for (const report::Block& block : buildMemorial({}, columns, options).report.blocks) {
                if (const auto* heading = std::get_if<report::Heading>(&block.content)) {
                    isOccasional = heading->level == 3 ? isOccasional : heading->number.startsWith("VII");
                }
                if (const auto* step = std::get_if<report::Step>(&block.content)) {
                    const QString fault = faultIn(*step);
                    QVERIFY2(fault.isEmpty(), qPrintable(fault + ": " + linearText(step->equation.math)));
                    occasional += isOccasional ? 1 : 0;
                }
                const auto* table = std::get_if<report::TableBlock>(&block.content);
                if (table != nullptr && table->alignments.size() == 9 && table->headers[0][0].isEmpty() &&
                    units != UnitSystem::TonneForce) {
                    QCOMPARE(faultInForces(*table, Wording{units}), "");
                }
            }
            QVERIFY2(occasional > 20, qPrintable(QString::number(occasional)));
        }
    }

    void everyLineInFireGivesItsResult_data() {
        QTest::addColumn<QString>("code");
        for (const char* code : {"nbr6118-2026", "en1992-2004", "en1992-2023", "aci318-19"}) {
            QTest::newRow(code) << code;
        }
    }
    void everyLineInFireGivesItsResult() {
        QFETCH(QString, code);
        const std::vector<Column> columns = testing::columnsInFire(code.toStdString());
        for (const UnitSystem units : {UnitSystem::SiMm, UnitSystem::TonneForce, UnitSystem::Us}) {
            m_worked = 0;
            bool isInFire = false;
            const MemorialOptions options{languageOrEnglish(units == UnitSystem::TonneForce ? "pt_BR" : "en"), units};
            for (const report::Block& block : buildMemorial({}, columns, options).report.blocks) {
                if (const auto* heading = std::get_if<report::Heading>(&block.content)) {
                    isInFire = heading->level == 3 ? isInFire : heading->number == "VII";
                }
                if (const auto* step = std::get_if<report::Step>(&block.content); step != nullptr && isInFire) {
                    const QString fault = faultIn(*step);
                    QVERIFY2(fault.isEmpty(), qPrintable(fault + ": " + linearText(step->equation.math)));
                }
            }
            QVERIFY2(m_worked > 2 * std::ssize(columns), qPrintable(QString::number(m_worked)));
        }
    }
};

PRUMO_REGISTER_TEST(SubstitutionTest)
#include "substitution_test.moc"
