#include "ui/views/manual/manual_page.h"

#include "ui/views/manual/manual_files.h"

#include <QDesktopServices>
#include <QDir>
#include <QImageReader>
#include <QMessageBox>
#include <QSaveFile>
#include <QStandardPaths>
#include <QTextBlock>
#include <QTextTable>
#include <QTimer>

namespace prumo::ui {
namespace {

constexpr int pageMargin = 16;

void markHeadings(QTextDocument& document) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat spacing = block.blockFormat();
        if (spacing.headingLevel() == 0) {
            continue;
        }
        spacing.setTopMargin(spacing.headingLevel() == 1 ? 0 : 18);
        spacing.setBottomMargin(6);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        QTextCursor cursor(block);
        cursor.setBlockFormat(spacing);
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
}

void ruleTables(QTextDocument& document, const QPalette& palette) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorder(1);
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(palette.mid());
            format.setCellSpacing(0);
            format.setCellPadding(4);
            format.setTopMargin(6);
            format.setBottomMargin(6);
            table->setFormat(format);
        }
    }
}

/// Another program cannot read what is built into this one, so it is given a copy.
bool openCopyOf(const QUrl& url) {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::CacheLocation));
    QFile original(u':' + url.path());
    QSaveFile copy(folder.filePath(url.fileName()));
    return folder.mkpath(QStringLiteral(".")) && original.open(QIODevice::ReadOnly) &&
           copy.open(QIODevice::WriteOnly) && copy.write(original.readAll()) >= 0 && copy.commit() &&
           QDesktopServices::openUrl(QUrl::fromLocalFile(copy.fileName()));
}

} // namespace

ManualPage::ManualPage(QWidget* parent) : QTextBrowser(parent) {
    setOpenLinks(false);
    document()->setDocumentMargin(pageMargin);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualPage::follow);
    connect(this, &QTextBrowser::sourceChanged, this, &ManualPage::finishPage);
}

void ManualPage::follow(const QUrl& link) {
    const QUrl target = source().resolved(link);
    const bool builtIn = target.scheme() == u"qrc";
    if (builtIn && !target.path().endsWith(u".pdf")) {
        setSource(inWindowLanguage(target), QTextDocument::MarkdownResource);
    } else if (!(builtIn ? openCopyOf(target) : QDesktopServices::openUrl(target))) {
        QMessageBox::warning(this, window()->windowTitle(), tr("No program could open %1.").arg(target.fileName()));
    }
}

void ManualPage::finishPage(const QUrl& page) {
    m_address = page;
    markHeadings(*document());
    ruleTables(*document(), palette());
    fitPictures();
    if (page.hasFragment()) {
        std::ignore = document()->size(); // lays out the whole page; the scroll bar learns of it by an event
        QTimer::singleShot(0, this, [this, page] { scrollToAnchor(page.fragment()); });
    }
}

void ManualPage::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

/// Scales each picture down to the page's width. Qt's own scaling would make the text in a screenshot ragged.
void ManualPage::fitPictures() {
    const int room = std::max(200, viewport()->width() - 2 * pageMargin - qRound(document()->indentWidth()) - 8);
    for (QTextCursor picture;
         !(picture = document()->find(QString(QChar::ObjectReplacementCharacter), picture)).isNull();) {
        QTextImageFormat format = picture.charFormat().toImageFormat();
        const QUrl address = m_address.resolved(QUrl(format.name()));
        const QImage whole = format.isValid() ? QImageReader(u':' + address.path()).read() : QImage();
        if (whole.isNull()) {
            continue;
        }
        const QSize shown = whole.size().scaled(std::min(room, whole.width()), whole.height(), Qt::KeepAspectRatio);
        QImage fitted = whole.scaledToWidth(qRound(shown.width() * devicePixelRatioF()), Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatioF());
        document()->addResource(QTextDocument::ImageResource, address, fitted);
        format.setName(address.toString());
        format.setWidth(shown.width());
        format.setHeight(shown.height());
        picture.setCharFormat(format);
    }
}

} // namespace prumo::ui
