// The blanks in a user's commands, and the figures in the answers. Shared by `text` and `command`.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "drivers/roles.h"
#include "io/yaml.h"

namespace rig {

/// By name, without the braces.
using Fields = std::map<std::string, std::string, std::less<>>;

/// {volts}, {millivolts}, {amps} and {milliamps}, as far as they are given, and {channel}.
Fields supply_fields(int channel, std::optional<double> volts = {}, std::optional<double> amps = {});
/// Replaces each {name}, or {name:05.2f} for a number in a fixed form. Other braces stay.
std::string filled(std::string_view text, const Fields& fields);
/// Whether `text` has a blank of that name.
bool has_field(std::string_view text, std::string_view name);
/// Refuses a supply that could not be switched, or whose commands leave their figure out.
void require_whole_supply(const io::YamlNode& device);

/// The fields of a reply with this shape, in which {name} is a field and * is anything. Case is ignored.
std::optional<Fields> match_shape(std::string_view shape, std::string_view reply);

/// "23.5", "+5.0E+00" or "390 mA", converted to `unit` unless that is "". Nothing for what is no reading.
std::optional<Measured> parse_measured(std::string_view text, std::string_view unit);
/// "V" for volts, "A" for amps, and else "".
std::string_view usual_unit(std::string_view quantity);
/// The name of a quantity in its plain spelling, or nothing when it cannot be one.
std::optional<std::string> quantity_name(std::string_view text);
/// The same for the key of an entry under `read`, which must be one.
std::string quantity_key(const io::YamlNode& entry);
/// 1, on, active or their opposites.
std::optional<bool> parse_state(std::string_view text);

}  // namespace rig
