// Topcon BM-7A and BM-7AC, in the BM-7A output format (BM-7A manual, 4.3).
#include <array>

#include "drivers/drivers.h"
#include "drivers/meter.h"
#include "transport/link.h"

namespace rig {
namespace {

constexpr auto kTopconErrors = std::to_array<MeterCode>({
    {"NO", "it does not know the command; set the meter to the BM-7A format"},
    {"D1", "the light is below its range; widen the measuring field"},
    {"D2", "the light is above its range; narrow the measuring field, or use the automatic range"},
    {"E003", "the measuring field is not set; turn its selector to a detent"},
    {"E004", "it is not zeroed; zero it"},
    {"E005", "its calibration is due; have it calibrated"},
    {"E013", "zeroing failed; zero it again"},
    {"E014", "a shutter fault; have the meter serviced"},
});

class Bm7a : public Device, LightMeter {
 public:
  explicit Bm7a(const DeviceSetup& setup)
      : link_{setup, {.terminator = "\r\n", .timeout = 60s, .slow = true}} {
    if (setup.node.find("baud") == nullptr || setup.node.find("framing") == nullptr) {
      setup.node.fail("a BM-7A has no fixed line settings; copy 'baud' and 'framing' from its menu");
    }
  }

  Roles roles() override { return {.meter = this}; }

  std::string identify() override {
    const auto rows = ask("WHO");
    return rows.empty() ? "a BM-7A" : rows[0];
  }

  void zero() override { ask("CA"); }

  Light light() override {
    enum Row { kLevel = 0, kUnit = 6, kLuminance = 11, kX = 15, kY = 16 };
    const auto rows = ask("ST");
    if (rows.size() <= kY) link_.fail_reply(rows.empty() ? "END" : rows.back());
    if (rows[kLevel] != "D0") fail_with_code(link_, rows[kLevel], kTopconErrors);
    if (rows[kUnit] != "UC") link_.fail("it is not set to cd/m2; change its unit");
    return light_of(link_, link_.number(rows[kLuminance]), "cd/m2",
                    {link_.number(rows[kX]), link_.number(rows[kY])});
  }

 private:
  // The rows between OK and END.
  std::vector<std::string> ask(std::string_view command) {
    link_.send(command);
    std::string row = link_.line(3s);
    if (row == "END") row = link_.line(3s);  // of an earlier reply that ended in an error
    if (row != "OK") fail_with_code(link_, row, kTopconErrors);
    std::vector<std::string> rows;
    while ((row = link_.line()) != "END") {
      if (row.starts_with("E0")) fail_with_code(link_, row, kTopconErrors);
      if (rows.size() > 32) link_.fail_reply(row);
      rows.push_back(row);
    }
    return rows;
  }

  Link link_;
};

}  // namespace

std::unique_ptr<Device> drivers::bm7a(const DeviceSetup& setup) { return std::make_unique<Bm7a>(setup); }

}  // namespace rig
