#include <algorithm>
#include <array>
#include <filesystem>

#include "core/text.h"
#include "source/source.h"

namespace source {
namespace {

struct BuiltIn {
  std::string_view name;
  std::string_view text;
};

constexpr auto kBuiltIn = std::to_array<BuiltIn>({
#include "built_in_sources.inc"
});

Source read_input(io::Input input, const core::Warn& warn = {}) {
  input.on_warning = warn;
  return read_source(io::read_yaml(input, "a video source"));
}

Source read_built_in(const BuiltIn& each) {
  return read_input(
      io::Input::from_memory(fmt::format("<built-in>/{}.yaml", each.name), std::string{each.text}));
}

}  // namespace

std::vector<Source> built_in_sources() {
  std::vector<Source> sources;
  std::ranges::transform(kBuiltIn, std::back_inserter(sources), read_built_in);
  return sources;
}

std::optional<Source> source_with_compatible(std::string_view compatible) {
  for (const BuiltIn& each : kBuiltIn) {
    if (each.text.find(compatible) == std::string_view::npos) continue;
    Source source = read_built_in(each);
    if (std::ranges::count(source.compatibles, compatible) > 0) return source;
  }
  return std::nullopt;
}

Source find_source(std::string_view name, const core::Warn& warn) {
  const std::string key = core::name_key(name);
  std::vector<BuiltIn> begun;
  for (const BuiltIn& each : kBuiltIn) {
    if (core::name_key(each.name) == key && name.find('/') == std::string_view::npos)
      return read_built_in(each);
    if (!key.empty() && core::name_key(each.name).starts_with(key)) begun.push_back(each);
  }
  std::error_code ignored;
  if (name.find_first_of("/.") != std::string_view::npos || std::filesystem::is_regular_file(name, ignored))
    return read_input(io::Input::open(std::string{name}), warn);
  if (begun.size() == 1) return read_built_in(begun[0]);
  if (auto source = source_with_compatible(core::lower(name))) return *source;
  if (!begun.empty()) {
    throw core::Error{"{} could be {}; give more of the name", core::quoted(name),
                      core::join(core::names_of(begun, &BuiltIn::name), " or ")};
  }
  throw core::Error{"unknown video source {}; {}", core::quoted(name),
                    core::suggest(name, core::names_of(kBuiltIn, &BuiltIn::name))};
}

}  // namespace source
