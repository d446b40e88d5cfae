#include "board/check.h"
#include "cli/tool.h"
#include "io/text_reader.h"
#include "timing/modes.h"

namespace {

std::vector<timing::ClockReport> read_clocks(io::Input input) {
  auto reports = timing::clock_reports(io::read_text(input, timing::kMaxModeFileBytes, "a list of clocks"),
                                       input.name());
  if (!reports.empty()) return reports;
  throw core::Error{input.where(),
                    "it shows no display clock that is running; copy /sys/kernel/debug/clk/clk_summary while "
                    "the panel is on"};
}

}  // namespace

int main(int argc, char** argv) {
  cli::Tool tool{"panel-board-check", "Check what a board's devicetree will send to its LVDS panels"};
  tool.panel_option();
  tool.strap_option();
  const auto& folders = tool.texts("-I,--include", "DIR", "Look for a devicetree's includes here too");
  const auto& overlays = tool.texts("--overlay", "FILE", "Apply this overlay first, as source or as a blob");
  const auto& clocks = tool.text("--clocks", "FILE", "The running board's clk_summary, or its kernel log");
  const auto& files = tool.input_files();
  tool.record_options();

  return tool.run(argc, argv, [&](cli::Session& session) {
    board::Knowledge knowledge{session.optional_panel(), session.straps()};
    if (clocks) knowledge.clocks = read_clocks(session.open(*clocks));
    session.each_input(files, [&](io::Input& input) {
      timing::tree::Devicetree devicetree{input.where(), folders};
      devicetree.add(input);
      for (const std::string& path : overlays) {
        io::Input overlay = session.open(path);
        devicetree.add(overlay);
      }
      for (core::Record& record : board::check(devicetree, knowledge)) session.sink().add(std::move(record));
    });
  });
}
