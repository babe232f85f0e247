batten_add_test(viewer document_test.cpp gestures_test.cpp navigator_test.cpp picked_test.cpp
    LINK batten::viewer_model)

# Drives the real program on an X server of its own.
find_package(X11 REQUIRED)
batten_add_test(window desktop.cpp process.cpp window_test.cpp LINK X11::X11)
target_compile_definitions(window_tests PRIVATE BATTEN_PROGRAM="$<TARGET_FILE:batten>")
add_dependencies(window_tests batten)
