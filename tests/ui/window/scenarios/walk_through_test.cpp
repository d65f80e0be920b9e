// Follows docs/first-column.md step by step, and reads the manual in the window.
#include "tests/ui/window/scenarios/user.h"
#include "ui/views/manual/manual_files.h"
#include "ui/views/manual/manual_page.h"
#include "ui/views/manual/manual_window.h"

#include <QDirIterator>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>

namespace prumo::testing {

class WalkThroughTest final : public QObject {
    Q_OBJECT
private slots:
    void endsAsTheShippedExample() {
        User user(Hands::Mouse, ui::Theme::Light);
        const Column example = user.project().columns.front();
        QCOMPARE(example.name, "P1 corner");
        QVERIFY(user.verdict().startsWith("PASS"));
        user.look("window");

        user.run("new");
        user.enter("sectionB", "400");
        user.enter("sectionH", "200");
        user.choose("barPattern", "Bars per face");
        user.enter("barsAlongB", "4");
        user.enter("barsAlongH", "2");
        user.choose("barDiameter", "16");
        user.enter("member.length_mm", "3,2");
        user.choose("options.nbr_exposure", "II,");
        user.pasteLoads("ULS 1\t850\t24\t12\t30\t-22\nULS 2\t620\t28\t-20\t48\t-40\nULS 3\t380\t14\t-12\t62\t-55\n");
        QVERIFY2(user.verdict().startsWith("FAIL: Shear\nStrength 0.79") && user.verdict().contains("ties"),
                 qPrintable(user.verdict()));
        auto& findings = *user.window().findChild<QTextBrowser*>("findings");
        QTRY_VERIFY(findings.toPlainText().contains("Show the cure"));
        emit findings.anchorClicked(QUrl("fault:0"));
        QTRY_VERIFY(findings.toPlainText().contains("Use ties of 6.3 mm at 130 mm"));
        user.look("first-column-fails");

        user.push("sectionTies");
        user.enter("tieSpacing", "120");
        user.press(Qt::Key_Escape);
        QVERIFY2(user.verdict().startsWith("PASS 0.79") && user.verdict().contains("ULS 1, span, about x"),
                 qPrintable(user.verdict()));
        QCOMPARE(user.column().section.ties, example.section.ties);
        QCOMPARE(user.column().section.bars.size(), example.section.bars.size());

        user.run("show-memorial");
        user.look("first-column-memorial");
    }

    void f1OpensTheManualWhereLinksAndSearchWork() {
        WindowFixture app;
        app.press(Qt::Key_F1);
        auto& page = app.find<ui::ManualPage>("manual-page");
        QVERIFY(page.isVisible() && page.toPlainText().startsWith("A first column"));
        QTRY_VERIFY(page.verticalScrollBar()->maximum() > 0);
        QVERIFY(page.document()->size().width() <= page.viewport()->width()); // its pictures are scaled to fit
        if (const QString folder = qEnvironmentVariable("PRUMO_SCREENSHOTS"); !folder.isEmpty()) {
            QVERIFY(page.window()->grab().save(folder + "/manual.png"));
        }

        emit page.anchorClicked(QUrl("codes.md#clauses"));
        QCOMPARE(app.find<QListWidget>("manual-pages").currentItem()->text(), "Design codes");
        QTRY_VERIFY(page.verticalScrollBar()->value() > 0);
        emit page.anchorClicked(QUrl("../README.md"));
        QVERIFY(page.toPlainText().contains("The engineer who signs remains responsible"));

        typeInto(app.find<QLineEdit>("manual-search"), "uninstaller");
        QCOMPARE(page.source().fileName(), "install.md");
        QCOMPARE(page.textCursor().selectedText(), "uninstaller");
    }

    void f1FollowsTheWindowsLanguage() {
        User user(Hands::Mouse, ui::Theme::Light);
        user.run("manual");
        QCOMPARE(user.find<ui::ManualPage>("manual-page").source().path(), "/manual/docs/first-column.md");
        user.run("language-pt_BR");
        QTRY_VERIFY(user.window().findChild<ui::ManualPage*>() == nullptr); // it goes with the English window
        user.run("manual");
        auto& page = user.find<ui::ManualPage>("manual-page");
        QVERIFY(page.toPlainText().startsWith("Um primeiro pilar") && !page.toPlainText().contains("[source]"));
        QVERIFY(user.find<QListWidget>("manual-pages").currentItem()->text().startsWith("Um primeiro pilar"));
        if (const QString folder = qEnvironmentVariable("PRUMO_SCREENSHOTS"); !folder.isEmpty()) {
            QVERIFY(page.window()->grab().save(folder + "/manual-pt_BR.png"));
        }

        emit page.anchorClicked(QUrl("../architecture.md"));
        QVERIFY(page.toPlainText().startsWith("Architecture"));
        emit page.anchorClicked(QUrl("../README.md#limits"));
        QCOMPARE(page.source(), QUrl("qrc:/manual/docs/pt-BR/README.md#limitações"));
        QTRY_VERIFY(page.verticalScrollBar()->value() > 0);
        const QUrl credits = ui::manualUrl("resources/laboratory/README.md");
        QCOMPARE(ui::inWindowLanguage(credits), credits);

        typeInto(user.find<QLineEdit>("manual-search"), "quanta folga");
        QCOMPARE(page.source().path(), "/manual/docs/pt-BR/first-column.md");
        QCOMPARE(page.textCursor().selectedText(), "quanta folga");
    }

    void everyLinkOfTheManualLeadsSomewhere() {
        const QRegularExpression link(R"(\]\((?!https?:)([^)]+)\))");
        int count = 0;
        for (QDirIterator files(":/manual", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            QFile file(files.next());
            QVERIFY(file.open(QIODevice::ReadOnly));
            for (const auto& match : link.globalMatch(QString::fromUtf8(file.readAll()))) {
                const QUrl target = QUrl("qrc" + file.fileName()).resolved(QUrl(match.captured(1)));
                const QString place = file.fileName() + ": " + match.captured(1);
                QVERIFY2(QFile::exists(u':' + target.path()), qPrintable(place));
                if (target.hasFragment()) {
                    ui::ManualPage page;
                    page.setSource(target);
                    QVERIFY2(page.toHtml().contains("name=\"" + target.fragment() + '"'), qPrintable(place));
                }
                ++count;
            }
        }
        QVERIFY(count > 40);
    }
};

PRUMO_REGISTER_TEST(WalkThroughTest)

} // namespace prumo::testing

#include "walk_through_test.moc"
