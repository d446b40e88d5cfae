#include "lint/lint.h"

#include <algorithm>

#include "commands.h"
#include "core/text.h"
#include "report/record_formats.h"

namespace {

// A hundred sums that come out right are worth one line.
std::string lint_text(const core::Record& record, bool colour) {
  std::string text =
      fmt::format("{}  {}: {} of {} checks pass\n", report::verdict_word(record.verdict(), colour),
                  core::printable(record.subject), std::ranges::count_if(record.checks, &core::Check::passed),
                  record.checks.size());
  for (const core::Check& check : record.checks) {
    if (check.verdict == core::Verdict::pass) continue;
    text += fmt::format("  {} {}{}{}\n{}", to_string(check.verdict), core::printable(check.id),
                        check.section.empty() ? "" : ", §", core::printable(check.section),
                        io::wrap(core::printable(check.hint), "      "));
  }
  return text;
}

void lint_specs(cli::Session& session, std::vector<std::string> names) {
  if (!session.options().panel.empty()) names.push_back(session.options().panel);
  std::vector<spec::SpecFile> files = names.empty() ? spec::known_specs() : std::vector<spec::SpecFile>{};
  for (const std::string& name : names) files.push_back(spec::find_spec(name, "", {}, session.warner()));
  report::Sink& sink = session.sink();
  sink.set_layout(report::Format::text, "",
                  [&](const core::Record& record) { return lint_text(record, sink.settings().colour); });
  each_spec(session, files, [&](const spec::Panel& panel) { sink.add(lint::lint(panel)); });
}

}  // namespace

void add_lint(cli::Command& command) {
  const auto& names = command.arguments("FILE", "A spec or a model (default: all that are known)");
  command.action([&](cli::Session& session) { lint_specs(session, names); });
}
