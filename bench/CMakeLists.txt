find_package(PkgConfig REQUIRED)
pkg_check_modules(cairo REQUIRED IMPORTED_TARGET cairo)

add_executable(batten_contender
    batten_contender.cpp
    cairo_contender.cpp
    curves.cpp
    main.cpp
    polylines.cpp
    textbook_contender.cpp)
batten_configure(batten_contender)
target_link_libraries(batten_contender PRIVATE
    batten::io batten::lab batten::render fmt::fmt PkgConfig::cairo)
