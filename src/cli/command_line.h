#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/command.h"

namespace batten::cli {

/// Runs the command that `arguments` name or, if they name none, the first. Answers --help and
/// --version itself.
void runCommandLine(std::span<const Command> commands, std::vector<std::string> arguments);

}  // namespace batten::cli
