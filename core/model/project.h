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

struct Project {
    TitleBlock titleBlock;
    std::vector<Column> columns;
    Extras extras;
    Rates rates;

    bool operator==(const Project&) const = default;
};

} // namespace prumo
