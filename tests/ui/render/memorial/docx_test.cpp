#include "tests/support/memorial_samples.h"
#include "tests/support/testing.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/report/docx/docx.h"
#include "ui/render/report/logo.h"

#include <QBuffer>
#include <QXmlStreamReader>
#include <zip.h>

using namespace prumo;
using namespace prumo::ui;

class DocxTest final : public QObject {
    Q_OBJECT

    static QMap<QString, QByteArray> unpack(const QByteArray& bytes) {
        QMap<QString, QByteArray> files;
        zip_source_t* source =
            zip_source_buffer_create(bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0, nullptr);
        zip_t* archive = zip_open_from_source(source, ZIP_RDONLY | ZIP_CHECKCONS, nullptr);
        zip_stat_t status;
        for (zip_uint64_t index = 0; zip_stat_index(archive, index, 0, &status) == 0; ++index) {
            QByteArray& content = files[status.name] = QByteArray(static_cast<qsizetype>(status.size), '\0');
            zip_file_t* file = zip_fopen_index(archive, index, 0);
            zip_fread(file, content.data(), status.size);
            zip_fclose(file);
        }
        zip_discard(archive);
        return files;
    }

private slots:
    void everyPartIsSoundAndNamesStayText() {
        Column column = testing::cornerColumn();
        column.name = "<b>P1 & \"ç\"</b> %1 '\x01";
        QImage logo(30, 20, QImage::Format_RGB32);
        logo.fill(Qt::blue);
        QBuffer png;
        logo.save(&png, "PNG");
        const TitleBlock title{
            .project = column.name, .engineer = column.name, .logoBase64 = report::encodeLogo(png.data())};
        const QMap<QString, QByteArray> files = unpack(toDocx(buildMemorial({title}, std::array{column}, {}).report));

        QHash<QString, int> elements;
        QString text;
        for (const auto& [name, content] : files.asKeyValueRange()) {
            QXmlStreamReader xml(content);
            while (!name.endsWith(".png") && !xml.atEnd()) {
                if (xml.readNext() == QXmlStreamReader::StartElement) {
                    ++elements[xml.qualifiedName().toString()];
                    const QString picture = xml.attributes().value("r:embed").toString();
                    QVERIFY(picture.isEmpty() || files.contains("word/media/" + QString(picture).replace(u'_', u'.')));
                }
                text += xml.text();
                QVERIFY2(!xml.hasError(), qPrintable(name + ": " + xml.errorString()));
            }
        }
        QVERIFY(text.contains("Column <b>P1 & \"ç\"</b> %1 '"));
        QVERIFY(elements["m:oMath"] > 50 && elements["m:f"] > 20 && elements["m:rad"] > 0 && elements["m:sSub"] > 50);
        QVERIFY(elements["w:tblHeader"] > 5 && elements["w:bookmarkStart"] > 8);
        QCOMPARE(elements["a:blip"], elements["asvg:svgBlip"] + 1); // the logo alone is no drawing
        QVERIFY(files["word/footer.xml"].contains(" PAGE ") && files["word/footer.xml"].contains(" NUMPAGES "));
    }
    void aLogoMustBeAPicture() {
        QCOMPARE(report::encodeLogo("<svg/>"), "");
        QVERIFY(report::logoOf({.logoBase64 = "not a picture"}).isNull());
    }
};

PRUMO_REGISTER_TEST(DocxTest)
#include "docx_test.moc"
