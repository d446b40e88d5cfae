#include "drivers/fields.h"

#include <cmath>

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"

namespace rig {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

// `form` is like "05.2f" or "03d".
std::optional<std::string> in_form(const std::string& value, std::string_view form) {
  const auto number = core::to_double(value);
  if (!number || form.empty() || form.size() > 5 || (form.back() != 'f' && form.back() != 'd'))
    return std::nullopt;
  const auto parts = core::split(form.substr(0, form.size() - 1), '.');
  const auto width = parts[0].empty() ? 0.0 : core::to_double(parts[0]).value_or(-1);
  const auto decimals = parts.size() == 1 ? 0.0 : core::to_double(parts[1]).value_or(-1);
  if (width < 0 || width > 20 || decimals < 0 || decimals > 9) return std::nullopt;
  std::string text = fmt::format("{:.{}f}", *number, static_cast<int>(decimals));
  text.insert(0, std::max(text.size(), static_cast<size_t>(width)) - text.size(), form[0] == '0' ? '0' : ' ');
  return text;
}

}  // namespace

Fields supply_fields(int channel, std::optional<double> volts, std::optional<double> amps) {
  Fields fields{{"channel", std::to_string(channel)}};
  for (const auto& [name, value] :
       {std::pair<std::string, std::optional<double>>{"volts", volts}, {"amps", amps}}) {
    if (!value) continue;
    fields[name] = core::format_number(*value, 3);
    fields["milli" + name] = core::format_number(1000 * *value, 0);
  }
  return fields;
}

std::string filled(std::string_view text, const Fields& fields) {
  std::string out;
  for (size_t close = 0; (close = text.find('}')) != kNowhere; text.remove_prefix(close + 1)) {
    const size_t open = text.rfind('{', close);
    const std::string_view blank = open == kNowhere ? "" : text.substr(open + 1, close - open - 1);
    const size_t colon = blank.find(':');
    std::optional<std::string> value;
    if (const auto field = fields.find(blank.substr(0, colon)); field != fields.end())
      value = colon == kNowhere ? field->second : in_form(field->second, blank.substr(colon + 1));
    out += text.substr(0, value ? open : close + 1);
    out += value.value_or("");
  }
  return out += text;
}

bool has_field(std::string_view text, std::string_view name) {
  return filled(text, {{std::string{name}, "0"}}) != text;
}

void require_whole_supply(const io::YamlNode& device) {
  const auto has = [&](std::string_view key) { return device.find(key) != nullptr; };
  if (has("on") != has("off")) device.fail("'on' and 'off' go together; give both");
  for (const std::string what : {"volts", "amps"}) {
    if (!has("set-" + what) && !has("get-" + what)) continue;
    if (!has("on") || !has("set-volts")) device.fail("a supply needs 'on', 'off' and 'set-volts'; add them");
    const io::YamlNode* command = device.find("set-" + what);
    const std::string words = command != nullptr ? core::join(command->texts()) : "";
    if (command != nullptr && !has_field(words, what) && !has_field(words, "milli" + what))
      command->fail("the figure has no place in it; put {{{0}}} or {{milli{0}}} where it goes", what);
  }
}

std::optional<Fields> match_shape(std::string_view shape, std::string_view reply) {
  Fields fields;
  std::optional<std::string_view> open;  // the field, or *, that reaches up to the next literal text
  while (true) {
    const size_t length = std::min(shape.find_first_of("{*"), shape.size());
    const std::string_view literal = shape.substr(0, length);
    const bool is_last = length == shape.size();
    if (literal.size() > reply.size()) return std::nullopt;
    size_t at = 0;
    if (open) at = is_last ? reply.size() - length : core::ifind(reply, literal);
    if (at == kNowhere || !core::iequals(reply.substr(at, length), literal)) return std::nullopt;
    if (open && *open != "*") fields[std::string{*open}] = core::trim(reply.substr(0, at));
    reply.remove_prefix(at + length);
    if (is_last) return reply.empty() ? std::optional{fields} : std::nullopt;
    const size_t end = shape[length] == '*' ? length : shape.find('}', length);
    if (end == kNowhere) return std::nullopt;
    open = end == length ? "*" : shape.substr(length + 1, end - length - 1);
    shape.remove_prefix(end + 1);
  }
}

std::optional<Measured> parse_measured(std::string_view text, std::string_view unit) {
  constexpr double kScpiOverload = 9e37;
  try {
    const core::QuantityText parts = core::split_quantity(core::trim(text));
    const auto number =
        core::try_number(parts.number, parts.number.find(',') == kNowhere ? core::DecimalMark::point
                                                                          : core::DecimalMark::unknown);
    if (!number || std::abs(*number) > kScpiOverload) return std::nullopt;
    const std::string to{unit.empty() ? parts.unit : unit};
    return Measured{parts.unit.empty() ? *number : core::convert(*number, parts.unit, to), to};
  } catch (const core::Error&) {
    return std::nullopt;
  }
}

std::string_view usual_unit(std::string_view quantity) {
  if (quantity == "volts") return "V";
  return quantity == "amps" ? "A" : "";
}

std::optional<std::string> quantity_name(std::string_view text) {
  std::string name = io::yaml_key(core::trim(text));
  return !name.empty() && io::identifier(name, '-') == name ? std::optional{std::move(name)} : std::nullopt;
}

std::string quantity_key(const io::YamlNode& entry) {
  if (const auto name = quantity_name(entry.key)) return *name;
  entry.fail("{} cannot name a reading; use letters, digits and '-'", core::quoted(entry.key));
}

std::optional<bool> parse_state(std::string_view text) {
  const std::string word = core::lower(core::trim(text));
  if (word == "1" || word == "+1" || word == "on" || word == "active") return true;
  if (word == "0" || word == "+0" || word == "off" || word == "inactive") return false;
  return std::nullopt;
}

}  // namespace rig
