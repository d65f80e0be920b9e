# No Qt here. Each library uses only those above it.
find_package(fmt REQUIRED)
find_package(TBB REQUIRED)
find_package(Boost 1.74 REQUIRED)

prumo_add_library(base base PUBLIC fmt::fmt PRIVATE TBB::tbb)
target_compile_definitions(prumo_base PRIVATE PRUMO_VERSION="${PROJECT_VERSION}")

prumo_add_library(model model PUBLIC prumo_base PRIVATE Boost::headers)

prumo_add_library(mean mechanics/mean OPTIMISED PUBLIC prumo_model)
prumo_vectorise(prumo_mean)

prumo_add_library(mechanics mechanics OPTIMISED PUBLIC prumo_model PRIVATE Boost::headers)
prumo_vectorise(prumo_mechanics)

prumo_add_library(codes codes PUBLIC prumo_mechanics PRIVATE Boost::headers)

prumo_add_library(design design PUBLIC prumo_codes PRIVATE Boost::headers)

prumo_add_library(studies studies OPTIMISED PUBLIC prumo_design prumo_mean PRIVATE Boost::headers TBB::tbb)

find_package(nlohmann_json 3.11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)
pkg_check_modules(dxflib REQUIRED IMPORTED_TARGET GLOBAL dxflib)
prumo_add_library(io io
    PUBLIC prumo_studies
    PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::libzip PkgConfig::xlsxwriter PkgConfig::dxflib)

prumo_add_library(api api PUBLIC prumo_io)
