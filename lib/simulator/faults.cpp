#include "simulator/faults.h"

#include <algorithm>
#include <array>

#include "core/error.h"
#include "core/number.h"
#include "core/text.h"

namespace rig::sim {
namespace {

struct FaultKind {
  std::string_view name;
  bool Defects::* defect = nullptr;
  long Faults::* transfer = nullptr;
};

constexpr auto kFaultKinds = std::to_array<FaultKind>({
    {"dim", &Defects::dim},
    {"uneven", &Defects::uneven},
    {"off-colour", &Defects::off_colour},
    {"off-color", &Defects::off_colour},
    {"current", &Defects::current},
    {"vcom", &Defects::vcom},
    {"short", &Defects::shorted},
    {"overvolt", &Defects::overvolt},
    {"unplugged", &Defects::unplugged},
    {"no-cell", &Defects::no_cell},
    {"unit", nullptr, &Faults::unit},
    {"fail", nullptr, &Faults::fail},
    {"lose", nullptr, &Faults::lose},
    {"dead", nullptr, &Faults::dead},
    {"stall", nullptr, &Faults::stall},
    {"interrupt", nullptr, &Faults::interrupt},
});

}  // namespace

bool names_simulator(std::string_view rig) { return rig == "sim" || rig.starts_with("sim:"); }

Faults parse_faults(std::string_view rig) {
  Faults faults;
  for (const std::string_view item : core::words(rig.substr(3), ":, ")) {
    const auto parts = core::split(item, '=');
    const std::string name = core::lower(parts[0]);
    const auto* kind = std::ranges::find(kFaultKinds, name, &FaultKind::name);
    if (kind == kFaultKinds.end()) {
      throw core::Error{"the simulator has no fault {}; {}", core::quoted(parts[0]),
                        core::suggest(name, core::names_of(kFaultKinds, &FaultKind::name))};
    }
    const long number = parts.size() == 2 ? core::to_integer(parts[1]).value_or(0) : 0;
    if (kind->defect != nullptr && parts.size() == 1) {
      faults.defects.*kind->defect = true;
    } else if (kind->transfer != nullptr && number > 0) {
      faults.*kind->transfer = number;
    } else {
      throw core::Error{"{} is not a fault; write {}{}", core::quoted(item), name,
                        kind->transfer != nullptr ? "=N, with a number from 1" : " alone"};
    }
  }
  return faults;
}

}  // namespace rig::sim
