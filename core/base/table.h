#pragma once

#include "core/base/named.h"
#include "core/base/tone.h"
#include "core/base/wording.h"

#include <functional>
#include <initializer_list>
#include <limits>

namespace prumo {

/// One value of a table, not yet worded.
struct Cell {
    /// Scripts read its message's id, and people its text.
    struct Word {
        Message label;
    };

    Cell() = default; ///< blank
    /// In the internal units of its column's dimension. A missing number is NaN, and reads as a dash.
    Cell(double number) : value(number) {}
    Cell(std::optional<double> number) : value(number.value_or(std::numeric_limits<double>::quiet_NaN())) {}
    /// Shown with its own unit, in a column of mixed dimensions.
    Cell(Quantity quantity) : value(quantity) {}
    /// A user's text or a symbol, which is never translated.
    Cell(std::string text) : value(std::move(text)) {}
    Cell(std::string_view text) : value(std::string(text)) {}
    Cell(const char* text) : value(std::string(text)) {}
    Cell(Text text) : value(Message{.text = text}) {}
    Cell(Message message) : value(std::move(message)) {}
    Cell(Word word) : value(std::move(word)) {}
    template <typename Enum>
    Cell(const Named<Enum>& named) : value(Word{{.id = named.id, .text = named.label}}) {}

    [[nodiscard]] bool isBlank() const { return std::holds_alternative<std::monostate>(value); }
    /// Null unless it holds a word or a message.
    [[nodiscard]] const Message* message() const;

    std::variant<std::monostate, double, Quantity, std::string, Message, Word> value;
    std::string note; ///< read in brackets after the value: "+12 %"
    std::string tip;
    Tone tone = Tone::Plain;
    Tone fill = Tone::Plain; ///< on screen: `Total` for a heading among the cells, `Accent` for what is in use
    bool bold = false;
};

/// What a spreadsheet keeps of a cell: nothing, a finite number in its column's unit, or text.
using StoredValue = std::variant<std::monostate, double, std::string>;

struct DataColumn {
    enum class Kind : std::uint8_t {
        Words,
        Number,
        Ratio, ///< a utilisation: one above 1 never reads as 1
    };

    std::string key; ///< in JSON, and a spreadsheet's heading where there is no other
    Cell heading;
    Kind kind = Kind::Words;
    Dimension dimension = Dimension::None;
    std::optional<int> decimals;       ///< as read, if not the unit's own
    std::optional<int> storedDecimals; ///< in spreadsheets and JSON, if they are rounded
    std::optional<Unit> fixedUnit;     ///< whatever the reader's units
    std::string_view symbol;           ///< a literal such as "M_{x,tot}", for a heading that is typeset
    Cell tip;

    [[nodiscard]] static DataColumn numbers(Cell heading, Dimension dimension = Dimension::None,
                                            std::optional<int> decimals = {});

    [[nodiscard]] Unit unit(const Wording& wording) const { return fixedUnit.value_or(wording.unit(dimension)); }
    /// "N (kN)"
    [[nodiscard]] std::string title(const Wording& wording) const;
    /// One of its cells, as people read it.
    [[nodiscard]] std::string text(const Cell& cell, const Wording& wording) const;
    [[nodiscard]] StoredValue stored(const Cell& cell, const Wording& wording) const;
};

/// A cell that is in no column, such as a heading or a tip.
[[nodiscard]] std::string textOf(const Cell& cell, const Wording& wording);

struct DataRow {
    std::vector<Cell> cells; ///< one for each column
    Tone tone = Tone::Plain;
    bool bold = false;
    std::string tip; ///< for the cells that have none
};

/// A table of values that Prumo shows or writes. It is described once, and printed as text, CSV, XLSX or JSON
/// (core/formats/table_printers.h), in the memorial (`Writer::print`) and in the window (`DataView`).
struct DataTable {
    Cell name; ///< of its sheet
    std::vector<DataColumn> columns;
    std::vector<DataRow> rows;

    /// Adds a column with a cell for each item, and so a row for each.
    template <typename Items, typename CellOf>
    void add(DataColumn column, const Items& items, CellOf cellOf) {
        columns.push_back(std::move(column));
        rows.resize(std::size(items));
        auto row = rows.begin();
        for (const auto& item : items) {
            row->cells.emplace_back(std::invoke(cellOf, item));
            ++row;
        }
    }

    /// Throws std::logic_error for a key that no column has.
    [[nodiscard]] std::size_t indexOf(std::string_view key) const;
    /// These columns alone, in this order.
    [[nodiscard]] DataTable only(std::initializer_list<std::string_view> keys) const;
    void remove(std::initializer_list<std::string_view> keys);

    [[nodiscard]] std::string text(std::size_t row, std::size_t column, const Wording& wording) const {
        return columns.at(column).text(rows.at(row).cells.at(column), wording);
    }
    /// Every cell as the text that people read.
    [[nodiscard]] DataTable worded(const Wording& wording) const;
    /// Worded, and on its side: the headings run down the first column, and the first column's cells become headings.
    [[nodiscard]] DataTable transposed(const Wording& wording) const;
};

} // namespace prumo
