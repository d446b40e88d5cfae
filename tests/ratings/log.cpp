#include "ratings/formats/log.h"

#include "support/support.h"

using test::ids;
using test::number;

namespace {

std::vector<core::Record> logged(const std::string& text, const std::vector<std::string>& ignored = {}) {
  const ratings::Catalogue catalogue{test::panel("m236hgj")};
  io::Input in = test::input(text);
  std::vector<core::Record> records;
  ratings::judge_log(in, catalogue, {.ignored = ignored},
                     [&](core::Record record) { records.push_back(std::move(record)); });
  return records;
}

double outside_s(const std::string& title, const std::string& first, const std::string& second) {
  return number(logged(fmt::format("{},vcc\n{},5.7\n{},5\n", title, first, second)).at(0), "vcc_outside_s");
}

}  // namespace

TEST_CASE("a log gives the worst reading and the time outside") {
  const core::Record record =
      logged(
          "Vcc log of Monday\ntime,Vcc "
          "(mV),ripple_mV\n0,5000,10\n10,5600,\n15,,20\n30,5800,20\n35,5000,20\n60,4400,20\n")
          .at(0);
  CHECK(ids(record) == "vcc");
  CHECK(record.check("vcc")->value == 5.8);
  CHECK(record.check("ripple")->verdict == core::Verdict::pass);
  CHECK(number(record, "vcc_outside_s") == 25);
  CHECK(number(record, "vcc_outside_rows") == 3);
  CHECK_CONTAINS(record.check("vcc")->hint, "worst on line 6, at 30");
}

TEST_CASE("times may have units, or be read off a clock") {
  CHECK(outside_s("time (min)", "1", "3") == 120);
  CHECK(outside_s("time", "23:59:30", "00:00:10") == 40);
  CHECK(outside_s("timestamp", "2026-02-28T12:00:00Z", "2026-03-02T13:00:00+01:00") == 2 * 86400);
  CHECK(outside_s("date,time", "2026-01-01,11:30 AM", "2026-01-02,12:30 PM") == 25 * 3600);
  CHECK(outside_s("time", "21.12.2026 10:00", "23.12.2026 11:00") == 49 * 3600);
  CHECK(outside_s("date,time", "12/21/2026,10:00", "12/21/2026,10:01") == 60);
  for (const char* rows :
       {"5,5.7\n1,5", "10:00:05,5.7\n10:00:04,5", "01/02/2026 10:00,5.7\n02/02/2026 11:00,5"}) {
    const core::Record record = logged(fmt::format("time,vcc\n{}\n", rows)).at(0);
    CHECK(record.value("vcc_outside_s") == nullptr);
    CHECK_CONTAINS(record.notes.at(0), "no durations");
  }
}

TEST_CASE("the wet bulb is worked out row by row") {
  CHECK(ids(logged("temperature;RH\n45,0;20\n25,0;85\n").at(0)) == "");
  CHECK(ids(logged("temperature;RH\n45,0;80\n25,0;20\n").at(0)) == "wet-bulb");
  CHECK(ids(logged("time,ambient,humidity\n0,25,80\n1,45,\n").at(0)) == "wet-bulb");
  CHECK(ids(logged("time,ambient,humidity\n0,45,\n1,,80\n").at(0)) == "wet-bulb");
  CHECK(ids(logged("serial,ambient,humidity\nA,25,80\nB,45,\n").at(1)) == "");
}

TEST_CASE("each serial has a record, and each row its pattern") {
  const auto records = logged("serial,pattern,current\nA1,white,0.4\n,black,1.0\nA2,white,1.0\n");
  REQUIRE(records.size() == 2);
  CHECK(records[0].verdict() == core::Verdict::pass);
  CHECK(records[1].subject == "readings of A2");
  CHECK(ids(records[1]) == "current-white");
}

TEST_CASE("a table may have a row for each name") {
  CHECK(ids(logged("name,value,unit\nambient,45,C\nhumidity,80,%\nripple,0.4,V\n").at(0)) ==
        "ripple wet-bulb");
}

TEST_CASE("units may have a row of their own, and an empty column is unchecked") {
  const core::Record record = logged("time,ripple,humidity\nmin,[V],%\n0,0.4,\n1,0.1,n/a\n").at(0);
  CHECK(number(record, "ripple_outside_s") == 60);
  CHECK(ids(record, core::Verdict::unchecked) == "humidity");
}

TEST_CASE("an unknown column is an error until it is left out") {
  CHECK_ERROR(logged("time,vcc,humidty\n0,5,95\n"),
              "input:1: unknown column 'humidty'; did you mean 'humidity'?");
  CHECK(logged("time,vcc,lux\n0,5,95\n", {"lux"}).at(0).verdict() == core::Verdict::pass);
  CHECK_ERROR(logged("time,vcc\n0,OVLD\n"), "input:2: column 'vcc'");
  CHECK_ERROR(logged("vcc,vdd\n5,9\n"), "two columns hold vcc");
}

TEST_CASE("a unit with no reading is unchecked, wherever it stands") {
  for (const char* rows : {"U1,\nU2,5\nU3,5", "U2,5\nU1,NaN\nU3,5", "U2,5\nU3,5\nU1,-"}) {
    const auto records = logged(fmt::format("S/N,vcc\n{}\n", rows));
    REQUIRE(records.size() == 3);
    for (const core::Record& record : records)
      CHECK((record.verdict() == core::Verdict::pass) == (record.subject != "readings of U1"));
  }
  CHECK(ids(logged("name,value\nvcc,5\nripple,\n").at(0), core::Verdict::unchecked) == "ripple");
}

TEST_CASE("figures that were not judged are named") {
  const auto unused = [](const std::string& text) {
    const core::Record record = logged(text).at(0);
    return record.check("unused") != nullptr ? record.check("unused")->hint : "";
  };
  CHECK_CONTAINS(unused("time,vcc\n0,5\n1,nan\n"), "line 3");
  CHECK_CONTAINS(unused("time,vcc,\n0,5,9\n"), "column 3");
  CHECK_CONTAINS(unused("name,value,retest\nvcc,5,9\n"), "'retest'");
  CHECK(unused(",name,value,min,max,note\n0,vcc,5,4.5,5.5,2nd try\n") == "");
}

TEST_CASE("a row of totals is no unit, and a row of units may have dashes") {
  const auto records = logged("serial,vcc\nU1,5\nU2,5.1\nTotal:,10.1\n");
  REQUIRE(records.size() == 2);
  CHECK_CONTAINS(records[1].notes.at(0), "'Total:' on line 4");
  CHECK(logged("time,vcc\n0,5\nAverage,9\n").at(0).verdict() == core::Verdict::pass);
  CHECK(logged("time,vcc,ambient (F)\n,mV,-\n0,5000,77\n").at(0).verdict() == core::Verdict::pass);
  CHECK_ERROR(logged("time,vcc (V)\ns,mV\n0,5\n"), "give it one unit");
}
