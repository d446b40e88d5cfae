// What a capture shows besides the times of its edges. power-seq-check(1) describes each check.
#pragma once

#include "power/capture/reading.h"

namespace power {

/// The probes of one capture: the spec's signals, and the extra ones of probe_names().
struct Capture {
  const spec::Panel& panel;
  std::vector<Probed> probes;

  [[nodiscard]] const Probed* find(std::string_view name) const;
};

/// A probe that is no signal of the sequence, and what it is measured on.
struct ExtraProbe {
  std::string_view name;
  std::string_view aliases;
  std::string_view unit;
  std::string_view supply;
  void (*measure)(const Capture&, const Probed& probed, const Probed* supply, const Found&);
};

/// nullptr for a signal of the sequence.
const ExtraProbe* extra_probe(const spec::Panel& panel, std::string_view name);

void measure(const Capture& capture, const Found& found);

// The parts of measure(), each in the file of its subject.

void measure_supply(const Capture& capture, const Probed& supply, const Found& found);
/// The extremes of any signal, against its absolute maximum.
void measure_absolute(const Capture& capture, const Probed& probed, const Found& found);

void measure_ripple(const Capture& capture, const Probed& probed, Stretch steady, const Found& found);
void measure_ripple_probe(const Capture& capture, const Probed& probed, const Probed* supply,
                          const Found& found);

void measure_supply_off(const Capture& capture, const Probed& supply, const Found& found);
/// What an input carries while its supply is off, and whether it floats while that is on.
void measure_idle_input(const Capture& capture, const Probed& input, const Found& found);

/// The limits of an input that the sheet describes. Any may be nullptr.
struct InputLimits {
  std::string high_id;
  std::string low_id;
  const core::Limit* high = nullptr;
  const core::Limit* low = nullptr;
  const spec::Row* rise = nullptr;
  const spec::Row* fall = nullptr;
};
InputLimits input_limits(const spec::Panel& panel, const spec::Signal& signal);
void measure_control(const Capture& capture, const Probed& input, const Found& found);

void measure_current(const Capture& capture, const Probed& current, const Probed* supply, const Found& found);
void measure_inverter_current(const Capture& capture, const Probed& current, const Probed* supply,
                              const Found& found);
void measure_led_current(const Capture& capture, const Probed& current, const Probed* supply,
                         const Found& found);

/// True for the supply that the spec's `electrical` table describes.
inline bool is_main_supply(const spec::Signal& signal) { return signal.level == "electrical.vcc"; }

}  // namespace power
