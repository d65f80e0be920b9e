#include "core/base/version.h"
#include "ui/render/memorial/pages/pages.h"
#include "ui/render/text/qt_wording.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <numeric>

namespace prumo::ui::report {

QPageLayout pageLayoutOf(Paper paper) {
    return {QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait, {}};
}

bool paintPages(const Pages& pages, const std::vector<int>& numbers, QPagedPaintDevice& device,
                const Progress& progress) {
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    const double scale = std::min(device.width() / pages.size.width(), device.height() / pages.size.height());
    painter.scale(scale, scale);
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        advance(progress, index, numbers.size());
        if (index > 0 && !device.newPage()) {
            return false;
        }
        typeset::paint(painter, pages.pages.at(static_cast<std::size_t>(numbers[index])));
    }
    return painter.end();
}

QByteArray toPdf(const Report& report, const Progress& progress) {
    const Pages pages = paginate(report, portion(progress, 0.0, 0.25));
    std::vector<int> numbers(pages.pages.size());
    std::iota(numbers.begin(), numbers.end(), 0);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title);
    writer.setCreator("Prumo " + toQt(version()));
    writer.setResolution(720);
    writer.setPageLayout(pageLayoutOf(report.paper));
    if (!paintPages(pages, numbers, writer, portion(progress, 0.25, 1.0))) {
        throw std::runtime_error("the PDF could not be drawn");
    }
    return buffer.data();
}

} // namespace prumo::ui::report
