#pragma once

#include "ui/render/report/report.h"

#include <QStringList>
#include <algorithm>

namespace prumo::testing {

/// A line for each heading, paragraph, step, row, caption and line of a banner.
inline QStringList linesOf(const ui::report::Report& report) {
    using namespace ui::report;
    QStringList lines;
    for (const Block& block : report.blocks) {
        if (const auto* heading = std::get_if<Heading>(&block.content)) {
            lines << heading->text.plain();
        } else if (const auto* paragraph = std::get_if<Paragraph>(&block.content)) {
            lines << paragraph->text.plain();
        } else if (const auto* step = std::get_if<Step>(&block.content)) {
            lines << step->title.plain() + u'|' + linearText(step->equation.math) + u'|' + step->outcome;
        } else if (const auto* banner = std::get_if<Banner>(&block.content)) {
            std::ranges::transform(banner->lines, std::back_inserter(lines), &RichText::plain);
        } else if (const auto* pictures = std::get_if<Pictures>(&block.content)) {
            for (const Picture& picture : pictures->pictures) {
                lines << picture.caption.plain();
            }
        } else if (const auto* table = std::get_if<TableBlock>(&block.content)) {
            for (const TableBlock::Row& row : table->rows) {
                QStringList cells;
                std::ranges::transform(row.cells, std::back_inserter(cells), &RichText::plain);
                lines << cells.join(u'|');
            }
        }
    }
    return lines.replaceInStrings(QChar(u'\u00a0'), u" ");
}

} // namespace prumo::testing
