#include "board/overlay.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "board/intervals.h"
#include "core/text.h"
#include "io/escape.h"
#include "timing/formats/dts_writer.h"
#include "timing/formats/tree/link.h"
#include "timing/formats/tree/macros.h"

namespace board {
namespace {

std::string label_of(std::string_view text, const core::Location& where) {
  const std::string_view label = text.substr(text.starts_with('&') ? 1 : 0);
  if (timing::tree::leading_name(label) != label ||
      (!text.empty() && (label.empty() || core::is_digit(label[0]))))
    throw core::Error{where, "{} is no label; give the name before the ':' of the board's node",
                      core::quoted(text)};
  return std::string{label};
}

// Replaces each ${name}, and each two spaces of YAML's indentation by a tab.
std::string filled(const io::YamlNode& node, const std::map<std::string, std::string>& values) {
  std::string out;
  for (std::string_view line : core::split(core::trim(node.text()), '\n')) {
    for (; line.starts_with("  "); line.remove_prefix(2)) out += '\t';
    for (size_t start = 0; (start = line.find("${")) != std::string_view::npos;) {
      const std::string name{timing::tree::leading_name(line.substr(start + 2))};
      if (!values.contains(name) || !line.substr(start + 2 + name.size()).starts_with('}'))
        node.fail("there is no value for {} here; panel-source(5) lists them", core::quoted(name));
      (out += line.substr(0, start)) += values.at(name);
      line.remove_prefix(start + name.size() + 3);
    }
    (out += line) += '\n';
  }
  return out;
}

std::string source_text(const OverlayRequest& request, const timing::PanelNode& node) {
  const io::YamlNode& keys = request.setup.source.devicetree;
  const bool two_links = request.panel.lvds.links > 1;
  const spec::Mapping mapping = *request.panel.lvds.mapping_with(request.straps);
  std::map<std::string, std::string> values{
      {"panel_in", node.has_two_ports ? "panel_in_odd" : "panel_in"},
      {"panel_in_even", "panel_in_even"},
      {"pixel_hz", std::to_string(request.mode.clock_hz)},
      {"mapping", std::string{mapping.name}},
      {"spwg_or_jeida", mapping.name.starts_with("jeida") && mapping.bits > 6 ? "jeida" : "spwg"},
      {"bits_per_pixel", std::to_string(3 * mapping.bits)}};
  if (const auto clock = request.setup.clock_for(request.mode.clock_hz, request.panel.lvds.links))
    values["pll_hz"] = std::to_string(clock->pll_hz);
  if (const source::Setup& setup = request.setup; setup.source.dsi) {
    if (setup.reference_hz) throw core::Error{"Linux's driver takes no reference clock; use --to i2cset"};
    values["dsi_bit_hz"] =
        std::to_string(2 * setup.dsi_hz.value_or(setup.dsi_clock_hz(request.mode.clock_hz)));
    values["i2c_address"] = fmt::format("{:x}", setup.i2c_address);
    for (int lane = 1; lane <= setup.lanes(); ++lane)
      values["data_lanes"] += fmt::format("{}{}", lane > 1 ? " " : "", lane);
  }
  return filled(keys.at("overlay"), values) +
         (two_links ? '\n' + filled(keys.at("second-link"), values) : "");
}

// Only the backlight and the regulator can wait for a panel whose driver does not.
std::string delay_nodes(const OverlayRequest& request, const timing::PanelNodeSettings& settings,
                        bool is_generic) {
  const spec::Panel& panel = request.panel;
  const spec::Driver driver = !is_generic && panel.driver ? *panel.driver : spec::Driver{};
  const auto lacking = [&](const spec::Row& row, std::optional<double> waited_ms = {}) {
    const core::Limit* limit = panel.power.limits.find(row);
    if (limit == nullptr || (panel.driver && limit->basis == core::Basis::assumed)) return 0.0;
    return limit->min().value_or(0) - waited_ms.value_or(0);
  };
  const auto property = [](std::string_view name, double ms) {
    return ms <= 0
               ? ""
               : fmt::format("{} = <{:.0f}>;\n", name, std::ceil(ms * (name.ends_with("-us") ? 1000 : 1)));
  };
  const core::Limit* rise = panel.power.limits.find(interval::vcc_rise);
  const double to_signal = lacking(interval::vcc_to_signal, driver.prepare_ms);
  const std::string supply =
      property("startup-delay-us",
               to_signal > 0 && rise != nullptr ? to_signal + rise->max().value_or(0) : to_signal) +
      property("off-on-delay-us",
               lacking(interval::off_time, driver.unprepare_ms) > 0 ? lacking(interval::off_time) : 0);
  const std::string backlight =
      property("post-pwm-on-delay-ms", std::max(lacking(interval::signal_to_backlight, driver.enable_ms),
                                                lacking(interval::pwm_to_backlight))) +
      property("pwm-off-delay-ms", std::max(lacking(interval::backlight_to_signal_off, driver.disable_ms),
                                            lacking(interval::backlight_to_pwm_off)));

  std::string text;
  if (settings.supply.empty()) {
    request.warn({}, "the overlay does not power the panel; name the board's regulator with --supply");
  } else if (!supply.empty()) {
    text += "\n/* The panel's delays, as a regulator-fixed takes them. */\n" +
            timing::dts_node('&' + settings.supply, supply);
  }
  if (!settings.backlight.empty()) {
    text += backlight.empty()
                ? "\n"
                : "\n/* The panel's delays, as a pwm-backlight with enable-gpios takes them. */\n";
    text += timing::dts_node('&' + settings.backlight, backlight + "status = \"okay\";");
  }
  return text;
}

}  // namespace

std::string write_overlay(const OverlayRequest& request) {
  const source::Source& source = request.setup.source;
  const io::YamlNode& keys = source.devicetree;
  const bool two_links = request.panel.lvds.links > 1;
  if (keys.find("overlay") == nullptr || (two_links && keys.find("second-link") == nullptr)) {
    throw core::Error{
        "{} has no overlay{}, since that depends on how the board is wired; take the panel's node from --to "
        "dts, "
        "or give a copy of the source's file an overlay as panel-source(5) shows",
        source.name, keys.find("overlay") != nullptr ? " for two links" : ""};
  }

  timing::PanelNodeSettings settings{.name = io::identifier("panel " + request.panel.model, '-'),
                                     .supply = label_of(request.supply, {"--supply"}),
                                     .backlight = label_of(request.backlight, {"--backlight"})};
  for (const std::string& output : keys.at("outputs").texts())
    settings.outputs.push_back(label_of(output, keys.at("outputs").where));
  timing::tree::Node encoder;
  encoder.properties["compatible"].strings = source.compatibles;
  if (const timing::tree::EncoderDriver* driver = timing::tree::encoder_driver(encoder)) {
    settings.needs_data_mapping = driver->mapping == timing::tree::EncoderDriver::Mapping::panel_property;
    settings.needs_panel_lvds = driver->needs_panel_lvds;
  }
  const timing::PanelNode node =
      timing::panel_node({{&request.mode, 1}, &request.panel, request.straps, request.warn}, settings);

  return fmt::format(
             "// {} at {} on {}.\n// Generated, and never booted. Check it on its board with "
             "panel-board-check.\n\n"
             "/dts-v1/;\n/plugin/;\n\n",
             io::comment_text(request.panel.model), request.mode.str(), io::comment_text(source.name)) +
         timing::dts_node("&{/}", node.text) + '\n' + source_text(request, node) +
         delay_nodes(request, settings, node.is_generic);
}

}  // namespace board
