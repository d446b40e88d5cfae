#include "waveform/listing.h"
#include "waveform/samples.h"
#include "waveform/store.h"

using test::samples_in;

namespace {

constexpr std::string_view kTwoChannels = "CH1[V] -0.002:0.04 -0.001:5 | CH2[V] -0.002:3.3 -0.001:0";

std::vector<core::Record> listed(const std::string& text) {
  io::Input in = test::input(text);
  return waveform::list_channels(*waveform::open(in));
}

}  // namespace

TEST_CASE("Rigol") {
  for (const char* text : {
           "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-2.000000e-03,1.000000e-03\n0,4.00e-02,3.30e+00,"
           "\n1,5.00e+00,0.00e+00,\n",
           "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-9e-03,1e-03,\n7,4.00e-02,3.3,\n8,5,0,\n",
           "CH1,CH2,Start,Increment,\nVolt,Volt,-2e-03,1e-03\n4e-02,3.3,\n5,0,\n",
           "CH1V,CH2V,t0 =-2.000000e-03, tInc = 1.000000e-03,\n4e-02,3.3,,\n5,0,,\n",
           "Time(s),CH1(V),CH2(V),t0 = -0.002s, tInc = "
           "0.001s,\n-2e-03,+4.0E-02,+3.3E+00,,\n-1e-03,+5E+00,+0E+00,,\n",
           "X,CH1,CH2,\nSecond,Volt,Volt,\n-2e-03,4e-02,3.3,\n-1e-03,5,0,\n",
           ",CH1,CH2\nSecond,Volt,Volt\n-2e-03,4e-02,3.3, \r\n-1e-03,5,0, \r\n",
           "\"Points =\",2,\n\"Channel Data\",\"CH1\",\"CH2\"\n\"Attenuation = \",10,1\n"
           "\"Time (s)\",\"Voltage (V)\",\"Voltage (V)\"\n-2E-3,0.04,3.3\n-1E-3,5,0\n,,\n",
       }) {
    CHECK(samples_in(text) == kTwoChannels);
  }
  CHECK(samples_in("CH4V,t0 =-2.0e+00, tInc = 5.0e-01,\n-0.5,,\n1,,\n") == "CH4[V] -2:-0.5 -1.5:1");
}

TEST_CASE("Tektronix") {
  const std::string text =
      "Model,MSO54\nRecord Length,2\nVertical "
      "Units,V,V\n\nLabel,VCC,\nTIME,CH1,CH2\n-2e-03,0.04,3.3\n-1e-03,5,0\n";
  CHECK(samples_in(text) == kTwoChannels);
  io::Input in = test::input(text);
  CHECK(waveform::find_channel(waveform::open(in)->channels, "vcc") == 0);
  CHECK(samples_in("Vertical Units,V,,Vertical "
                   "Units,V\nTIME,CH1,,TIME,CH2\n-2e-3,0.04,,-2e-3,3.3\n-1e-3,5,,-1e-3,0\n") == kTwoChannels);
  CHECK(samples_in("Record Length,3.0e+00,,  -0.002000,   0.04000,\nSource,CH3,,  -0.001,   5.00000,\n"
                   "Vertical Units,A,,00.000000,   4.9,\n") == "CH3[A] -0.002:0.04 -0.001:5 0:4.9");
  CHECK(samples_in("Record Length,2,Points,-2e-3,0.04,,Record Length,2,Points,-2e-3,3.3\n"
                   "Source,CH1,,-1e-3,5,,Source,CH2,,-1e-3,0\n") == kTwoChannels);
}

TEST_CASE("GW Instek, with values or with counts") {
  const auto settings = [](std::string_view mode) {
    return fmt::format(
        "Format,1.0B,\nMemory Length,2,Memory Length,2,\nSource,CH1,Source,CH2,\n"
        "Vertical Units,V,Vertical Units,V,\nLabel, ,Label, ,\nVertical Scale,1,Vertical Scale,2.5,\n"
        "Horizontal Position,-1E-3,Horizontal Position,-1E-3,\nSampling Period,1E-3,Sampling Period,1E-3,\n"
        "Mode,{0},Mode,{0},\nWaveform Data,,Waveform Data,\n",
        mode);
  };
  CHECK(samples_in(settings("Detail") + "-2e-03,4e-02,-2e-03,3.3,\n-1e-03,5,-1e-03,0,\n") == kTwoChannels);
  CHECK(samples_in(settings("Fast") + "1, ,33, ,\n125, ,0, ,\n") == kTwoChannels);
}

TEST_CASE("Siglent") {
  CHECK(samples_in("Record Length,Analog:2\nSample Interval,CH1:0.001 "
                   "CH2:0.001,,\n\nSource,CH1,CH2\nSecond,Volt,Volt\n"
                   "-0.002,0.04,3.3\n-0.001,5,0\n") == kTwoChannels);
  CHECK(samples_in("Record Length,2,,Source,CH1,CH2\nSample Interval,CH1:0.001 CH2:0.001,,Second,Volt,Volt\n"
                   "Vertical Units,CH1:V CH2:V,,-0.002,0.04,3.3,\n,,,-0.001,5,0,\n") == kTwoChannels);
  CHECK(
      samples_in("Record Length,Analog:2\nHorizontal Scale, 0.001\nSecond,Volt\n-0.002,0.04\n-0.001,5,\n") ==
      "2[V] -0.002:0.04 -0.001:5");
}

TEST_CASE("a reading out of range is clipping, and a missing one is no sample") {
  CHECK(samples_in("x-axis,1,2\nsecond,Volt,Volt\n-2.000E-03,,9.91E37\n-1.000E-03,+9.9E+37,-402.0E-03\n0,-9."
                   "9E37,\n") == "1[V] -0.001:+clipped 0:-clipped | 2[V] -0.001:-0.402");
  const std::string pico = "Zeit;Kanal A\n(ms);(mV)\n\n0,0;1,5\n1,0;∞\n2,0;-Infinity\n3,0;-2,5\n";
  CHECK(samples_in(pico) == "Kanal A[mV] 0:1.5 0.001:+clipped 0.002:-clipped 0.003:-2.5");
  const core::Record record = listed(pico)[0];
  CHECK(record.verdict() == core::Verdict::warn);
  CHECK(test::number(record, "samples") == 4);
  CHECK(test::number(record, "clipped") == 2);
  CHECK(test::number(record, "max") == 1.5);
}

TEST_CASE("LeCroy and Analog Discovery") {
  CHECK(samples_in("LECROYWS44 1 Waveform\nSegments 1 SegmentSize 2\nSegment TrigTime TimeSinceSegment1\n"
                   "#1 1-Jan-2020 10:00:00 0   \nTime Ampl\n-2e-003 0.04\n-1e-003 5\n") ==
        "Ampl[] -0.002:0.04 -0.001:5");
  const auto records = listed("#Digilent WaveForms Logic Acquisition\n\nTime,SPI,CS\n0,X,0\n1,h00,1\n");
  CHECK(test::number(records[0], "samples") == 0);
  CHECK_CONTAINS(records[0].notes.at(0), "SPI holds text such as 'h00'");
  CHECK(test::number(records[1], "max") == 1);
}

TEST_CASE("Saleae and sigrok") {
  CHECK(samples_in("Time [s],Channel 0,Channel 3\n0.000000000,0,1\n0.948089000,0,X\n") ==
        "Channel 0[] 0:0 0.948089:0 | Channel 3[] 0:1");
  const std::string head =
      "; CSV generated by libsigrok 0.5.2\n; Channels (2/8): D0, D3\n; Samplerate: 200 kHz\n";
  CHECK(samples_in(head + "logic,logic\n1,0\n0,1\n") ==
        "D0[logic] 0:1 0.000005:0 | D3[logic] 0:0 0.000005:1");
  CHECK(samples_in(head + "microseconds,logic,logic\n5,1,0\n") ==
        "D0[logic] 0.000005:1 | D3[logic] 0.000005:0");
  CHECK(samples_in(head + "Time,D0,D3\n10,0,1\n") == "D0[] 0.00001:0 | D3[] 0.00001:1");
  CHECK(samples_in("; Channels (1/8): D0\n; Samplerate: 1 kHz\nlogic\n1\n0\n") == "D0[logic] 0:1 0.001:0");
}

TEST_CASE("tables as people save them") {
  for (const char* text :
       {"Unit 7\n\nTime (ms);CH1 (V);CH2 (V)\r\n-2;0,04;3,3\r\n\r\n-1;5;0",
        "time_us\tCH1_V\tCH2_V\n-2000\t0.04\t3.3\n-1000\t5\t0\n",
        "# t (ms) CH1 (V) CH2 (V)\n -2  0.04 3.3\n -1  5    0\n",
        "Time,CH1,CH2\n(ms),(V),(V)\n\n-2,0.04,3.3\n-1,5,0\n",
        "index,[s],CH1[V],CH2[V]\n0,-2e-3,0.04,3.3\n1,-1e-3,5,0\n",
        "\"in s\",\"CH1 in V\",\"CH2 in V\"\n\"-0.002\",\"0.04\",\"3.3\"\n\"-0.001\",\"5\",\"0\"\n"}) {
    CHECK(samples_in(text) == kTwoChannels);
  }
  CHECK(samples_in("Time,Channel A,Math\n(ms),(V),(dBu)\n1,2,3\n") ==
        "Channel A[V] 0.001:2 | Math[] 0.001:3");
  CHECK(samples_in("in s,C4 in A\n0,1\n") == "C4[A] 0:1");
  CHECK(samples_in("time,vcc\n0,NaN\n1,5\n") == "vcc[] 1:5");
  CHECK(samples_in("0,1\n0.5,2\n") == "2[] 0:1 0.5:2");
  CHECK(samples_in("sample,vcc\n10,1\n11,2\n", 0.5) == "vcc[] 5:1 5.5:2");
}

TEST_CASE("times that repeat are put back on their grid") {
  std::string pairs = "in s,C1 in V\n";
  std::string rounded = "TIME,CH1\n";
  for (int row = 0; row < 2000; ++row) {
    pairs += fmt::format("{},{}\n", (row - (row % 2)) / 2000.0, row % 2);
    rounded += fmt::format("{:.2f},1\n", row / 1000.0);
  }
  CHECK(test::number(listed(pairs)[0], "sample_period_s") == 0.0005);
  CHECK(listed(pairs)[0].notes.size() == 1);
  CHECK(test::number(listed(rounded)[0], "sample_period_s") ==
        doctest::Approx(0.001).epsilon(0.001).scale(0));
  CHECK(listed(rounded)[0].notes.empty());
}

TEST_CASE("numbers of any length are read to the last bit, with any line ends") {
  test::Random random{11};
  std::string text = "time,a1\n";
  std::vector<float> expected;
  for (int row = 0; row < 9000; ++row) {
    const double value = random.real(-10, 10) * std::pow(10, random.between(-25, 12));
    const int digits = random.between(0, 18);
    const std::string cell =
        row % 2 == 0 ? fmt::format("{:+.{}E}", value, digits) : fmt::format("{:.{}f}", value, digits);
    text += fmt::format("{},{}{}", row, cell, std::array{"\n", "\r\n", "\r"}.at(row % 3));
    expected.push_back(static_cast<float>(std::strtod(cell.c_str(), nullptr)));
  }
  io::Input in = test::input(text);
  std::vector<float> read(expected.size());
  waveform::open(in)->load({0}, {})[0]->read(0, read);
  CHECK(read == expected);
  CHECK_ERROR(samples_in(text + "0,1\n"), "input:9002: time runs backwards");
}

TEST_CASE("a channel has several spellings") {
  const std::vector<waveform::Channel> channels{{"CH1"}, {"Channel 2"}, {"3"}, {"Channel A"}};
  CHECK(waveform::find_channel(channels, "1") == 0);
  CHECK(waveform::find_channel(channels, "ch2") == 1);
  CHECK(waveform::find_channel(channels, "C3") == 2);
  CHECK(waveform::find_channel(channels, "a") == 3);
  CHECK(waveform::find_channel(channels, "#4") == 3);
  CHECK(!waveform::find_channel(channels, "CH4"));
}

TEST_CASE("what cannot be read is named") {
  CHECK_ERROR(samples_in("time,a1\n0,1\n1,high\n"), "input:3: column 2: 'high' is not a number");
  CHECK_ERROR(samples_in("time,a1\n1,1\n0,1\n"), "input:3: time runs backwards");
  CHECK_ERROR(samples_in("1,1\n0,1\n"), "give --sample-period");
  CHECK_ERROR(samples_in("time,a1,time,a2\n1,1,2,1\n"), "different times");
  CHECK_ERROR(samples_in("time,a1\n0,1\n0,5,1,5\n"), "input:3: 4 cells");
  CHECK_ERROR(samples_in("sample,vcc\n0,1\n1,2\n"), "no column holds the time");
  CHECK_ERROR(samples_in("vcc,signal\n0,1\n1,2\n"), "no column holds the time");
  CHECK_ERROR(samples_in("time,vcc\n"), "no row of samples");
}

TEST_CASE("a store gives back any stretch of what went to its file") {
  constexpr size_t kRows = 300'000;
  const auto time_of = [](size_t row) { return static_cast<double>(row * row); };
  waveform::Store store{2};
  for (size_t row = 0; row < kRows; ++row) {
    store.set(0, static_cast<double>(row));
    store.set(1, row % 2 == 0 ? NAN : static_cast<double>(row));
    store.add_row(time_of(row));
  }
  const waveform::SeriesList series = store.finish();
  REQUIRE(series[1]->size == kRows / 2);
  std::vector<float> values(20'000);
  std::vector<double> times(values.size());
  series[1]->read(100'000, values);
  series[1]->read_times(100'000, times);
  size_t right = 0;
  for (size_t i = 0, row = 200'001; i < values.size(); ++i, row += 2)
    right += values[i] == static_cast<float>(row) && times[i] == time_of(row) ? 1 : 0;
  CHECK(right == values.size());
}

TEST_CASE("times may be dates, as Saleae can export them") {
  CHECK(samples_in("Time [s],Channel 0\n2026-03-01T01:00:02.000000002+01:00,0\n"
                   "2026-03-01T01:01:00.000000004+01:00,1\n") == "Channel 0[] 2.000000002:0 60.000000004:1");
  CHECK(samples_in("Time;vcc\ns;V\n2026-03-01 23:59:59,5;0,5\n2026-03-02 00:00:01;5\n") ==
        "vcc[V] 86399.5:0.5 86401:5");
  CHECK_ERROR(samples_in("time,vcc\n2026-03-01T00:00:00Z,0\n7,1\n"), "input:3: '7' is no date and time");
  CHECK_ERROR(samples_in("time,vcc\n0,0\n2026-03-01T00:00:00Z,1\n"), "input:3: column 1");
}

TEST_CASE("a first row with a spoilt time is not taken for the headings") {
  CHECK_ERROR(samples_in("time,vcc\nabout 0,0\n1,5\n", 1), "input:2: column 1: 'about 0' is not a number");
  CHECK_ERROR(samples_in("time,vcc\ninf,0\n1,5\n", 1), "input:2: the row has no time");
  CHECK_ERROR(samples_in("time,vcc\n0 ms,0\n1 ms,5\n"), "with any unit in the heading");
  CHECK(samples_in("Time,10:15:00\nProbe 1,10\ntime,vcc\n0,5\n") == "vcc[] 0:5");
  CHECK(samples_in("Time [s],vcc,on\n[s],[V],[-]\n0,5,1\n") == "vcc[V] 0:5 | on[] 0:1");
}

TEST_CASE("numbered channels keep their numbers when the heading of the time is changed") {
  CHECK(samples_in("Zeit,1,3\nsecond,Volt,Volt\n0,5,2\n") == "1[V] 0:5 | 3[V] 0:2");
  CHECK(samples_in("Probe,1,1\nsecond,Volt,Volt\n0,5,2\n") == "2[V] 0:5 | 3[V] 0:2");
}
