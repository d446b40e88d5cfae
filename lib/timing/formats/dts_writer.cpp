// Writes Linux's panel-timing, and with a panel its whole node: panel-simple's where that driver has the
// panel and takes the mode, else panel-lvds's.
#include "timing/formats/dts_writer.h"

#include "core/text.h"
#include "io/escape.h"
#include "timing/draft_spec.h"
#include "timing/formats/modeline.h"
#include "timing/formats/tree/panel_simple.h"
#include "timing/picture_size.h"

namespace timing {
namespace {

std::string figure_properties(const Mode& mode) {
  std::string text = fmt::format("/* {} */\nclock-frequency = <{}>;\n", mode.str(), mode.clock_hz);
  for (const auto& [letter, axis] : {std::pair{'h', mode.h}, std::pair{'v', mode.v}}) {
    text += fmt::format(
        "{0}active = <{1}>;\n{0}front-porch = <{2}>;\n{0}sync-len = <{3}>;\n{0}back-porch = <{4}>;\n", letter,
        axis.active, axis.front, axis.sync, axis.back);
  }
  return text;
}

std::string timing_properties(const Mode& mode) {
  std::string text = figure_properties(mode);
  for (const auto& [name, polarity] :
       {std::pair{"hsync", mode.h.polarity}, std::pair{"vsync", mode.v.polarity}, std::pair{"de", mode.de},
        std::pair{"pixelclk", mode.clock_edge}}) {
    if (polarity != Polarity::unknown)
      text += fmt::format("{}-active = <{:d}>;\n", name, polarity == Polarity::positive);
  }
  return text + (mode.interlaced ? "interlaced;\n" : "") + (mode.doublescan ? "doublescan;\n" : "");
}

std::string timing_nodes(std::span<const Mode> modes) {
  if (modes.size() == 1) return dts_node("panel-timing", timing_properties(modes[0]));
  const std::vector<std::string> labels = identifiers(modes, '_');
  const auto native =
      static_cast<size_t>(std::ranges::find_if(modes, &Mode::preferred) - modes.begin()) % modes.size();
  std::string body = fmt::format("native-mode = <&{}>;\n", labels[native]);
  for (size_t i = 0; i < modes.size(); ++i)
    body += '\n' + dts_node(fmt::format("{}: timing{}", labels[i], i), timing_properties(modes[i]));
  return dts_node("display-timings", body);
}

// Linux counts pixels from 1, so the odd ones include the leftmost.
std::string port_nodes(bool has_two, const std::vector<std::string>& outputs) {
  const auto endpoint = [&](std::string_view label, size_t link) {
    return dts_node(fmt::format("{}: endpoint", label),
                    link < outputs.size() ? fmt::format("remote-endpoint = <&{}>;", outputs[link])
                                          : "/* remote-endpoint = <&...>; */");
  };
  if (!has_two) return dts_node("port", endpoint("panel_in", 0));
  return dts_node(
      "ports",
      "#address-cells = <1>;\n#size-cells = <0>;\n\n" +
          dts_node("port@0", "reg = <0>;\ndual-lvds-odd-pixels;\n\n" + endpoint("panel_in_odd", 0)) + '\n' +
          dts_node("port@1", "reg = <1>;\ndual-lvds-even-pixels;\n\n" + endpoint("panel_in_even", 1)));
}

// Without one in the spec, the prefix is the maker's first five letters or more: whole words, run together.
std::string compatible_of(const spec::Panel& panel) {
  if (!panel.compatible.empty()) return panel.compatible[0];
  std::string vendor;
  for (const std::string_view word : core::words(panel.maker)) {
    if (vendor.size() < 5) vendor += core::name_key(word);
  }
  // An identifier starts with a letter, and a model need not.
  return io::identifier(vendor.empty() ? "vendor" : vendor, '-') + ',' +
         io::identifier("x " + panel.model, '-').erase(0, 2);
}

// What panel-simple needs in order to send this mode: a timing node, or only a remark. Nothing when it
// cannot.
std::optional<std::string> timing_for_driver(const Mode& mode, const spec::Panel& entry) {
  const tree::TimingFlags flags{entry.driver->flags.begin(), entry.driver->flags.end()};
  const auto properties = tree::flag_properties(flags);
  if (properties && !mode.interlaced && !mode.doublescan && tree::why_rejected(mode, flags, entry).empty())
    return dts_node("panel-timing", figure_properties(mode) + *properties);
  const auto own = driver_mode(entry);
  if (!own) return {};
  Timing sent = mode;
  sent.h.polarity = own->h.polarity;
  sent.v.polarity = own->v.polarity;
  if (sent != *own) return {};
  return fmt::format("/*\n * The driver has the mode:\n * Modeline \"{}\" {}\n */\n", sent.str(),
                     modeline_figures(sent));
}

std::string size_properties(const Writing& writing) {
  if (const PictureSize size = picture_size(writing.modes[0], writing.panel); size.width_mm > 0)
    return fmt::format("width-mm = <{}>;\nheight-mm = <{}>;\n", size.width_mm, size.height_mm);
  writing.warn({}, "the spec has no active area, so add the width-mm and height-mm that panel-lvds requires");
  return "";
}

}  // namespace

std::string dts_node(std::string_view name, std::string_view body) {
  std::string text = fmt::format("{} {{\n", name);
  for (const std::string_view line : core::split(core::trim(body), '\n'))
    text += fmt::format("{}{}\n", line.empty() ? "" : "\t", line);
  return text + "};\n";
}

PanelNode panel_node(const Writing& writing, const PanelNodeSettings& settings) {
  const spec::Panel& panel = *writing.panel;
  if (writing.modes.size() > 1) {
    throw core::Error{
        "a panel-lvds node holds one mode, and there are {}; choose with --preferred or --select",
        writing.modes.size()};
  }
  if (panel.lvds.links > 2)
    throw core::Error{"Linux's bindings describe one or two links, and {} has {}; choose another format",
                      panel.model, panel.lvds.links};
  const auto mapping = panel.lvds.mapping_with(writing.straps);
  if (!mapping)
    throw core::Error{
        "a panel-lvds node needs the mapping, which is not known for {}; give it in the spec, or --strap",
        panel.model};

  const auto entry = tree::driver_entry(panel.compatible);
  const auto for_driver =
      entry && !settings.needs_panel_lvds ? timing_for_driver(writing.modes[0], *entry) : std::nullopt;
  if (entry && !for_driver) {
    writing.warn(
        {}, fmt::format(
                "this node is for panel-lvds, but panel-simple also matches {} and would send its own mode; "
                "see that panel-lvds binds first",
                compatible_of(panel)));
  }

  std::string body = fmt::format("/* {} */\ncompatible = {}{};\n", io::comment_text(panel.model),
                                 io::c_string(compatible_of(panel)), for_driver ? "" : ", \"panel-lvds\"");
  if (!settings.backlight.empty()) body += fmt::format("backlight = <&{}>;\n", settings.backlight);
  body += settings.supply.empty() ? "/* power-supply = <&...>; */\n"
                                  : fmt::format("power-supply = <&{}>;\n", settings.supply);
  if (!for_driver) body += size_properties(writing);
  if (!for_driver || mapping != entry->lvds.mapping || (settings.needs_data_mapping && mapping->bits != 6)) {
    const std::string wiring = panel.lvds.wiring(writing.straps);
    body += fmt::format("data-mapping = \"{}\";{}\n", mapping->name,
                        wiring.empty() ? "" : fmt::format(" /* with {} */", io::comment_text(wiring)));
  }
  if (!for_driver && panel.lvds.mirrored) body += "data-mirror;\n";
  // panel-lvds.yaml allows only one port, which is enough where one endpoint stands for both links.
  const bool has_two_ports = panel.lvds.links > 1 && (for_driver || settings.outputs.size() != 1);
  body += '\n' + for_driver.value_or(timing_nodes(writing.modes)) + '\n' +
          port_nodes(has_two_ports, settings.outputs);
  return {dts_node(settings.name, body), !for_driver, has_two_ports};
}

std::string write_dts(const Writing& writing) {
  return writing.panel != nullptr ? panel_node(writing).text : timing_nodes(writing.modes);
}

std::string write_dts_file(const Writing& writing) {
  return "/dts-v1/;\n\n" + dts_node("/", write_dts(writing));
}

}  // namespace timing
