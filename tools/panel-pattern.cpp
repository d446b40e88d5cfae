#include "cli/tool.h"
#include "io/columns.h"
#include "io/hints.h"
#include "io/image/writer.h"
#include "pattern/pattern.h"

namespace {

void list_patterns(io::Output& output) {
  io::Rows rows;
  for (const auto& [usage, summary] : pattern::descriptions()) rows.push_back({usage, summary});
  output.write(io::format_columns(rows));
}

pattern::Canvas choose_canvas(const spec::Panel* panel, std::optional<io::Size> size, int bits) {
  if (panel == nullptr && !size) throw core::Error{"no size given; use -p MODEL or --size WIDTHxHEIGHT"};
  pattern::Canvas canvas = panel != nullptr ? pattern::Canvas::of(*panel) : pattern::Canvas{};
  canvas.shape = {size.value_or(canvas.shape.size), (1 << bits) - 1};
  return canvas;
}

}  // namespace

int main(int argc, char** argv) {
  cli::Tool tool{"panel-pattern", "Draw test patterns"};
  tool.panel_option();
  const auto& size =
      tool.parsed("--size", "WxH", io::Size::parse, "The size in pixels, in place of the panel's");
  const auto& bits = tool.choice("--bits", "BITS", {"8", "10"}, "8", "Bits a colour");
  const auto& frames = tool.integer("--frames", "N", 1, 1'000'000'000, "Frames of each pattern");
  const auto& hold = tool.integer("--hold", "N", 1, 1'000'000, "Frames that each grey-to-grey level stays");
  const auto& to = tool.to_option(io::image_output_formats());
  const auto& list = tool.flag("--list", "List the patterns");
  const auto& names = tool.arguments("PATTERN", "A pattern such as white, grey:128, bars or diagnose");

  return tool.run(argc, argv, [&](cli::Session& session) {
    if (list) {
      list_patterns(session.output());
      return;
    }
    if (names.empty()) throw core::Error{"no pattern given; name one, such as bars (--list shows them all)"};
    const pattern::Canvas canvas = choose_canvas(session.optional_panel(), size, std::stoi(bits));
    std::vector<pattern::Pattern> patterns;
    patterns.reserve(names.size());
    for (const std::string& name : names) patterns.emplace_back(name, canvas);

    io::widen_pipe(session.output().descriptor());
    for (const pattern::Pattern& each : patterns) {
      if (!each.assumption().empty()) session.warn(each.assumption());
      const long stay = hold.value_or(1);
      io::Image image = each.draw();
      for (long frame = 0; frame < frames.value_or(each.steps() * stay); ++frame) {
        if (each.steps() > 1 && frame % stay == 0) image = each.draw(static_cast<int>(frame / stay));
        io::write_image(session.output(), image, to);
      }
    }
  });
}
