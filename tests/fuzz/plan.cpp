#include "fuzz/fuzz.h"
#include "power/check.h"
#include "power/formats/text.h"
#include "power/plot.h"
#include "power/trend.h"
#include "spec/loader.h"

FUZZ_TARGET(plan, "plan") {
  static const spec::Panel panel = spec::load("V370B1-L03");
  const power::Timeline timeline = power::timeline_of(power::read_plan(input, panel), panel);
  power::check(timeline, panel);
  if (power::has_trend(timeline.run.value_or(power::Run{}))) power::plot_trend(*timeline.run, panel, "log");
  power::plot(timeline, panel, "plan");
}
