#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/session.h"
#include "report/report.h"

/// What a report is made of, and in which form.
struct Request {
  std::vector<std::string> files;  ///< "-" is standard input
  std::optional<std::string> title;
  const report::ReportFormat& format;
  report::Requirements required;
  std::vector<std::string> expected_tools;
};

void report_unit(const Request& request, cli::Session& session);
void report_lot(const Request& request, cli::Session& session);

/// Runs one step of an inspection and passes its records on, followed by a failing one if it did not run to
/// its end. Without `has_records`, its output goes to standard error and its exit code is all that counts.
void run_step(const std::string& name, const std::vector<std::string>& command, bool has_records,
              cli::Session& session);
