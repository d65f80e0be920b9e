# What every target needs on Windows, where the compiler is mingw-w64's g++.

# A unit has more sections than a plain object file holds. g++ keeps AVX registers on the stack as if it were aligned
# for them, which on Windows it is not.
add_compile_options(-Wa,-mbig-obj -Wa,-muse-unaligned-vector-move)
add_compile_definitions(U_STATIC_IMPLEMENTATION QCUSTOMPLOT_USE_LIBRARY)
add_link_options(LINKER:--stack,8388608) # for each thread, as on Linux

# The icon, the version and the manifest. Tests take them too, since the manifest sets the code page.
enable_language(RC)
configure_file("${PROJECT_SOURCE_DIR}/installer/windows/prumo.rc.in" prumo.rc @ONLY)
add_library(prumo_resources OBJECT "${PROJECT_BINARY_DIR}/prumo.rc")
set_source_files_properties("${PROJECT_BINARY_DIR}/prumo.rc" PROPERTIES OBJECT_DEPENDS
    "${PROJECT_SOURCE_DIR}/installer/windows/prumo.ico;${PROJECT_SOURCE_DIR}/installer/windows/prumo.manifest")
