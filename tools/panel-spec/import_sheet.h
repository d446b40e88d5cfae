#pragma once

#include "cli/session.h"
#include "sheet/import.h"

/// Whether the input is a PDF or a datasheet's text. It only peeks.
bool is_datasheet(io::Input& input);
/// Writes the draft of its spec.
void import_sheet(cli::Session& session, io::Input& input, const sheet::Overrides& overrides);
