# Wording, plots, drawings and the memorial: nothing here needs a window.
prumo_add_library(render render
    PUBLIC prumo_studies Qt6::Widgets
    PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)

prumo_add_library(window window
    PUBLIC prumo_render prumo_io
    PRIVATE Qt6::Svg Qt6::PrintSupport)

# The memorial's typeface, its translations, and the archive of a DOCX.
file(GLOB paper_fonts "${PROJECT_SOURCE_DIR}/resources/fonts/*.otf")
qt_add_resources(prumo_render fonts PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${paper_fonts}
    OPTIONS --no-compress)
include(../cmake/Translations.cmake)
prumo_add_translations(prumo_render)
target_link_libraries(prumo_render PUBLIC prumo_io PRIVATE PkgConfig::libzip)

set_target_properties(prumo_render prumo_window PROPERTIES AUTOMOC ON)

file(GLOB window_resources CONFIGURE_DEPENDS
    "${PROJECT_SOURCE_DIR}/resources/icons/*.svg" "${PROJECT_SOURCE_DIR}/resources/examples/*.prumo"
    "${PROJECT_SOURCE_DIR}/resources/studies/*.json" "${PROJECT_SOURCE_DIR}/resources/studies/*.csv"
    "${PROJECT_SOURCE_DIR}/resources/laboratory/*.csv")
qt_add_resources(prumo_window window PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${window_resources})

# The manual keeps the layout of the source tree, so that its links hold.
file(GLOB manual RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
    "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/*.pdf" "${PROJECT_SOURCE_DIR}/docs/images/*.png"
    "${PROJECT_SOURCE_DIR}/resources/*/README.md")
list(APPEND manual README.md LICENSE)
list(TRANSFORM manual PREPEND "${PROJECT_SOURCE_DIR}/")
qt_add_resources(prumo_window manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})

# Their time goes in Qt and in the core, so more optimisation would only slow the build.
foreach(target prumo_render prumo_window)
    target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
endforeach()

prumo_precompile(prumo_render prumo_window QT)
