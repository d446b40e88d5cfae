#include "fuzz/fuzz.h"
#include "optics/calculators/calculators.h"
#include "optics/formats/measurements.h"

FUZZ_TARGET(optics_curves, "optics-curves") {
  const spec::Panel panel;
  const std::string text = input.read_all(1U << 20U, "a table");
  const auto attempt = [&](auto read, auto calculate) {
    io::Input copy = io::Input::from_memory("0-255.csv", text);
    try {
      const auto curve = read(copy);
      for (const optics::Drawing& draw : calculate(curve, panel).drawings) draw("");
    } catch (const core::Error&) {  // NOLINT(bugprone-empty-catch): the next reader may take it
    }
  };
  const auto trace = [](io::Input& copy) { return optics::read_trace(copy, {}); };
  const auto matrix = [](io::Input& copy) {
    optics::GreyToGrey times;
    optics::read_grey_to_grey(copy, {}, times);
    return times;
  };
  attempt(trace, optics::calculate_response);
  attempt(trace, optics::calculate_flicker);
  attempt(matrix, optics::calculate_grey_to_grey);
  attempt(optics::read_sweep,
          [](const auto& sweep, const auto& none) { return calculate_viewing(sweep, {}, none); });
  attempt(optics::read_spectra,
          [](const auto& all, const auto& none) { return calculate_spectrum(all[0], &all.back(), none); });
}
