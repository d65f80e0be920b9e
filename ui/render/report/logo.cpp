#include "ui/render/report/logo.h"

#include <QBuffer>
#include <QImageReader>

namespace prumo::ui::report {
namespace {

QImage decodeLogo(QByteArray file) {
    QBuffer buffer(&file);
    QImageReader reader(&buffer);
    if (file.isEmpty() || (reader.format() != "png" && reader.format() != "jpeg")) {
        return {};
    }
    reader.setAutoTransform(true);
    const QImage image = reader.read();
    constexpr QSize largest(900, 360);
    const bool isLarge = image.width() > largest.width() || image.height() > largest.height();
    return isLarge ? image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation) : image;
}

} // namespace

QImage logoOf(const TitleBlock& block) {
    return decodeLogo(QByteArray::fromBase64(QByteArray::fromStdString(block.logoBase64)));
}

std::string encodeLogo(const QByteArray& file) {
    QBuffer png;
    return decodeLogo(file).save(&png, "PNG") ? png.data().toBase64().toStdString() : std::string();
}

} // namespace prumo::ui::report
