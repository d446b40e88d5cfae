#include "io/heading.h"

#include "support/support.h"

namespace {

std::string found_unit(std::initializer_list<std::string_view> titles, std::string_view names) {
  io::Header header;
  for (const std::string_view title : titles) header.push_back(io::Heading::parse(title));
  const auto column = io::find_column(header, names);
  return column ? fmt::format("{} {}", column->index, column->unit) : "none";
}

}  // namespace

TEST_CASE("a unit may follow a column's name in any usual way") {
  for (const char* title : {"Vcc (mV)", "VCC [mV]", "vcc_mV", "Vcc / mV", "vcc mV", "Vcc in mV"})
    CHECK(found_unit({"time", title}, "vdd vcc") == "1 mV");
  CHECK(found_unit({"rise_time_ms"}, "rise-time") == "0 ms");
  CHECK(found_unit({"Lv cd/m2"}, "lv") == "0 cd/m2");
  CHECK(found_unit({"ripple_mVp-p"}, "ripple") == "0 mVp-p");
}

TEST_CASE("a whole name wins, and a coordinate is no unit") {
  CHECK(found_unit({"vcc_mV", "vcc"}, "vcc") == "1 ");
  CHECK(found_unit({"white y"}, "white") == "none");
  CHECK(found_unit({"x (mm)", "x_mm", "X", "x"}, "x") == "3 ");
  CHECK(found_unit({"S/N"}, io::kSerialNames) == "0 ");
}
