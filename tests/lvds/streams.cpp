#include "lvds/fixtures.h"
#include "lvds/measure.h"

namespace {

const lvds::Link kVesa = lvds::Link::named("vesa-24");
constexpr size_t kLineBytes = 48 * 4;
constexpr size_t kFrameBytes = 18 * kLineBytes;

std::vector<io::Image> three_frames(const lvds::Link& link) {
  return {test::noise({32, 12}, link, 1), test::noise({32, 12}, link, 2), test::noise({32, 12}, link, 3)};
}

std::vector<timing::Mode> measured(std::string bytes, const lvds::Link& link,
                                   const lvds::MeasureOptions& options = {}) {
  io::Input input = test::input(std::move(bytes));
  return lvds::measure(*lvds::open_source(input, "", {link}), link, options);
}

}  // namespace

TEST_CASE("every link and format gives the frames back, with and without blanking") {
  for (const lvds::Link& link : test::all_links()) {
    const auto frames = three_frames(link);
    for (const std::string& format : lvds::sink_formats()) {
      INFO(link.str(), " as ", format);
      CHECK(test::unpacked(test::packed(frames, link, {test::small_timing(), true, true}, format), link)
                .images == frames);
      CHECK(test::unpacked(test::packed(frames, link, {}, format), link, {true, io::Size{32, 12}}).images ==
            frames);
    }
  }
}

TEST_CASE("a raster starts with its active part, and holds zeros in the blanking") {
  const std::string words = test::packed({test::noise({32, 12}, kVesa)}, kVesa, {test::small_timing()});
  REQUIRE(words.size() == kFrameBytes);
  for (size_t clock = 0; clock < words.size() / 4; ++clock) {
    const bool active = clock % 48 < 32 && clock / 48 < 12;
    REQUIRE((words[(4 * clock) + 2] & 0x70) == (active ? 0x40 : 0));
    if (!active) REQUIRE(words.substr(4 * clock, 4) == std::string(4, '\0'));
  }
}

TEST_CASE("syncs follow the mode's edges and polarities") {
  const std::string words = test::packed({test::noise({32, 12}, kVesa)}, kVesa, {test::small_timing(), true});
  for (size_t clock = 0; clock < words.size() / 4; ++clock) {
    REQUIRE(((words[(4 * clock) + 2] & 0x10) == 0) == (clock % 48 >= 36 && clock % 48 < 42));
    REQUIRE(((words[(4 * clock) + 2] & 0x20) != 0) == (clock / 48 >= 13 && clock / 48 < 15));
  }
}

TEST_CASE("a stream may start at any clock of a frame") {
  const auto frames = three_frames(kVesa);
  const std::string words = test::packed(frames, kVesa, {test::small_timing(), true});
  const std::vector<io::Image> later(frames.begin() + 1, frames.end());
  for (size_t start = 4; start <= kFrameBytes; start += 4) {
    INFO("from byte ", start);
    REQUIRE(test::unpacked(words.substr(start), kVesa).images == later);
    REQUIRE(test::unpacked(words.substr(start), kVesa, {.size = io::Size{32, 12}}).images == later);
    // One whole frame, with the next not begun, is timed by the blanking before it.
    const std::string one = words.substr(start, (2 * kFrameBytes) - start);
    if (start >= (11 * kLineBytes) + (32 * 4) && start < kFrameBytes) {
      CHECK_ERROR(measured(one, kVesa), "no whole vertical blanking");
      continue;
    }
    const auto modes = measured(one, kVesa);
    REQUIRE(modes.size() == 1);
    REQUIRE((modes[0].h == test::small_timing().h && modes[0].v == test::small_timing().v));
  }
}

TEST_CASE("a frame that is cut off is never given as whole") {
  const auto frames = three_frames(kVesa);
  const std::string words = test::packed(frames, kVesa, {test::small_timing()});
  for (size_t end = 4; end < (11 * kLineBytes) + (32 * 4); end += 4) {
    INFO("up to byte ", end);
    REQUIRE(test::error_of([&] { test::unpacked(words.substr(0, end), kVesa); }) != "no error");
    CHECK_ERROR(test::unpacked(words.substr(0, kFrameBytes + end), kVesa), "frame 2 is cut off");
    REQUIRE(
        test::unpacked(words.substr(0, kFrameBytes + end), kVesa, {.may_stop_short = true}).images.size() ==
        1);
  }
  CHECK_ERROR(
      test::unpacked(words.substr(kLineBytes, kFrameBytes - kLineBytes), kVesa, {.size = io::Size{32, 12}}),
      "no whole frame of 32x12");
  CHECK_ERROR(test::unpacked(words + "a", kVesa), "no whole number of 4-byte clocks");
}

TEST_CASE("large frames pass in strips, which add up to the same pictures") {
  const lvds::Link link = lvds::Link::named("vesa-24", 2);
  const std::vector frames{test::noise({1000, 100}, link, 1), test::noise({1000, 100}, link, 2)};
  for (const bool active_only : {false, true}) {
    std::string pixels;
    int strips = 0;
    const auto take_rows = [&](const io::Strip& strip) {
      CHECK(pixels.size() % 300'000 == strip.first_row * 3000);
      pixels += io::as_text(strip.bytes);
      ++strips;
    };
    const timing::Timing timing{1, {1000, 2, 2, 2}, {100, 1, 1, 1}};
    const auto whole =
        test::unpacked(test::packed(frames, link, {active_only ? std::nullopt : std::optional{timing}}), link,
                       {.active_only = active_only, .size = frames[0].size, .take_rows = take_rows})
            .images;
    CHECK(strips == (active_only ? 4 : 2));
    CHECK(whole.size() == (active_only ? 0 : 1));
    CHECK(pixels.ends_with(io::as_text(frames[1].bytes)));
  }
}

TEST_CASE("blanking longer than the active part, and frames of one line") {
  const timing::Timing wide{1'000'000, {4, 10, 10, 10}, {3, 0, 1, 0}};
  const std::vector frames{test::noise({4, 3}, kVesa, 1), test::noise({4, 3}, kVesa, 2)};
  CHECK(test::unpacked(test::packed(frames, kVesa, {wide}), kVesa).images == frames);
  const timing::Timing flat{1'000'000, {4, 1, 1, 1}, {1, 0, 1, 0}};
  const std::vector lines{test::noise({4, 1}, kVesa, 1), test::noise({4, 1}, kVesa, 2)};
  CHECK(test::unpacked(test::packed(lines, kVesa, {flat}), kVesa, {.size = io::Size{4, 1}}).images == lines);
}

TEST_CASE("the measured timing is the mode that was sent") {
  for (const int links : {1, 2}) {
    const lvds::Link link = lvds::Link::named("jeida-24", links);
    const auto modes =
        measured(test::packed(three_frames(link), link, {test::small_timing(), true}, "vcd"), link);
    REQUIRE(modes.size() == 1);
    CHECK(static_cast<const timing::Timing&>(modes[0]) == test::small_timing());
    CHECK(modes[0].notes.empty());
  }
}

TEST_CASE("what cannot be measured is said") {
  const std::string words = test::packed(three_frames(kVesa), kVesa, {test::small_timing()});
  const timing::Mode mode = measured(words, kVesa).at(0);
  CHECK((mode.clock_hz == 0 && mode.h.total() == 48 && mode.v.total() == 18));
  CHECK_CONTAINS(mode.notes.at(0), "porches are placeholders");
  CHECK_ERROR(measured(words, kVesa, {.needs_syncs = true}), "uses HSYNC and VSYNC");
  CHECK_ERROR(measured(std::string{words}.insert((3 * kLineBytes) - 4, 4, '\0'), kVesa),
              "lines of 48 and of 49 clocks");
  CHECK(measured(std::string{words}.insert(kFrameBytes, kLineBytes, '\0'), kVesa).size() == 2);
}

TEST_CASE("streams that are not what the options say") {
  const std::vector frames{test::noise({32, 12}, kVesa)};
  const std::string raster = test::packed(frames, kVesa, {test::small_timing()});
  CHECK_ERROR(test::unpacked(test::packed(frames, kVesa, {}), kVesa), "give --active-only");
  CHECK_ERROR(test::unpacked(std::string(400, '\0'), kVesa), "DE is never high");
  CHECK_ERROR(test::unpacked(raster, lvds::Link::named("jeida-18")), "--diagnose");
  CHECK_ERROR(test::unpacked(std::string{raster}.replace(1001, 1, "\x80"), kVesa), "byte 1001 is 0x80");
  CHECK_ERROR(test::unpacked(test::packed(frames, kVesa, {}, "hex"), lvds::Link::named("vesa-24", 2)),
              "input:2:");
  CHECK_ERROR(test::unpacked(test::packed(frames, kVesa, {}, "csv"), lvds::Link::named("vesa-24", 2)),
              "link0_lane0");
  CHECK_ERROR(test::unpacked("P6\n32 12\n255\n...", kVesa), "this is a picture");
  CHECK_ERROR(test::unpacked("clk,lane0,lane1,lane2\n1100001,0,0,0\n", lvds::Link::named("jeida-18")),
              "DC-balanced");
  CHECK_ERROR(test::packed({test::noise({5, 2}, kVesa)}, lvds::Link::named("vesa-24", 2), {}),
              "cannot share a width of 5");
}

TEST_CASE("words that happen to be text are still words") {
  for (const char* clock : {"ABCD", "00A0", "\n\nA\n", "P6A ", "//A ", "1,A,", "$vAr"}) {
    std::string words;
    for (int i = 0; i < 64; ++i) words += clock;
    INFO(std::string{clock});
    CHECK(test::unpacked(words, kVesa, {true, io::Size{8, 8}}).images.size() == 1);
  }
}

TEST_CASE("hex and CSV as other programs save them") {
  const auto pixel = [](const char* text) {
    return test::unpacked(text, kVesa, {true, io::Size{1, 1}}).images.at(0).at(0, 0);
  };
  const io::Rgb due{0x12, 0x34, 0x56};
  CHECK(pixel("// 0x00000000\r\n@0\r\n12_5A_45_10 // first\r\n") == due);
  CHECK(pixel("125a4510\n") == due);
  CHECK(
      pixel("\uFEFFCapture 3\r\n\r\nWord;Lane 0;Lane 1;Lane 2;Lane 3\r\n0;10010;1011010;1000101;10000\r\n") ==
      due);
  CHECK_ERROR(pixel("12xx4510\n"), "input:1: '12xx4510' is not a clock's words");
  CHECK_ERROR(pixel("@8\n125a4510\n"), "leaves the order");
}
