#include "power/formats/timeline_reader.h"

#include "core/text.h"
#include "io/text_reader.h"
#include "power/formats/text.h"

namespace power {

Timeline read_timeline(io::Input& input, const spec::Panel& panel, const CaptureSettings& settings,
                       std::string_view format) {
  const std::string start = format.empty() ? io::peek_text(input) : "";
  if (format == "plan" || looks_like_plan(start)) return timeline_of(read_plan(input, panel), panel);
  if (core::trim(start).starts_with('{'))
    throw core::Error{"this is JSON; give the plan as text, without --to"};
  CaptureReader reader{panel, settings};
  reader.read(input, format);
  return reader.finish();
}

}  // namespace power
