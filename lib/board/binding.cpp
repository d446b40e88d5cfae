// The panel's node against its spec, and against what Linux's drivers need in order to bind.
#include <algorithm>
#include <cmath>

#include "board/review.h"
#include "core/text.h"
#include "spec/catalogue.h"
#include "spec/rows.h"
#include "timing/picture_size.h"

namespace board {
namespace {

// Sizes are rounded, and often taken from the bezel. A tenth is the step to the next size of panel.
constexpr double kSizeSlackMm = 2;
constexpr double kSizeWarns = 0.02;
constexpr double kSizeFails = 0.10;

struct Fault {
  const Node* node;
  std::string_view property;
  std::string text;
};

std::optional<Fault> generic_fault(const Node& node) {
  if (node.child("panel-timing") == nullptr)
    return Fault{&node, "",
                 "panel-lvds does not bind without a panel-timing node, and reads no display-timings"};
  const timing::tree::Property* mapping = node.find("data-mapping");
  if (mapping == nullptr) return Fault{&node, "", "panel-lvds does not bind without a data-mapping; add it"};
  const std::vector<std::string> names = spec::mapping_names();
  if (std::ranges::count(names, mapping->text) == 0) {
    return Fault{&node, "data-mapping",
                 fmt::format("panel-lvds does not bind with a data-mapping of {}; {}",
                             core::quoted(mapping->text), core::suggest(mapping->text, names))};
  }
  return {};
}

// imx-ldb.c takes three pairs of mapping and width, and stops at any other.
std::optional<Fault> channel_fault(const Display& display) {
  const Node* channel = display.wiring.mapping_from.node;
  if (display.wiring.mapping_from.property != "fsl,data-mapping") {
    if (display.wiring.output != display.node || !display.wiring.link.mapping.empty()) return {};
    return Fault{display.node, "",
                 "with no panel's node, the channel needs fsl,data-mapping and fsl,data-width"};
  }
  const std::string family = channel->word("fsl,data-mapping");
  const std::int64_t width = channel->known("fsl,data-width").value_or(0);
  if ((family == "spwg" && (width == 18 || width == 24)) || (family == "jeida" && width == 24)) return {};
  return Fault{channel, "fsl,data-mapping",
               "the encoder does not bind; with fsl,data-width it takes only spwg 18, spwg 24 and jeida 24"};
}

std::optional<Fault> encoder_fault(const Display& display) {
  const Node* encoder = display.wiring.encoder;
  if (display.wiring.driver == nullptr) return {};
  if (encoder->is_compatible("fsl,imx6q-ldb") || encoder->is_compatible("fsl,imx53-ldb"))
    return channel_fault(display);
  // Rockchip's own kernels, whose panels are simple-panel, need no rockchip,output.
  if (display.wiring.driver->compatible.starts_with("rockchip,") &&
      !encoder->word("rockchip,output").ends_with("lvds") && !display.node->is_compatible("simple-panel"))
    return Fault{encoder, "rockchip,output",
                 "the encoder sends parallel RGB; set rockchip,output to lvds or duallvds"};
  if (display.wiring.driver->needs_panel_lvds && !display.node->is_compatible("panel-lvds"))
    return Fault{display.node, "compatible",
                 "the encoder sends parallel RGB unless the panel is compatible with panel-lvds"};
  return {};
}

void check_size(Review& review) {
  const Node& node = review.node();
  const auto width = node.known("width-mm");
  const auto height = node.known("height-mm");
  if (!width || !height) {
    if (!review.display.is_generic()) return;
    if (node.has("width-mm") && node.has("height-mm"))
      return review.add(core::unchecked("size", "it rests on a macro; name the header's folder with -I"),
                        node);
    return review.add(core::confirm("size", false, kLinuxRule,
                                    "panel-lvds does not bind without width-mm and height-mm; add them"),
                      node);
  }
  if (review.panel == nullptr) return;
  const core::Limit* limit = review.panel->find(spec::row::general::active_width);
  const timing::PictureSize wanted = timing::picture_size({}, review.panel);
  const auto off_by_more = [&](double share) {
    const auto is_off = [&](std::int64_t found, int size) {
      return std::abs(static_cast<double>(found - size)) > std::max(kSizeSlackMm, share * size);
    };
    return is_off(*width, wanted.width_mm) || is_off(*height, wanted.height_mm);
  };
  core::Check check = core::unchecked("size", "the spec has no active area");
  if (wanted.width_mm > 0) {
    const std::string hint =
        fmt::format("programs will scale text wrongly, or this is another panel; use {} and {}",
                    wanted.width_mm, wanted.height_mm);
    check = core::confirm("size", !off_by_more(kSizeFails), {limit->section, limit->basis}, hint);
    if (!check.failed() && off_by_more(kSizeWarns)) check.worsen(core::Verdict::warn, hint);
    check.expected = fmt::format("{}x{} mm", wanted.width_mm, wanted.height_mm);
  }
  check.found = fmt::format("{}x{} mm", *width, *height);
  review.add(std::move(check), node, "width-mm");
}

}  // namespace

void check_compatible(Review& review) {
  const Node& node = review.node();
  const auto compatibles = node.strings("compatible");
  const auto named = std::ranges::find_if(
      compatibles, [](const std::string& each) { return each.find(',') != std::string::npos; });
  if (review.panel == nullptr || named == compatibles.end() || review.display.wiring.output == &node ||
      review.display.timing == &node)
    return;
  const spec::Panel& panel = *review.panel;
  const bool same =
      std::ranges::any_of(compatibles, [&](const std::string& each) { return names_panel(each, panel); });
  core::Check check = core::confirm("compatible", true);
  if (const auto other = spec::find_by_compatible(*named); !same && other) {
    check = core::confirm("compatible", false, {},
                          fmt::format("the node names {}, not {}{}", other->model, panel.model,
                                      review.display.driver ? ", and Linux sends that panel's mode" : ""));
  } else if (!same) {
    check.worsen(core::Verdict::warn,
                 fmt::format("the node names another model; if it is {}, give that spec this compatible",
                             panel.model));
  }
  check.found = *named;
  check.expected = panel.compatible.empty() ? panel.model : panel.compatible[0];
  review.add(std::move(check), node, "compatible");
}

bool names_panel(std::string_view compatible, const spec::Panel& panel) {
  const std::string model = core::name_key(compatible.substr(compatible.find(',') + 1));
  return std::ranges::any_of(panel.compatible,
                             [&](const std::string& each) { return core::iequals(each, compatible); }) ||
         model == core::name_key(panel.model);
}

void check_binding(Review& review) {
  const Display& display = review.display;
  auto fault = display.is_generic() ? generic_fault(review.node()) : std::nullopt;
  if (!fault) fault = encoder_fault(display);
  if (fault) {
    review.add(core::confirm("binding", false, kLinuxRule, fault->text), *fault->node, fault->property);
  } else if (display.is_generic()) {
    review.add(core::confirm("binding", true, kLinuxRule), review.node());
  }
  if (display.is_generic() && review.node().strings("compatible").size() == 1)
    review.record.notes.emplace_back("Linux's schema wants a \"vendor,model\" compatible before panel-lvds");
  check_size(review);
}

}  // namespace board
