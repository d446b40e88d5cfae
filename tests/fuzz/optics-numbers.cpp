#include "fuzz/fuzz.h"
#include "optics/calculators/calculators.h"

FUZZ_TARGET(optics_numbers, "optics-numbers") {
  const spec::Panel panel;
  const std::string text = input.read_all(1U << 20U, "a table");
  for (const auto& calculator :
       {optics::gamma_calculator(), optics::uniformity_calculator(), optics::gamut_calculator()}) {
    io::Input copy = io::Input::from_memory(input.name(), text);
    try {
      read_numbers(copy, calculator.shape, {}, [&](const optics::Numbers& numbers) {
        const optics::Calculation result = calculator.calculate(numbers, panel);
        for (const optics::Drawing& draw : result.drawings) draw("");
      });
    } catch (const core::Error&) {  // NOLINT(bugprone-empty-catch): the next calculator may take it
    }
  }
}
