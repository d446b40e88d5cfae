// Verilog parameters, to `include inside a module.
#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "timing/formats/formats.h"
#include "timing/formats/modeline.h"
#include "timing/formats/reading.h"
#include "timing/formats/tree/source.h"

namespace timing {
namespace {

constexpr std::string_view kClockParameter = "pixel_clock_hz";

struct Parameter {
  std::optional<std::int64_t> value;  // nothing when it cannot be worked out
  long line = 0;
  std::int64_t bits = 0;  // its width, where that is too small for the value
};
using Parameters = std::map<std::string, Parameter, std::less<>>;

void check_width(Parameter& parameter, std::int64_t value, std::optional<std::int64_t> bits) {
  if (bits > 0 && bits < 63 && value >> *bits > 0) parameter.bits = *bits;
}

// The text with each literal such as 12'd1920, 'h780 or 148_500_000 in plain decimals.
std::string with_plain_literals(std::string_view text, Parameter& parameter) {
  const auto take_digits = [&] {
    std::string digits{tree::leading_name(text)};
    text = core::trim(text.substr(digits.size()));
    std::erase(digits, '_');
    return digits;
  };
  std::string plain;
  while (!text.empty()) {
    if (!core::is_digit(text[0]) && text[0] != '\'') {
      const size_t length = std::max<size_t>(1, tree::leading_name(text).size());
      plain += text.substr(0, length);
      text.remove_prefix(length);
      continue;
    }
    std::string digits = take_digits();
    if (core::take_prefix(text, "'s") || core::take_prefix(text, "'")) {
      const size_t base = text.empty() ? std::string_view::npos : std::string_view{"bodh"}.find(text[0]);
      if (base == std::string_view::npos) return "";
      const auto bits = core::to_integer(digits);
      text = core::trim(text.substr(1));
      digits = take_digits();
      std::int64_t value = 0;
      const char* const end = digits.data() + digits.size();
      const auto read = std::from_chars(digits.data(), end, value, std::array{2, 8, 10, 16}.at(base));
      if (read.ec != std::errc{} || read.ptr != end) return "";
      check_width(parameter, value, bits);
      digits = std::to_string(value);
    }
    // In C, a leading zero would mean octal.
    if (!plain.ends_with('.')) digits.erase(0, std::min(digits.find_first_not_of('0'), digits.size() - 1));
    plain += digits + (text.starts_with('.') ? "" : " ");
  }
  return plain;
}

// From the two sides of "[11:0] h_total = h_active + 280".
Parameter parse_parameter(std::string_view left, std::string_view right, long line, const Parameters& known) {
  Parameter parameter{.line = line};
  // The last of a module's parameters is followed by the bracket that closes their list.
  size_t end = 0;
  for (int open = 0; end < right.size() && (right[end] != ')' || open-- > 0); ++end)
    open += right[end] == '(' ? 1 : 0;
  const std::string plain = with_plain_literals(right.substr(0, end), parameter);
  parameter.value = tree::evaluate(plain, [&](std::string_view name) {
    const auto found = known.find(name);
    return found != known.end() && found->second.bits == 0 ? found->second.value : std::nullopt;
  });
  if (const auto real = core::to_double(core::trim(plain));
      !parameter.value && real && std::abs(*real) < 1e15)
    parameter.value = std::llround(*real);
  const auto range = core::words(left.substr(std::min(left.rfind('['), left.size())), "[]: \t");
  if (parameter.value && range.size() == 3 && range[1] == "0")
    check_width(parameter, *parameter.value,
                std::min<std::int64_t>(core::to_integer(range[0]).value_or(63), 63) + 1);
  return parameter;
}

// An expression may be broken before or after an operator.
bool runs_on(std::string_view code, std::string_view next) {
  constexpr std::string_view kOperators = "=+-*/%?:<>&|^";
  return !code.empty() && !next.empty() && !code.ends_with(';') && !code.ends_with(',') &&
         (kOperators.find(code.back()) != std::string_view::npos ||
          kOperators.find(next[0]) != std::string_view::npos);
}

class ModeParameters {
 public:
  ModeParameters(const Parameters& all, std::string prefix) : all_{all}, prefix_{std::move(prefix)} {}

  [[nodiscard]] Mode mode() const {
    Mode mode{
        {number(std::string{kClockParameter}), axis("h_"), axis("v_"), given("interlaced").value_or(0) != 0}};
    for (const auto& [name, total] : {std::pair{"h_total", mode.h.total()}, {"v_total", mode.v.total()}}) {
      if (given(name).value_or(total) != total)
        mode.doubts.push_back(
            fmt::format("{} is {}, but its parts add up to {}", core::upper(name), *given(name), total));
    }
    if (const auto links = given("lvds_links")) {
      mode.link = Link{.links = to_count(*links, "LVDS_LINKS")};
      mode.names_mapping = false;
    }
    for (const char* name :
         {"h_sync_positive", "v_sync_positive", "h_total", "v_total", "interlaced", "lvds_links"}) {
      if (all_.contains(prefix_ + name) && !given(name))
        mode.doubts.push_back(fmt::format("{} cannot be worked out", core::upper(prefix_ + name)));
    }
    return mode;
  }

 private:
  [[nodiscard]] std::optional<std::int64_t> given(const std::string& name) const {
    const auto found = all_.find(prefix_ + name);
    if (found == all_.end()) return std::nullopt;
    if (found->second.bits != 0) {
      throw core::Error{"the parameter {} does not fit its {} bits; widen it", core::upper(found->first),
                        found->second.bits};
    }
    return found->second.value;
  }

  [[nodiscard]] std::int64_t number(const std::string& name) const {
    if (const auto value = given(name)) return *value;
    if (all_.contains(prefix_ + name))
      throw core::Error{"the parameter {} is no plain number; work it out", core::upper(prefix_ + name)};
    throw core::Error{"there is no parameter {}; add it", core::upper(prefix_ + name)};
  }

  [[nodiscard]] Axis axis(const std::string& letter) const {
    const auto count = [&](const char* part) {
      return to_count(number(letter + part), prefix_ + letter + part);
    };
    const auto positive = given(letter + "sync_positive");
    return {count("active"), count("front"), count("sync"), count("back"),
            positive ? positive_if(*positive != 0) : Polarity::unknown};
  }

  const Parameters& all_;
  std::string prefix_;
};

bool names_blanking(std::string_view name) {
  return std::ranges::any_of(std::array{"h_front", "h_sync", "h_back", "v_front", "v_sync", "v_back"},
                             [&](const char* ending) { return name.ends_with(ending); });
}

// Adds each mode of one scope, and empties it.
void close_scope(Parameters& parameters, const std::string& module, Reading& reading) {
  const auto porch = std::ranges::find_if(
      parameters, [](const auto& entry) { return names_blanking(entry.first) && entry.second.value; });
  const auto is_clock = [](const auto& entry) { return entry.first.ends_with(kClockParameter); };
  if (porch != parameters.end() && std::ranges::none_of(parameters, is_clock))
    reading.pass_over(
        fmt::format("the parameters at line {}, which have no PIXEL_CLOCK_HZ", porch->second.line));
  for (const auto& entry : parameters) {
    const std::string& name = entry.first;
    if (!name.ends_with(kClockParameter)) continue;
    reading.attempt(reading.input().where(entry.second.line), [&] {
      Mode mode = ModeParameters{parameters, name.substr(0, name.size() - kClockParameter.size())}.mode();
      mode.name = module;
      reading.add(std::move(mode), entry.second.line);
    });
  }
  parameters.clear();
}

}  // namespace

void read_verilog(Reading& reading) {
  if (!reading.mentions({kClockParameter})) return;
  Parameters parameters;
  std::string module;
  bool declaring = false;  // one declaration may list several parameters, over several lines
  const std::string text = core::lower(tree::without_comments(reading.text()));
  const std::span<const Reading::Line> lines = reading.lines();
  const auto code_of = [&](const Reading::Line& line) {
    return core::trim(
        std::string_view{text}.substr(line.text.data() - reading.text().data(), line.text.size()));
  };
  for (size_t i = 0; i < lines.size(); ++i) {
    const Reading::Line& line = lines[i];
    std::string code{code_of(line)};
    const auto words = core::words(code, " \t;#(");
    if (!words.empty() && (words[0] == "module" || words[0] == "endmodule")) {
      close_scope(parameters, module, reading);
      module = words[0] == "module" && words.size() > 1 ? words[1] : "";
    }
    declaring |= std::ranges::count(words, "localparam") + std::ranges::count(words, "parameter") > 0;
    if (!declaring || code.empty() || line.text.starts_with('#')) continue;
    while (i + 1 < lines.size() && (code_of(lines[i + 1]).empty() || runs_on(code, code_of(lines[i + 1])))) {
      if (const std::string_view more = code_of(lines[++i]); !more.empty()) code.append(" ").append(more);
    }
    for (const std::string_view item : core::words(code, ",;")) {
      const size_t equals = item.find('=');
      const auto left = core::words(item.substr(0, equals), " \t]");
      if (equals == std::string_view::npos || left.empty()) continue;
      // A name that comes again, as after an `else or in a second included file, starts another mode.
      const bool is_timing = left.back().ends_with(kClockParameter) || left.back().ends_with("_active") ||
                             names_blanking(left.back());
      if (is_timing && parameters.contains(left.back())) close_scope(parameters, module, reading);
      parameters[std::string{left.back()}] =
          parse_parameter(item.substr(0, equals), item.substr(equals + 1), line.number, parameters);
    }
    declaring = code.find(';') == std::string_view::npos;
  }
  close_scope(parameters, module, reading);
}

std::string write_verilog(const Writing& writing) {
  const std::vector<std::string> names = identifiers(writing.modes, '_');
  std::string text;
  for (size_t i = 0; i < names.size(); ++i) {
    const Mode& mode = writing.modes[i];
    const std::string prefix = names.size() > 1 ? core::upper(names[i]) + '_' : "";
    const auto declare = [&](const std::string& name, std::int64_t value) {
      text += fmt::format("localparam integer {}{:<15} = {};\n", prefix, name, value);
    };
    text += fmt::format("{}// {}, in full pixels\n", i > 0 ? "\n" : "", mode.str());
    declare("PIXEL_CLOCK_HZ", mode.clock_hz);
    for (const auto& [name, axis] :
         {std::pair{std::string{"H_"}, mode.h}, std::pair{std::string{"V_"}, mode.v}}) {
      declare(name + "ACTIVE", axis.active);
      declare(name + "FRONT", axis.front);
      declare(name + "SYNC", axis.sync);
      declare(name + "BACK", axis.back);
      declare(name + "TOTAL", axis.total());
      declare(name + "SYNC_POSITIVE", axis.polarity == Polarity::positive ? 1 : 0);
    }
    if (mode.interlaced) declare("INTERLACED", 1);
    if (writing.panel != nullptr) declare("LVDS_LINKS", writing.panel->lvds.links);
  }
  return text;
}

}  // namespace timing
