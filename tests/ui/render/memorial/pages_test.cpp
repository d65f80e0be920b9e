#include "core/codes/registry/registry.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/testing.h"
#include "ui/render/memorial/anchors.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/memorial/writer.h"
#include "ui/render/report/house_style.h"
#include "ui/render/report/pages.h"

using namespace prumo;
using namespace prumo::ui;
using namespace prumo::ui::report;

class PagesTest final : public QObject {
    Q_OBJECT

    static QString textOn(const typeset::Box& page) {
        QStringList pieces;
        for (const typeset::Mark& mark : page.marks) {
            if (const auto* text = std::get_if<typeset::TextMark>(&mark.ink)) {
                pieces << text->text;
            }
        }
        return pieces.join(u'|');
    }
    static Pages pagesOf(const std::vector<Column>& columns, const MemorialOptions& options = {}) {
        return paginate(buildMemorial({}, columns, options).report);
    }

private slots:
    void aTableRepeatsItsHeader() {
        TableBlock table{{Qt::AlignLeft}, {{QStringLiteral("Header")}}};
        for (int row = 0; row < 130; ++row) {
            table.rows.push_back({{"Row " + QString::number(row)}});
        }
        const Pages pages = paginate({.pageLabel = "{page} of {pages}", .blocks = {{table}}});
        QCOMPARE(pages.pages.size(), 3);
        QString all;
        for (const typeset::Box& page : pages.pages) {
            QVERIFY(textOn(page).startsWith("Header|Row "));
            all += textOn(page);
        }
        QCOMPARE(all.count("Row "), 130);
        QVERIFY(all.endsWith("3 of 3"));
    }
    void noHeadingEndsAPage() {
        for (int lines = 36; lines < 50; ++lines) {
            Report document;
            document.blocks.assign(static_cast<std::size_t>(lines), {Paragraph{QStringLiteral("Filler")}});
            document.blocks.push_back({Heading{2, {}, QStringLiteral("Heading")}, {"heading"}});
            document.blocks.push_back({Heading{3, {}, QStringLiteral("Subheading")}});
            document.blocks.push_back({Paragraph{QStringLiteral("Text")}, {"text"}});
            const Pages pages = paginate(document);
            QCOMPARE(pages.anchors["heading"].page, pages.anchors["text"].page);
        }
    }
    void theContentsGiveEachHeadingsPage() {
        const Pages pages = pagesOf({testing::cornerColumn()});
        const int page = pages.anchors[anchor::chapter(1, Chapter::EndSections)].page;
        QVERIFY(page > 1 && textOn(pages.pages.at(static_cast<std::size_t>(page))).contains("IV|End sections"));
        QVERIFY(textOn(pages.pages.front()).contains("IV|End sections"));
        QVERIFY(textOn(pages.pages.front()).contains(QStringLiteral("|%1|").arg(page + 1)));
    }
    void nothingLeavesTheMargins() {
        for (const Code* code : allCodes()) {
            std::vector<Column> columns = testing::variedColumns(code->info().id, Method::Auto);
            columns.front().name = columns.front().loads.front().name = std::string(200, 'W');
            columns.front().fire = Fire{.method = FireMethod::Advanced};
            columns[3].fire = Fire{};
            const Pages pages = pagesOf(columns, {.units = UnitSystem::TonneForce});
            for (const typeset::Box& page : pages.pages) {
                for (const typeset::Mark& mark : page.marks) {
                    if (const auto* text = std::get_if<typeset::TextMark>(&mark.ink)) {
                        QVERIFY2(mark.at.x() >= leftMargin - 0.1 &&
                                     mark.at.x() + text->width <= pages.size.width() - rightMargin + 9.0 &&
                                     mark.at.y() <= pages.size.height() - bottomMargin + 24.0,
                                 qPrintable(text->text));
                    }
                }
            }
        }
    }
    void theShortFormIsOnePageForEachColumn() {
        for (const Code* code : allCodes()) {
            std::vector<Column> columns = testing::variedColumns(code->info().id, Method::Auto);
            std::ranges::move(testing::columnsInFire(code->info().id), std::back_inserter(columns));
            QCOMPARE(pagesOf(columns, {.paper = Paper::Letter, .shortForm = true}).pages.size(), columns.size());
        }
    }
    void badInputGetsItsCauseAndNoVerdict() {
        Column column = testing::cornerColumn();
        column.section.bars.front().x = -900.0;
        const Memorial memorial = buildMemorial({}, std::array{column}, {});
        QVERIFY(!memorial.allPass);
        const QString text = textOn(paginate(memorial.report).pages.back());
        QVERIFY2(text.contains("NO RESULT") && text.contains("900") && !text.contains("PASS"), qPrintable(text));
    }
    void aFurtherChapterFollowsEachColumn() {
        const auto chapter = [](Writer& out, const Column& column, const ColumnResult&) {
            out.heading(2, Writer::literal("More on " + column.name));
            out.remark(Writer::literal("Text"));
        };
        const Pages pages = pagesOf({testing::cornerColumn()}, {.extraChapters = {chapter}});
        QVERIFY(textOn(pages.pages.front()).contains("More on P1") &&
                textOn(pages.pages.back()).contains("More on P1"));
    }
};

PRUMO_REGISTER_TEST(PagesTest)
#include "pages_test.moc"
