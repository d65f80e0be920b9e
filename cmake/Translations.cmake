find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# Embeds translations/*.ts in a target as :/i18n/*.qm, and adds two targets: `update_translations` brings the .ts files
# up to date with the sources, and `check_translations` fails unless they are current and complete.
function(prumo_add_translations target)
    file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
    foreach(catalogue IN LISTS catalogues)
        cmake_path(GET catalogue STEM name)
        set(compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
        add_custom_command(OUTPUT "${compiled}" DEPENDS "${catalogue}"
            COMMAND Qt6::lrelease -silent -nounfinished "${catalogue}" -qm "${compiled}" VERBATIM)
        list(APPEND all_compiled "${compiled}")
    endforeach()
    qt_add_resources(${target} translations PREFIX /i18n BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${all_compiled})

    foreach(action IN ITEMS update check)
        add_custom_target(${action}_translations
            COMMAND python3 "${PROJECT_SOURCE_DIR}/translations/catalogue.py" ${action}
                --lupdate "$<TARGET_FILE:Qt6::lupdate>" VERBATIM)
    endforeach()
endfunction()
