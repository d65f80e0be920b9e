# No Qt here. Each library uses only those above it. It holds several folders, since each further unit would compile the
# same templates again.
find_package(TBB REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
set(boost $<BUILD_INTERFACE:Boost::headers>)

prumo_add_library(model "base;formats;model" SOLVER PUBLIC fmt::fmt
    PRIVATE ${boost} TBB::tbb $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> pugixml::pugixml ICU::i18n ICU::uc)
target_compile_definitions(prumo_model PRIVATE PRUMO_VERSION="${PROJECT_VERSION}")
set(PRUMO_PKG_MODULES libzip xlsxwriter dxflib)
foreach(module IN LISTS PRUMO_PKG_MODULES)
    pkg_check_modules(${module} REQUIRED IMPORTED_TARGET GLOBAL ${module})
    target_link_libraries(prumo_model PRIVATE PkgConfig::${module})
endforeach()
set(PRUMO_PKG_MODULES ${PRUMO_PKG_MODULES} PARENT_SCOPE)

set_source_files_properties(model/section/planar.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # Boost.Geometry
set_source_files_properties(base/parallel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # tests/sanitizers replaces it
set_source_files_properties(formats/json_parser.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>) # or its lexer makes a call for each character

prumo_add_library(mechanics mechanics NONE PUBLIC prumo_model PRIVATE ${boost})
prumo_vectorise(prumo_mechanics)
set_source_files_properties(mechanics/mean/solve.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # once for each processor

prumo_add_library(api "codes;check;design;diagrams;project;studies;output;api" SOLVER
    PUBLIC prumo_mechanics PRIVATE ${boost} TBB::tbb)
target_compile_features(prumo_api INTERFACE cxx_std_20)
