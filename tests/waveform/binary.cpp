// Files built field by field, from the makers' descriptions of their formats.
#include <bit>

#include "waveform/samples.h"

using test::samples_in;

namespace {

struct Packer {
  std::string bytes;
  bool big_endian = false;

  template <typename T>
  Packer& put(size_t at, T value) {
    auto raw = std::bit_cast<std::array<char, sizeof(T)>>(value);
    if (big_endian != (std::endian::native == std::endian::big)) std::ranges::reverse(raw);
    return word(at, {raw.data(), raw.size()});
  }
  template <typename... T>
  Packer& add(T... values) {
    (put(bytes.size(), values), ...);
    return *this;
  }
  Packer& word(size_t at, std::string_view text) {
    bytes.resize(std::max(bytes.size(), at + text.size()));
    bytes.replace(at, text.size(), text);
    return *this;
  }
};

std::string bin_waveform(std::string_view label, int buffers, double origin_s, int unit = 1) {
  Packer header{std::string(140, '\0')};
  header.put(0, 140).put(8, buffers).put(12, 2).put(32, 1e-3).put(40, origin_s).put(48, 2).put(52, unit);
  return header.word(112, label).bytes;
}

std::string bin_buffer(short type, float first, float second) {
  return Packer{}.add(12, type, short{4}, 8, first, second).bytes;
}

std::string keysight_file() {
  return Packer{"AG10"}.add(0, 2).bytes + bin_waveform("1", 1, -1e-3) + bin_buffer(1, 0.5F, 5) +
         bin_waveform("4", 1, -1e-3, 4) + bin_buffer(1, 1, 9.9e37F);
}

std::string lecroy_file(bool big_endian, int segments = 1) {
  Packer trace{"WAVEDESC", big_endian};
  trace.word(16, "LECROY_2_3")
      .put<short>(32, 1)
      .put<short>(34, big_endian ? 0 : 1)
      .put(36, 346)
      .put(40, 4)
      .put(60, 8);
  trace.put(116, 4)
      .put(128, 3)
      .put(144, segments)
      .put(156, 0.001F)
      .put(160, -1.0F)
      .put(176, 0.5F)
      .put(180, -1.0);
  trace.word(196, "V").word(244, "S").put<short>(344, 2).word(346, "note");
  return "#9000000358" + trace.add(short{0}, short{-500}, short{4000}, short{32767}).bytes;
}

std::string isf_file(std::string_view id = "Ch2") {
  return fmt::format(
             ":WFMPRE:BYT_NR 2;BN_FMT RI;BYT_OR MSB;NR_PT 2;WFID \"{}, DC; 1V/div\";PT_FMT Y;XINCR 1.0E-3;"
             "PT_OFF 1;XZERO 0;XUNIT \"s\";YMULT 1.0E-3;YZERO 1;YOFF 100;YUNIT \"V\";:CURVE #14",
             id) +
         Packer{.big_endian = true}.add(short{100}, short{4100}).bytes;
}

}  // namespace

TEST_CASE("Keysight's and Rigol's .bin") {
  CHECK_CONTAINS(samples_in(keysight_file()), "1[V] -0.001:0.5 0:5 | 4[A] -0.001:1 0:9.");
  CHECK(samples_in(keysight_file()).ends_with("clipped"));
  CHECK(samples_in(Packer{"RG01"}.add(0, 1).bytes + bin_waveform("", 1, 1e-3) + bin_buffer(1, 0.5F, 5)) ==
        "1[V] -0.001:0.5 0:5");
  CHECK(samples_in(Packer{"RG03"}.add(0LL, 1).bytes + bin_waveform("CH3", 1, 1e-3) +
                   Packer{}.add(16, short{1}, short{4}, 8LL, 0.5F, 5.0F).bytes) == "CH3[V] -0.001:0.5 0:5");
  CHECK(samples_in(Packer{"AG10"}.add(0, 1).bytes + bin_waveform("1", 2, 0) + bin_buffer(2, 2, 4) +
                   bin_buffer(3, 1, 3)) == "1[V] 0:1 0.0005:2 0.001:3 0.0015:4");
  CHECK(samples_in(Packer{"AG10"}.add(0, 1).bytes + bin_waveform("EXT", 1, 0) +
                   Packer{}.add(12, short{6}, short{1}, 2, '\0', '\1').bytes) == "EXT[logic] 0:0 0.001:1");
}

TEST_CASE("LeCroy's .trc, in either byte order") {
  for (const bool big_endian : {false, true})
    CHECK(samples_in(lecroy_file(big_endian)) == "C3[V] -1:1 -0.5:0.5 0:5 0.5:33.767clipped");
  CHECK_CONTAINS(samples_in(lecroy_file(false, 2)), "C3[V] -1:1 -0.5:0.5 | C3 segment 2[V] -1:5 ");
}

TEST_CASE("Tektronix's .isf, with long or short keywords") {
  CHECK(samples_in(isf_file() + "\n" + isf_file("Ch3")) == "Ch2[V] -0.001:1 0:5 | Ch3[V] -0.001:1 0:5");
  CHECK(samples_in(":WFMP:BYT_N 1;BN_F RP;NR_P 2;XIN 2;YMU 0.5;YOF 128;:CURV #12\x80\x8A") == "1[] 0:0 2:5");
}

TEST_CASE("Tektronix's .isf in ASCII") {
  const auto curve = [](int points, const std::string& codes) {
    return fmt::format(
        ":WFMOUTPRE:BYT_NR 1;ENCDG ASCII;BN_FMT RI;NR_PT {};XINCR 2;YMULT 0.5;YOFF -2;:CURVE {}", points,
        codes);
  };
  CHECK(samples_in(curve(3, "-2,8,127\r\n")) == "1[] 0:0 2:5 4:64.5clipped");
  CHECK(samples_in(curve(1, "0;") + isf_file() + curve(2, "2, 4")) ==
        "1[] 0:1 | Ch2[V] -0.001:1 0:5 | 3[] 0:2 2:3");
  std::string codes;
  for (int i = 0; i < 30'000; ++i) codes += "-12,";
  const std::string samples = samples_in(curve(30'001, codes + "8"));
  CHECK(samples.ends_with(" 59998:-5 60000:5"));
  CHECK(std::ranges::count(samples, '-') == 30'000);
  CHECK_ERROR(samples_in(curve(3, "1,2")), "cut off or damaged after 2 of 3 samples");
  CHECK_ERROR(samples_in(curve(2, "1,2-3")), "'2-3' in the curve is no number");
  CHECK_ERROR(samples_in(curve(2, "1,2,3")), "the header is damaged");
}

TEST_CASE("a file that is cut anywhere is refused") {
  for (const std::string& whole : {keysight_file(), lecroy_file(false), isf_file()}) {
    size_t refused = 0;
    for (size_t size = 0; size < whole.size(); ++size)
      refused += test::error_of([&] { samples_in(whole.substr(0, size)); }) == "no error" ? 0 : 1;
    CHECK(refused == whole.size());
    CHECK_ERROR(samples_in(whole.substr(0, whole.size() - 1)), "input: the file is cut off");
  }
}

TEST_CASE("no size in a header is trusted") {
  const auto with = [](const std::string& file, size_t at, auto value) {
    return samples_in(Packer{file}.put(at, value).bytes);
  };
  CHECK_ERROR(with(keysight_file(), 8, -1), "counts 4294967295 waveforms");
  CHECK_ERROR(with(keysight_file(), 8, 1), "accounts for 172 of");
  CHECK_ERROR(with(keysight_file(), 12, 0), "claims to be 0 bytes");
  CHECK_ERROR(with(keysight_file(), 12 + 12, 1 << 30), "do not make 8");
  CHECK_ERROR(with(keysight_file(), 12 + 32, 0.0), "time base");
  CHECK_ERROR(with(lecroy_file(false), 11 + 116, 1 << 30), "do not make 8");
  CHECK_ERROR(with(lecroy_file(false), 11 + 40, -1), "cut off");
  CHECK_ERROR(with(lecroy_file(false), 11 + 156, NAN), "vertical scale");
  CHECK_ERROR(samples_in(":WFMP:BYT_N 1;NR_P 9;XIN 2;YMU 1;:CURV #12ab"), "do not make 2");
  CHECK_ERROR(samples_in("PK\3\4 and no more"), "archive is cut off");
}

TEST_CASE("a kind that is not read is named, with how to export it") {
  CHECK_ERROR(samples_in("\x01\xFF\xFF\xFF more"),
              "a Rigol .wfm file, which is not read; load it on the scope");
  CHECK_ERROR(samples_in("\x0F\x0F:WFM#003"), "a Tektronix .wfm file");
  CHECK_ERROR(samples_in(std::string("\2\0\0\0\7\0\0\1\1", 9), {}, "SDS00001.BIN"), "Siglent");
  CHECK(samples_in("time,vcc\n0,1\n", {}, "text.bin") == "vcc[] 0:1");
}
