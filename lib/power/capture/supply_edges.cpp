#include <algorithm>
#include <cmath>

#include "power/capture/edges.h"

namespace power {
namespace {

using spec::Phase;

constexpr double kRuntLevel = 0.3;

/// When a rising level passes a mark. Noise passes it many times, so the answer is the last moment well
/// under it plus the time spent under it since, which noise lengthens as often as it shortens. Once the
/// level is well over the mark the answer stands, so ringing cannot move it.
class Crossing {
 public:
  explicit Crossing(double mark) : mark_{mark} {}

  void add(const Sample& from, const Sample& to) {
    if (from.level <= mark_ - kClearance || (!begun_ && from.level < mark_)) {
      begun_ = true;
      cleared_ = false;
      passes_ = 0;
      ms_ = from.ms;
    }
    if (!begun_ || cleared_) return;
    const bool was_under = from.level < mark_;
    if (was_under != (to.level < mark_)) {
      const double at_ms = crossing_ms(from, to, mark_);
      ms_ += was_under ? at_ms - from.ms : to.ms - at_ms;
      if (passes_++ == 0) first_ = {at_ms, from.ms, to.ms};
      last_ms_ = at_ms;

    } else if (was_under) {
      ms_ += to.ms - from.ms;
    }
    cleared_ = to.level >= mark_ + kClearance;
  }

  [[nodiscard]] bool passed() const { return passes_ > 0; }
  [[nodiscard]] bool cleared() const { return cleared_; }
  [[nodiscard]] bool begun() const { return begun_; }
  [[nodiscard]] const Time& first() const { return first_; }

  [[nodiscard]] std::optional<Time> time(bool resolved) const {
    if (!passed()) return std::nullopt;
    if (passes_ == 1 && !resolved) return first_;
    // With several samples on the ramp, a line between two of them is close to the truth.
    const double doubt =
        ((first_.latest - first_.earliest) / 4) + ((last_ms_ - first_.ms) / (2 * std::sqrt(passes_)));
    return Time{ms_, ms_ - doubt, ms_ + doubt};
  }

 private:
  static constexpr double kClearance = 0.08;

  double mark_;
  bool begun_ = false;
  bool cleared_ = false;

  long passes_ = 0;
  double ms_ = 0;
  double last_ms_ = 0;
  Time first_;
};

/// One ramp. A fall is turned over, so that either way it runs from 0 to 1.
struct Transition {
  Crossing start{0.1};
  Crossing end{0.9};
  Sample furthest;
  double largest_step = 0;  // from one sample to the next, between the marks

  [[nodiscard]] bool resolved() const { return largest_step < 0.3; }
  [[nodiscard]] std::optional<Time> start_time() const { return start.time(resolved()); }
  [[nodiscard]] std::optional<Time> end_time() const { return end.time(resolved()); }
};

class SupplyFinder {
 public:
  explicit SupplyFinder(Trace& trace) : trace_{trace} {}

  void add(const Sample& sample) {
    if (last_) {
      follow(turned(*last_), turned(sample));
    } else if (sample.level >= 0.5) {
      trace_.add_pulse();
      up_ = true;
    }
    last_ = sample;
  }

  void finish() {
    if (!last_) return;
    const double level = turned(*last_).level;
    if (ramp_.end.passed() && level >= 0.5) {
      complete(ramp_.end_time());
    } else if (ramp_.start.cleared() && level >= kRuntLevel) {
      complete(std::nullopt);
    }
  }

 private:
  [[nodiscard]] Sample turned(const Sample& sample) const {
    return up_ ? Sample{sample.ms, 1 - sample.level} : sample;
  }

  void follow(const Sample& from, const Sample& to) {
    ramp_.start.add(from, to);
    ramp_.end.add(from, to);
    ramp_.largest_step = ramp_.start.passed() ? std::max(ramp_.largest_step, to.level - from.level) : 0;
    if (ramp_.start.begun() && to.level > ramp_.furthest.level) ramp_.furthest = to;

    if (ramp_.end.passed()) {
      // A ramp that creeps to its end may never clear the mark, so it gets as long again as it took.
      const double passed_ms = ramp_.end.first().ms;
      const bool crept =
          to.level >= 0.9 && ramp_.start.passed() && to.ms - passed_ms > passed_ms - ramp_.start.first().ms;
      if (ramp_.end.cleared() || crept) return complete(ramp_.end_time());
    }
    if (ramp_.furthest.level >= 0.9 && to.level < 0.5) {
      complete(ramp_.end.first());
    } else if (ramp_.furthest.level >= kRuntLevel && to.level < 0.1) {
      turn_back({crossing_ms(from, to, 0.1), from.ms, to.ms});
    }
  }

  void complete(const std::optional<Time>& end) {
    const std::optional<Time> start = ramp_.start_time();
    Pulse& pulse = up_ ? trace_.pulses.back() : trace_.add_pulse();
    pulse[up_ ? Phase::off : Phase::rise_start] = start;
    pulse[up_ ? Phase::fall_end : Phase::on] = end;
    (up_ ? pulse.fall_known : pulse.rise_known) = true;
    up_ = !up_;
    ramp_ = {};
  }

  // A supply that falls past half way and returns was switched off, but never got its off time.
  void turn_back(const Time& back) {
    if (!up_) {
      note_glitch(trace_, ramp_.furthest.ms);
    } else if (ramp_.furthest.level >= 0.5) {
      const Time lowest = Time::exactly(ramp_.furthest.ms);
      trace_.pulses.back()[Phase::off] = ramp_.start_time();
      trace_.pulses.back()[Phase::fall_end] = lowest;
      trace_.add_pulse().edges = {lowest, back};
    }
    ramp_ = {};
  }

  Trace& trace_;
  std::optional<Sample> last_;
  bool up_ = false;
  Transition ramp_;
};

}  // namespace

void find_supply_pulses(const Replay& replay, Trace& trace) {
  SupplyFinder finder{trace};
  replay([&](std::span<const Sample> samples) {
    for (const Sample& sample : samples) finder.add(sample);
  });
  finder.finish();
}

}  // namespace power
