#include "core/codes/registry/registry.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"
#include "tests/support/trials.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/text/qt_wording.h"

#include <QRegularExpression>

namespace prumo::testing {

/// Reads memorials from their PDF, figures included, as each code's checker would.
class OwnTermsTest final : public QObject {
    Q_OBJECT

    QString printed(std::vector<Column> columns, std::string_view code, const ui::MemorialOptions& options) {
        for (Column& column : columns) {
            changeCode(column, *findCode(code));
        }
        const std::string path = m_scratch.path("memorial.pdf");
        std::ignore = ui::writeMemorial(path, {{.registration = "123", .filing = "456"}}, columns, options, {});
        return textOfPdf(path);
    }

    static QString firstMatch(const QString& text, const QString& pattern) {
        const QRegularExpressionMatch match = QRegularExpression(pattern).match(text);
        return match.hasMatch() ? text.mid(std::max<qsizetype>(match.capturedStart() - 40, 0), 90) : QString();
    }

    static QString firstMissing(const QString& text, const QStringList& wanted) {
        const QString dense = QString(text).remove(u' ');
        const auto missing =
            std::ranges::find_if(wanted, [&](QString each) { return !dense.contains(each.remove(u' ')); });
        return missing != wanted.end() ? *missing : QString();
    }

    /// Each method in turn.
    static std::vector<Column> withFires(std::vector<Column> columns) {
        for (std::size_t index = 0; index < columns.size(); ++index) {
            columns[index].fire = Fire{.required = 90.0};
            if (index % 2 == 1) {
                columns[index].fire->method = FireMethod::Advanced;
            }
        }
        return columns;
    }

    Scratch m_scratch;

private slots:
    void usMemorialHasNoMetricUnitAndNothingOfNbr_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<bool>("shortForm");
        QTest::addColumn<bool>("asLine");
        QTest::newRow("as saved") << "aci318-19" << false << false;
        QTest::newRow("short") << "aci318-19" << true << false;
        QTest::newRow("318-25") << "aci318-25" << false << false;
        QTest::newRow("318-14") << "aci318-14" << false << false;
        QTest::newRow("a building") << "aci318-19" << false << true;
    }

    void usMemorialHasNoMetricUnitAndNothingOfNbr() {
        QFETCH(QString, code);
        QFETCH(bool, shortForm);
        QFETCH(bool, asLine);
        std::vector<Column> columns = withFires(trialColumns("us-columns"));
        for (Column& column : columns) {
            column.line = asLine ? "A1" : "";
            column.storey = asLine ? std::to_string(column.id) : "";
        }
        const QString text = printed(columns, code.toStdString(),
                                     {.units = UnitSystem::Us,
                                      .shortForm = shortForm,
                                      .worked = asLine ? std::vector<ColumnId>{1, 2} : std::vector<ColumnId>()});
        QCOMPARE(text.contains("Line A1"), asLine);
        QCOMPARE(firstMatch(text, R"(\b(mm|cm|MPa|kN|kg|kgf|tf)\b|\d m\b|‰|metre|metric)"), "");
        QCOMPARE(
            firstMatch(
                text,
                R"(NBR|Ø|\b[NMV] ?(Sd|Rd|Ed)|\bN ?d\b|\bf ?(ck|cd|yk|yd)\b|γ|CA-50|CREA|[Ii]mperfection|[Cc]haracteristic|\bN \(kip)"),
            "");
        QCOMPARE(firstMissing(text, {"8 #9", "#3 at 12 in", "f′c = 5 ksi", "Grade 60", "klu = 14 ft", "Ag = 324 in²"}),
                 "");
        if (!shortForm) {
            QCOMPARE(firstMissing(text, {"57000", "[lb, in, psi]", "Pu", "φMn", "Factored load", "ASCE 7",
                                         "two effective lengths", "with the drift prevented", "ACI 216.1", "ASTM E119",
                                         "Bow over klu"}),
                     "");
        }
    }

    void europeanMemorialNamesItsAnnexAndFactors() {
        std::vector<Column> columns = withFires(trialColumns("european-columns"));
        for (Column& column : columns) {
            column.options["en_annex"] = std::string("uk");
        }
        const QString text = printed(columns, "en1992-2004", {});
        QCOMPARE(firstMissing(text, {"C30/37", "B500", "NEd", "l0 = 3.75 m", "EN 1990:2002", "United Kingdom",
                                     "for the engineer to confirm", "Qk Imposed Residential 1.5 – 0.7 0.3",
                                     "W1 Wind – 1.5 – 0.5 0", "Stations and stiffness, about x", "EN 1992-1-2:2004",
                                     "Bow over l0"}),
                 "");
        QCOMPARE(firstMatch(text, R"(NBR|ACI|\b[NMV] ?Sd|\bl ?e =|CREA)"), "");
    }

    void brazilianMemorialReadsAsOfficesWriteIt() {
        const QString text = printed(trialColumns("brazilian-columns"), "nbr6118-2026",
                                     {.language = ui::languageOrEnglish("pt_BR"), .units = UnitSystem::TonneForce});
        QCOMPARE(firstMissing(text, {"ABNT NBR 6118:2026", "C30", "CA-50", "CREA 123", "ART 456", "1 tf = 9,80665 kN",
                                     "Seção intermediária", "combinação crítica", "Situação", "Biapoiado"}),
                 "");
        QCOMPARE(firstMatch(text, R"(\b(top|bot|end|req|prov|the|with)\b| \? )"), "");
    }

    void brazilianChapterOnFireHasTheWordsOfNbr15200() {
        const QString text = printed(columnsInFire("nbr6118-2026"), "nbr6118-2026",
                                     {.language = ui::languageOrEnglish("pt_BR"), .units = UnitSystem::TonneForce});
        QCOMPARE(firstMissing(text, {"NBR 15200 8.3", "TRRF = 90 min", "c1 = 5,8 cm"}), "");
        QCOMPARE(firstMatch(text, R"(\b(fire|the|with|method|table)\b|\b[NM] ?Ed)"), "");
    }

    void aWallsGoverningStripIsWorked() {
        const Column wall = trialColumns("brazilian-columns").at(2);
        const QString text = printed({wall}, wall.code, {});
        QCOMPARE(firstMissing(text, {"(strip 3)", "Strip 3, which governs", "Strip 3 of the wall is worse"}), "");
    }

    void eachShortFormIsHeadedByItsOwnColumn() {
        const std::vector<Column> columns = trialColumns("european-columns");
        const QString text = printed(columns, "en1992-2004", {.shortForm = true});
        QCOMPARE(text.count("Column P1"), 2);
        QCOMPARE(text.count("Column P2"), 2);
    }

    void saysWhatTheEngineerChanged() {
        Column column = cornerColumn();
        column.loads[1].psi0 = 0.9;
        column.ownCombinations = {{"Crane", {{"G", 1.3}, {"Q", 1.2}}}};
        column.switchedOff = {{"", {{"G", 1.4}}}};
        const QString text = printed({column}, column.code, {});
        QCOMPARE(firstMissing(text, {"0.9*", "Crane: 1.3 G + 1.2 Q", "engineer's own",
                                     "Switched off by the engineer, and not checked: 1.4 G"}),
                 "");
    }
};

PRUMO_REGISTER_TEST(OwnTermsTest)

} // namespace prumo::testing

#include "own_terms_test.moc"
