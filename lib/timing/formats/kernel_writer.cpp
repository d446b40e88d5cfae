// Writes C initialisers in the style of Linux's panel-simple.c.
#include "core/text.h"
#include "io/escape.h"
#include "timing/formats/formats.h"
#include "timing/formats/modeline.h"
#include "timing/picture_size.h"

namespace timing {
namespace {

struct FlagNames {
  std::string_view prefix;
  // HSYNC high and low, the same for VSYNC, interlace, doublescan; then, if it has them, DE and the clock's
  // edge.
  std::array<std::string_view, 10> names;
};

std::string flags_field(const Mode& mode, const FlagNames& flags) {
  const std::array set{mode.h.polarity == Polarity::positive,
                       mode.h.polarity == Polarity::negative,
                       mode.v.polarity == Polarity::positive,
                       mode.v.polarity == Polarity::negative,
                       mode.interlaced,
                       mode.doublescan,
                       mode.de == Polarity::positive,
                       mode.de == Polarity::negative,
                       mode.clock_edge == Polarity::positive,
                       mode.clock_edge == Polarity::negative};
  std::vector<std::string> names;
  for (size_t i = 0; i < set.size(); ++i) {
    if (set[i] && !flags.names[i].empty()) names.push_back(fmt::format("{}{}", flags.prefix, flags.names[i]));
  }
  return names.empty() ? "" : fmt::format("\t.flags = {},\n", core::join(names, " | "));
}

template <typename Fields>
std::string initialisers(const Writing& writing, std::string_view type, std::string_view suffix,
                         Fields fields) {
  std::vector<std::string> names = identifiers(writing.modes, '_');
  if (writing.panel != nullptr && names.size() == 1)
    names[0] = fmt::format("{}_{}", io::identifier(writing.panel->model), suffix);
  std::string text;
  for (size_t i = 0; i < names.size(); ++i) {
    text += fmt::format("{}/* {} */\nstatic const struct {} {} = {{\n{}}};\n", i > 0 ? "\n" : "",
                        writing.modes[i].str(), type, names[i], fields(writing.modes[i]));
  }
  return text;
}

}  // namespace

std::string write_drm_display_mode(const Writing& writing) {
  return initialisers(writing, "drm_display_mode", "mode", [&](const Mode& mode) {
    std::string text = fmt::format("\t.clock = {},\n", mode.clock_hz / 1000);
    for (const auto& [letter, axis] : {std::pair{'h', mode.h}, std::pair{'v', mode.v}}) {
      text += fmt::format(
          "\t.{0}display = {1},\n\t.{0}sync_start = {1} + {2},\n\t.{0}sync_end = {1} + {2} + {3},\n"
          "\t.{0}total = {1} + {2} + {3} + {4},\n",
          letter, axis.active, axis.front, axis.sync, axis.back);
    }
    if (const PictureSize size = picture_size(mode, writing.panel); size.width_mm > 0) {
      text += fmt::format("\t.width_mm = {},\n\t.height_mm = {},\n", size.width_mm, size.height_mm);
    }
    return text + flags_field(mode, {"DRM_MODE_FLAG_",
                                     {"PHSYNC", "NHSYNC", "PVSYNC", "NVSYNC", "INTERLACE", "DBLSCAN"}});
  });
}

std::string write_display_timing(const Writing& writing) {
  return initialisers(writing, "display_timing", "timing", [](const Mode& mode) {
    std::string text = fmt::format("\t.pixelclock = {{ {0}, {0}, {0} }},\n", mode.clock_hz);
    for (const auto& [letter, axis] : {std::pair{'h', mode.h}, std::pair{'v', mode.v}}) {
      for (const auto& [name, count] : {std::pair{"active", axis.active},
                                        {"front_porch", axis.front},
                                        {"back_porch", axis.back},
                                        {"sync_len", axis.sync}}) {
        text += fmt::format("\t.{0}{1} = {{ {2}, {2}, {2} }},\n", letter, name, count);
      }
    }
    return text +
           flags_field(mode, {"DISPLAY_FLAGS_",
                              {"HSYNC_HIGH", "HSYNC_LOW", "VSYNC_HIGH", "VSYNC_LOW", "INTERLACED",
                               "DOUBLESCAN", "DE_HIGH", "DE_LOW", "PIXDATA_POSEDGE", "PIXDATA_NEGEDGE"}});
  });
}

}  // namespace timing
