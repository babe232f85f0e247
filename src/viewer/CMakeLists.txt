# What needs neither a window nor OpenGL, and so has unit tests.
batten_add_library(viewer_model
    document.cpp
    gestures.cpp
    navigator.cpp
    picked.cpp)
target_link_libraries(batten_viewer_model PUBLIC batten::gallery batten::io batten::render
    PRIVATE fmt::fmt)

batten_add_library(viewer
    backing_store.cpp
    frame_timer.cpp
    gui.cpp
    option_sections.cpp
    panel.cpp
    theme.cpp
    viewer.cpp
    widgets.cpp
    window.cpp)
target_link_libraries(batten_viewer PUBLIC batten::render
    PRIVATE batten::viewer_model batten_font batten_imgui fmt::fmt)
