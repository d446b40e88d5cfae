#include "transport/context.h"

#include "core/text.h"

namespace rig {

Millis read_time(const io::YamlNode& node, std::string_view key, Millis fallback) {
  const io::YamlNode* entry = node.find(key);
  if (entry == nullptr) return fallback;
  const Millis time{entry->text() == "0" ? 0 : entry->quantity("ms")};
  if (time < 0ms || time > 1h) {
    entry->fail("'{}' cannot be {}; give a time from 0 to 1 h", key, core::quoted(entry->text()));
  }
  return time;
}

std::optional<double> read_positive(const io::YamlNode& node, std::string_view key, std::string_view unit,
                                    core::Bare bare) {
  const io::YamlNode* entry = node.find(key);
  if (entry == nullptr) return std::nullopt;
  const double value =
      core::at(entry->where, [&] { return core::parse_quantity(entry->text(), unit, bare); });
  if (value <= 0) entry->fail("'{}' cannot be {}; give more than 0", key, core::quoted(entry->text()));
  return value;
}

std::string hex_text(const Bytes& bytes) {
  std::string text;
  for (const std::uint8_t byte : bytes) text += fmt::format("{}{:02X}", text.empty() ? "" : " ", byte);
  return text;
}

}  // namespace rig
