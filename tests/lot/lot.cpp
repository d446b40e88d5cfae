#include <algorithm>

#include "core/timestamp.h"
#include "lot/collector.h"
#include "lot/formats.h"
#include "report/record_formats.h"
#include "support/support.h"

namespace {

const report::Requirements kNone;

std::string record_of(int unit, int minute, double value) {
  return report::to_json(
      {.checks = {core::judge("luminance", value, core::Limit::between(200, {}))},
       .tool = "optics-calc",
       .dut = {fmt::format("SN{}", unit), fmt::format("2026-03-01T{:02}:{:02}Z", minute / 60, minute % 60)}});
}

lot::Lot lot_of(const std::string& text) {
  lot::Collector collector{kNone};
  io::Input input = test::input(text);
  collector.read(input);
  return std::move(collector).finish();
}

}  // namespace

TEST_CASE("lot: times are read as GNU date reads them") {
  for (const char* same :
       {"2026-03-01T13:05:00Z", "2026-03-01T14:05:00+01:00", "2026-03-01 13:05", "20260301T073500-0530",
        "2026-03-01T13:05:00,000000000+00:00", "2026/03/01 13:05:00 UTC", "2026-03-01 8:05 -05"})
    CHECK(core::try_timestamp(same) == 1772370300);
  CHECK(core::try_timestamp("2026-03-01T13:05:00.25Z") == 1772370300.25);
  for (const char* bad : {"", "01/03/2026", "2026-02-30", "2026-03-01T24:30", "2026-03-01T13",
                          "2026-03-01 1:05 PM", "1772370300"})
    CHECK_FALSE(core::try_timestamp(bad));
}

TEST_CASE("lot: the yields do not depend on the order of the records") {
  // Of fifty units seven fail, and three of those pass a retest.
  std::vector<std::string> lines;
  lines.reserve(53);
  for (int unit = 0; unit < 50; ++unit) lines.push_back(record_of(unit, unit, unit < 7 ? 150 : 250));
  for (int unit = 0; unit < 3; ++unit) lines.push_back(record_of(unit, 100 + unit, 250));
  test::Random random{1};
  for (int round = 0; round < 5; ++round) {
    std::string text;
    for (int i = 52; i >= 0; --i) {
      std::swap(lines.at(i), lines.at(random.between(0, i)));
      text += lines.at(i);
    }
    const lot::Lot lot = lot_of(text);
    const lot::Summary summary{lot, ""};
    CHECK(summary.counts.first_pass_yield_pct() == 86);
    CHECK(summary.counts.final_yield_pct() == 92);
  }
}

TEST_CASE("lot: a file cut off within a record never passes") {
  const std::string line = record_of(1, 0, 150);
  const size_t named = line.find("SN1") + 4;
  for (size_t length = 0; length + 1 < line.size(); ++length) {
    const lot::Lot lot = lot_of(line.substr(0, length));
    CHECK(lot::Summary(lot, "").result() == lot::Result::error);
    CHECK(lot.units.size() == (length >= named ? 1 : 0));
  }
}

TEST_CASE("lot: noise is no drift, and a slope under it is") {
  test::Random random{2};
  for (const double slope : {0.0, 0.1}) {
    std::string text;
    for (int unit = 0; unit < 201; ++unit)
      text += record_of(unit, unit, 250 + random.real(-10, 10) + (slope * unit));
    const lot::Lot lot = lot_of(text);
    const auto drift = lot::Summary{lot, ""}.series.at(0).drift();
    CHECK(drift.has_value() == (slope > 0));
    CHECK(drift.value_or(0) == doctest::Approx(200 * slope).epsilon(0.2));
  }
}

TEST_CASE("lot: what follows a record's plots is still read") {
  const std::string start =
      R"({"tool":"a","dut":{"serial":"1"},"verdict":"fail","plots":[{"svg":"]\"]\\"}],)";
  const lot::Lot lot = lot_of(start + R"("checks":[{"id":"x","verdict":"fail"}]})");
  CHECK(lot.bad_files.empty());
  CHECK(lot.units.at(0).last().result() == lot::Result::fail);
}
