#include "timing/draft_spec.h"

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "timing/picture_size.h"
#include "timing/solver.h"

namespace timing {
namespace {

// The fastest that the usual one-link transmitters run.
constexpr double kFastestLinkHz = 112e6;

struct DraftInterval {
  std::string_view id;
  std::string_view delay;  // panel-simple's name for its minimum
  std::optional<int> Descriptor::* least_ms;
  std::string_view assumed;  // the cautious end of what LVDS datasheets ask
};

constexpr auto kDraftIntervals = std::to_array<DraftInterval>({
    {"vcc-rise", "", nullptr, "min: 0.5, max: 10"},
    {"vcc-to-signal", "prepare", &Descriptor::prepare_ms, "min: 0, max: 50"},
    {"signal-to-backlight", "enable", &Descriptor::enable_ms, "min: 500"},
    {"backlight-to-signal-off", "disable", &Descriptor::disable_ms, "min: 200"},
    {"signal-off-to-vcc", "", nullptr, "min: 0, max: 50"},
    {"off-time", "unprepare", &Descriptor::unprepare_ms, "min: 1000"},
});

// Some drivers give the clock of one link, so the picture has a say too: it is shown 60 times a second.
int likely_links(const Mode& mode) {
  const double hz = std::max(static_cast<double>(mode.clock_hz), 60.0 * mode.h.active * mode.v.active);
  int links = 1;
  while (links < spec::kMaxLinks && hz > kFastestLinkHz * links && mode.h.active % (2 * links) == 0)
    links *= 2;
  return links;
}

class Draft {
 public:
  Draft(const Mode& mode, const DraftOptions& options)
      : mode_{mode},
        options_{options},
        given_links_{options.links ? options.links : (mode.link ? mode.link->links : std::nullopt)},
        links_{given_links_.value_or(likely_links(mode))},
        from_driver_{mode.descriptor || (mode.link && mode.names_mapping) || mode.range} {}

  [[nodiscard]] std::string text(const core::Warn& warn) const {
    if (mode_.h.active % links_ != 0)
      throw core::Error{"{} links cannot share {} pixels; give --links 1", links_, mode_.h.active};
    if (!given_links_) {
      warn(mode_.where,
           fmt::format(
               "the source does not give the number of links; assumed {} from the clock, which --links "
               "overrides",
               links_));
    }
    if (const auto& desc = mode_.descriptor; desc && !desc->connector.empty() && desc->connector != "lvds") {
      warn(mode_.where, fmt::format("the driver says that this is a {} panel, not an LVDS one",
                                    core::upper(core::printable(desc->connector))));
    }
    return identity() + lvds() + timing() + driver();
  }

 private:
  [[nodiscard]] std::string source() const {
    const std::string file = std::filesystem::path{mode_.where.file}.filename();
    return (options_.source ? *options_.source + ", " : "") + (file.empty() ? mode_.str() : file);
  }

  [[nodiscard]] std::string identity() const {
    const std::string model =
        core::printable(options_.model.value_or(mode_.model.empty() ? "NEW-PANEL" : mode_.model))
            .substr(0, 64);
    std::string text = fmt::format("# Drafted from {}, not from a datasheet.{}\nformat: 1\nmodel: {}\n",
                                   io::comment_text(source()),
                                   from_driver_ ? ""
                                                : " A limit marked missing is never a pass:\n"
                                                  "# give it its min and max, and remove its basis.",
                                   io::json_string(model));
    std::vector<std::string> about =
        mode_.descriptor ? mode_.descriptor->compatible : std::vector<std::string>{};
    std::erase_if(about, [](const std::string& name) { return name.find(',') == std::string::npos; });
    if (!about.empty()) {
      std::vector<std::string> names(about.size());
      std::ranges::transform(about, names.begin(), io::json_string);
      text += fmt::format(fmt::runtime(names.size() == 1 ? "compatible: {}\n" : "compatible: [{}]\n"),
                          core::join(names));
      about.resize(1);
    }
    const bool has_size = mode_.width_mm > 0 && mode_.height_mm > 0;
    if (has_size)
      about.insert(about.begin(),
                   fmt::format("{:.1f}\"", std::hypot(mode_.width_mm, mode_.height_mm) / 25.4));
    if (options_.source) {
      about.push_back("from " + *options_.source);
      text += fmt::format("description: {}\n", io::json_string(core::join(about, " ")));
    }
    if (from_driver_) text += "basis: driver\n";
    text += fmt::format("resolution: {{width: {}, height: {}}}\n", mode_.h.active, mode_.v.active);
    if (has_size)
      text += fmt::format("general: {{active-width: {} mm, active-height: {} mm}}\n", mode_.width_mm,
                          mode_.height_mm);
    return text;
  }

  [[nodiscard]] std::string lvds() const {
    const auto known = options_.mapping ? options_.mapping : mode_.link.value_or(Link{}).known_mapping();
    const std::string_view mapping =
        known ? known->name : "missing  # not in the source: vesa-24, jeida-24 or jeida-18";
    std::string text = fmt::format("lvds:\n  links: {}\n{}  mapping: {}\n", links_,
                                   given_links_ ? "" : "  links-basis: assumed  # from the clock\n", mapping);
    if (!from_driver_) return text;
    if (mode_.bpc > 0) text += fmt::format("  bpc: {}\n", mode_.bpc);
    for (const auto& [signal, polarity] : {std::pair{"hsync", mode_.h.polarity},
                                           {"vsync", mode_.v.polarity},
                                           {"de", mode_.de},
                                           {"pixelclk", mode_.clock_edge}}) {
      if (polarity != Polarity::unknown)
        text += fmt::format("  {}-active: {}\n", signal, polarity == Polarity::positive ? "high" : "low");
    }
    return text + (mode_.link && mode_.link->mirrored ? "  data-mirror: true\n" : "");
  }

  // A driver's triple that is out of order is kept as printed, beside the range that holds all three.
  [[nodiscard]] std::string row(const std::string& id, std::array<double, 3> given, int share,
                                std::string_view unit = "") const {
    const auto [least, most] = std::ranges::minmax(given);
    const bool in_order = given[0] == least && given[2] == most;
    if (!in_order && !mode_.descriptor)
      throw core::Error{"{} is <{} {} {}>; give it as <min typ max>", id, given[0], given[1], given[2]};
    const auto figure = [&](double value) { return core::format_number(value / share); };
    const auto range = [&](double min, double max) {
      return fmt::format("min: {}, typ: {}, max: {}", figure(min), figure(given[1]), figure(max));
    };
    std::string text = least == most
                           ? fmt::format("typ: {}{}", figure(least), from_driver_ ? "" : ", basis: missing")
                           : range(least, most);
    if (!unit.empty()) text += fmt::format(", unit: {}", unit);
    if (!in_order) text += fmt::format(", printed: {{{}}}", range(given[0], given[2]));
    return fmt::format("  {:<8} {{{}}}\n", id + ':', text);
  }

  [[nodiscard]] std::string axis_rows(const std::string& letter, const Axis& min, const Axis& typ,
                                      const Axis& max, int share) const {
    const auto counts = [](int a, int b, int c) { return std::array<double, 3>{1.0 * a, 1.0 * b, 1.0 * c}; };
    std::string text = row(letter + "total", counts(min.total(), typ.total(), max.total()), share);
    for (const auto& [id, part] :
         {std::pair{"front", &Axis::front}, {"sync", &Axis::sync}, {"back", &Axis::back}})
      text += row(letter + id, counts(min.*part, typ.*part, max.*part), share);
    return text;
  }

  [[nodiscard]] std::string timing() const {
    const TimingRange range = mode_.range.value_or(TimingRange{mode_, mode_});
    const auto mhz = [](const Timing& each) { return static_cast<double>(each.clock_hz) / 1e6; };
    const double rate = core::round_to(mode_.refresh_hz(), 2);
    std::array rates{rate, rate, rate};
    // An EDID gives whole hertz, so 59.94 Hz may stand beside a range of 60 to 60.
    if (const auto& hz = mode_.refresh_range_hz; hz && rate > *hz->min - 1 && rate < *hz->max + 1)
      rates = {std::min(*hz->min, rate), rate, std::max(*hz->max, rate)};
    return (links_ > 1 ? "timing:  # the clock and the horizontal figures are per link\n" : "timing:\n") +
           row("clock", {mhz(range.min), mhz(mode_), mhz(range.max)}, links_, "MHz") +
           row("refresh", rates, 1, "Hz") + axis_rows("h", range.min.h, mode_.h, range.max.h, links_) +
           axis_rows("v", range.min.v, mode_.v, range.max.v, 1);
  }

  [[nodiscard]] std::string driver() const {
    if (!mode_.descriptor || mode_.descriptor->name.empty()) return "";
    const Descriptor& desc = *mode_.descriptor;
    std::string text = "power-sequence:\n  intervals:\n";
    std::vector<std::string> delays;
    for (const DraftInterval& interval : kDraftIntervals) {
      const auto least = interval.least_ms != nullptr ? desc.*interval.least_ms : std::nullopt;
      if (least) delays.push_back(fmt::format("{}: {} ms", interval.delay, *least));
      text += fmt::format("    {}: {{{}}}\n", interval.id,
                          least ? fmt::format("min: {}, unit: ms", *least)
                                : fmt::format("{}, unit: ms, basis: assumed", interval.assumed));
    }
    text += fmt::format("driver:\n  source: {}\n  mode: {}\n", io::json_string(source()),
                        desc.fixed ? "fixed" : "ranges");
    std::vector<std::string> flags(desc.flags.size());
    std::ranges::transform(desc.flags, flags.begin(),
                           [](const std::string& flag) { return core::upper(io::identifier(flag)); });
    if (!flags.empty()) text += fmt::format("  flags: [{}]\n", core::join(flags));
    return text + (delays.empty() ? "" : fmt::format("  delays: {{{}}}\n", core::join(delays)));
  }

  const Mode& mode_;
  const DraftOptions& options_;
  std::optional<int> given_links_;
  int links_;
  bool from_driver_;
};

}  // namespace

std::string draft_spec(const Mode& mode, const DraftOptions& options, const core::Warn& warn) {
  if (mode.interlaced || mode.doublescan)
    throw core::Error{mode.where, "{} is not progressive, as a panel's mode is; choose another with --select",
                      mode.str()};
  mode.require_whole();
  return core::at(mode.where, [&] { return Draft{mode, options}.text(warn); });
}

std::optional<Mode> driver_mode(const spec::Panel& panel) {
  std::optional<Mode> mode = panel.driver ? typical_column(panel) : std::nullopt;
  if (!mode) return mode;
  mode->name = panel.driver->source;
  mode->model = panel.model;
  mode->preferred = true;
  mode->link = spec::layout_of(panel.lvds, {});
  mode->link->links.reset();  // a driver does not know them
  const PictureSize size = picture_size(*mode, &panel);
  mode->width_mm = size.width_mm;
  mode->height_mm = size.height_mm;
  mode->bpc = panel.lvds.bits.value_or(0);
  return mode;
}

std::string model_of_compatible(std::string_view compatible) {
  return core::upper(compatible.substr(compatible.find(',') + 1));
}

}  // namespace timing
