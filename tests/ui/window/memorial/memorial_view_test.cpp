#include "app/gui/window_keeper.h"
#include "core/formats/files.h"
#include "core/model/section/bar_pattern.h"
#include "tests/support/buildings.h"
#include "tests/support/memorial_samples.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/views/column/results/methods_table.h"
#include "ui/views/memorial/memorial_commands.h"
#include "ui/views/memorial/memorial_view.h"
#include "ui/views/memorial/page_view.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QProgressDialog>
#include <QPushButton>
#include <QTabWidget>
#include <QTemporaryDir>

using namespace prumo;
using namespace prumo::testing;

class MemorialViewTest final : public QObject {
    Q_OBJECT

    static constexpr int patience = 60000;

    /// The text on a page, or on its part between two heights.
    static QString textOn(const ui::PageView& view, int page, double top = 0.0, double bottom = 1e4) {
        QString text;
        if (view.pages() != nullptr) {
            for (const ui::typeset::Mark& mark : view.pages()->pages.at(static_cast<std::size_t>(page)).marks) {
                const auto* piece = std::get_if<ui::typeset::TextMark>(&mark.ink);
                text += piece != nullptr && mark.at.y() > top && mark.at.y() < bottom ? piece->text + u'|' : QString();
            }
        }
        return text;
    }

    static std::vector<Column> lineOfThree() {
        return {stackedColumn("A", "1", 900), stackedColumn("A", "2", 600), stackedColumn("A", "3", 300)};
    }
    static bool has(const ui::PageView& view, const QString& anchor) {
        return view.pages() != nullptr && view.pages()->anchors.contains(anchor);
    }

private slots:
    void itFollowsTheTitleBlockUndoAndItsOwnLanguage() {
        WindowFixture fixture;
        fixture.window().showView("memorial");
        const auto& view = fixture.find<ui::PageView>("memorial-pages");
        typeInto(fixture.find<QLineEdit>("title-client"), "<b>Client</b>");
        QTRY_VERIFY_WITH_TIMEOUT(textOn(view, 0).contains("<b>Client</b>"), patience);
        fixture.document().undoStack().undo();
        QCOMPARE(fixture.find<QLineEdit>("title-client").text(), "");
        QTest::keyClick(&fixture.find<QComboBox>("memorial/language"), Qt::Key_End);
        QTRY_VERIFY_WITH_TIMEOUT(textOn(view, 0).contains("Memorial de cálculo"), patience);
        QVERIFY(!textOn(view, 0).contains("<b>Client</b>"));
        QCOMPARE(fixture.document().wording().decimalMark, '.');
    }
    void clickingAResultLeadsToItsLine() {
        WindowFixture fixture;
        fixture.find<QTabWidget>("results").setCurrentIndex(1);
        auto& table = fixture.find<ui::MethodsTable>("methods");
        QTRY_VERIFY_WITH_TIMEOUT(table.columnCount() > 1, patience);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(ui::MethodsTable::FirstOrder, 2)).center());
        const auto& view = fixture.find<ui::PageView>("memorial-pages");
        QTRY_VERIFY_WITH_TIMEOUT(view.marked().has_value(), patience);
        const QString line = textOn(view, view.marked()->page, view.marked()->area.top(), view.marked()->area.bottom());
        QVERIFY2(line.startsWith("Largest first-order moment|") && line.contains("20"), qPrintable(line));
        QVERIFY(view.isVisible() && view.currentPage() > 0);
    }
    void aSelectionIsExportedFromTheFileMenu() {
        Column second = sampleWindowColumn();
        second.name = "Second";
        WindowFixture fixture({sampleWindowColumn(), second});
        const QTemporaryDir folder;
        whenDialogOpens<ui::ColumnsDialog>([&](ui::ColumnsDialog& dialog) {
            dialog.findChild<QPushButton*>("highlighted-columns")->click();
            chooseFileWhenAsked(folder.filePath("first.pdf"));
            dialog.accept();
        });
        fixture.find<QAction>("export-pdf").trigger();
        const QString text = textOfPdf(folder.filePath("first.pdf").toStdString());
        QVERIFY(text.contains("Column P1") && !text.contains("Column Second"));
    }
    void aBuildingIsShownAndWrittenByLine() {
        WindowFixture fixture(lineOfThree());
        const ColumnId top = fixture.document().project().columns.back().id;
        fixture.window().showView("memorial");
        const auto& view = fixture.find<ui::PageView>("memorial-pages");
        QTRY_VERIFY_WITH_TIMEOUT(textOn(view, 0).contains("Columns that pass: 3 of 3"), patience);
        QVERIFY(has(view, ui::anchor::lineTable(top)) && !has(view, ui::anchor::column(top)));

        whenDialogOpens<ui::ColumnsDialog>([&](ui::ColumnsDialog& dialog) {
            dialog.tickOnly({top});
            dialog.accept();
        });
        fixture.find<QAbstractButton>("memorial-choose-worked").click();
        QTRY_VERIFY_WITH_TIMEOUT(has(view, ui::anchor::column(top)), patience);
        QCOMPARE(fixture.find<QComboBox>("memorial-worked").currentText(), "Chosen: 1");

        Column overloaded = *fixture.document().column(top); // it is not the current one
        overloaded.loads.front().n = 5e6;
        fixture.document().replaceColumns("Edit", {overloaded});
        QTRY_VERIFY_WITH_TIMEOUT(textOn(view, 0).contains("Columns that pass: 2 of 3"), patience);

        const QTemporaryDir folder;
        chooseFileWhenAsked(folder.filePath("building.pdf"));
        fixture.find<QAction>("export-pdf").trigger();
        const QString text = textOfPdf(folder.filePath("building.pdf").toStdString());
        QVERIFY(text.contains("Line A") && text.contains("chosen by the engineer") && text.contains("Column A 3"));

        chooseItem(fixture.find<QComboBox>("memorial-worked"), "Every column");
        QVERIFY(ui::savedMemorialOptions(fixture.document()).everyColumnInFull);
        QTRY_VERIFY_WITH_TIMEOUT(!has(view, ui::anchor::lineTable(top)), patience);
        fixture.document().reset({.columns = lineOfThree()});
        QTRY_COMPARE(fixture.find<QComboBox>("memorial-worked").currentText(), "The most critical");
    }
    void aLeadInABuildingOpensTheColumnsOwnSteps() {
        WindowFixture fixture(lineOfThree());
        const ColumnId top = fixture.document().project().columns.back().id;
        fixture.document().selectColumn(top);
        ui::showInMemorial(fixture.window(), {ui::anchor::utilisation(top)});
        const auto& view = fixture.find<ui::PageView>("memorial-pages");
        QTRY_VERIFY_WITH_TIMEOUT(view.marked().has_value(), patience);
        QCOMPARE(fixture.find<QComboBox>("memorial-scope").currentText(), "Current column");
        fixture.window().showView("building");
        fixture.window().showView("memorial");
        QTRY_VERIFY_WITH_TIMEOUT(has(view, ui::anchor::lineTable(top)), patience);
    }
    void oneColumnHasNoneOfABuildingsChoices() {
        WindowFixture fixture;
        fixture.window().showView("memorial");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<ui::PageView>("memorial-pages").pages() != nullptr, patience);
        QVERIFY(!fixture.find<QComboBox>("memorial-scope").isVisible() &&
                !fixture.find<QComboBox>("memorial-worked").isVisible());
    }
    void cancellingLeavesTheOldFileWhole() {
        WindowFixture fixture;
        const QTemporaryDir folder;
        const QString path = folder.filePath("old.pdf");
        writeFileAtomically(path.toStdString(), "the old file");
        whenDialogOpens<QProgressDialog>([](QProgressDialog& dialog) { dialog.findChild<QPushButton*>()->click(); });
        QVERIFY(!ui::MemorialCommands(fixture.window()).exportTo(path, std::vector(2000, sampleWindowColumn())));
        QCOMPARE(readFile(path.toStdString()), "the old file");
    }
    void changingTheLanguageKeepsTheWork() {
        const WindowFixture freshSettings;
        ui::Session session;
        Column patterned = sampleWindowColumn();
        patterned.section.pattern = BarPattern{.kind = BarPattern::Kind::Perimeter, .total = 8};
        applyPattern(patterned.section);
        session.start({.columns = {patterned}}, "Test");
        session.document().editCurrent("Rename", [](Column& column) { column.name = "Kept"; });
        ui::WindowKeeper keeper(session);
        for (const auto& [id, title, mark] : {std::tuple("pt_BR", "&Idioma", ','), {"en", "&Language", '.'}}) {
            keeper.window().findChild<QAction*>(QStringLiteral("language-") + id)->trigger();
            QTRY_COMPARE(keeper.window().findChild<QMenu*>("languages")->title(), title);
            QCOMPARE(session.document().wording().decimalMark, mark);
            QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), mark == ',' ? "Cancelar" : "Cancel");
        }
        QCOMPARE(session.document().current()->name, "Kept");
        QCOMPARE(session.document().current()->section.bars.size(), 8); // building a window edits nothing
        QCOMPARE(session.document().undoStack().count(), 1);
    }
};

PRUMO_REGISTER_TEST(MemorialViewTest)
#include "memorial_view_test.moc"
