#include "report/identity.h"

#include <algorithm>

#include "core/error.h"
#include "core/text.h"

namespace report {
namespace {

constexpr size_t kMaxSerialsNamed = 4;

// label-decode drops hyphens, and whatever a scanner puts in front.
bool is_scan_of(std::string_view scanned, std::string_view label) {
  const auto characters = [](std::string_view text) {
    std::string kept = core::upper(text);
    std::erase_if(kept, [](char c) { return !core::is_alnum(c); });
    return kept;
  };
  return characters(scanned).ends_with(characters(label));
}

}  // namespace

std::string serial_key(std::string_view serial) {
  std::string key = core::upper(serial);
  std::erase_if(key, core::is_space);
  return key;
}

std::string serial_read(const core::Record& record) {
  // A model's name and a factory's ID are labels too, but of no one unit.
  if (record.tool == "label-decode")
    return record.value("sequence") != nullptr || record.value("date") != nullptr ? record.subject : "";
  const core::Value* serial = record.value("serial");
  if (serial == nullptr) return "";
  // Readings without a serial go by the name of their file, and their record has no source.
  const bool is_file =
      record.tool == "optics-calc" && record.source.empty() && serial->str() == record.subject;
  return is_file ? "" : serial->str();
}

void Identity::add(const core::Record& record) {
  add(record.dut.serial, record.tool + "'s record");
  const bool is_label = record.tool == "label-decode";
  add(serial_read(record), is_label ? "the label" : record.tool + "'s readings", is_label);
}

void Identity::add(const std::string& serial, std::string_view by, bool is_label) {
  const auto is_same = [&](const Name& name) {
    if (is_label == name.is_label) return serial_key(serial) == serial_key(name.serial);
    return is_label ? is_scan_of(name.serial, serial) : is_scan_of(serial, name.serial);
  };
  if (serial.empty() || names_.size() == kMaxSerialsNamed) return;
  const auto known = std::ranges::find_if(names_, is_same);
  if (known == names_.end()) {
    names_.push_back({serial, std::string{by}, is_label});
  } else if (known->is_label && !is_label) {
    // A label matches several serials, so the first of them takes its place.
    *known = {serial, std::string{by}, false};
  }
}

std::string Identity::str() const {
  std::vector<std::string> parts;
  parts.reserve(names_.size());
  for (const Name& name : names_)
    parts.push_back(fmt::format("{} in {}", core::quoted(name.serial), name.by));
  return core::join(parts) + (names_.size() == kMaxSerialsNamed ? ", and perhaps more" : "");
}

}  // namespace report
