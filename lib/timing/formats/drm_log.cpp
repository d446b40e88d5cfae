// DRM_MODE_FMT in the kernel log and in debugfs: `"name": refresh kHz h h h h v v v v 0xtype 0xflags`.
// Before Linux 5.1 it began `id:"name"`.
#include <algorithm>

#include "core/number.h"
#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"

namespace timing {
namespace {

// From drm_mode.h.
constexpr unsigned kTypePreferred = 1U << 3U;

}  // namespace

void read_drm_log(Reading& reading) {
  reading.each_line([&](const Reading::Line& line) {
    const size_t close = line.text.rfind('"');
    const size_t open = close == std::string_view::npos || close == 0 ? std::string_view::npos
                                                                      : line.text.rfind('"', close - 1);
    if (open == std::string_view::npos) return;
    const std::string_view rest = line.text.substr(close + 1);
    if (!rest.starts_with(':') && !line.text.substr(0, open).ends_with(':')) return;
    const auto words = core::words(rest, " \t:,");
    const auto is_integer = [](std::string_view word) { return core::to_integer(word).has_value(); };
    const auto figures = std::ranges::find_if_not(words, is_integer) - words.begin();
    // A clock of 0 is a CRTC that has no mode.
    if (figures < 4 || words[1] == "0") return;

    Mode mode{{to_clock(words[1], 1e3)}, std::string{line.text.substr(open + 1, close - open - 1)}};
    set_edges(mode, std::span{words}.subspan(2));
    if (figures >= 12) {
      mode.preferred = (*core::to_integer(words[10]) & kTypePreferred) != 0;
      set_drm_flags(mode, *core::to_integer(words[11]));
    } else {
      mode.doubts.emplace_back("the line stops before its flags, so it was cut or wrapped");
    }
    reading.add(std::move(mode), line.number);
  });
}

}  // namespace timing
