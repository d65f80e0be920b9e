#include "tests/support/testing.h"
#include "ui/kit/widgets/data_view.h"

#include <QClipboard>
#include <QGuiApplication>

using namespace prumo;

namespace {

QString textInView(const ui::DataView& view, int row, int column, int role = Qt::DisplayRole) {
    return view.model()->index(row, column).data(role).toString();
}

DataTable forcesToView() {
    return {.columns = {{.heading = "Load"}, DataColumn::numbers("N", Dimension::Force)},
            .rows = {{.cells = {Cell("=1+1"), 100e3}, .tip = "<b>G"},
                     {{Cell("Q"), 20e3}},
                     {{Cell("W"), std::optional<double>()}}}};
}

} // namespace

class DataViewTest final : public QObject {
    Q_OBJECT
private slots:
    void aUsersTextStaysText() {
        ui::DataView view;
        view.display(forcesToView(), {.decimalMark = ','});
        QCOMPARE(textInView(view, 0, 1), "100,0");
        QVERIFY(textInView(view, 0, 1, Qt::ToolTipRole).contains("&lt;b&gt;G"));
        QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "Load\tN (kN)\n'=1+1\t100\nQ\t20\nW\t\n");
    }
    void sortsByValue() {
        ui::DataView view;
        view.display(forcesToView(), {});
        view.sortByColumn(1, Qt::AscendingOrder);
        QCOMPARE(textInView(view, 0, 1), "–");
        QCOMPARE(textInView(view, 1, 1), "20.0");
        QCOMPARE(view.sourceRow(view.model()->index(2, 0)), 0U);
    }
    void aLongTableIsMadeAsItIsSeen() {
        std::size_t made = 0;
        const auto source = [&made](std::size_t first, std::size_t count) {
            DataTable table{.columns = {DataColumn::numbers("#", Dimension::Count)}};
            for (std::size_t row = first; row < first + count; ++row) {
                table.rows.push_back({{Cell(static_cast<double>(row))}});
            }
            made += count;
            return table;
        };
        ui::DataView view;
        view.display(100'001, source, {});
        QCOMPARE(textInView(view, 100'000, 0), "100000");
        QCOMPARE(textInView(view, 7, 0), "7");
        QVERIFY(made < 1000);
    }
};

PRUMO_REGISTER_TEST(DataViewTest)
#include "data_view_test.moc"
