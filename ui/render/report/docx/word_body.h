#pragma once

#include "ui/render/report/docx/zip_archive.h"
#include "ui/render/report/report.h"

namespace prumo::ui::report::word {

/// Collects a document's pictures. A file's name, without its folder and with "_" for ".", is its relationship's id.
class Media {
public:
    /// Each gives the run that shows the picture. A drawing is stored as SVG, with a PNG for older programs.
    [[nodiscard]] QString addDrawing(const typeset::PaintPicture& paint, QSizeF size, const QString& description);
    [[nodiscard]] QString addImage(const QImage& image, QSizeF size, const QString& description,
                                   const QByteArray& svg = {});

    [[nodiscard]] const std::vector<ArchivedFile>& files() const { return m_files; }

private:
    std::vector<ArchivedFile> m_files;
};

/// The paragraphs and tables of a report's blocks.
[[nodiscard]] QString bodyOf(const Report& report, Media& media, const Progress& progress);

} // namespace prumo::ui::report::word
