#include "core/base/table.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {

const Message* Cell::message() const {
    const auto* word = std::get_if<Word>(&value);
    return word != nullptr ? &word->label : std::get_if<Message>(&value);
}

std::string textOf(const Cell& cell, const Wording& wording) {
    if (const Message* message = cell.message()) {
        return wording.text(*message);
    }
    if (const auto* quantity = std::get_if<Quantity>(&cell.value)) {
        return wording.quantity(*quantity);
    }
    const auto* own = std::get_if<std::string>(&cell.value);
    return own != nullptr ? *own : std::string();
}

DataColumn DataColumn::numbers(Cell heading, Dimension dimension, std::optional<int> decimals) {
    return {.heading = std::move(heading), .kind = Kind::Number, .dimension = dimension, .decimals = decimals};
}

std::string DataColumn::title(const Wording& wording) const {
    const std::string words = textOf(heading, wording);
    const std::string_view unitSymbol = unit(wording).symbol;
    return unitSymbol.empty() ? words : fmt::format("{} ({})", words, unitSymbol);
}

std::string DataColumn::text(const Cell& cell, const Wording& wording) const {
    const auto* number = std::get_if<double>(&cell.value);
    std::string words;
    if (number == nullptr) {
        words = textOf(cell, wording);
    } else if (kind == Kind::Ratio || !std::isfinite(*number)) {
        words = wording.ratio(*number);
    } else {
        const Unit shown = unit(wording);
        words = wording.fixed(shown.fromInternal(*number), decimals.value_or(shown.decimals));
    }
    return cell.note.empty() ? words : fmt::format("{} ({})", words, cell.note);
}

StoredValue DataColumn::stored(const Cell& cell, const Wording& wording) const {
    const auto* number = std::get_if<double>(&cell.value);
    if (cell.isBlank() || (number != nullptr && !std::isfinite(*number))) {
        return {};
    }
    if (number == nullptr) {
        return text(cell, wording);
    }
    const double shown = unit(wording).fromInternal(*number);
    if (!storedDecimals) {
        return shown;
    }
    const double scale = std::pow(10.0, *storedDecimals);
    return std::round(shown * scale) / scale;
}

std::size_t DataTable::indexOf(std::string_view key) const {
    const auto found = std::ranges::find(columns, key, &DataColumn::key);
    if (found == columns.end()) {
        throw std::logic_error(fmt::format("the table has no column \"{}\"", key));
    }
    return static_cast<std::size_t>(found - columns.begin());
}

DataTable DataTable::only(std::initializer_list<std::string_view> keys) const {
    DataTable result{.name = name};
    for (const DataRow& row : rows) {
        result.rows.push_back({.tone = row.tone, .bold = row.bold, .tip = row.tip});
        result.rows.back().cells.reserve(keys.size());
    }
    for (const std::string_view key : keys) {
        const std::size_t index = indexOf(key);
        result.add(columns[index], rows, [index](const DataRow& row) { return row.cells.at(index); });
    }
    return result;
}

void DataTable::remove(std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys) {
        const auto index = static_cast<std::ptrdiff_t>(indexOf(key));
        columns.erase(columns.begin() + index);
        for (DataRow& row : rows) {
            row.cells.erase(row.cells.begin() + index);
        }
    }
}

DataTable DataTable::worded(const Wording& wording) const {
    DataTable result = *this;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < columns.size(); ++column) {
            Cell& cell = result.rows[row].cells.at(column);
            cell.value = text(row, column, wording);
            cell.note.clear();
        }
    }
    return result;
}

DataTable DataTable::transposed(const Wording& wording) const {
    const std::span fields = std::span(columns).subspan(1);
    DataTable result{.name = name};
    result.add({.heading = columns.front().heading}, fields, [&](const DataColumn& field) {
        Cell label = field.title(wording);
        label.tip = textOf(field.tip, wording);
        return label;
    });
    const DataTable words = worded(wording);
    for (const DataRow& row : words.rows) {
        result.add(DataColumn::numbers(row.cells.front()), std::span(row.cells).subspan(1), std::identity());
    }
    return result;
}

} // namespace prumo
