#include "timing/modes.h"

#include <algorithm>
#include <filesystem>

#include "core/number.h"
#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"
#include "timing/formats/unread.h"
#include "timing/standard.h"

namespace timing {
namespace {

// A binary form stands alone. Text may hold any number of forms, as a log or a pasted mail does.
void run_readers(Reading& reading, std::string_view only) {
  for (const Format& format : formats()) {
    if (format.is_binary == nullptr || !format.is_binary(reading)) continue;
    if (!only.empty() && format.name != only) {
      throw core::Error{reading.input().where(), "this is {}, not {}; leave out --from", format.name, only};
    }
    format.read_binary(reading);
    return;
  }
  reading.decode_text();
  for (const Format& format : formats()) {
    if (format.read_text != nullptr && (only.empty() || format.name == only)) format.read_text(reading);
  }
  read_real_clocks(reading);
  if (only.empty()) name_unread_timings(reading);
}

// The user has said which mode counts, so one that was not read no longer does.
std::vector<Mode> chosen_by_user(std::vector<Mode> modes) {
  for (Mode& mode : modes) mode.passed_over.clear();
  return modes;
}

bool is_called(const Mode& mode, std::string_view which) {
  std::vector<std::string> names{mode.name, mode.model};
  if (mode.descriptor) {
    names.push_back(mode.descriptor->name);
    names.insert(names.end(), mode.descriptor->compatible.begin(), mode.descriptor->compatible.end());
  }
  const auto matches = [&](const std::string& name) {
    return !name.empty() && core::name_key(name) == core::name_key(which);
  };
  return std::ranges::any_of(names, matches) || mode.str() == which ||
         mode.str().starts_with(core::lower(which) + '@');
}

}  // namespace

std::vector<Mode> read_modes(io::Input& input, std::string_view format, const OnFault& on_fault,
                             const ReadContext& context) {
  Reading reading{input, on_fault, context};
  core::at(input.where(), [&] { run_readers(reading, format); });
  return reading.take_modes();
}

void drop_disabled_modes(std::vector<Mode>& modes, const core::Warn& warn) {
  if (std::ranges::all_of(modes, &Mode::disabled)) return;
  for (const Mode& mode : modes) {
    if (mode.disabled && warn)
      warn(mode.where, fmt::format("left out {}, whose node is disabled", mode.str()));
  }
  std::erase_if(modes, [](const Mode& mode) { return mode.disabled; });
}

std::vector<Mode> preferred_modes(std::vector<Mode> modes) {
  if (std::ranges::any_of(modes, &Mode::preferred)) {
    std::erase_if(modes, [](const Mode& mode) { return !mode.preferred; });
  } else if (!modes.empty()) {
    modes.resize(1);
  }
  return chosen_by_user(std::move(modes));
}

std::vector<Mode> select_modes(const std::vector<Mode>& modes, std::string_view which) {
  const auto number = core::to_integer(which);
  if (number && *number >= 1 && *number <= std::ssize(modes))
    return chosen_by_user({modes[static_cast<size_t>(*number - 1)]});
  std::vector<Mode> chosen;
  std::ranges::copy_if(modes, std::back_inserter(chosen),
                       [&](const Mode& mode) { return is_called(mode, which); });
  if (!chosen.empty()) return chosen_by_user(std::move(chosen));
  throw core::Error{"no mode is called {}; give a name, a size such as {}x{}, or a number from 1 to {}",
                    core::quoted(which), modes.at(0).h.active, modes[0].v.active, modes.size()};
}

Mode named_mode(const std::string& text, const core::Warn& warn, const ReadContext& context) {
  if (auto mode = standard_mode(text)) return *mode;
  std::error_code ignored;
  const bool is_file =
      std::filesystem::exists(text, ignored) || text.find_first_of(" ,=") == std::string::npos;
  io::Input input = is_file ? io::Input::open(text) : io::Input::from_memory("--mode", text);
  input.on_warning = warn;
  std::vector<Mode> modes = read_modes(input, "", {}, context);
  drop_disabled_modes(modes, warn);
  Mode mode = preferred_modes(modes).at(0);
  mode.require_whole();
  if (!is_file) mode.where = {};
  const auto differs = [&](const Timing& other) { return other != mode; };
  if (std::ranges::any_of(modes, differs)) {
    input.warn(0, fmt::format("it holds {} modes; using {} ({})", modes.size(), mode.str(), mode.origin()));
  }
  return mode;
}

}  // namespace timing
