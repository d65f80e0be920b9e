#include "core/project/project_file.h"
#include "tests/support/refusal.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/views/column/section/section_editor.h"

#include <QLineEdit>

namespace prumo::testing {

class RefusedEditsTest final : public QObject {
    Q_OBJECT
private slots:
    void theBarPastTheLimitIsRefused() {
        Column full = sampleWindowColumn();
        full.section.bars.resize(2000, Bar{10.0, 10.0, 10.0});
        WindowFixture f({full});
        ui::SectionEditor editor(f.document());
        editor.addBarByKeyboard();
        editor.selectAllBars();
        editor.mirrorSelection(Axis::X);
        QCOMPARE(f.column().section.bars.size(), 2000U);
        QCOMPARE(f.document().undoStack().count(), 0);
        QTRY_VERIFY(f.find<ui::NoticeBar>("notice").text().contains("the number of bars is over the limit of 2000"));
        editor.selectBars({0});
        editor.deleteSelection();
        editor.addBarByKeyboard();
        QCOMPARE(parseProject(projectText(f.document().project())).project.columns.at(0).section.bars.size(), 2000U);
    }

    void everyKindOfEditIsGuarded() {
        ui::Document document;
        document.reset({.columns = {sampleWindowColumn()}});
        const Project before = document.project();
        QStringList reasons;
        connect(&document, &ui::Document::editRefused, [&](const QString& reason) { reasons.append(reason); });
        QVERIFY(!document.editCurrent("loads", [](Column& column) { column.loads.resize(20'001); }));
        QVERIFY(
            !document.editCurrent("outline", [](Column& column) { column.section.shape = Polygon{Ring(2001), {}}; }));
        QVERIFY(!document.editCurrent("force", [](Column& column) { column.loads[0].n = INFINITY; }));
        QVERIFY(!document.editProject("import", [](Project& project) { project.columns[0].loads.resize(20'001); }));
        QVERIFY(!document.editProject("columns", [](Project& project) { project.columns.resize(100'001); }));
        QVERIFY(document.project() == before);
        QCOMPARE(reasons.size(), 5);
        VERIFY_CONTAINS(reasons.at(2).toStdString(), "Load “ULS 1”, N: the value is not a finite number");
    }

    void aProjectDoesNotOutgrowItsFile() {
        Column large = sampleWindowColumn();
        large.extras = {{"notes", '"' + std::string(130 * 1024 * 1024, 'x') + '"'}}; // two pass 256 MB
        ui::Document document;
        document.reset({.columns = {large}});
        QVERIFY(!document.editProject("copy", [](Project& project) { project.columns.push_back(project.columns[0]); }));
        QVERIFY(document.editProject("add", [](Project& project) { project.columns.push_back(sampleWindowColumn()); }));
    }

    void aNumberTooLargeForTheFileStaysInItsField() {
        WindowFixture f;
        typeInto(f.find<QLineEdit>("member.length_mm"), "1e308");
        QCOMPARE(f.column().member->length, 2800.0);
        QVERIFY(f.find<QLineEdit>("member.length_mm").toolTip().contains("too large"));
    }
};

PRUMO_REGISTER_TEST(RefusedEditsTest)

} // namespace prumo::testing

#include "refused_edits_test.moc"
