// Needs only the codec, so that tests/vm/arm.sh can build it for another processor.
#include "lvds/codec/codec.h"

#include <doctest/doctest.h>

#include <random>

namespace {

using Buffer = std::vector<std::uint8_t>;

Buffer random_buffer(std::mt19937& random, size_t size) {
  Buffer bytes(size);
  for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random());
  return bytes;
}

// The buffers are exact, so a sanitizer sees any reach past them.
void compare_with_reference(const lvds::Codec& codec, const lvds::Link& link, size_t pixels,
                            std::mt19937& random) {
  const lvds::Codec reference = lvds::reference_codec();
  const Buffer picture = random_buffer(random, pixels * link.table().pixel_bytes());
  Buffer words = random_buffer(random, pixels * link.lanes());
  for (std::uint8_t& lane : words) lane &= 0x7F;
  const std::uint64_t control = random() & 0x4070;

  Buffer ours = words;
  Buffer due(words.size());
  codec.pack(link, picture, control, ours);
  reference.pack(link, picture, control, due);
  REQUIRE(ours == due);

  ours = picture;
  due.resize(picture.size());
  codec.unpack(link, words, ours);
  reference.unpack(link, words, due);
  REQUIRE(ours == due);
}

}  // namespace

TEST_CASE("every vector target packs and unpacks as the reference does, at any width") {
  std::mt19937 random{1};
  for (const lvds::Codec& codec : lvds::codecs()) {
    MESSAGE("target ", std::string{codec.name});
    for (size_t variant = 0; variant < 6 * lvds::kBitTables.size(); ++variant) {
      const lvds::Link link{{"", variant % 3 == 0 ? 1 : 2, variant % 2 == 1, variant % 3 == 2}, variant / 6};
      for (size_t clocks = 0; clocks <= 70; ++clocks) {
        INFO(std::string{codec.name}, " variant ", variant, " clocks ", clocks);
        compare_with_reference(codec, link, (clocks == 70 ? 683 : clocks) * link.count(), random);
      }
    }
  }
}

TEST_CASE("every target finds the clock at which a watched bit changes") {
  std::mt19937 random{2};
  for (const lvds::Codec& codec : lvds::codecs()) {
    for (const size_t stride : {3, 4, 5, 6, 8, 10, 12, 16, 20}) {
      Buffer mask(stride, 0x80);
      mask[2] = 0xF0;
      for (size_t change = 1; change <= 60; ++change) {
        Buffer words = random_buffer(random, 60 * stride);
        for (size_t i = 0; i < words.size(); ++i) words[i] &= ~mask[i % stride];
        if (change < 60) words[(change * stride) + (random() % stride)] ^= 0x80;
        REQUIRE(codec.steady_clocks(words, mask) == change);
      }
    }
  }
}

#if defined(__x86_64__) || defined(__aarch64__)
TEST_CASE("this processor has a vector target") { CHECK(lvds::fastest_codec().name != "reference"); }
#endif
