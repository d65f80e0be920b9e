#pragma once

#include "core/base/progress.h"
#include "core/base/tone.h"
#include "ui/render/typeset/equation.h"
#include "ui/render/typeset/rich_text.h"

#include <QImage>
#include <QStringList>

/// A document as plain data. The memorial's content is written into it once; pages and DOCX are made from it.
namespace prumo::ui::report {

using typeset::RichText;

/// The first thing on a title page.
struct Title {
    QString text;
    QString subtitle;
    QImage logo;
    bool compact = false;
};

struct Heading {
    int level = 1; ///< 1 to 3
    QString number;
    RichText text;
    bool listed = false; ///< in the contents, by its first anchor
};

struct Paragraph {
    RichText text;
    Tone tone = Tone::Plain;
    bool bullet = false;
    bool keepWithNext = false;
};

/// A line of calculation.
struct Step {
    RichText title;
    Equation equation;
    RichText clause;
    QString outcome; ///< of a comparison
    Tone tone = Tone::Plain;
};

struct TableBlock {
    struct Row {
        std::vector<RichText> cells;
        Tone tone = Tone::Plain;
        QStringList anchors;
        std::vector<Tone> cellTones; ///< where one is not plain, it takes the place of the row's

        [[nodiscard]] Tone toneAt(std::size_t column) const {
            return column < cellTones.size() && cellTones[column] != Tone::Plain ? cellTones[column] : tone;
        }
    };

    std::vector<Qt::Alignment> alignments;      ///< one for each column
    std::vector<std::vector<RichText>> headers; ///< repeated on every page
    std::vector<Row> rows;
    bool keepWithNext = false;
    bool labelled = false;      ///< every other column, from the first, names the one after it
    bool keepWhole = false;     ///< on one page, however many rows it has, if a page can hold them
    std::vector<double> shares; ///< of the width, for each column; by default they follow from the cells
};

struct Picture {
    typeset::PaintPicture paint; ///< empty for a caption alone
    double share = 1.0;          ///< of the text's width
    RichText caption;
};

/// Side by side.
struct Pictures {
    std::vector<Picture> pictures;
    double height = 0.0;
    bool keepWithNext = false;
};

/// A verdict that cannot be missed, in colour or in grey.
struct Banner {
    QString word;
    std::vector<RichText> lines;
    Tone tone = Tone::Plain;
};

/// Lines to write on, each with its label under it.
struct Signature {
    std::vector<RichText> labels;
};

struct Contents {};

struct PageBreak {
    bool onePage = false; ///< what follows, up to the next break, shrinks a little if that makes it fit one page
    double leastScale = 0.7;
};

struct Block {
    std::variant<Title, Heading, Paragraph, Step, TableBlock, Pictures, Banner, Signature, Contents, PageBreak> content;
    QStringList anchors; ///< names by which a viewer or the contents can lead here
};

enum class Paper : std::uint8_t { A4, Letter };

struct Report {
    Paper paper = Paper::A4;
    QString language; ///< a BCP 47 tag
    QString title;    ///< in the running header
    QString author;
    QString footer;
    QString pageLabel; ///< with {page} and {pages}
    std::vector<Block> blocks;
};

} // namespace prumo::ui::report
