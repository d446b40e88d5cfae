#include "io/text_reader.h"
#include "support/support.h"

namespace {

using namespace std::string_literals;

std::string text_of(std::string bytes) {
  io::Input input = test::input(std::move(bytes));
  return io::read_text(input, 4U << 20U, "a test");
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t c : text)
    bytes += {static_cast<char>(big_endian ? c >> 8 : c), static_cast<char>(big_endian ? c : c >> 8)};
  return bytes;
}

}  // namespace

TEST_CASE("every encoding and line end gives the same text") {
  const std::string expected = "470 µs\n45 °C\n";
  CHECK(text_of("\xEF\xBB\xBF" + expected) == expected);
  CHECK(text_of("470 µs\r\n45 °C\r\n\x1A") == expected);
  CHECK(text_of("470 µs\r45 °C") == expected);
  CHECK(text_of("470 \xB5s\n45 \xB0"s + "C\n") == expected);
  for (const bool big_endian : {false, true}) {
    CHECK(text_of(utf16(u"\uFEFF470 µs\r\n45 °C\r\n", big_endian)) == expected);
    CHECK(text_of(utf16(u"470 µs\n45 °C\n", big_endian)) == expected);
  }
}

TEST_CASE("a guessed code page is said, and a named one is used") {
  std::string warning;
  io::Input guessed = test::input("ok\n\xC4\n");
  guessed.on_warning = [&](const core::Location& where, const std::string& message) {
    warning = where.str() + message;
  };
  CHECK(io::read_text(guessed, 100, "a test") == "ok\nÄ\n");
  CHECK_CONTAINS(warning, "input:2");
  io::Input named = test::input("\xC4\n");
  named.encoding = "CP1251";
  CHECK(io::read_text(named, 100, "a test") == "Д\n");
}

TEST_CASE("a CRLF split between two reads is one line end") {
  for (size_t length = 4090; length < 4100; ++length) {
    const std::string line(length, 'x');
    CHECK(text_of(line + "\r\ny\r\n") == line + "\ny\n");
  }
}

TEST_CASE("binary data and endless lines are refused") {
  CHECK_ERROR(text_of("PK\3\4\0\0\0x"s), "save the spreadsheet as CSV");
  CHECK_ERROR(text_of("a\n" + std::string(io::kMaxLineBytes + 1, 'x')),
              "input:2: the line is longer than 1 MiB");
}

TEST_CASE("a terminal's colours are dropped, unless the text is passed on") {
  const auto read = [](const std::string& text, io::Typography typography = io::Typography::fold) {
    io::Input input = test::input(text);
    return io::read_text(input, 100, "text", typography);
  };
  CHECK(read("a \x1B[01;31m\x1B[Kb\x1B[m\x1B[K é\x1B(B\n") == "a b é\n");
  CHECK(read("\x1B[?2004h\x1B]0;root@board\a$ \x1B]8;;\x1B\\ls\n") == "$ ls\n");
  CHECK(read("12\x1B[D3 \x1B[3\n\x1B") == "12\x1B[D3 \x1B[3\n\x1B\n");
  CHECK(read("\x1B[32ma\n", io::Typography::keep) == "\x1B[32ma\n");
}

TEST_CASE("a text that is held whole has a limit on its lines") {
  io::Input input = test::input(std::string(io::kMaxTextLines + 1, '\n'));
  CHECK_ERROR(io::read_text(input, SIZE_MAX, "text"), "more than 1000000 lines");
}
