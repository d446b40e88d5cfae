// libdrm's modetest: `#0 name refresh h h h h v v v v kHz flags: nhsync; type: preferred`.
#include <algorithm>

#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"

namespace timing {

void read_modetest(Reading& reading) {
  // Its lines start with '#', so each_line would take them for comments.
  for (const Reading::Line& line : reading.lines()) {
    const size_t flags = line.lower.find(" flags:");
    if (flags == std::string_view::npos || line.lower.find("type:", flags) == std::string_view::npos)
      continue;
    auto words = core::words(line.text.substr(0, flags));
    if (!words.empty() && words[0].starts_with('#')) words.erase(words.begin());
    if (words.size() < 10 || words.back() == "0") continue;  // all zeros: the CRTC is off

    reading.attempt(reading.input().where(line.number), [&] {
      // Old versions print no clock.
      if (words.size() == 10)
        throw core::Error{"this modetest prints no pixel clock; use a newer one, or the EDID"};
      Mode mode{{to_clock(words.back(), 1e3)}, std::string{words[0]}};
      set_edges(mode, std::span{words}.last(9));
      for (const std::string_view word : core::words(line.lower.substr(flags), " \t,;")) {
        take_flag(mode, word);
        mode.preferred |= word == "preferred";
      }
      reading.add(std::move(mode), line.number);
    });
  }
}

}  // namespace timing
