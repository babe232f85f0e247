# Installs the libraries, their public headers and the CMake package.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Batten)

# Each part has a file of targets to itself, so that a project loads only what it can link.
function(batten_install_part part)
    foreach(name IN LISTS ARGN)
        set_target_properties(batten_${name} PROPERTIES EXPORT_NAME ${name})
        install(TARGETS batten_${name} EXPORT batten-${part}
            ARCHIVE COMPONENT library
            FILE_SET HEADERS COMPONENT library
            INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    endforeach()
    install(EXPORT batten-${part} NAMESPACE batten:: DESTINATION ${package_dir} COMPONENT library)
endfunction()

batten_install_part(core spline motion scene core)
if(with_io)
    batten_install_part(io io)
endif()
if(with_render)
    batten_install_part(render tessellate glad gl render)
endif()

# Nothing public is ever taken away, so any later version will do.
write_basic_package_version_file(BattenConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
    BattenConfig.cmake
    ${CMAKE_CURRENT_BINARY_DIR}/BattenConfigVersion.cmake
    ${PROJECT_SOURCE_DIR}/cmake/dependencies.cmake
    DESTINATION ${package_dir} COMPONENT library)
