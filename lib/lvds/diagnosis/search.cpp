#include "lvds/diagnosis/search.h"

#include <bitset>
#include <numeric>

namespace lvds {
namespace {

// Every fault and every pair is tried; beyond that, only the most promising are taken further.
constexpr int kMostFaults = 4;
constexpr size_t kBeamWidth = 24;
// With enough faults a plain picture can be turned into any other, so it is allowed only so many.
constexpr int kMostCostForPlainPicture = 2;
// Any number of bits may change places, but if many are nowhere to be found, it is another picture.
constexpr int kMostLostBits = 2;
constexpr size_t kMostExplanations = 2000;

class Search {
 public:
  Search(const Evidence& evidence, const Link& link, const std::vector<Fault>& faults, int most_cost)
      : evidence_{evidence},
        link_{link},
        faults_{faults},
        sound_{sound_wiring(link)},
        bound_{evidence.distinguishes(sound_) ? most_cost : std::min(most_cost, kMostCostForPlainPicture)} {}

  std::vector<Explanation> run() {
    std::vector<Trial> frontier{{{}, sound_}};
    judge(frontier.front());
    for (int depth = 1; depth <= std::min(kMostFaults, bound_); ++depth) {
      frontier = extend(frontier, depth == 1 ? faults_.size() : kBeamWidth);
    }
    std::ranges::stable_sort(
        best_, {}, [](const Explanation& each) { return std::pair{each.strays.size(), each.distance()}; });
    return std::move(best_);
  }

 private:
  struct Trial {
    std::vector<const Fault*> faults;
    Wiring wiring;
    int misfits = 0;
  };

  // Tries each fault on top of each trial, and keeps the `width` that fit best.
  std::vector<Trial> extend(const std::vector<Trial>& trials, size_t width) {
    std::vector<Trial> kept;
    Trial next;
    for (const Trial& trial : trials) {
      for (const Fault& fault : faults_) {
        next = trial;
        next.faults.push_back(&fault);
        fault.apply(next.wiring);
        judge(next);
        if (kept.size() == width && next.misfits >= kept.back().misfits) continue;
        if (std::ranges::count(kept, next.wiring, &Trial::wiring) > 0) continue;
        kept.insert(std::ranges::upper_bound(kept, next.misfits, {}, &Trial::misfits), next);
        if (kept.size() > width) kept.pop_back();
      }
    }
    return kept;
  }

  void judge(Trial& trial) {
    misfits_.clear();
    for (int column = 0; column < evidence_.columns(); ++column) {
      if (!evidence_.fits(column, trial.wiring[column])) misfits_.push_back(column);
    }
    trial.misfits = static_cast<int>(misfits_.size());
    const int depth = static_cast<int>(trial.faults.size());
    const int most_bits_a_mistake = 2 * link_.count();
    if (depth + ((trial.misfits + most_bits_a_mistake - 1) / most_bits_a_mistake) > bound_) return;

    if (count_lost(trial.wiring) > kMostLostBits * link_.count()) return;

    std::vector<StrayBit> strays;
    for (const int column : misfits_) {
      const auto stray = identify(column, trial.wiring);
      if (!stray) return;
      strays.push_back(*stray);
    }
    const auto stray_cost = cost_of(strays);
    if (!stray_cost || depth + *stray_cost > bound_) return;
    if (depth + *stray_cost < bound_) best_.clear();
    bound_ = depth + *stray_cost;
    if (best_.size() < kMostExplanations)
      best_.push_back({trial.faults, std::move(strays), trial.wiring, bound_});
  }

  // The misfits whose signal is in no column at all, whatever the wiring. This rules most trials out cheaply.
  [[nodiscard]] long count_lost(const Wiring& wiring) const {
    return std::ranges::count_if(misfits_,
                                 [&](int column) { return !evidence_.shows_anywhere(wiring[column]); });
  }

  /// What `due`'s column would hold if the source put the signal of `other` there.
  static Tap with_signal(Tap due, const Tap& other) {
    due.signal = other.signal;
    due.pixel = other.pixel;
    return due;
  }

  [[nodiscard]] std::optional<bool> stuck_level(int column) const {
    for (const bool high : {false, true}) {
      if (evidence_.fits(column, {.inverted = high, .dead = true})) return high;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<StrayBit> identify(int column, const Wiring& wiring) const {
    const Tap& due = wiring[column];
    if (due.dead) return std::nullopt;
    // First among the other misplaced bits, as in an exchange.
    for (const int other : misfits_) {
      const Tap found = with_signal(due, wiring[other]);
      if (!wiring[other].dead && evidence_.fits(column, found))
        return StrayBit{StrayBit::moved, column, due, found};
    }
    if (const auto high = stuck_level(column)) {
      for (int other = 0; other < evidence_.columns(); ++other) {
        if (wiring[other].is_spare() && !stuck_level(other) &&
            evidence_.fits(other, with_signal(wiring[other], due))) {
          return StrayBit{StrayBit::moved, column, due, with_signal(due, wiring[other])};
        }
      }
      return StrayBit{StrayBit::stuck, column, due, {.inverted = *high, .dead = true}};
    }
    for (const Tap& any : sound_) {
      const Tap found = with_signal(due, any);
      if (!any.is_spare() && evidence_.fits(column, found))
        return StrayBit{StrayBit::moved, column, due, found};
    }
    Tap opposite = due;
    opposite.inverted = !due.inverted;
    if (evidence_.fits(column, opposite)) return StrayBit{StrayBit::inverted, column, due, opposite};
    // DE in a sync's place leaves that sync in DE's.
    for (int other = 0; other < evidence_.columns() && due.signal.kind == Signal::de; ++other) {
      if (wiring[other].is_spare() && evidence_.fits(other, with_signal(wiring[other], due))) {
        return StrayBit{StrayBit::moved, column, due, with_signal(due, wiring[other])};
      }
    }
    return std::nullopt;
  }

  // One mistake moves two bits, and may be made on every link alike.
  [[nodiscard]] std::optional<int> cost_of(const std::vector<StrayBit>& strays) const {
    std::bitset<kMaxColumns> moved;
    std::bitset<kMaxColumns> bad;
    std::bitset<kMaxColumns> lost;
    for (const StrayBit& stray : strays) {
      const int place = stray.column % (link_.lanes() * kSlots);
      (stray.kind == StrayBit::moved ? moved : bad).set(place);
      const auto holds_it = [&](const StrayBit& other) {
        return other.kind == StrayBit::moved && with_signal(stray.due, other.found) == stray.due;
      };
      if (std::ranges::none_of(strays, holds_it)) lost.set(place);
    }
    if (lost.count() > kMostLostBits) return std::nullopt;
    return static_cast<int>(((moved.count() + 1) / 2) + bad.count());
  }

  const Evidence& evidence_;
  const Link& link_;
  const std::vector<Fault>& faults_;
  Wiring sound_;
  int bound_;
  std::vector<int> misfits_;
  std::vector<Explanation> best_;
};

}  // namespace

int Explanation::distance() const {
  return std::accumulate(faults.begin(), faults.end(), 0,
                         [](int sum, const Fault* each) { return sum + each->distance; });
}

std::vector<Explanation> explain(const Evidence& evidence, const Link& link, const std::vector<Fault>& faults,
                                 int most_cost) {
  return Search{evidence, link, faults, most_cost}.run();
}

bool could_hide(const Fault& fault, const Explanation& explanation, const Evidence& evidence,
                const Link& link) {
  Wiring wiring = sound_wiring(link);
  fault.apply(wiring);
  for (const Fault* known : explanation.faults) known->apply(wiring);
  // What happens on a lane that is dead anyway does not count.
  if (wiring == explanation.wiring) return false;
  for (int column = 0; column < evidence.columns(); ++column) {
    const bool is_stray = std::ranges::count(explanation.strays, column, &StrayBit::column) > 0;
    if (is_stray ? wiring[column] != explanation.wiring[column] : !evidence.fits(column, wiring[column]))
      return false;
  }
  return true;
}

}  // namespace lvds
