batten_add_library(spline
    bezier.cpp
    curve.cpp)
target_link_libraries(batten_spline PUBLIC glm::glm PRIVATE fmt::fmt)
