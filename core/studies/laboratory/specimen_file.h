#pragma once

#include "core/base/input_error.h"
#include "core/studies/laboratory/specimen.h"

namespace prumo {

struct SpecimenFile {
    std::vector<Specimen> specimens; ///< at least one
    std::vector<InputWarning> warnings;
};

/// Reads laboratory tests from CSV, TSV or XLSX; docs/laboratory.md lists the headings. `decimalMark` settles numbers
/// such as 1.234 where nothing else does, and `encoding` is that of `decodeText`. Throws InputError.
[[nodiscard]] SpecimenFile parseSpecimens(std::string_view bytes, const std::string& file = {}, char decimalMark = 0,
                                          const std::string& encoding = {});
[[nodiscard]] SpecimenFile readSpecimens(const std::string& path, char decimalMark = 0,
                                         const std::string& encoding = {});

} // namespace prumo
