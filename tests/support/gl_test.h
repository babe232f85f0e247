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
class BackendTest : public GlTest, public testing::WithParamInterface<std::string> {
protected:
    BackendTest();

    RenderOptions options;
};

/// Every back end in the table; "auto" is not one.
std::vector<std::string> concreteBackends();

}  // namespace batten::test

#define BATTEN_FOR_EACH_BACKEND(Suite)                                                             \
    INSTANTIATE_TEST_SUITE_P(Backends, Suite, testing::ValuesIn(batten::test::concreteBackends()), \
                             [](const auto& instance) { return instance.param; })
