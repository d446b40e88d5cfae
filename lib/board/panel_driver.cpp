// Which mode is used: Linux's panel-simple.c keeps its own unless a panel-timing node passes its tests.
#include "board/review.h"
#include "core/text.h"
#include "timing/draft_spec.h"
#include "timing/formats/tree/bindings.h"
#include "timing/formats/tree/panel_simple.h"

namespace board {
namespace {

void note_other_timings(Review& review, const Node& used) {
  if (used.parent == nullptr || !used.parent->name.starts_with("display-timings")) return;
  std::vector<std::string> others;
  for (const Node* each : used.parent->children) {
    if (each != &used && !each->deleted) others.push_back(each->name);
  }
  if (!others.empty())
    review.record.notes.push_back(fmt::format("only the native mode is used, not {}", core::join(others)));
}

timing::Mode offered_mode(const timing::tree::Tree& tree, const Node& node) {
  timing::Mode mode = timing::tree::read_timing(tree, node);
  core::at(mode.where, [&] { timing::require_sane(mode); });
  return mode;
}

}  // namespace

std::optional<timing::Mode> mode_in_use(Review& review) {
  const Display& display = review.display;
  std::optional<timing::Mode> offered;
  if (display.timing != nullptr) offered = offered_mode(review.graph.tree(), *display.timing);
  if (review.node().has("ddc-i2c-bus") && !display.is_generic())
    review.record.notes.emplace_back("an EDID on ddc-i2c-bus may add modes, which no devicetree shows");
  if (review.node().has("edid"))
    review.add(core::unused({"edid"}, "the driver may take its mode from this property"));
  if (display.is_generic() && timing::tree::driver_entry(review.node().strings("compatible")))
    review.record.notes.emplace_back(
        "panel-simple also matches this node; it is judged as panel-lvds takes it");
  if (!display.driver) {
    if (offered) note_other_timings(review, *display.timing);
    return offered;
  }

  if (offered && display.timing->is_named("panel-timing")) {
    const std::string why =
        timing::tree::why_rejected(*offered, timing::tree::flags_of(*display.timing), *display.driver);
    review.add(core::confirm("panel-timing", why.empty(), kLinuxRule,
                             "panel-simple rejects this node and uses its own mode, since " + why),
               *display.timing);
    if (why.empty()) return offered;
  } else if (offered) {
    review.add(core::unused({display.timing->path()}, "panel-simple does not read this node"),
               *display.timing);
  }
  review.record.notes.push_back(fmt::format("the mode is that of {}", display.driver->driver->source));
  return timing::driver_mode(*display.driver);
}

}  // namespace board
