#pragma once

#include "core/base/table.h"
#include "core/codes/code_info.h"
#include "ui/render/report/report.h"

namespace prumo::ui::report {

/// A table's column: its heading, and the unit printed under it.
struct TableColumn {
    RichText heading;
    std::optional<Dimension> dimension; ///< numbers, aligned to the right; empty for text
};

/// Adds blocks to a report in one language and one unit system.
class Writer {
public:
    explicit Writer(Wording wording, Progress progress = {})
        : m_wording(std::move(wording)), m_progress(std::move(progress)) {}

    [[nodiscard]] const Wording& wording() const { return m_wording; }
    /// For a chapter's long analysis: it stops when the whole document is cancelled.
    [[nodiscard]] Progress partOfRun() const { return m_progress.part(); }
    void throwIfCancelled() const { m_progress.throwIfCancelled(); }
    [[nodiscard]] std::vector<Block>& blocks() { return m_blocks; }
    /// What follows is in this code's words and symbols; with none, in those that all codes share.
    void useTermsOf(const CodeInfo* code) { m_wording.terms = code != nullptr ? &code->terms : nullptr; }

    /// Headings down to this level are listed in the contents.
    void listHeadingsDownTo(int level) { m_listedLevel = level; }

    /// The program's own text, in which `M_x` is a symbol.
    [[nodiscard]] RichText text(Text text) const;
    /// Its arguments may hold a user's text, which is taken literally.
    [[nodiscard]] RichText text(Text pattern, std::vector<Argument> arguments) const;
    [[nodiscard]] RichText text(const Message& message) const;
    [[nodiscard]] static RichText literal(std::string_view text);
    [[nodiscard]] static RichText symbol(std::string_view name);
    /// The code's own for a symbol that all codes share.
    [[nodiscard]] RichText ownSymbol(std::string_view shared) const { return symbol(m_wording.symbol(shared)); }
    /// "l_e = 3 m", with the code's own symbol.
    [[nodiscard]] RichText equality(std::string_view shared, double value, Dimension dimension) const;
    /// In the display unit without its symbol, or a dash for none.
    [[nodiscard]] RichText number(std::optional<double> value, Dimension dimension, int extraDecimals = 0) const;
    [[nodiscard]] RichText quantity(double value, Dimension dimension) const;
    /// A utilisation, to three decimals; one above 1 never reads "1.000".
    [[nodiscard]] RichText ratio(std::optional<double> value) const;

    /// A typed table laid out for paper. A row in bold becomes a total, unless it has a tone of its own.
    [[nodiscard]] TableBlock print(const DataTable& data) const;
    /// The same on its side, with a column for each of its rows. A row is named by its symbol, its heading and its
    /// unit, and one whose cells are all blank is a heading among the others.
    [[nodiscard]] TableBlock printAcross(const DataTable& data) const;
    /// The headings of a table that only the memorial has, to be filled with typeset cells.
    [[nodiscard]] TableBlock table(const std::vector<TableColumn>& columns) const;
    /// Labels and values, `pairs` of them to a row.
    [[nodiscard]] static TableBlock facts(const std::vector<std::pair<RichText, RichText>>& entries,
                                          std::size_t pairs = 2);

    template <typename Content>
    void add(Content content, QStringList anchors = {}) {
        m_blocks.push_back({std::move(content), std::move(anchors)});
    }
    void heading(int level, RichText text, QStringList anchors = {}, const QString& number = {});
    /// A paragraph that stays with what follows it.
    void introduce(RichText text);
    void remark(RichText text);
    void step(const TraceLine& line, QStringList anchors = {});

private:
    [[nodiscard]] RichText print(const Cell& cell, const DataColumn& column) const;

    Wording m_wording;
    Progress m_progress;
    std::vector<Block> m_blocks;
    int m_listedLevel = 2;
    int m_headings = 0;
};

} // namespace prumo::ui::report
