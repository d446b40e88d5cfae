#include "core/number.h"
#include "core/text.h"
#include "lvds/formats/formats.h"
#include "lvds/serial/probes.h"
#include "lvds/serial/receiver.h"

namespace lvds {
namespace {

constexpr size_t kSurveyedChanges = 250'000;
constexpr size_t kLongestLinkLead = 100'000;  // words

class SerialSource : public ClockSource {
 public:
  SerialSource(io::Input& input, std::unique_ptr<Recording> recording, const SourceOptions& options)
      : ClockSource{options.link}, input_{input}, recording_{std::move(recording)}, uses_(recording_->nets) {
    std::vector<Change> opening;
    while (opening.size() < kSurveyedChanges) {
      const auto change = recording_->next();
      if (!change) break;
      opening.push_back(*change);
    }
    const std::vector<Rhythm> rhythms = survey(opening, recording_->nets);
    std::vector<std::string> chosen;
    for (const Probe& probe : choose_probes(recording_->wires, rhythms, options)) {
      connect(probe, rhythms[probe.clock.net]);
      chosen.push_back(probe.clock.name);
      for (const Wire& lane : probe.lanes) chosen.push_back(lane.name);
    }
    // Names like those that we write leave no doubt.
    if (options.signals.empty() && chosen.back() != link_.lane_names().back()) {
      input.warn(0, fmt::format("taking the clock and lanes as --signals {}", core::join(chosen, ",")));
    }
    for (const Change& change : opening) apply(change);
  }

  [[nodiscard]] bool is_serial() const override { return true; }

  [[nodiscard]] std::optional<double> clock_hz() const override {
    if (!recording_->unit_s) return std::nullopt;
    return 1 / (receivers_[0].period() * *recording_->unit_s);
  }

  [[nodiscard]] std::vector<int> inverted_clocks() const override {
    std::vector<int> links;
    for (int link = 0; link < link_.count(); ++link) {
      if (receivers_[link].inverted_clock()) links.push_back(link);
    }
    return links;
  }

 private:
  struct Use {
    size_t receiver;
    int input;
  };

  void connect(const Probe& probe, const Rhythm& clock) {
    if (clock.period <= 0) {
      throw core::Error{"{} does not run steadily like a clock lane; name the clock first, or sample faster",
                        core::quoted(probe.clock.path())};
    }
    uses_[probe.clock.net].push_back({receivers_.size(), Receiver::kClockInput});
    for (int lane = 0; lane < link_.lanes(); ++lane)
      uses_[probe.lanes[lane].net].push_back({receivers_.size(), lane});
    receivers_.emplace_back(clock.period, clock.three_in_seven());
  }

  void apply(const Change& change) {
    for (const Use& use : uses_[change.net])
      receivers_[use.receiver].set(change.time, use.input, change.level);
  }

  // Drops words that one link sent before the other began. True when each link has a word of one clock.
  bool line_up() {
    auto& first = receivers_.front().words;
    auto& second = receivers_.back().words;
    while (!first.empty() && !second.empty()) {
      const double lead = second.front().time - first.front().time;
      if (std::abs(lead) <= receivers_[0].period() / 2) return true;
      (lead > 0 ? first : second).pop_front();
    }
    if (first.size() + second.size() > kLongestLinkLead) {
      throw core::Error{"the clock of link {} has stopped while the other runs; check its pair",
                        first.empty() ? 0 : 1};
    }
    return false;
  }

  bool read_clock(MutableBytes clock) override {
    while (!line_up()) {
      if (ended_) return false;
      if (const auto change = recording_->next()) {
        apply(*change);
      } else {
        for (Receiver& receiver : receivers_) receiver.finish(recording_->time());
        ended_ = true;
      }
    }
    auto out = clock.begin();
    for (Receiver& receiver : receivers_) {
      out = std::copy_n(receiver.words.front().lanes.begin(), link_.lanes(), out);
      receiver.words.pop_front();
      if (receiver.first_break() && !std::exchange(warned_, true)) warn_of_break(*receiver.first_break());
    }
    return true;
  }

  void warn_of_break(double time) const {
    const auto unit_s = recording_->unit_s;
    input_.warn(0, fmt::format("the clock lane loses its rhythm before {} {}; words are missing there",
                               core::format_number(unit_s ? time * *unit_s * 1e6 : time, 3),
                               unit_s ? "us" : "samples"));
  }

  io::Input& input_;
  std::unique_ptr<Recording> recording_;
  std::vector<std::vector<Use>> uses_;  // by net
  std::vector<Receiver> receivers_;
  bool ended_ = false;
  bool warned_ = false;
};

}  // namespace

std::unique_ptr<WordSource> deserialise(io::Input& input, std::unique_ptr<Recording> recording,
                                        const SourceOptions& options) {
  return std::make_unique<SerialSource>(input, std::move(recording), options);
}

}  // namespace lvds
