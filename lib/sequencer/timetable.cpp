#include "sequencer/timetable.h"

#include "core/text.h"

namespace rig {
namespace {

// No gap between two steps is cut by more than this.
constexpr Millis kCatchUp = 1ms;
// Logs have three decimals, and rounding must not take a time under its minimum.
constexpr Millis kRounding = 0.01ms;

bool is_step(const power::Command& command, const power::Step& step) {
  return command.on == step.on && command.signal == step.signal;
}

Millis length_of(power::Microseconds time) { return std::chrono::microseconds{time}; }

}  // namespace

Timetable::Timetable(const spec::Panel& panel, const Wiring& wiring) : wiring_{wiring} {
  std::vector<std::string> names;
  for (const auto& [name, device] : wiring.settings.devices) names.push_back(name);
  rules_ = power::rules_of(panel.power, wiring.settings, names, power::Ramps::any_legal);
}

void Timetable::start_plan(bool hurry) {
  lateness_ = 0ms;
  hurry_ = hurry;
}

std::optional<Millis> Timetable::last(const std::string& signal, bool on) const {
  const auto found = arrivals_.find({signal, on});
  return found == arrivals_.end() ? std::nullopt : std::optional{found->second.latest};
}

Millis Timetable::ready_at(const std::string& signal) const {
  const auto found = ready_.find(wiring_.find(signal)->binding().output.instrument);
  return found == ready_.end() ? 0ms : found->second;
}

Millis Timetable::due(const power::Step& step, Millis planned) const {
  Millis due = std::max(planned + std::max<Millis>(0ms, lateness_ - kCatchUp), ready_at(step.signal));
  for (const power::Rule& rule : rules_) {
    const auto from = is_step(rule.to, step) ? last(rule.from.signal, rule.from.on) : std::nullopt;
    if (from && rule.allowed.least && !(hurry_ && rule.from.on)) {
      due = std::max(due, *from + length_of(*rule.allowed.least) + kRounding);
    }
    // Do not open a window while the device that must close it is still resting.
    if (is_step(rule.from, step) && rule.allowed.most) {
      due = std::max(due, ready_at(rule.to.signal) - length_of(rule.wanted.least.value_or(0)));
    }
  }
  return due;
}

void Timetable::note(const power::Step& step, Millis planned, Millis started, Millis arrived) {
  lateness_ = started - planned;
  const Channel& output = wiring_.find(step.signal)->binding().output;
  arrivals_[{step.signal, step.on}] = {std::min(arrived, started + output.pace().command), arrived};
  note_use(output, arrived);
}

void Timetable::note_use(const Channel& channel, Millis at) {
  ready_[channel.instrument] = at + channel.pace().gap;
}

bool Timetable::is_open(const power::Rule& rule) const {
  if (!rule.allowed.most) return false;
  const auto opened = last(rule.from.signal, rule.from.on);
  // A power-down opens no window for a signal that has come on since.
  if (!rule.to.on && opened < last(rule.to.signal, true)) return false;
  return opened > last(rule.from.signal, !rule.from.on) && opened > last(rule.to.signal, rule.to.on);
}

bool Timetable::has_open_window() const {
  return std::ranges::any_of(rules_, [this](const power::Rule& rule) { return is_open(rule); });
}

std::optional<std::string> Timetable::overrun(const power::Step& step, Millis at) const {
  for (const power::Rule& rule : rules_) {
    if (!is_step(rule.to, step) || !is_open(rule)) continue;
    const Millis taken = at - arrivals_.at({rule.from.signal, rule.from.on}).earliest;
    if (taken <= length_of(*rule.allowed.most)) continue;
    return fmt::format("{} {} comes {:.1f} ms after {} {}, which overruns {}", step.signal,
                       step.on ? "on" : "off", taken.count(), rule.from.signal, rule.from.on ? "on" : "off",
                       rule.text);
  }
  return std::nullopt;
}

}  // namespace rig
