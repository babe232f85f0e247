batten_add_library(gallery
    canvas.cpp
    gallery.cpp
    sheet.cpp
    showpieces.cpp
    studies.cpp)
target_link_libraries(batten_gallery PUBLIC batten::scene PRIVATE batten::render fmt::fmt)
