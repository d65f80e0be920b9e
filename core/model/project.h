#pragma once

#include "core/model/column.h"
#include "core/model/rates.h"

namespace prumo {

/// What the memorial's title block says.
struct TitleBlock {
    std::string project;
    std::string client;
    std::string engineer;
    std::string registration;
    std::string revision;
    std::string date;
    std::string logoBase64; ///< a PNG or JPEG picture
    Extras extras;

    bool operator==(const TitleBlock&) const = default;
};

struct Storey {
    std::string name;
    Extras extras;

    bool operator==(const Storey&) const = default;
};

struct Project {
    TitleBlock titleBlock;
    std::vector<Column> columns;
    Extras extras;
    Rates rates;
    std::vector<Storey> storeys; ///< from the bottom up, where their names do not tell the order
    std::string lastMapping;     ///< of the last import, as JSON, if the table could not be taken as it stood

    bool operator==(const Project&) const = default;
};

} // namespace prumo
