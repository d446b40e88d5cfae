#include <cmath>

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "report/record_formats.h"

namespace report {
namespace {

class JsonObject {
 public:
  JsonObject& raw(std::string_view key, std::string_view json) {
    text_.append(text_.empty() ? "{" : ",").append(io::json_string(key)).append(":").append(json);
    return *this;
  }
  JsonObject& text(std::string_view key, std::string_view value) { return raw(key, io::json_string(value)); }
  // These three leave out a key that has nothing to say.
  JsonObject& maybe(std::string_view key, std::string_view value) {
    return value.empty() ? *this : text(key, value);
  }
  JsonObject& maybe(std::string_view key, std::optional<double> value) {
    return value ? raw(key, to_json(*value)) : *this;
  }
  JsonObject& flag(std::string_view key, bool value) { return value ? raw(key, "true") : *this; }

  [[nodiscard]] std::string str() const { return text_.empty() ? "{}" : text_ + '}'; }

 private:
  std::string text_;
};

template <typename Items, typename Write>
std::string json_array(const Items& items, Write write) {
  std::string text = "[";
  for (const auto& item : items) text.append(text.size() > 1 ? "," : "").append(write(item));
  return text + ']';
}

std::string check_json(const core::Check& check) {
  return JsonObject{}
      .text("id", check.id)
      .text("verdict", to_string(check.verdict))
      .maybe("value", check.value)
      .maybe("unit", check.unit)
      .maybe("min", check.range.min)
      .flag("min_strict", check.range.min_strict)
      .maybe("typ", check.range.typ)
      .maybe("max", check.range.max)
      .flag("max_strict", check.range.max_strict)
      .maybe("margin", check.margin)
      .maybe("found", check.found)
      .maybe("expected", check.expected)
      .maybe("section", check.section)
      .maybe("page", check.page > 0 ? std::optional<double>{check.page} : std::nullopt)
      .text("basis", to_string(check.basis))
      .maybe("source", check.source)
      .maybe("hint", check.hint)
      .str();
}

}  // namespace

std::string to_json(const core::Value& value) {
  if (const auto* text = std::get_if<std::string>(&value.data)) return io::json_string(*text);
  if (const auto* list = std::get_if<core::Value::List>(&value.data)) {
    return json_array(*list, [](const core::Value& item) { return to_json(item); });
  }
  const auto* number = std::get_if<double>(&value.data);
  const bool is_null = value.data.index() == 0 || (number != nullptr && !std::isfinite(*number));
  return is_null ? "null" : value.str();
}

std::string to_json(const core::Record& record) {
  JsonObject values;
  for (const auto& [key, value] : record.values) values.raw(key, to_json(value));

  JsonObject object;
  object.text("tool", record.tool);
  // Near the start, so that a record that was cut off still names its unit.
  if (!record.dut.serial.empty()) {
    JsonObject dut;
    for (const auto& [key, field] : kDutFields) dut.maybe(key, record.dut.*field);
    object.raw("dut", dut.str());
  }
  object.maybe("panel", record.panel)
      .text("subject", record.subject)
      .text("verdict", to_string(record.verdict()))
      .flag("simulated", record.simulated)
      .maybe("source", record.source)
      .raw("values", values.str())
      .raw("checks", json_array(record.checks, check_json));
  if (!record.notes.empty()) object.raw("notes", json_array(record.notes, io::json_string));
  if (!record.plots.empty()) {
    object.raw("plots", json_array(record.plots, [](const core::Plot& plot) {
                 return JsonObject{}.text("title", plot.title).text("svg", plot.svg).str();
               }));
  }
  return object.maybe("datasheet", record.datasheet).maybe("version", record.version).str() + '\n';
}

}  // namespace report
