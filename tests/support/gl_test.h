// A fixture on a real OpenGL context.
#pragma once

#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "batten/render/renderer.h"

namespace batten::test {

/// Fails, and does not skip, where there is no context. Any error or undefined behaviour that the
/// driver reports during a test fails it too.
class GlTest : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    /// One for all tests, so that each shader is compiled once.
    static Renderer& renderer();

    /// What the driver has reported so far in this test. Taking it clears it.
    std::vector<std::string> takeDriverErrors();

private:
    std::vector<std::string> driverErrors_;
};

/// A GlTest that runs once for each back end, on a small black picture.
// NOLINTNEXTLINE(misc-multiple-inheritance): it is how GoogleTest gives a fixture a parameter.
class BackendTest : public GlTest, public testing::WithParamInterface<std::string> {
public:
    RenderOptions options{.size = {320, 240}, .backend = GetParam(), .background = {0, 0, 0}};
};

/// Every back end in the table.
std::vector<std::string> allBackends();

}  // namespace batten::test

#define BATTEN_FOR_BACKENDS(Suite, names)                               \
    INSTANTIATE_TEST_SUITE_P(Backends, Suite, testing::ValuesIn(names), \
                             [](const auto& instance) { return instance.param; })
