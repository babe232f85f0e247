# Run with cmake -P. Writes OUTPUT, a C++ table of the text of each file in SHADERS.
set(table "")
foreach(path IN LISTS SHADERS)
    get_filename_component(name ${path} NAME)
    file(READ ${path} text)
    string(APPEND table "{\"${name}\", R\"glsl(${text})glsl\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"batten/render/shader_files.h\"

std::span<const batten::detail::ShaderFile> batten::detail::shaderFiles() {
    static constexpr ShaderFile kFiles[] = {
${table}};
    return kFiles;
}
")
