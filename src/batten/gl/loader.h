#pragma once

namespace batten {

/// Finds an OpenGL function of the current context by name, as glfwGetProcAddress does.
using GlFunction = void (*)();
using GlLoader = GlFunction (*)(const char* name);

}  // namespace batten
