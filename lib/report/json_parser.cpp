// Fills a record from the parser's events. A lot has a hundred thousand records, and a tree for each is slow.
#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/error.h"
#include "core/text.h"
#include "report/record_formats.h"

namespace report {
namespace {

using Json = nlohmann::json;

constexpr size_t kMaxJsonDepth = 16;

[[noreturn]] void refuse_record(std::string_view why) {
  throw core::Error{"this is not one of our records ({}); give the output of --format json", why};
}

class RecordBuilder {
 public:
  explicit RecordBuilder(core::Record& record) : record_{record} {}

  bool null() { return take({}); }
  bool boolean(bool truth) { return take(truth); }
  bool number_integer(Json::number_integer_t number) { return take(number); }
  bool number_unsigned(Json::number_unsigned_t number) { return take(number); }
  bool number_float(double number, const std::string& /*text*/) { return take(number); }
  bool string(const std::string& text) { return take(text); }
  static bool binary(const Json::binary_t& /*bytes*/) { return false; }
  bool key(const std::string& name) {
    key_ = name;
    return true;
  }
  bool start_object(size_t /*size*/) { return enter(object_place()); }
  bool start_array(size_t /*size*/) { return enter(array_place()); }
  bool end_object() { return leave(); }
  bool end_array() { return leave(); }
  static bool parse_error(size_t /*position*/, const std::string& /*token*/,
                          const Json::exception& /*error*/) {
    return false;
  }

  /// Throws when the record lacks something, or contradicts itself.
  void finish() const {
    if (!has_tool_ || verdict_.empty()) refuse_record(has_tool_ ? "it has no verdict" : "it names no tool");
    if (core::Outcome::recorded(verdict_) != record_.verdict()) {
      throw core::Error{"the record says {} but its checks give {}; use it as the tool wrote it", verdict_,
                        to_string(record_.verdict())};
    }
  }

 private:
  enum class Place { start, record, dut, values, list, checks, check, notes, plots, plot, unknown };

  [[nodiscard]] bool is(std::string_view name) const { return key_ == name; }
  [[noreturn]] void refuse_type() const {
    refuse_record(places_.back() == Place::start ? "it is no object"
                                                 : core::quoted(key_) + " has the wrong type");
  }

  // An object or a list where the record has none is passed over, unless its key is one of ours.
  Place other_place() {
    is_probe_ = true;
    take({});
    is_probe_ = false;
    return Place::unknown;
  }

  Place object_place() {
    const Place in = places_.back();
    if (in == Place::start) return Place::record;
    if (in == Place::record && is("dut")) return Place::dut;
    if (in == Place::record && is("values")) return Place::values;
    if (in == Place::checks) {
      record_.checks.emplace_back();
      has_id_ = has_verdict_ = false;
      return Place::check;
    }
    if (in != Place::plots) return other_place();
    record_.plots.emplace_back();
    return Place::plot;
  }

  Place array_place() {
    const Place in = places_.back();
    if (in == Place::record && is("checks")) return Place::checks;
    if (in == Place::record && is("notes")) return Place::notes;
    if (in == Place::record && is("plots")) return Place::plots;
    if (in != Place::values && in != Place::list) return other_place();
    lists_.push_back(&new_value().data.emplace<core::Value::List>());
    return Place::list;
  }

  bool enter(Place place) {
    if (places_.size() > kMaxJsonDepth)
      throw core::Error{"nested more than {} deep; is this a record?", kMaxJsonDepth};
    places_.push_back(place);
    return true;
  }

  bool leave() {
    if (places_.back() == Place::list) lists_.pop_back();
    if (places_.back() == Place::check && !(has_id_ && has_verdict_))
      refuse_record("a check lacks its id or verdict");
    places_.pop_back();
    return true;
  }

  core::Value& new_value() {
    return lists_.empty() ? record_.values.emplace_back(key_, core::Value{}).second
                          : lists_.back()->emplace_back();
  }

  template <typename T>
  T as(core::Value& value) const {
    T* held = std::get_if<T>(&value.data);
    if (held == nullptr) refuse_type();
    return std::move(*held);
  }

  // These three store the value when the key is `name`, and say whether it was.
  bool put(std::string_view name, core::Value& value, std::string& field) const {
    if (is(name)) field = as<std::string>(value);
    return is(name);
  }
  bool put(std::string_view name, core::Value& value, bool& field) const {
    if (is(name)) field = as<bool>(value);
    return is(name);
  }
  bool put(std::string_view name, core::Value& value, std::optional<double>& field) const {
    if (is(name) && (value.data.index() != 0 || is_probe_)) field = as<double>(value);
    return is(name);
  }

  void take_check_field(core::Value& value, core::Check& check) {
    core::Band& range = check.range;
    if (put("id", value, check.id)) {
      has_id_ = true;
    } else if (is("verdict")) {
      check.verdict = core::Outcome::recorded(as<std::string>(value));
      has_verdict_ = true;
    } else if (is("basis")) {
      check.basis = core::parse_basis(as<std::string>(value));
    } else if (is("page")) {
      check.page = static_cast<int>(std::clamp(as<double>(value), 0.0, 1e6));
    } else {
      std::ignore = put("value", value, check.value) || put("unit", value, check.unit) ||
                    put("min", value, range.min) || put("typ", value, range.typ) ||
                    put("max", value, range.max) || put("margin", value, check.margin) ||
                    put("section", value, check.section) || put("found", value, check.found) ||
                    put("expected", value, check.expected) || put("hint", value, check.hint) ||
                    put("source", value, check.source) || put("min_strict", value, range.min_strict) ||
                    put("max_strict", value, range.max_strict);
    }
  }

  void take_record_field(core::Value& value) {
    if (is("dut") || is("values") || is("checks") || is("notes") || is("plots")) refuse_type();
    has_tool_ = put("tool", value, record_.tool) || has_tool_;
    put("verdict", value, verdict_);
    put("subject", value, record_.subject);
    put("source", value, record_.source);
    put("simulated", value, record_.simulated);
    put("version", value, record_.version);
    put("panel", value, record_.panel);
    put("datasheet", value, record_.datasheet);
  }

  bool take(core::Value value) {
    const Place in = places_.back();
    if (in == Place::check) {
      take_check_field(value, record_.checks.back());
    } else if (in == Place::record) {
      take_record_field(value);
    } else if (in == Place::dut) {
      for (const auto& [name, field] : kDutFields) {
        if (value.data.index() != 0) put(name, value, record_.dut.*field);
      }
    } else if ((in == Place::values || in == Place::list) && !is_probe_) {
      new_value() = std::move(value);
    } else if (in == Place::notes) {
      record_.notes.push_back(as<std::string>(value));
    } else if (in == Place::plot) {
      put("title", value, record_.plots.back().title);
      put("svg", value, record_.plots.back().svg);
    } else if (in != Place::unknown) {
      refuse_type();
    }
    return true;
  }

  core::Record& record_;
  std::vector<Place> places_{Place::start};
  std::vector<core::Value::List*> lists_;
  std::string key_;
  std::string verdict_;
  bool is_probe_ = false;
  bool has_tool_ = false;
  bool has_id_ = false;  // these two are of the check being read
  bool has_verdict_ = false;
};

}  // namespace

void from_json(std::string_view line, core::Record& record) {
  RecordBuilder builder{record};
  if (!Json::sax_parse(line.data(), line.data() + line.size(), &builder))
    throw core::Error{
        "this is not one whole JSON record; give the output of --format json, one record a line"};
  builder.finish();
}

}  // namespace report
