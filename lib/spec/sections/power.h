// The power sequence: signals, and limits on the time between their edges.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/check.h"
#include "io/yaml.h"
#include "spec/limit_table.h"

namespace spec {

struct Panel;

enum class SignalKind { supply, logic, lvds, pwm };

struct Signal {
  std::string name;
  SignalKind kind = SignalKind::logic;
  std::vector<std::string> needs;    ///< it may be on only while these are
  std::vector<std::string> aliases;  ///< its other names, as on the connector
  std::string level;                 ///< a supply's voltage, as a path for Panel::limit: "electrical.vcc"
  std::string absolute;              ///< likewise its absolute maximum
  bool optional = false;             ///< a bench may leave it unswitched, as with straps left open
};

/// The four moments of a signal's cycle, in order. For a logic signal the first two coincide, as do the rest.
enum class Phase {
  rise_start,  ///< passes 10% going up
  on,          ///< passes 90%, or becomes valid
  off,         ///< passes 90% going down, or stops
  fall_end,    ///< passes 10%
};

struct Edge {
  std::string signal;
  Phase phase = Phase::on;

  /// "vcc.rise-start".
  [[nodiscard]] std::string str() const;
  auto operator<=>(const Edge&) const = default;
};

/// From a falling edge to a rising one, an interval reaches into the next cycle.
struct Interval {
  std::string id;
  Edge from;
  Edge to;
  core::Limit limit;  ///< in ms
};

struct PowerSequence {
  std::string section;
  std::vector<Signal> signals;  ///< each after those that it needs
  std::vector<Interval> intervals;
  LimitTable limits;  ///< the same limits, by id
  core::Basis order_basis = core::Basis::stated;
  std::vector<std::pair<std::string, core::Rule>>
      order;  ///< the rules with a citation of their own, by check id

  /// By name or alias, in any case; nullptr when there is none.
  [[nodiscard]] const Signal* signal(std::string_view name) const;
  /// Where it is written that a signal may be on only while `needed` is.
  [[nodiscard]] core::Rule order_rule(const std::string& signal, const std::string& needed) const;
};

/// Fills panel.power from the section and from the limits already read.
void read_power_sequence(const io::YamlNode& node, Panel& panel);

}  // namespace spec
