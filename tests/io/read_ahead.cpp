#include "io/read_ahead.h"

#include <sys/mman.h>
#include <unistd.h>

#include "support/support.h"

namespace {

// Reads on from the `skipped` bytes of a file until whole units and single bytes both run out.
void check_read_ahead(const std::string& bytes, size_t skipped, size_t unit) {
  const int file = ::memfd_create("video", 0);
  REQUIRE(::write(file, bytes.data(), bytes.size()) == std::ssize(bytes));
  ::lseek(file, static_cast<off_t>(skipped), SEEK_SET);
  std::string read = bytes.substr(0, skipped);
  bool all_whole = true;
  for (io::ReadAhead reader{file};;) {
    std::string_view piece = reader.take(unit, 50'000);
    all_whole &= piece.size() % unit == 0 && piece.size() <= 50'000;
    if (piece.empty()) piece = reader.take(1, unit);
    if (piece.empty()) break;
    read += piece;
  }
  CHECK(all_whole);
  CHECK((read == bytes));
  CHECK(::lseek(file, 0, SEEK_CUR) == std::ssize(bytes));
  ::close(file);
}

}  // namespace

TEST_CASE("reading ahead gives each byte once and in order, wherever the file starts and ends") {
  test::Random random{7};
  std::string bytes;
  while (bytes.size() < (4U << 20U) + 100) bytes += std::to_string(bytes.size());
  for (const size_t size : {0U, 1U, (1U << 20U) - 1, 1U << 20U, (4U << 20U) + 1})
    check_read_ahead(bytes.substr(0, size), 0, 8);
  for (int round = 0; round < 20; ++round)
    check_read_ahead(bytes, random.between(0, 5000), random.between(1, 12'000));
}
