# Each target is compiled as one of four kinds. A kind has its level of optimisation and one precompiled header, which
# all its targets share. clang-tidy runs without that header, so a missing #include is still found.
#
#   SOLVER   the core, which is too slow to use unoptimised even in a quick build
#   DRAWING  figures and pages, whose time goes mostly in Qt; lightly optimised
#   GLUE     widgets and commands, whose time goes in what they call; never optimised
#   TEST     the same, with Qt Test

set(PRUMO_STANDARD_HEADERS <algorithm> <array> <atomic> <charconv> <cmath> <functional> <map> <memory> <numbers>
    <numeric> <optional> <set> <span> <stdexcept> <string> <unordered_map> <variant> <vector> <fmt/format.h>)
set(PRUMO_DRAWING_HEADERS <QCoreApplication> <QImage> <QLocale> <QPainter> <QPainterPath> <QPalette>)
set(PRUMO_GLUE_HEADERS ${PRUMO_DRAWING_HEADERS} <QAbstractTableModel> <QAction> <QApplication> <QBoxLayout> <QCheckBox>
    <QComboBox> <QDialog> <QFileDialog> <QFormLayout> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMainWindow>
    <QMenu> <QPointer> <QPushButton> <QSettings> <QStyledItemDelegate> <QTableView> <QTimer> <QToolButton> <QUndoStack>)
set(PRUMO_TEST_HEADERS ${PRUMO_GLUE_HEADERS} <QSignalSpy> <QTest>)

function(prumo_set_optimisation target kind)
    if(kind STREQUAL SOLVER)
        target_compile_options(${target} PRIVATE -fno-math-errno $<$<CONFIG:Quick>:-O2>
            $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Quick>>:-Wno-stringop-overflow -Wno-array-bounds>)
    elseif(kind STREQUAL DRAWING)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    elseif(kind MATCHES "GLUE|TEST")
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0> ${PRUMO_QUICK_ASSEMBLER})
    endif()
endfunction()

# The kind NONE leaves a target alone: a small one, or one whose flags no precompiled header matches.
function(prumo_compile_as target kind)
    if(kind STREQUAL NONE)
        return()
    endif()
    set(headers prumo_headers_${kind})
    set(libraries fmt::fmt)
    if(kind MATCHES "DRAWING|GLUE")
        list(APPEND libraries Qt6::Widgets)
    elseif(kind STREQUAL TEST)
        list(APPEND libraries Qt6::Widgets Qt6::Test)
    endif()
    if(kind STREQUAL DRAWING AND NOT CMAKE_BUILD_TYPE STREQUAL Quick) # its one unit would be the header's only user
        prumo_set_optimisation(${target} ${kind})
        return()
    endif()
    if(NOT TARGET ${headers})
        file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/empty.cpp" CONTENT "")
        add_library(${headers} OBJECT "${PROJECT_BINARY_DIR}/empty.cpp")
        prumo_add_sources(${headers})
        prumo_set_optimisation(${headers} ${kind})
        target_link_libraries(${headers} PRIVATE ${libraries})
        target_precompile_headers(${headers} PRIVATE ${PRUMO_STANDARD_HEADERS} ${PRUMO_${kind}_HEADERS})
    endif()
    prumo_set_optimisation(${target} ${kind})
    target_link_libraries(${target} PRIVATE ${libraries})
    target_precompile_headers(${target} REUSE_FROM ${headers})
endfunction()

# Of the copies of an inline function, the linker keeps the first that it meets. So a program takes the optimised
# libraries, whole, ahead of the glue, whose copies would slow the solvers and the drawing too. Further
# arguments name libraries beyond the core.
function(prumo_link_optimised_first program)
    if(APPLE)
        return()
    endif()
    foreach(name IN ITEMS mechanics api model ${ARGN})
        target_link_options(${program} PRIVATE
            "LINKER:--whole-archive,$<TARGET_FILE:prumo_${name}>,--no-whole-archive")
    endforeach()
endfunction()
