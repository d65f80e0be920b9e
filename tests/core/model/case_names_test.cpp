#include "core/model/case_names.h"
#include "tests/support/testing.h"

using namespace prumo;

class CaseNamesTest final : public QObject {
    Q_OBJECT
private slots:
    void aNameHintsAtItsKind_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<CaseHint>("hint");
        const auto rows = [](CaseHint hint, std::initializer_list<const char*> names) {
            for (const char* name : names) {
                QTest::newRow(name) << name << hint;
            }
        };
        rows(CaseHint::Permanent, {"DEAD", "Dead Load 2", "SDL", "Gk", "G1", "Peso próprio", "Carga muerta", "CM",
                                   "LF1 Eigengewicht", "Poids propre", "恒载", "Dead [N min]"});
        rows(CaseHint::Live, {"Live", "Roof live", "Qk,1", "Sobrecarga", "Ação variável", "Nutzlast", "LL_2"});
        rows(CaseHint::Wind, {"Wind +X", "WX", "W1", "Vento 90°", "Viento Y", "Wind envelope"});
        rows(CaseHint::Snow, {"Snow", "Neige", "Schnee"});
        rows(CaseHint::OtherAction, {"EQX", "EQ-Y", "Ex", "Sismo X", "Temperatura", "SPECX"});
        rows(CaseHint::Combination, {"U01", "ULS wind", "ELU3", "COMB12", "1.2D+1.6L", "1,4 G + 1,4 Q", "0.9D+1.4W",
                                     "Combinação 1", "UDCON2", "CO4", "ENVE"});
        rows(CaseHint::Service, {"SLS 2", "ELS-QP", "D+L", "Dead + Live", "1.0D+1.0L"});
        rows(CaseHint::None, {"", "A", "D", "L1", "12", "1.1", "LC3", "most N", "Window wall", "design"});
    }
    void aNameHintsAtItsKind() {
        QFETCH(const QString, name);
        QFETCH(const CaseHint, hint);
        const std::string text = name.toStdString();
        QCOMPARE(hintsOfNames(std::array<std::string_view, 1>{text}).at(0), hint);
    }

    void aLetterTellsBesideAnotherAction() {
        QVERIFY((hintsOfNames(std::array<std::string_view, 2>{"D", "L"}) ==
                 std::vector{CaseHint::Permanent, CaseHint::Live}));
    }
};

PRUMO_REGISTER_TEST(CaseNamesTest)
#include "case_names_test.moc"
