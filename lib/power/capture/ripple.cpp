// Ripple, peak to peak, without the scope's own noise.
#include <algorithm>

#include "io/escape.h"
#include "power/capture/measurements.h"
#include "spec/rows.h"

namespace power {
namespace {

constexpr size_t kLeastRippleSamples = 16;
// Fewer swings than this are a load step or a spike.
constexpr int kLeastSwings = 6;
// Ripple with less RMS than this share of the noise cannot be told from it.
constexpr double kLeastExcess = 0.57;
// Under this rate, a converter's switching and a panel's line rate leave too few samples in a frame.
constexpr double kLeastRippleRateHz = 1000;

// The first few swings of more than `height`, if there are enough to call them ripple.
std::optional<Stretch> repeated_swings(const Probed& probed, Span span, size_t averaged, double height) {
  int swings = 0;
  double direction = 1;
  double furthest = -HUGE_VAL;
  Stretch seen;
  probed.recording.each(
      span,
      [&](const Sample& sample) {
        furthest = std::max(furthest, direction * sample.level);
        if (furthest - (direction * sample.level) <= height || swings == kLeastSwings) return;
        seen = {swings++ == 0 ? sample.ms : seen.from_ms, sample.ms};
        direction = -direction;
        furthest = direction * sample.level;
      },
      [&](const Bucket&) { return swings == kLeastSwings; }, averaged);
  return swings == kLeastSwings ? std::optional{seen} : std::nullopt;
}

std::string frequency_text(double hz) {
  return hz >= 1e6   ? rounded(hz / 1e6, "MHz", 2)
         : hz >= 1e3 ? rounded(hz / 1e3, "kHz", 2)
                     : rounded(hz, "Hz", 2);
}

}  // namespace

void measure_ripple(const Capture& capture, const Probed& probed, Stretch steady, const Found& found) {
  const std::string& name = probed.signal.name;
  const bool is_supply = probed.signal.kind == spec::SignalKind::supply;
  const std::string id = !is_supply ? name : is_main_supply(probed.signal) ? "ripple" : name + "-ripple";
  // An AC-coupled probe shows it better than the supply's own channel.
  if (is_supply && capture.find(id) != nullptr) return;
  const core::Limit* limit = id == "ripple"       ? capture.panel.find(spec::row::electrical::ripple)
                             : id == "vbl-ripple" ? capture.panel.find(spec::row::backlight::vbl_ripple)
                                                  : nullptr;
  const Span span = probed.samples(steady);
  if (span.size() < kLeastRippleSamples) return;
  const std::optional<double> most_v =
      limit != nullptr && limit->max() ? std::optional{*limit->max() / 1000} : std::nullopt;

  const Excursion swing{probed, span, Excursion::Kind::peak_to_peak, most_v};
  Reading reading = swing.reading;
  // Ripple under the noise's peaks still adds to its power. No shape has less than twice its RMS from peak to
  // peak, and a sine has 2.83 times.
  const double total = probed.usual_deviation({&span, 1}).value_or(0);
  const double excess = std::sqrt(std::max(0.0, (total * total) - (probed.noise * probed.noise)));
  if (probed.noise_is_known && excess > kLeastExcess * probed.noise) {
    const Statistics raw = probed.recording.statistics(span);
    const double sine = std::min(2.83 * excess, raw.high.level - raw.low.level);
    reading.least = std::max(reading.least, sine * 2 / 2.83);
    reading.value = std::max(reading.value, sine);
  }
  reading.most = std::max({reading.most, reading.value, 2.83 * kLeastExcess * probed.noise});
  Finding finding =
      judge_reading(probed, id, reading.scaled(1000), limit, "the scope's noise is too large to decide",
                    fmt::format("probe it AC-coupled too, and map that channel to {}", id));
  core::Check& check = finding.check;
  const double height = most_v.value_or(0) + probed.reach(span.size(), swing.averaged);
  if (const auto swings =
          check.failed() ? repeated_swings(probed, span, swing.averaged, height) : std::nullopt) {
    finding.from_ms = swings->from_ms;
    finding.to_ms = swings->to_ms;
  } else if (check.failed() && 2 * excess <= most_v) {
    check.verdict = core::Verdict::warn;
    check.worsen(core::Verdict::warn, "it does not repeat, so it may be a load step and no ripple");
  }

  const std::string key = io::identifier(id);
  finding.values = {{key + "_mv", core::round_to(1000 * reading.value, 1)}};
  finding.only_values = limit == nullptr && is_supply;
  if (probed.period_ms() > 0) {
    const double rate_hz = 1000 / probed.period_ms();
    // A mean of n samples passes up to 0.44 of their rate over n.
    const double band_hz =
        swing.averaged == 1 ? rate_hz / 2 : 0.44 * rate_hz / static_cast<double>(swing.averaged);
    finding.values.emplace_back(key + "_bandwidth_hz", core::tidy(band_hz, 3));
    check.worsen(core::Verdict::pass, fmt::format("peak to peak, up to {}", frequency_text(band_hz)));
    if (rate_hz < 0.99 * kLeastRippleRateHz)
      check.worsen(core::Verdict::warn,
                   fmt::format("{}; {}", kTooFarApart, sample_at(10 * kLeastRippleRateHz)));
  }
  if (probed.noise_is_known)
    finding.values.emplace_back(key + "_scope_noise_mv", core::round_to(1000 * probed.noise, 1));
  check.worsen(core::Verdict::pass,
               probed.noise_is_known ? fmt::format("without the scope's {} RMS of noise",
                                                   rounded(core::round_to(1000 * probed.noise, 1), "mV", 2))
                                     : "with the scope's noise, which shows only while the supply is off");
  found(std::move(finding));
}

void measure_ripple_probe(const Capture& capture, const Probed& probed, const Probed* supply,
                          const Found& found) {
  if (supply == nullptr)
    return measure_ripple(capture, probed, {probed.recording.start_ms(), probed.recording.end_ms()}, found);
  for (const Pulse& pulse : supply->pulses)
    measure_ripple(capture, probed, supply->steady_stretch(pulse), found);
}

}  // namespace power
