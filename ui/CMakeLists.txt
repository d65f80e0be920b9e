# Wording, plots, drawings and the memorial: nothing here needs a window.
prumo_add_library(render render
    PUBLIC prumo_model Qt6::Widgets
    PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)

prumo_add_library(window window PUBLIC prumo_render PRIVATE Qt6::Svg Qt6::PrintSupport)

set_target_properties(prumo_render prumo_window PROPERTIES AUTOMOC ON)
