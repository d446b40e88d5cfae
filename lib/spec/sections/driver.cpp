#include "spec/sections/driver.h"

#include <algorithm>

#include "core/text.h"

namespace spec {

std::optional<Driver> read_driver(const io::YamlNode& node) {
  if (node.is_null()) return std::nullopt;
  node.allow({"source", "mode", "flags", "delays", "note"});
  Driver driver{.source = node.text("source"), .flags = node["flags"].texts()};
  for (std::string& flag : driver.flags) flag = core::upper(flag);
  if (const auto* mode = node.find("mode")) driver.fixed_mode = mode->choice({"ranges", "fixed"}) == 1;
  const io::YamlNode& delays = node["delays"];
  delays.allow({"prepare", "enable", "disable", "unprepare"});
  for (const auto& [key, field] : {std::pair{"prepare", &Driver::prepare_ms},
                                   {"enable", &Driver::enable_ms},
                                   {"disable", &Driver::disable_ms},
                                   {"unprepare", &Driver::unprepare_ms}}) {
    if (const auto* delay = delays.find(key)) driver.*field = delay->quantity("ms");
  }
  return driver;
}

std::vector<std::string> read_compatible(const io::YamlNode& node) {
  const auto is_plain = [](char c) {
    return core::is_alnum(c) || std::string_view{",._+-"}.find(c) != std::string_view::npos;
  };
  std::vector<std::string> names = node.texts();
  for (const std::string& name : names) {
    if (name.find(',') != std::string::npos && std::ranges::all_of(name, is_plain)) continue;
    node.fail("{} is not a compatible; write \"vendor,model\", in quotes", core::quoted(name));
  }
  return names;
}

}  // namespace spec
