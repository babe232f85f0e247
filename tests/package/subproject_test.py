"""Batten built inside another project.

The libraries' sources have been compiled once already, so these tests read what the other project
would run, and compile its own file alone.
"""

import re
import shlex
import unittest

from support import CMAKE, CORE_ONLY, SOURCE, PackageTest, Project, run

CORE = {"batten_spline", "batten_motion", "batten_scene"}
ADD = f'add_subdirectory("{SOURCE}" batten)\n'
OBJECT = "CMakeFiles/circle.dir/circle.cpp.o"


def circle(libraries: str) -> str:
    return f"""enable_testing()
               add_executable(circle circle.cpp)
               target_link_libraries(circle PRIVATE {libraries})"""


def built(project: Project) -> set[str]:
    """The targets that have a file compiled by a plain build."""
    return set(re.findall(r"CMakeFiles/(\w+)\.dir/", "\n".join(project.commands())))


class Subproject(PackageTest):
    def test_add_subdirectory_leaves_the_parent_as_it_was(self) -> None:
        project = Project(self.scratch / "parent")
        project.configure(circle(""))
        cache, flags = project.cache(), set(shlex.split(project.commands(OBJECT)[-1]))
        project.configure(ADD + circle("batten::core"))

        self.assertEqual(built(project), CORE | {"circle"})
        self.assertEqual(project.linked("circle"), CORE | {"fmt"})
        added = set(shlex.split(project.commands(OBJECT)[-1])) - flags
        self.assertEqual(added - {"-DFMT_SHARED"}, {f"-I{SOURCE}/src", "-std=gnu++20"})
        changed = {name for name, value in project.cache().items() if cache.get(name) != value}
        settings = {name for name in changed if re.match("CMAKE_|CPACK_|BUILD_", name)}
        self.assertEqual(settings, {"CMAKE_NUMBER_OF_MAKEFILES"})
        self.assertIn("Total Tests: 0", run(CMAKE.with_name("ctest"), "-N", cwd=project.build))
        run(CMAKE, "--install", project.build, "--prefix", self.scratch / "prefix")
        self.assertFalse((self.scratch / "prefix").exists())

        project.configure(ADD + circle("batten::io batten::render"))
        self.assertEqual(built(project), CORE | {
            "batten_io", "batten_tessellate", "batten_glad", "batten_gl", "batten_render",
            "circle"})

    def test_it_uses_the_parents_own_copy_of_a_dependency(self) -> None:
        project = Project(self.scratch / "owner")
        project.configure("""add_library(glm INTERFACE)
                             target_compile_definitions(glm INTERFACE THEIR_GLM)
                             """ + ADD + circle("batten::core"), *CORE_ONLY)
        self.assertIn("-DTHEIR_GLM", project.commands("batten_spline")[0])
        self.assertNotIn("glm_DIR", project.cache())

    def test_fetch_content_gives_the_core_without_opengl_or_python(self) -> None:
        # The files as they are now, which need not be committed, nor even in a repository.
        repository = self.scratch / "batten.git"
        git = ["git", f"--git-dir={repository}", "-c", "user.name=Test", "-c", "user.email="]
        run(*git, "init", "--bare", "--initial-branch=main")
        git.append(f"--work-tree={SOURCE}")
        run(*git, "add", "CMakeLists.txt", "cmake", "shaders", "src", "third_party", cwd=SOURCE)
        run(*git, "commit", "--no-gpg-sign", "--no-verify", "--message=Batten", cwd=SOURCE)

        fetch = f"""include(FetchContent)
                    FetchContent_Declare(Batten GIT_REPOSITORY {repository.as_uri()} GIT_TAG main)
                    FetchContent_MakeAvailable(Batten)
                    """
        no_python = {"PYTHONHOME": str(self.scratch / "nowhere")}
        project = Project(self.scratch / "fetcher")
        project.configure(fetch + circle("batten::core"), *CORE_ONLY, env=no_python)
        self.assertEqual(built(project), CORE | {"circle"})
        self.assertEqual(project.linked("circle"), CORE | {"fmt"})
        project.make(OBJECT)

        with self.assertRaises(AssertionError) as raised:
            project.configure(fetch + circle("batten::render"),
                              "-DFETCHCONTENT_FULLY_DISCONNECTED=ON", env=no_python)
        self.assertRegex(" ".join(str(raised.exception).split()),
                         "CMake Error.*batten::render is left out, as it needs OpenGL.*glad 2")


if __name__ == "__main__":
    unittest.main()
