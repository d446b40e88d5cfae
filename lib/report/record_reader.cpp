#include "report/record_reader.h"

#include <nlohmann/json.hpp>

#include "core/text.h"
#include "io/text_reader.h"

namespace report {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kMaxJsonDepth = 16;

core::Value value_from(const Json& json) {
  if (json.is_null()) return {};
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_number()) return json.get<double>();
  if (!json.is_array()) return json.get<std::string>();
  core::Value list;
  auto& items = list.data.emplace<core::Value::List>();
  for (const Json& item : json) items.push_back(value_from(item));
  return list;
}

std::optional<double> number_from(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found == object.end() || found->is_null() ? std::nullopt : std::optional{found->get<double>()};
}

core::Check check_from(const Json& json) {
  return {.id = json.at("id").get<std::string>(),
          .verdict = core::Outcome::recorded(json.at("verdict").get<std::string>()),
          .value = number_from(json, "value"),
          .unit = json.value("unit", ""),
          .range = {number_from(json, "min"), number_from(json, "typ"), number_from(json, "max"),
                    json.value("min_strict", false), json.value("max_strict", false)},
          .margin = number_from(json, "margin"),
          .found = json.value("found", ""),
          .expected = json.value("expected", ""),
          .section = json.value("section", ""),
          .basis = core::parse_basis(json.value("basis", "stated")),
          .source = json.value("source", ""),
          .hint = json.value("hint", "")};
}

core::Record record_from(const Json& json) {
  core::Record record{.subject = json.value("subject", ""),
                      .source = json.value("source", ""),
                      .notes = json.value("notes", std::vector<std::string>{}),
                      .simulated = json.value("simulated", false),
                      .tool = json.at("tool").get<std::string>(),
                      .version = json.value("version", ""),
                      .panel = json.value("panel", ""),
                      .datasheet = json.value("datasheet", "")};
  const Json values = json.value("values", Json::object());
  for (const auto& [key, value] : values.items()) record.values.emplace_back(key, value_from(value));
  for (const Json& check : json.value("checks", Json::array())) record.checks.push_back(check_from(check));
  for (const Json& plot : json.value("plots", Json::array())) {
    record.plots.push_back({plot.value("title", ""), plot.at("svg").get<std::string>()});
  }
  const auto verdict = json.at("verdict").get<std::string>();
  if (core::Outcome::recorded(verdict) != record.verdict()) {
    throw core::Error{"the record says {} but its checks give {}; use it as the tool wrote it", verdict,
                      to_string(record.verdict())};
  }
  return record;
}

core::Record parse_record(std::string_view line) {
  const auto limit_depth = [](int depth, Json::parse_event_t /*event*/, Json& /*parsed*/) {
    if (depth > kMaxJsonDepth)
      throw core::Error{"nested more than {} deep; is this a record?", kMaxJsonDepth};
    return true;
  };
  try {
    return record_from(Json::parse(line, limit_depth));
  } catch (const Json::parse_error&) {
    throw core::Error{
        "this is not one whole JSON record; give the output of --format json, one record a line"};
  } catch (const Json::exception& error) {
    const std::string_view what = error.what();
    throw core::Error{"this is not one of our records ({}); give the output of --format json",
                      what.substr(what.find("] ") + 2)};
  }
}

}  // namespace

bool holds_records(io::Input& input) { return core::trim(io::peek_text(input)).starts_with('{'); }

void read_records(io::Input& input, const std::function<void(core::Record, const core::Location&)>& take) {
  io::TextReader reader{input, io::Typography::keep};
  while (const auto line = reader.next()) {
    if (core::trim(*line).empty()) continue;
    core::at(reader.where(), [&] { take(parse_record(*line), reader.where()); });
  }
}

}  // namespace report
