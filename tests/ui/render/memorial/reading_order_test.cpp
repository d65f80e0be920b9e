#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/formats/files.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

namespace prumo::testing {

/// What a checker meets on reading a calculation from top to bottom.
class ReadingOrderTest final : public QObject {
    Q_OBJECT

    static void gatherSymbols(const Traced& formula, std::vector<Traced>& symbols) {
        if (formula.kind() == Traced::Kind::Symbol) {
            symbols.push_back(formula);
        }
        for (const Traced& part : formula.parts()) {
            gatherSymbols(part, symbols);
        }
    }

    static std::vector<const TraceLine*> asPrinted(const Trace& trace) {
        std::vector<const TraceLine*> lines;
        for (int chapter = 0; chapter <= static_cast<int>(Chapter::Fire); ++chapter) {
            std::ranges::copy(trace.linesOf(static_cast<Chapter>(chapter)), std::back_inserter(lines));
        }
        return lines;
    }

    static std::string usedBeforeDerived(const Trace& trace) {
        const std::vector<const TraceLine*> lines = asPrinted(trace);
        for (auto line = lines.begin(); line != lines.end(); ++line) {
            std::vector<Traced> symbols;
            gatherSymbols((*line)->formula, symbols);
            gatherSymbols((*line)->limit, symbols);
            for (const Traced& symbol : symbols) {
                const auto derives = [&](const TraceLine* each) {
                    return each->info.symbol == symbol.symbol() && each->formula.value() == symbol.value() &&
                           !each->formula.parts().empty();
                };
                if (std::none_of(lines.begin(), line + 1, derives) && std::any_of(line + 1, lines.end(), derives)) {
                    return symbol.symbol() + " in " + std::string((*line)->info.id);
                }
            }
        }
        return {};
    }

private slots:
    void aValueIsDerivedBeforeItIsUsed() {
        for (const Code* code : allCodes()) {
            for (const Method method : code->info().methods) {
                for (const Column& column : variedColumns(code->info().id, method)) {
                    const ColumnResult result = check(column, verdictAlone);
                    const std::string fault =
                        usedBeforeDerived(traceOf(column, result, result.governingCombination.value_or(0)));
                    QVERIFY2(fault.empty(), (column.code + ", " + column.name + ": " + fault).c_str());
                }
            }
        }
    }

    void aConditionReadsAsItsResult() {
        const auto titleAt = [](double length) {
            Column column = cornerColumn("nbr6118-2026", Method::Curvature);
            column.member->length = length;
            return std::string(traceOf(column, check(column), 0).find("nbr.slender", Axis::X)->info.title.source);
        };
        QCOMPARE(titleAt(5000.0), "Local second-order effects must be counted");
        QCOMPARE(titleAt(2000.0), "Local second-order effects may be neglected");
    }

    void theSecondGenerationCitesNoClauseOf2004Unmarked() {
        static const QRegularExpression older(R"(^(3\.|4\.|5\.8|5\.2\(|6\.[12]|8\.[4-8]|8\.2$|9\.|H\.))");
        for (const Method method : findCode("en1992-2023")->info().methods) {
            for (const Column& column : variedColumns("en1992-2023", method)) {
                const ColumnResult result = check(column);
                const Trace trace = traceOf(column, result, 0);
                std::vector<std::string_view> clauses;
                std::ranges::transform(result.findings, std::back_inserter(clauses), &Finding::clause);
                std::ranges::transform(trace.lines(), std::back_inserter(clauses),
                                       [](const TraceLine& line) { return line.info.clause; });
                for (const std::string_view clause : clauses) {
                    const QString cited = QString::fromUtf8(clause.data(), std::ssize(clause));
                    QVERIFY2(!older.match(cited).hasMatch(), qPrintable(cited));
                }
            }
        }
    }

    /// A text that is reworded would silently lose its code's own term.
    void everyOwnTermReplacesATextThatExists() {
        const QString catalogue =
            QString::fromStdString(readFile(PRUMO_SOURCE_DIR "/translations/prumo_pt_BR.ts")).replace("&apos;", "'");
        for (const Code* code : allCodes()) {
            for (const auto& [shared, own] : code->info().terms.words) {
                const QString source = QString::fromUtf8(shared.data(), std::ssize(shared));
                QVERIFY2(source.size() == 1 || catalogue.contains("<source>" + source + "</source>"),
                         qPrintable(source));
            }
        }
    }
};

PRUMO_REGISTER_TEST(ReadingOrderTest)

} // namespace prumo::testing

#include "reading_order_test.moc"
