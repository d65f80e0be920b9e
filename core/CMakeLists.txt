# No Qt here. Each library uses only those above it.
find_package(fmt REQUIRED)
find_package(TBB REQUIRED)
find_package(Boost 1.74 REQUIRED)

prumo_add_library(base base PUBLIC fmt::fmt PRIVATE TBB::tbb)
target_compile_definitions(prumo_base PRIVATE PRUMO_VERSION="${PROJECT_VERSION}")

prumo_add_library(model model PUBLIC prumo_base PRIVATE $<BUILD_INTERFACE:Boost::headers>)

prumo_add_library(mean mechanics/mean OPTIMISED PUBLIC prumo_model)
prumo_vectorise(prumo_mean)

prumo_add_library(mechanics mechanics OPTIMISED PUBLIC prumo_model PRIVATE $<BUILD_INTERFACE:Boost::headers>)
prumo_vectorise(prumo_mechanics)

prumo_add_library(codes codes OPTIMISED PUBLIC prumo_mechanics PRIVATE $<BUILD_INTERFACE:Boost::headers>)

prumo_add_library(design design OPTIMISED PUBLIC prumo_codes PRIVATE $<BUILD_INTERFACE:Boost::headers>)

prumo_add_library(studies studies OPTIMISED PUBLIC prumo_design prumo_mean PRIVATE $<BUILD_INTERFACE:Boost::headers> TBB::tbb)

find_package(nlohmann_json 3.11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
prumo_add_library(io io PUBLIC prumo_studies PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> pugixml::pugixml)
set(PRUMO_PKG_MODULES libzip xlsxwriter)
if(PRUMO_DXFLIB_SOURCE)
    add_library(prumo_dxflib STATIC "${PRUMO_DXFLIB_SOURCE}/dl_dxf.cpp" "${PRUMO_DXFLIB_SOURCE}/dl_writer_ascii.cpp")
    target_include_directories(prumo_dxflib SYSTEM PUBLIC "$<BUILD_INTERFACE:${PRUMO_DXFLIB_SOURCE}>")
    target_link_libraries(prumo_io PRIVATE prumo_dxflib)
else()
    list(APPEND PRUMO_PKG_MODULES dxflib)
endif()
foreach(module IN LISTS PRUMO_PKG_MODULES)
    pkg_check_modules(${module} REQUIRED IMPORTED_TARGET GLOBAL ${module})
    target_link_libraries(prumo_io PRIVATE PkgConfig::${module})
endforeach()
set(PRUMO_PKG_MODULES ${PRUMO_PKG_MODULES} PARENT_SCOPE)

prumo_add_library(api api PUBLIC prumo_io)
target_compile_features(prumo_api INTERFACE cxx_std_20)

prumo_precompile(prumo_model prumo_codes prumo_design prumo_studies prumo_io)
