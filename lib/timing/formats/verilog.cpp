// Verilog parameters, to `include inside a module.
#include <algorithm>
#include <map>

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "timing/formats/formats.h"
#include "timing/formats/modeline.h"
#include "timing/formats/reading.h"

namespace timing {
namespace {

constexpr std::string_view kClockParameter = "pixel_clock_hz";

struct Parameter {
  std::optional<std::int64_t> value;  // nothing for an expression
  long line = 0;
};
using Parameters = std::map<std::string, Parameter, std::less<>>;

// Such as 1920, 12'd1920 or 148_500_000.
std::optional<std::int64_t> verilog_number(std::string_view word) {
  std::string digits{word};
  std::erase(digits, '_');
  const size_t tick = digits.find('\'');
  if (tick == std::string::npos) return core::to_integer(digits);
  const std::string base = digits.substr(tick + 1, 1);
  if (base != "d" && base != "h" && base != "b") return std::nullopt;
  digits.erase(0, tick + 2);
  if (base == "b" && digits.size() > 1) return std::nullopt;
  return core::to_integer((base == "h" ? "0x" : "") + digits);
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
    return mode;
  }

 private:
  [[nodiscard]] std::optional<std::int64_t> given(const std::string& name) const {
    const auto found = all_.find(prefix_ + name);
    return found != all_.end() ? found->second.value : std::nullopt;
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
  for (const Reading::Line& line : reading.lines()) {
    const std::string_view code = line.lower.substr(0, line.lower.find("//"));
    const auto words = core::words(code, " \t;#(");
    if (!words.empty() && (words[0] == "module" || words[0] == "endmodule")) {
      close_scope(parameters, module, reading);
      module = words[0] == "module" && words.size() > 1 ? words[1] : "";
    }
    declaring |= std::ranges::count(words, "localparam") + std::ranges::count(words, "parameter") > 0;
    if (!declaring || line.text.starts_with('#')) continue;
    for (const std::string_view item : core::words(code, ",;")) {
      const auto sides = core::split(item, '=');
      const auto left = core::words(sides[0], " \t]");
      if (sides.size() != 2 || left.empty()) continue;
      // A name that comes again, as after an `else or in a second included file, starts another mode.
      const bool is_timing = left.back().ends_with(kClockParameter) || left.back().ends_with("_active") ||
                             names_blanking(left.back());
      if (is_timing && parameters.contains(left.back())) close_scope(parameters, module, reading);
      const auto right = core::words(sides[1], " \t)(");
      parameters[std::string{left.back()}] = {right.size() == 1 ? verilog_number(right[0]) : std::nullopt,
                                              line.number};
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
