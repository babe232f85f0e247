batten_add_library(lab
    measure.cpp
    scenes.cpp)
target_link_libraries(batten_lab PUBLIC batten::render PRIVATE fmt::fmt)
