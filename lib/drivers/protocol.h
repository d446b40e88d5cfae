// An instrument's line protocol, as a rig file's `text` device or a built-in SCPI dialect describes it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drivers/roles.h"
#include "io/yaml.h"

namespace rig {

struct Query {
  std::string send;
  std::string reply = "{}";  ///< its shape
  std::string unit;
  double scale = 1;
  std::string on;  ///< with `off`, the words for a state
  std::string off;
  std::vector<int> bits;  ///< or each channel's bit in a hexadecimal status word
};

struct Protocol {
  static constexpr std::string_view kKeys =
      "channels takes echo ack identify start finish select on off state armed "
      "set-volts set-amps get-volts get-amps read light zero";
  using Commands = std::vector<std::string>;

  /// Throws at the line of whatever is wrong or incomplete.
  static Protocol from(const io::YamlNode& node);

  ChannelRange channels{1, 1};
  bool echo = false;
  std::optional<std::string> ack;  ///< the shape of the reply to each command that is no query
  Commands start, finish, select, on, off, set_volts, set_amps, zero;
  std::vector<Query> state;  ///< an output is on when all of these are
  std::optional<Query> identify, armed, get_volts, get_amps, light;
  std::vector<std::pair<std::string, Query>> read;
};

}  // namespace rig
