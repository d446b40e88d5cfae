#pragma once

#include "cli/tool.h"
#include "connection.h"

/// run, with, off.
void add_power_commands(cli::Tool& tool, const RigOptions& options);
/// status, check, read, edid.
void add_query_commands(cli::Tool& tool, const RigOptions& options);
/// show, measure, vcom.
void add_picture_commands(cli::Tool& tool, const RigOptions& options);

/// The action, with a stop by a signal turned into a message and then passed on.
cli::Command::Action stoppable(cli::Command::Action action);
