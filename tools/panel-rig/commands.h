#pragma once

#include "cli/tool.h"
#include "rig/commands.h"

/// The options that every command takes.
struct RigOptions {
  const std::optional<std::string>& rig;
  const std::optional<std::string>& mode;
  const bool& accept_assumed;
  const bool& trace;

  /// Calls `work` on the rig that they name. `settings` holds what the command itself needs.
  void use(cli::Session& session, rig::Connection::Settings settings,
           const std::function<void(rig::Connection&)>& work) const;
};

/// run, with, off. The last `command_words` arguments stood after "--".
void add_power_commands(cli::Tool& tool, const RigOptions& options, size_t command_words);
/// show, measure, vcom.
void add_picture_commands(cli::Tool& tool, const RigOptions& options);
