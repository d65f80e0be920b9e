# Wording, plots, drawings and the memorial: nothing here needs a window.
prumo_add_library(render render DRAWING
    PUBLIC prumo_api Qt6::Widgets
    PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 PkgConfig::libzip)

# What views are built from, and the views.
prumo_add_library(views "kit;views" GLUE PUBLIC prumo_render PRIVATE Qt6::Svg Qt6::PrintSupport)
prumo_run_moc(prumo_views)

# The memorial's typeface, its translations, and the archive of a DOCX.
file(GLOB paper_fonts "${PROJECT_SOURCE_DIR}/resources/fonts/*.otf")
qt_add_resources(prumo_render fonts PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${paper_fonts}
    OPTIONS --no-compress)
include(../cmake/Translations.cmake)
prumo_add_translations(prumo_render)

file(GLOB window_resources CONFIGURE_DEPENDS
    "${PROJECT_SOURCE_DIR}/resources/icons/*.svg" "${PROJECT_SOURCE_DIR}/resources/examples/*.prumo"
    "${PROJECT_SOURCE_DIR}/resources/studies/*.json" "${PROJECT_SOURCE_DIR}/resources/studies/*.csv"
    "${PROJECT_SOURCE_DIR}/resources/laboratory/*.csv")
qt_add_resources(prumo_views window PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${window_resources})

# The manual keeps the layout of the source tree, so that its links hold.
file(GLOB_RECURSE manual RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
    "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/*.pdf" "${PROJECT_SOURCE_DIR}/docs/*.png"
    "${PROJECT_SOURCE_DIR}/docs/*.svg")
file(GLOB credits RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/*/README.md")
list(APPEND manual ${credits} README.md CHANGELOG.md CONTRIBUTING.md LICENSE)
list(TRANSFORM manual PREPEND "${PROJECT_SOURCE_DIR}/")
qt_add_resources(prumo_views manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})
