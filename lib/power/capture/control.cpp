// A control input's levels and edges, and the frequency and duty of a PWM.
#include <algorithm>

#include "core/quantity.h"
#include "power/capture/edges.h"
#include "power/capture/measurements.h"
#include "spec/rows.h"

namespace power {
namespace {

namespace backlight_row = spec::row::backlight;

constexpr int kPeriodsAReading = 8;
constexpr double kLongestPeriodMs = 50;
constexpr int kStepsALevel = 16;

/// The least and the greatest of many readings, which are all that a limit needs.
struct Extremes {
  std::vector<Reading> both;

  void add(const Reading& reading) {
    if (both.empty()) both.assign(2, reading);
    if (reading.value < both[0].value) both[0] = reading;
    if (reading.value > both[1].value) both[1] = reading;
  }

  /// Gives the worse of their findings.
  void report(const std::function<Finding(const Reading&)>& judge, const Found& found) const {
    if (both.empty()) return;
    const Finding least = judge(both[0]);
    const Finding greatest = judge(both[1]);
    found(core::is_worse(greatest.check, least.check) ? greatest : least);
  }
};

/// The mean level of one state, over each spell or over enough short ones.
class StateLevel {
 public:
  void add(const Sample& from, const Sample& to) {
    if (steps_++ == 0) seen_.from_ms = from.ms;
    seen_.to_ms = to.ms;
    area_ += (to.ms - from.ms) * (from.level + to.level) / 2;
    ms_ += to.ms - from.ms;
  }

  void end_spell(bool is_last) {
    const int needed = !is_last ? kStepsALevel : levels.both.empty() ? 1 : kStepsALevel / 4;
    if (steps_ < needed || ms_ <= 0) return;
    levels.add({.value = area_ / ms_, .seen = seen_});
    steps_ = 0;
    area_ = ms_ = 0;
  }

  Extremes levels;

 private:
  int steps_ = 0;
  double area_ = 0;
  double ms_ = 0;
  Stretch seen_;
};

class PwmMeter {
 public:
  explicit PwmMeter(double sample_ms) : sample_ms_{sample_ms} {}

  void fall(double ms) { fell_ms_ = ms; }
  void rise(double ms) {
    const double before_ms = std::exchange(rose_ms_, ms);
    if (ms - before_ms > kLongestPeriodMs) {
      finish();
      rises_ = 0;
    }
    // A PWM may be switched on part way through its first pulse.
    if (++rises_ <= 2) return;
    if (periods_++ == 0) seen_.from_ms = before_ms;
    seen_.to_ms = ms;
    on_ms_ += fell_ms_ - before_ms;
    if (periods_ == kPeriodsAReading) keep();
  }

  void finish() {
    if (periods_ >= 2 && hertz.both.empty()) keep();
    periods_ = 0;
    on_ms_ = 0;
  }

  Extremes hertz;
  Extremes duties;

 private:
  void keep() {
    const double periods = std::exchange(periods_, 0);
    const double on_ms = std::exchange(on_ms_, 0);
    const double ms = seen_.to_ms - seen_.from_ms;
    if (ms <= sample_ms_) return;
    // A state that lasts about one sample may be missed, which only ever lowers the count.
    const bool resolved = std::min(on_ms, ms - on_ms) / periods >= 1.5 * sample_ms_;
    hertz.add({1000 * periods / ms, 1000 * periods / (ms + sample_ms_),
               resolved ? 1000 * periods / (ms - sample_ms_) : HUGE_VAL, seen_});
    const double doubt_ms = periods * sample_ms_;
    duties.add({100 * on_ms / ms, 100 * std::max(0.0, on_ms - doubt_ms) / ms,
                100 * std::min(ms, on_ms + doubt_ms) / ms, seen_});
  }

  double sample_ms_;
  double rose_ms_ = -HUGE_VAL;
  double fell_ms_ = 0;
  long rises_ = 0;
  int periods_ = 0;
  double on_ms_ = 0;
  Stretch seen_;
};

/// Times each passage from 10% to 90% of the swing, and back.
class EdgeMeter {
 public:
  explicit EdgeMeter(const Probed& input)
      : low_v{input.off_v + (0.1 * input.swing_v)},
        high_v{input.off_v + (0.9 * input.swing_v)},
        noise_v_{4 * input.noise} {}

  void add(const Sample& from, const Sample& to) {
    const int from_side = side_of(from.level);
    const int to_side = side_of(to.level);
    if (from_side != 0 && to_side != from_side) {
      left_side_ = from_side;
      left_ = {crossing_ms(from, to, from_side < 0 ? low_v : high_v), from.ms, to.ms};
      inside_.reset();
    }
    if (to.level > low_v + noise_v_ && to.level < high_v - noise_v_)
      inside_ = {inside_ ? inside_->from_ms : to.ms, to.ms};
    if (to_side == 0 || to_side != -left_side_) return;
    left_side_ = 0;
    const double ms = crossing_ms(from, to, to_side < 0 ? low_v : high_v) - left_.ms;
    // Noise shortens a slow edge at both of its ends.
    const double most_ms = (to.ms - left_.earliest) + (ms * noise_v_ / (high_v - low_v));
    (to_side > 0 ? rises : falls)
        .add({ms, inside_ ? inside_->to_ms - inside_->from_ms : 0, most_ms, {left_.earliest, to.ms}});
  }

  double low_v;
  double high_v;
  Extremes rises;
  Extremes falls;

 private:
  [[nodiscard]] int side_of(double level) const { return level <= low_v ? -1 : level >= high_v ? 1 : 0; }

  double noise_v_;
  int left_side_ = 0;
  Time left_;
  std::optional<Stretch> inside_;  // the samples that are surely between the marks
};

struct ControlMeters {
  StateLevel low;
  StateLevel high;
  PwmMeter pwm;
  EdgeMeter edges;

  explicit ControlMeters(const Probed& input) : pwm{input.period_ms()}, edges{input} {
    const double middle = input.threshold_v();
    const double hysteresis = std::clamp(2.5 * input.noise, 0.1 * input.swing_v, 0.3 * input.swing_v);
    std::optional<Sample> last;
    bool is_high = false;
    double crossed_ms = 0;
    const auto add = [&](const Sample& sample) {
      const std::optional<Sample> from = std::exchange(last, sample);
      if (!from) {
        is_high = sample.level >= middle;
        return;
      }
      edges.add(*from, sample);
      if ((from->level >= middle) != (sample.level >= middle)) {
        crossed_ms = input.recording.binary() ? sample.ms : crossing_ms(*from, sample, middle);
      } else if (is_high == (sample.level >= middle)) {
        (is_high ? high : low).add(*from, sample);
      }
      if (is_high ? sample.level > middle - hysteresis : sample.level < middle + hysteresis) return;
      (is_high ? high : low).end_spell(false);
      is_high = !is_high;
      is_high != input.probe.inverted ? pwm.rise(crossed_ms) : pwm.fall(crossed_ms);
    };
    input.recording.each(input.recording.all(), add, [&](const Bucket& bucket) {
      return bucket.high < std::min(edges.low_v, middle) || bucket.low > std::max(edges.high_v, middle);
    });
    low.end_spell(true);
    high.end_spell(true);
    pwm.finish();
  }
};

void judge_state(const Probed& input, const std::string& id, const Extremes& levels, double resting_v,
                 const core::Limit* limit, const Found& found) {
  if (limit == nullptr) return;
  const auto judge = [&](const Reading& level) {
    // A mean that is near the resting level differs from it only by the edges and the noise. What lies under
    // 0 V is for the absolute minimum to judge.
    const bool rests =
        std::abs(level.value - resting_v) < 0.05 * input.swing_v + input.reach(2, kStepsALevel);
    const double volts = std::max(0.0, core::round_to(rests ? resting_v : level.value, 2));
    Reading reading{.value = volts, .seen = {level.seen.from_ms, level.seen.from_ms}};
    // 3.3 V logic meets a maximum of 3.3 V, and no scope reads it to better than 1%.
    if (!limit->contains(volts)) reading = {volts, 0.99 * volts, 1.01 * volts, level.seen};
    return judge_reading(input, id, reading, limit, "a scope is not accurate enough to decide",
                         "use a voltmeter");
  };
  levels.report(judge, found);
}

}  // namespace

InputLimits input_limits(const spec::Panel& panel, const spec::Signal& signal) {
  const auto inverter = [&](const spec::Row& high, const spec::Row& low, const spec::Row& rise,
                            const spec::Row& fall) {
    return InputLimits{
        std::string{high.id()}, std::string{low.id()}, panel.find(high), panel.find(low), &rise, &fall};
  };
  if (signal.kind == spec::SignalKind::pwm)
    return inverter(backlight_row::pwm_high, backlight_row::pwm_low, backlight_row::pwm_rise,
                    backlight_row::pwm_fall);
  if (signal.name == "backlight")
    return inverter(backlight_row::blon_high, backlight_row::blon_low, backlight_row::control_rise,
                    backlight_row::control_fall);
  if (signal.kind == spec::SignalKind::logic && signal.absolute != "absolute.logic") return {};
  const bool is_logic = signal.kind == spec::SignalKind::logic;
  using spec::row::electrical::logic_high, spec::row::electrical::logic_low;
  return {std::string{logic_high.id()}, std::string{logic_low.id()},
          is_logic ? panel.find(logic_high) : nullptr, panel.find(logic_low)};
}

void measure_control(const Capture& capture, const Probed& input, const Found& found) {
  const spec::Panel& panel = capture.panel;
  const InputLimits limits = input_limits(panel, input.signal);
  const bool has_pwm =
      std::ranges::count(panel.power.signals, spec::SignalKind::pwm, &spec::Signal::kind) > 0;
  const bool dims =
      has_pwm ? input.signal.kind == spec::SignalKind::pwm
              : input.signal.name == "backlight" && panel.find(backlight_row::dimming_frequency) != nullptr;
  if (!dims && limits.high == nullptr) return;

  const ControlMeters meters{input};
  const auto judge_each = [&](const Extremes& readings, const spec::Row* row, double gain) {
    const core::Limit* limit = row != nullptr ? panel.find(*row) : nullptr;
    if (limit == nullptr) return;
    readings.report(
        [&](const Reading& each) {
          return judge_sampled(input, std::string{row->id()}, each.scaled(gain), limit);
        },
        found);
  };
  if (dims) {
    judge_each(meters.pwm.hertz, &backlight_row::dimming_frequency, 1);
    judge_each(meters.pwm.duties, &backlight_row::dimming_duty, 1);
  }
  if (!input.shows_volts()) return;
  // A steady level may be an external PWM at full duty, or the voltage that controls the internal one.
  const core::Limit* analogue = panel.find(backlight_row::ipwm_full);
  const bool may_be_analogue =
      analogue != nullptr && input.signal.kind == spec::SignalKind::pwm && meters.pwm.hertz.both.empty();
  const auto allow_for_analogue = [&](Finding finding) {
    core::Check& check = finding.check;
    if (may_be_analogue && check.failed() && check.value < check.range.min) {
      check.verdict = core::Verdict::warn;
      check.worsen(core::Verdict::warn, "a steady level is right only on the internal PWM's control input");
    } else if (may_be_analogue && !check.failed() && check.value > analogue->max().value_or(HUGE_VAL)) {
      check.worsen(core::Verdict::warn, "it is too high if this is the internal PWM's control input");
    }
    found(std::move(finding));
  };
  judge_state(input, limits.high_id, meters.high.levels, input.off_v + input.swing_v, limits.high,
              allow_for_analogue);
  judge_state(input, limits.low_id, meters.low.levels, input.off_v, limits.low, found);
  if (may_be_analogue || limits.rise == nullptr) return;
  const double gain = core::convert(1, "ms", limits.rise->unit);
  judge_each(meters.edges.rises, limits.rise, gain);
  judge_each(meters.edges.falls, limits.fall, gain);
}

}  // namespace power
