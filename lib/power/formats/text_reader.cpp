#include <algorithm>
#include <set>
#include <span>

#include "core/quantity.h"
#include "core/text.h"
#include "io/text_reader.h"
#include "power/formats/text.h"
#include "power/formats/text_syntax.h"
#include "power/signals.h"

namespace power {
namespace {

using Words = std::span<const std::string_view>;

using namespace syntax;

std::vector<std::string_view> words_before_comment(std::string_view line) {
  return core::words(line.substr(0, line.find('#')));
}

double amount(std::string_view text, std::string_view unit) {
  const double value = core::parse_quantity(text, unit, core::Bare::refuse);
  if (value < 0 || value > kMaxTimeMs)
    throw core::Error{"{} is out of range; correct it", core::quoted(text)};
  return value;
}

void read_setting(std::string_view word, Step& step) {
  const size_t equals = word.find('=');
  const std::string key = core::lower(word.substr(0, equals));
  const auto* setting = std::ranges::find(kSettings, key, &Setting::key);
  if (equals == std::string_view::npos || (setting == kSettings.end() && key != "delay")) {
    throw core::Error{"{} is not a setting; write level=, frequency=, duty=, ramp= or delay=, as in ramp=2ms",
                      core::quoted(word)};
  }
  if (setting == kSettings.end()) {
    step.delay_ms = amount(word.substr(equals + 1), "ms");
  } else {
    step.*setting->field = amount(word.substr(equals + 1), setting->unit);
  }
  if (step.duty_pct > 100) throw core::Error{"a duty cannot be over 100%; correct it"};
}

// "vcc=4.98..5.01V" or "ambient=23.5C".
MeasuredRange read_extremes(std::string_view word, long cycle) {
  const size_t equals = std::min(word.find('='), word.size() - 1);
  const std::string_view range = word.substr(equals + 1);
  const size_t dots = range.find("..");
  const core::QuantityText last =
      core::split_quantity(dots == std::string_view::npos ? range : range.substr(dots + 2));
  const auto most = core::to_double(last.number);
  const auto least = dots == std::string_view::npos ? most : core::to_double(range.substr(0, dots));
  if (word[equals] != '=' || equals == 0 || !least || !most || *least > *most || *least < -kMaxTimeMs ||
      *most > kMaxTimeMs)
    throw core::Error{"{} is not a reading; write it like vcc=4.98..5.01V", core::quoted(word)};
  return {core::lower(word.substr(0, equals)), last.unit, *least, *most, cycle};
}

std::string_view after(std::string_view word, std::string_view line) {
  return core::trim(line.substr(static_cast<size_t>(word.data() - line.data()) + word.size()));
}

std::string read_model(std::string_view text) {
  const size_t close = text.starts_with('"') ? text.find('"', 1) : std::string_view::npos;
  if (close == std::string_view::npos) return core::join(words_before_comment(text), " ");
  std::string model;
  for (size_t i = 1; i < close; ++i) {
    const auto byte = text.substr(i, 2) == "\\x" ? core::to_integer("0" + std::string{text.substr(i + 1, 3)})
                                                 : std::nullopt;
    model += byte ? static_cast<char>(*byte) : text[i];
    i += byte ? 3 : 0;
  }
  return model;
}

class PlanReader {
 public:
  PlanReader(io::Input& input, const spec::Panel& panel, bool keeps_steps)
      : reader_{input}, panel_{panel}, sequence_{sequence_of(panel)}, keeps_steps_{keeps_steps} {}

  Plan read() {
    while (const auto line = reader_.next()) {
      line_ = *line;
      const auto words = words_before_comment(*line);
      // A rig that was killed may leave half a line.
      const bool torn = plan_.run && !reader_.line_was_ended() && !core::trim(*line).ends_with("end");
      if (!words.empty() && !torn) core::at(reader_.where(), [&] { read_line(words); });
    }
    if (!started_) throw core::Error{reader_.input().where(), "it is empty; make a plan with power-seq-plan"};
    if (plan_.run) {
      Run& run = *plan_.run;
      run.ended = ended_;
      if (ended_ && run.faults.empty() && run.cycles_done < run.cycles_planned)
        run.faults.push_back(
            fmt::format("only {} of {} cycles were done", run.cycles_done, run.cycles_planned));
    } else if (!ended_) {
      throw core::Error{reader_.where(), "the plan has no end mark, so it may be cut off; make it again"};
    } else if (plan_.count > 1 && on_ != std::set(plan_.starts_on.begin(), plan_.starts_on.end())) {
      throw core::Error{reader_.where(),
                        "the plan repeats but does not end as it starts; add the missing steps"};
    }
    return std::move(plan_);
  }

 private:
  void read_line(Words words) {
    if (plan_.run && core::iequals(words.back(), "resumed")) ended_ = false;
    if (ended_) throw core::Error{"there is more after the end mark; give one plan or log at a time"};
    if (!std::exchange(started_, true)) return read_mark(words);
    if (core::is_alpha(words[0][0])) return read_head(words);

    // The unit may stand apart from its number.
    const size_t used =
        core::split_quantity(words[0]).unit.empty() && words.size() > 1 && core::convertible(words[1], "ms")
            ? 2
            : 1;
    const double at_ms = amount(core::join(words.first(used), ""), "ms");
    if (at_ms < plan_.end_ms)
      throw core::Error{"this is earlier than the line before; put the steps in order"};
    plan_.end_ms = at_ms;
    read_event(words.subspan(used));
  }

  void read_mark(Words words) {
    const std::string mark = core::lower(words[0]);
    if (mark != kPlanMark && mark != kLogMark) {
      throw core::Error{"this is not a plan; one starts with '{} {}', as power-seq-plan writes it", kPlanMark,
                        kVersion};
    }
    if (words.size() != 2 || words[1] != kVersion) {
      throw core::Error{"only '{} {}' can be read; correct the line, or use newer tools", mark, kVersion};
    }
    if (mark == kLogMark) plan_.run.emplace();
  }

  void read_head(Words words) {
    const std::string key = core::lower(words[0]);
    const Words rest = words.subspan(1);
    if (past_head_ || key == "end") {
      throw core::Error{"a step needs its time; write it like '30 ms signal on' or '900 ms end'"};
    }
    if (key == "panel") {
      // Release 1.0 wrote every name bare.
      const std::string_view text = after(words[0], line_);
      plan_.panel =
          text == core::fold_typography(core::printable(panel_.model)) ? panel_.model : read_model(text);
      if (core::iequals(plan_.panel, panel_.model)) return;
      reader_.input().warn(reader_.line_number(),
                           fmt::format("made for {}, not for {}", core::quoted(plan_.panel), panel_.model));
    } else if (key == "starts-on") {
      for (const auto name : rest) plan_.starts_on.push_back(signal_named(sequence_, name).name);
      on_.insert(plan_.starts_on.begin(), plan_.starts_on.end());
    } else if (key == "unswitched") {
      for (const auto name : rest) plan_.unswitched.push_back(signal_named(sequence_, name).name);
    } else if (key == "dummy-load" && plan_.run) {
      for (const auto name : rest) plan_.run->dummy_loads.push_back(signal_named(sequence_, name).name);
    } else if (key == "period" && plan_.run) {
      plan_.run->period_ms = amount(core::join(rest, ""), "ms");
    } else if (key == "repeat") {
      long& count = plan_.run ? plan_.run->cycles_planned : plan_.count;
      count = rest.size() == 1 ? core::to_integer(rest[0]).value_or(0) : 0;
      if (count < 1 || count > kMaxCycles) {
        throw core::Error{"'repeat' takes a count from 1 to {}; correct it", kMaxCycles};
      }
    } else if (key == "simulated" && plan_.run) {
      plan_.run->simulated = true;
    } else {
      throw core::Error{
          "unknown keyword {}; {}", core::quoted(key),
          core::suggest(key, {"panel", "starts-on", "unswitched", plan_.run ? "simulated" : "repeat"})};
    }
  }

  void read_event(Words words) {
    past_head_ = true;
    if (plan_.steps.size() + (plan_.run ? plan_.run->faults.size() : 0) >= kMaxSteps ||
        (plan_.run && plan_.run->measured.size() >= 4 * kMaxSteps)) {
      throw core::Error{"more than {} steps; split the file", kMaxSteps};
    }
    const std::string first = words.empty() ? "" : core::lower(words[0]);
    const std::string state = words.size() < 2 ? "" : core::lower(words[1]);
    if (first == "end" && words.size() == 1) {
      ended_ = true;
    } else if (first == "fault:" && plan_.run) {
      plan_.run->faults.emplace_back(after(words[0], line_));
    } else if (state == "on" || state == "off") {
      Step step{plan_.end_ms, signal_named(sequence_, first).name, state == "on"};
      for (const auto word : words.subspan(2)) read_setting(word, step);
      add(std::move(step));
    } else if (first == "measured" && plan_.run) {
      for (const auto word : words.subspan(1)) {
        MeasuredRange reading = read_extremes(word, plan_.run->cycles_done + 1);
        if (keeps_steps_) plan_.run->measured.push_back(std::move(reading));
      }
    } else if (first == "cycle" && plan_.run) {
      if (core::to_integer(state) != ++plan_.run->cycles_done)
        throw core::Error{
            "cycle {} should end here; lines are missing or doubled, so use the log as it was written",
            plan_.run->cycles_done};
      finished_steps_ = plan_.steps.size();
    } else if (first == "resumed" && plan_.run) {
      resume();
    } else {
      throw core::Error{"a step is a time, a signal, and on or off; write it like '30 ms signal on'"};
    }
  }

  // The cycle that was cut short is run again, and only the second try counts. Its readings and its real
  // faults stay.
  void resume() {
    ++plan_.run->resumptions;
    plan_.steps.resize(finished_steps_);
    on_ = {plan_.starts_on.begin(), plan_.starts_on.end()};
    std::erase_if(plan_.run->faults, [](const std::string& fault) {
      return fault.starts_with(kStoppedBySignal) || fault.starts_with(kReaderGone);
    });
  }

  void add(Step step) {
    if (std::ranges::count(plan_.unswitched, step.signal) > 0) {
      throw core::Error{"{} is listed as unswitched; remove that, or this step", step.signal};
    }
    const bool changes = step.on ? on_.insert(step.signal).second : on_.erase(step.signal) > 0;
    // A rig that recovers switches off what may be off already. In a plan it is a slip.
    if (!changes && !plan_.run) {
      throw core::Error{"{} is already {}; remove the step, or correct 'starts-on'", step.signal,
                        step.on ? "on" : "off"};
    }
    if (changes && keeps_steps_) plan_.steps.push_back(std::move(step));
  }

  io::TextReader reader_;
  const spec::Panel& panel_;
  const spec::PowerSequence& sequence_;
  bool keeps_steps_;
  Plan plan_;
  std::string_view line_;
  size_t finished_steps_ = 0;
  bool past_head_ = false;
  std::set<std::string> on_;
  bool started_ = false;
  bool ended_ = false;
};

}  // namespace

bool looks_like_plan(std::string_view start) {
  for (const std::string_view line : core::split(start, '\n')) {
    const auto words = words_before_comment(line);
    if (!words.empty()) return core::iequals(words[0], kPlanMark) || core::iequals(words[0], kLogMark);
  }
  return false;
}

std::string model_named_in(std::string_view start) {
  for (const std::string_view line : core::split(start, '\n')) {
    const auto words = words_before_comment(line);
    if (!words.empty() && core::iequals(words[0], "panel")) return read_model(after(words[0], line));
  }
  return "";
}

Plan read_plan(io::Input& input, const spec::Panel& panel) { return PlanReader{input, panel, true}.read(); }
Plan read_progress(io::Input& input, const spec::Panel& panel) {
  return PlanReader{input, panel, false}.read();
}

}  // namespace power
