#include "tests/support/buildings.h"
#include "tests/support/trials.h"
#include "tests/ui/window/support/window_fixture.h"

#include <QAction>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScreen>
#include <QScrollBar>
#include <QTableView>
#include <QTreeView>
#include <random>

namespace prumo::testing {
namespace {

void clickRow(QTableView& table, int row, Qt::KeyboardModifiers held = {}) {
    const QModelIndex cell = table.model()->index(row, 0);
    table.scrollTo(cell);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, held, table.visualRect(cell).center());
}

QStringList highlightedNames(const QAbstractItemView& table) {
    QStringList names;
    for (const QModelIndex& row : table.selectionModel()->selectedRows()) {
        names.append(row.data().toString());
    }
    return names;
}

} // namespace

class HighlightTest final : public QObject {
    Q_OBJECT
private slots:
    void theHighlightedColumnIsTheOneThatChanges() {
        WindowFixture f(trialColumns("brazilian-building"));
        const Project before = f.document().project();
        f.window().showView("building");
        auto& table = f.find<QTableView>("building-table");
        clickRow(table, 0);
        auto& search = f.find<QLineEdit>("building-search");
        QTest::mouseClick(&search, Qt::LeftButton);
        QTest::keyClicks(&search, "P9");
        QVERIFY(highlightedNames(table).isEmpty());
        clickRow(table, 0);
        const QString name = highlightedNames(table).at(0);
        QVERIFY(name.startsWith("P9"));
        typeInto(f.find<QLineEdit>("member.length_mm"), "4.44");
        for (std::size_t row = 0; row < before.columns.size(); ++row) {
            const Column& column = f.document().project().columns[row];
            QCOMPARE(column.member->length,
                     column.name == name.toStdString() ? 4440.0 : before.columns[row].member->length);
        }
    }

    void noStepPartsTheHighlightFromTheCurrentColumn_data() {
        QTest::addColumn<int>("seed");
        for (const int seed : {1, 2, 3}) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }
    void noStepPartsTheHighlightFromTheCurrentColumn() {
        QFETCH(int, seed);
        std::vector<Column> columns;
        for (int i = 0; i < 12; ++i) {
            columns.push_back(stackedColumn("P" + std::to_string(i / 3), std::to_string(i % 3), 300.0 + 250.0 * i));
        }
        WindowFixture f(columns);
        f.window().showView("building");
        auto& table = f.find<QTableView>("building-table");
        auto& sideList = f.find<QTreeView>("columns-tree");
        auto& line = f.find<QTableView>("line-table");
        std::mt19937 random(seed);
        const auto below = [&](int count) { return static_cast<int>(random() % std::max(count, 1)); };
        const auto click = [&](QTableView& view, Qt::KeyboardModifiers held = {}) {
            clickRow(view, below(view.model()->rowCount()), held);
        };
        const auto key = [&](QWidget& widget, Qt::Key which, Qt::KeyboardModifiers held = {}) {
            widget.setFocus();
            QTest::keyClick(&widget, which, held);
        };
        const auto upOrDown = [&] { return below(2) == 0 ? Qt::Key_Up : Qt::Key_Down; };
        int renamed = 0;
        const std::vector<std::function<void()>> steps{
            [&] { click(table); },
            [&] { click(table, Qt::ControlModifier); },
            [&] { click(table, Qt::ShiftModifier); },
            [&] {
                QTest::mouseClick(sideList.viewport(), Qt::LeftButton,
                                  below(3) == 0 ? Qt::ControlModifier : Qt::NoModifier,
                                  {60, below(sideList.viewport()->height())});
            },
            [&] { click(line); },
            [&] { key(table, upOrDown()); },
            [&] { key(table, upOrDown(), below(2) == 0 ? Qt::ControlModifier : Qt::ShiftModifier); },
            [&] { key(table, Qt::Key_A, Qt::ControlModifier); },
            [&] { key(sideList, upOrDown()); },
            [&] { f.find<QLineEdit>("building-search").setText(below(2) == 0 ? "" : "P" + QString::number(below(4))); },
            [&] { key(f.find<QComboBox>("building-verdicts"), upOrDown()); },
            [&] { key(f.find<QComboBox>("building-storeys"), upOrDown()); },
            [&] { table.sortByColumn(below(9) - 1, below(2) == 0 ? Qt::AscendingOrder : Qt::DescendingOrder); },
            [&] { f.find<QAction>("next-column").trigger(); },
            [&] { f.find<QAction>("delete-column").trigger(); },
            [&] { f.find<QAction>("duplicate-column").trigger(); },
            [&] { f.find<QAction>(highlightedNames(table).size() < 3 ? "duplicate-selected" : "undo").trigger(); },
            [&] { f.find<QAction>(highlightedNames(table).size() < 3 ? "delete-selected" : "undo").trigger(); },
            [&] { f.find<QAction>("undo").trigger(); },
            [&] { f.find<QAction>("redo").trigger(); },
            [&] { f.document().editCurrent("load", [&](Column& each) { each.loads[0].n = 1e6 * below(4) + 1e5; }); },
            [&] {
                f.document().editCurrent("name", [&](Column& each) { each.name = "Q" + std::to_string(++renamed); });
            },
            [&] { f.settle(); },
        };
        for (int step = 0; step < 250 && f.document().current() != nullptr; ++step) {
            const int chosen = below(static_cast<int>(steps.size()));
            steps[chosen]();
            QApplication::processEvents();
            for (const QAbstractItemView* view : std::array<QAbstractItemView*, 2>{&table, &sideList}) {
                const QStringList names = highlightedNames(*view);
                QVERIFY2(names.isEmpty() || names.contains(QString::fromStdString(f.column().name)),
                         qPrintable(QString("step %1, of kind %2: %3").arg(step).arg(chosen).arg(names.join(u','))));
            }
        }
    }

    void aFilterNeverChangesTheCurrentColumn() {
        WindowFixture f({stackedColumn("P1", "1", 300), stackedColumn("P2", "1", 300)});
        f.window().showView("building");
        auto& table = f.find<QTableView>("building-table");
        QTest::keyClick(&f.find<QComboBox>("building-verdicts"), Qt::Key_End); // Passing
        clickRow(table, 0);
        f.document().editCurrent("lighter",
                                 [](Column& column) { column.loads[0].n = 200e3; }); // it waits, and is hidden
        QCOMPARE(table.model()->rowCount(), 1);
        QCOMPARE(f.column().name, "P1 1");
        QVERIFY(f.settle());
        QCOMPARE(highlightedNames(table), QStringList{"P1 1"});
    }

    void undoShowsTheColumnThatItChanges() {
        WindowFixture f({stackedColumn("P1", "1", 300), stackedColumn("P2", "1", 300), stackedColumn("P3", "1", 300)});
        typeInto(f.find<QLineEdit>("member.length_mm"), "4");
        f.find<QAction>("next-column").trigger();
        f.find<QAction>("delete-column").trigger();
        QCOMPARE(f.column().name, "P3 1");
        f.find<QAction>("undo").trigger();
        QCOMPARE(f.column().name, "P2 1");
        f.find<QAction>("undo").trigger();
        QCOMPARE(f.column().name, "P1 1");
        QCOMPARE(f.column().member->length, 2800.0);
    }

    void typingAndDraggingStayWithTheirColumn() {
        WindowFixture f({stackedColumn("P1", "1", 300), stackedColumn("P2", "1", 300)});
        const ui::GestureId drag = f.document().beginGesture();
        for (const char* name : {"member.length_mm", "storey"}) {
            QTest::keyClicks(&f.find<QLineEdit>(name), "9");
        }
        f.document().selectColumn(f.document().project().columns[1].id);
        for (const char* name : {"member.length_mm", "storey"}) {
            QTest::keyClick(&f.find<QLineEdit>(name), Qt::Key_Return);
        }
        f.document().editCurrent("drag", [](Column& column) { column.loads[0].n = 1.0; }, drag);
        QCOMPARE(f.document().undoStack().count(), 0);
    }

    void aSelectedBarIsStillThatBarAfterUndo() {
        WindowFixture f;
        const Bar third = f.column().section.bars[2];
        f.document().editCurrent("delete",
                                 [](Column& column) { column.section.bars.erase(column.section.bars.begin()); });
        f.document().selectBars({1});
        f.document().undoStack().undo();
        QCOMPARE(f.document().selection().bars, std::set<std::size_t>{2});
        QCOMPARE(f.column().section.bars[2], third);
    }

    void aSelectedCombinationFollowsOrClears() {
        Column column = sampleWindowColumn();
        column.loads = {{.name = "G", .kind = LoadKind::Permanent, .n = 300e3},
                        {.name = "Q", .kind = LoadKind::Live, .n = 100e3},
                        {.name = "ULS", .n = 200e3}};
        WindowFixture f({column});
        const auto select = [&](const std::string& name) {
            const auto& all = f.results().current()->result->combinations;
            const auto found = std::ranges::find(all, name, [](const auto& each) { return each.combination.name; });
            f.document().selectCombination(found - all.begin());
        };
        const auto selectedAfter = [&](const std::function<void(Column&)>& edit) {
            f.document().editCurrent("edit", edit);
            f.settle();
            const std::optional<std::size_t> index = f.document().selection().combination;
            return index ? f.results().current()->result->combinations.at(*index).combination.name : "none";
        };
        select("1.4 G + 1.4 Q");
        QCOMPARE(
            selectedAfter([](Column& each) { each.loads.insert(each.loads.begin(), {.name = "First", .n = 1e3}); }),
            "1.4 G + 1.4 Q");
        QCOMPARE(selectedAfter([](Column& each) { each.code = "aci318-19"; }), "none");
        select("ULS");
        QCOMPARE(selectedAfter([](Column& each) { each.code = "en1992-2004"; }), "ULS");
        QCOMPARE(selectedAfter([](Column& each) { each.loads.erase(each.loads.begin()); }), "ULS");
        QCOMPARE(selectedAfter([](Column& each) { each.loads.back().name = "Imported in its place"; }), "none");
    }

    void valuesStandUnderTheirHeadings() {
        WindowFixture f(trialColumns("brazilian-columns"));
        auto& loads = f.find<QTableView>("loads-table");
        for (const Column& from : f.document().project().columns) {
            for (const Column& to : f.document().project().columns) {
                f.document().selectColumn(from.id);
                QApplication::processEvents();
                loads.horizontalScrollBar()->setValue(loads.horizontalScrollBar()->maximum());
                QApplication::processEvents();
                f.document().selectColumn(to.id);
                QApplication::processEvents();
                const QImage shown = f.window().screen()->grabWindow(f.window().winId()).toImage();
                f.window().repaint();
                const QImage fresh = f.window().screen()->grabWindow(f.window().winId()).toImage();
                const QRect area(loads.mapTo(&f.window(), QPoint()),
                                 loads.mapTo(&f.window(), loads.viewport()->geometry().bottomRight()));
                QVERIFY2(!shown.isNull() && shown.copy(area) == fresh.copy(area),
                         (from.name + " to " + to.name).c_str());
                QCOMPARE(loads.horizontalHeader()->offset(), loads.horizontalScrollBar()->value());
            }
        }
    }
};

PRUMO_REGISTER_TEST(HighlightTest)

} // namespace prumo::testing

#include "highlight_test.moc"
