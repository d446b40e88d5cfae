// The subcommands of panel-spec. Each declares its options and its action.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/tool.h"
#include "io/columns.h"
#include "spec/catalogue.h"

void add_list(cli::Command& command);
void add_find(cli::Command& command);
void add_show(cli::Command& command);
void add_get(cli::Command& command);
void add_pins(cli::Command& command);
void add_lint(cli::Command& command);
void add_compare(cli::Command& command);
void add_import(cli::Command& command);
void add_review(cli::Command& command);

inline bool wants_text(const cli::Session& session) {
  return session.options().format == report::Format::text;
}

/// Loads each spec in turn. One that is broken is reported, and does not hide the others.
void each_spec(cli::Session& session, const std::vector<spec::SpecFile>& files,
               const std::function<void(const spec::Panel&)>& take);

/// A panel as `list` gives it: the first four columns of its line, and its record.
std::vector<std::string> summary_columns(const spec::Panel& panel);
core::Record summary_record(const spec::Panel& panel);
void list_panels(cli::Session& session, const std::vector<spec::Panel>& panels);
