#include "cli/progress.h"

#include <unistd.h>

#include <cstdio>

#include <fmt/core.h>

#include "cli/output.h"

namespace batten::cli {
namespace {

using namespace std::chrono_literals;

constexpr const char* kClearLine = "\r\x1b[K";

}  // namespace

ProgressLine::ProgressLine()
    : terminal_(isatty(STDERR_FILENO) != 0), due_(std::chrono::steady_clock::now() + 2s) {}

ProgressLine::~ProgressLine() {
    if (terminal_ && shown_) {
        std::fputs(kClearLine, stderr);
    }
}

void ProgressLine::update(std::string_view message) {
    const auto now = std::chrono::steady_clock::now();
    if (now < due_) {
        return;
    }
    due_ = now + (terminal_ ? 250ms : 5s);
    shown_ = true;
    if (terminal_) {
        std::fputs(fmt::format("{}batten: {}", kClearLine, message).c_str(), stderr);
    } else {
        report("progress", message);
    }
}

}  // namespace batten::cli
