#pragma once

#include <cmath>

#include "core/number.h"
#include "support/support.h"
#include "waveform/file.h"

namespace test {

/// "name[unit] time:value time:value | ...", for every channel of a file.
inline std::string samples_in(const std::string& bytes, std::optional<double> period_s = {},
                              const std::string& name = "input") {
  io::Input in = input(bytes, name);
  const auto file = waveform::open(in, {period_s});
  std::vector<size_t> all(file->channels.size());
  for (size_t i = 0; i < all.size(); ++i) all[i] = i;
  std::string text;
  const waveform::SeriesList loaded = file->load(all, {});
  for (const size_t i : all) {
    text += fmt::format("{}{}[{}]", i > 0 ? " | " : "", file->channels[i].name, file->channels[i].unit);
    for (size_t at = 0; at < loaded[i]->size; ++at) {
      double time_s = 0;
      float value = 0;
      loaded[i]->read_times(at, {&time_s, 1});
      loaded[i]->read(at, {&value, 1});
      text += fmt::format(" {}:{}{}", core::format_number(time_s, 9),
                          std::isinf(value) ? (value > 0 ? "+" : "-") : core::format_number(value, 5),
                          loaded[i]->is_clipped(value) ? "clipped" : "");
    }
  }
  return text;
}

}  // namespace test
