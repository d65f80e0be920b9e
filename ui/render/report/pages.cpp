#include "ui/render/report/pages.h"

#include "core/base/version.h"
#include "ui/render/report/house_style.h"
#include "ui/render/report/slices.h"
#include "ui/render/text/qt_wording.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <algorithm>
#include <numeric>
#include <utility>

namespace prumo::ui::report {
namespace {

using typeset::Box;

class Paginator {
public:
    explicit Paginator(const Report& report)
        : m_report(report), m_width(textWidthOf(report.paper)), m_result{paperSize(report.paper)},
          m_bottom(m_result.size.height() - bottomMargin) {
        newPage();
    }

    void add(Slice slice) {
        if (slice.pageBreak) {
            placeWaiting();
        }
        m_waiting.push_back(std::move(slice));
        if (!m_waiting.back().keepWithNext && !isWaitingForOnePage()) {
            placeWaiting();
        }
    }

    Pages finish() {
        placeWaiting();
        for (const auto& [anchor, location] : m_references) {
            const QString number = QString::number(m_result.anchors.value(anchor).page + 1);
            m_result.pages[static_cast<std::size_t>(location.page)].place(
                typeset::textBlock(number, bodyStyle, m_width, Qt::AlignRight), location.area.topLeft());
        }
        for (std::size_t index = 0; index < m_result.pages.size(); ++index) {
            addHeaderAndFooter(index);
        }
        return std::move(m_result);
    }

private:
    void newPage() {
        m_result.pages.emplace_back();
        m_runningTitles.push_back(m_runningTitle);
        m_y = topMargin;
    }
    [[nodiscard]] bool isPageEmpty() const { return m_y == topMargin; }

    [[nodiscard]] bool isWaitingForOnePage() const { return m_waiting.front().pageBreak.value_or(PageBreak{}).onePage; }

    /// Slices that are kept together move to a new page as one, if a page can hold them.
    void placeWaiting() {
        if (m_waiting.empty()) {
            return;
        }
        double height = 0.0;
        for (const Slice& slice : m_waiting) {
            height += slice.spaceBefore + slice.box.height();
        }
        if (!isPageEmpty() && (m_waiting.front().pageBreak || m_y + height > m_bottom)) {
            newPage();
        }
        if (const auto titled = std::ranges::find_if_not(m_waiting, &QString::isEmpty, &Slice::runningTitle);
            titled != m_waiting.end() && isPageEmpty()) {
            m_runningTitles.back() = titled->runningTitle; // it may stand under a title block
        }
        const double leastScale = m_waiting.front().pageBreak.value_or(PageBreak{}).leastScale;
        const double scale = (m_bottom - topMargin - 0.1) / height;
        for (Slice& slice : m_waiting) {
            if (isWaitingForOnePage() && scale < 1.0 && scale >= leastScale) {
                slice.box.scale(scale);
                slice.box.place(std::exchange(slice.box, {}), {(1.0 - scale) * m_width / 2.0, 0.0});
                slice.spaceBefore *= scale;
            }
            place(slice);
        }
        m_waiting.clear();
    }

    void place(Slice& slice) {
        if (!isPageEmpty() && m_y + slice.spaceBefore + slice.box.height() > m_bottom) {
            newPage();
        }
        if (!slice.runningTitle.isEmpty()) {
            m_runningTitle = slice.runningTitle;
        }
        if (!isPageEmpty()) {
            m_y += slice.spaceBefore;
        } else if (slice.header && m_lastHeader == slice.header) {
            put(*slice.header);
        }
        m_lastHeader = slice.header;
        const int page = static_cast<int>(m_result.pages.size()) - 1;
        for (const QString& anchor : std::as_const(slice.anchors)) {
            if (!m_result.anchors.contains(anchor)) {
                m_result.anchors.insert(anchor, {page, {leftMargin, m_y, m_width, slice.box.height()}});
            }
        }
        if (!slice.pageNumberOf.isEmpty()) {
            m_references.push_back({slice.pageNumberOf, {page, {leftMargin, m_y + slice.box.ascent, 0.0, 0.0}}});
        }
        put(std::move(slice.box));
    }

    void put(Box box) {
        const QPointF at(leftMargin, m_y + box.ascent);
        m_y += box.height();
        m_result.pages.back().place(std::move(box), at);
    }

    void addHeaderAndFooter(std::size_t index) {
        Box& page = m_result.pages[index];
        const auto addLine = [&](const QString& left, const QString& right, double baseline, double ruleAt) {
            const double leftWidth = 0.62 * m_width;
            page.place(typeset::textBlock(left, smallStyle, leftWidth - 16.0, Qt::AlignLeft, 1),
                       {leftMargin, baseline});
            page.place(typeset::textBlock(right, smallStyle, m_width - leftWidth, Qt::AlignRight, 1),
                       {leftMargin + leftWidth, baseline});
            page.rule({leftMargin, ruleAt}, {leftMargin + m_width, ruleAt}, ruleColour, 0.5);
        };
        addLine(m_report.title, m_runningTitles[index], topMargin - 21.0, topMargin - 16.0);
        QString label = m_report.pageLabel;
        label.replace(QStringLiteral("{page}"), QString::number(index + 1));
        label.replace(QStringLiteral("{pages}"), QString::number(m_result.pages.size()));
        addLine(m_report.footer, label, m_bottom + 24.0, m_bottom + 13.0);
    }

    const Report& m_report;
    double m_width;
    Pages m_result;
    double m_bottom;
    double m_y = topMargin;
    std::vector<Slice> m_waiting;
    std::shared_ptr<const Box> m_lastHeader;
    QString m_runningTitle;
    std::vector<QString> m_runningTitles;
    std::vector<std::pair<QString, Location>> m_references;
};

} // namespace

Pages paginate(const Report& report, const Progress& progress) {
    Paginator paginator(report);
    progress.expect(report.blocks.size());
    for (const Block& block : report.blocks) {
        progress.throwIfCancelled();
        for (Slice& slice : slicesOf(block, report)) {
            paginator.add(std::move(slice));
        }
        progress.advance();
    }
    return paginator.finish();
}

QPageLayout pageLayoutOf(Paper paper) {
    return {QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait, {}};
}

bool paintPages(const Pages& pages, const std::vector<int>& numbers, QPagedPaintDevice& device, QPainter& painter,
                const Progress& progress) {
    if (!painter.isActive()) {
        return false;
    }
    const double scale = std::min(device.width() / pages.size.width(), device.height() / pages.size.height());
    painter.scale(scale, scale);
    progress.expect(numbers.size());
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        progress.throwIfCancelled();
        if (index > 0 && !device.newPage()) {
            return false;
        }
        typeset::paint(painter, pages.pages.at(static_cast<std::size_t>(numbers[index])));
        progress.advance();
    }
    return painter.end();
}

QByteArray toPdf(const Report& report, const Progress& progress) {
    constexpr double layoutShare = 0.25;
    const Pages pages = paginate(report, progress.part(layoutShare));
    std::vector<int> numbers(pages.pages.size());
    std::iota(numbers.begin(), numbers.end(), 0);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title);
    writer.setCreator("Prumo " + toQt(version()));
    writer.setResolution(720);
    writer.setPageLayout(pageLayoutOf(report.paper));
    QPainter painter(&writer);
    if (!paintPages(pages, numbers, writer, painter, progress.part(1.0 - layoutShare))) {
        throw std::runtime_error("the PDF could not be drawn");
    }
    return buffer.data();
}

} // namespace prumo::ui::report
