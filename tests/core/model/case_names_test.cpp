#include "core/model/case_names.h"
#include "tests/support/testing.h"

using namespace prumo;

class CaseNamesTest final : public QObject {
    Q_OBJECT
private slots:
    void aNameTellsOfPermanentLoadAlone() {
        for (const char* name : {"1.4D", "1.35G", "1,4G", "1,4 G1 + 1,4 G2", "1.4 x Dead", "ULS dead",
                                 "U1: 1.4D+1.4SDL", "6.10a 1.35Gk", "1.4D [N max]", "ELU-1,4 peso próprio"}) {
            QVERIFY2(namesPermanentAlone(name), name);
        }
        for (const char* name : {"", "D", "ULS 1", "1.2D+1.6L", "0.9D-1.0E", "1.4G+1.4V", "1.4G + empuxo", "D+H"}) {
            QVERIFY2(!namesPermanentAlone(name), name);
        }
    }

    void aNameTellsOfFire() {
        for (const char* name : {"fire", "ACC FIRE 6.11b", "ACC/3", "ELU Incêndio", "Excepcional 2", "Eq. 6.11b",
                                 "EN 1990 6.11", "ALS 1", "ELA 1", "Buitengewoon"}) {
            QVERIFY2(namesFireOrAccident(name), name);
        }
        for (const char* name : {"", "ULS 1", "First floor", "ELU acidental", "1.35G+1.5 accidental", "Access"}) {
            QVERIFY2(!namesFireOrAccident(name), name);
        }
    }

    void aNameHintsAtItsKind_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<CaseHint>("hint");
        const auto rows = [](CaseHint hint, std::initializer_list<const char*> names) {
            for (const char* name : names) {
                QTest::newRow(name) << name << hint;
            }
        };
        rows(CaseHint::Permanent,
             {"DEAD", "Dead Load 2", "SDL", "Gk", "G1", "Peso próprio", "Carga muerta", "CM", "LF1 Eigengewicht",
              "Poids propre", "恒载", "Dead [N min]", "2.1 Peso próprio e revestimento"});
        rows(CaseHint::Live, {"Live", "Roof live", "Qk,1", "Sobrecarga", "Ação variável", "Nutzlast", "LL_2"});
        rows(CaseHint::Wind, {"Wind +X", "WX", "W1", "Vento 90°", "Viento Y", "Wind envelope"});
        rows(CaseHint::Snow, {"Snow", "Neige", "Schnee"});
        rows(CaseHint::OtherAction, {"EQX", "EQ-Y", "Ex", "Sismo X", "Temperatura", "SPECX"});
        rows(CaseHint::Combination, {"U01", "ULS wind", "ELU3", "COMB12", "1.2D+1.6L", "1,4 G + 1,4 Q", "0.9D+1.4W",
                                     "Combinação 1", "UDCON2", "CO4", "ENVE"});
        rows(CaseHint::Service, {"SLS 2", "ELS-QP", "D+L", "Dead + Live", "1.0D+1.0L", "0.9D+1.0E", "0.9D-1.0EQX"});
        rows(CaseHint::None, {"", "A", "D", "L1", "12", "1.1", "LC3", "most N", "Window wall", "design"});
    }
    void aNameHintsAtItsKind() {
        QFETCH(const QString, name);
        QFETCH(const CaseHint, hint);
        const std::string text = name.toStdString();
        QCOMPARE(hintsOfNames(std::array<std::string_view, 1>{text}).at(0), hint);
    }

    void aCombinationHoldsAnEarthquake_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<Holds>("holds");
        const auto rows = [](Holds holds, std::initializer_list<const char*> names) {
            for (const char* name : names) {
                QTest::newRow(name) << name << holds;
            }
        };
        rows(Holds::Yes,
             {"1.2D+1.0E", "0.9D-1.0E", "1.2D + 1.3EX + 0.39EY + L", "1.4D+1.3EQX+1.0L+0.2S", "G+0.3Q+Ex",
              "1,2 G + 1,0 Q + 1,0 Sismo X", "1.2·D − 1.0·RSY", "COMB5 1.2D+E", "ULS seismic 3", "ELU EQX"});
        rows(Holds::Maybe,
             {"1.4G+1.4Q+1.4E", "1.0G+1.0E", "1.4G+1.0Ex", "1.2G+1.4Ex", "1.2D+1.6L+1.0EQX", "1.7D+1.0EQX",
              "1.2G+1.0EQ", "1.4X+1.2D+1.0L", "1.25(CM+CV)+SX", "D+0.7E", "1.2D+0EQX", "1.2D+1.0W+1.0E",
              "ULS non-seismic", "ELU sem sismo", "ELU s/ sismo", "ENV SISMO", "SLS seismic", "EQX", "ULS E"});
        rows(Holds::No, {"1.4D", "1.2D+1.6L+0.5S", "1.2 x D + 1.6 x L", "1.2D+1.0WX", "1.2D+1.0W X"});
        rows(Holds::Untold, {"", "COMB5", "U05", "ULS EQU", "Envelope"});
    }
    void aCombinationHoldsAnEarthquake() {
        QFETCH(const QString, name);
        QFETCH(const Holds, holds);
        QCOMPARE(earthquakeInCombination(name.toStdString()), holds);
    }

    void anEnvelopeIsSeismicOnlyByItsTerms() {
        QCOMPARE(earthquakeInCombination("ULS seismic", true), Holds::Maybe);
        QCOMPARE(earthquakeInCombination("1.2D+1.0RSX", true), Holds::Yes);
    }

    void aLetterTellsBesideAnotherAction() {
        QVERIFY((hintsOfNames(std::array<std::string_view, 2>{"D", "L"}) ==
                 std::vector{CaseHint::Permanent, CaseHint::Live}));
    }
};

PRUMO_REGISTER_TEST(CaseNamesTest)
#include "case_names_test.moc"
