# Compiled in every build on Linux, so that warnings and lint cover it; linked only under ThreadSanitizer.
add_library(thread_hand_overs STATIC)
prumo_add_sources(thread_hand_overs .)
target_link_libraries(thread_hand_overs PRIVATE Qt6::Core)
target_compile_options(thread_hand_overs PRIVATE -fno-sanitize=thread)
target_link_options(thread_hand_overs INTERFACE
    LINKER:--wrap=_ZN11QThreadPool5startESt8functionIFvvEEi
    LINKER:--wrap=_ZN11QThreadPool11waitForDoneEi
    LINKER:--wrap=_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv
    LINKER:--wrap=_ZN5prumo17forEachInParallelEmRKSt8functionIFvmEE)
if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
    target_link_libraries(prumo_test_support PUBLIC "$<LINK_LIBRARY:WHOLE_ARCHIVE,thread_hand_overs>")
endif()
