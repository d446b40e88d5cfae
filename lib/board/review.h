// The parts of one panel's check, each in a file of its own.
#pragma once

#include <optional>
#include <string>

#include "board/display.h"
#include "core/record.h"
#include "source/source.h"
#include "timing/formats/real_clock.h"
#include "timing/mode.h"

namespace board {

/// A rule of a Linux binding or driver.
inline const core::Rule kLinuxRule{"", core::Basis::driver};

/// What the parts share.
struct Review {
  const timing::tree::Graph& graph;
  const Display& display;
  const spec::Panel* panel;  ///< nullptr when there is no spec for it
  core::Record record;

  [[nodiscard]] const Node& node() const { return *display.node; }
  /// The node that a property of `from` refers to, or nullptr.
  [[nodiscard]] const Node* target(const Node& from, std::string_view property) const {
    return graph.tree().target(from, property);
  }
  /// Adds a check, or joins it to the one that has its id.
  void add(core::Check check);
  /// The same. One that warns or fails names the node, and the line of the property if it is there.
  void add(core::Check check, const Node& at, std::string_view property = "");
};

/// "board.dts:12, /panel".
std::string place_of(const Node& node, std::string_view property = "");

/// The mode that the panel's driver will offer; nothing when that is not known. Adds `panel-timing`.
std::optional<timing::Mode> mode_in_use(Review& review);

/// True when the spec has that compatible, or the model in it.
bool names_panel(std::string_view compatible, const spec::Panel& panel);
/// `compatible`, where the node names a model.
void check_compatible(Review& review);
/// `binding` and `size`.
void check_binding(Review& review);
/// `encoder` and `link-order`.
void check_wiring(Review& review);
/// The supplies, the backlight's PWM and the delays.
void check_power(Review& review);
/// The delays alone. It needs the panel; a node that the board lacks is nullptr.
void check_delays(Review& review, const Node* supply, const Node* backlight);

/// The encoder's source with the clocks that the tree assigns; nothing when there is no file for it.
/// Sets the mode's real clock where the reports show it, else where the tree fixes it.
std::optional<source::Setup> setup_of(Review& review, timing::Mode& mode,
                                      std::span<const timing::ClockReport> reports);
/// The connections into a device that come before its output.
std::vector<timing::tree::Connection> inputs_of(const timing::tree::Graph& graph, const Node& output);

}  // namespace board
