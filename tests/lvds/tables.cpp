#include <bitset>

#include "core/text.h"
#include "lvds/fixtures.h"

namespace {

/// The lanes of one clock, as bits in the order sent.
std::vector<std::string> lanes_of(const std::vector<io::Rgb>& pixels, const lvds::Link& link) {
  io::Image image{{{link.count(), 1}, link.maximum()}};
  for (int x = 0; x < link.count(); ++x) image.set(x, 0, pixels[x]);
  std::vector<std::string> lanes;
  for (const char byte : test::packed({image}, link, {})) lanes.push_back(std::bitset<7>(byte).to_string());
  return lanes;
}

std::string sent(std::string_view mapping, io::Rgb colour) {
  return core::join(lanes_of({colour}, lvds::Link::named(mapping)), " ");
}

/// The colour with only the bit that a name such as "G5" means.
io::Rgb only(std::string_view name) {
  io::Rgb colour{};
  colour.at(std::string_view{"RGB"}.find(name[0])) = 1 << (name[1] - '0');
  return colour;
}

}  // namespace

TEST_CASE("each bit rides where V236H1-L01 §5.2 and M236HGJ-L21 §4.4.1 put it") {
  const std::array sheet{"OG0 OR5 OR4 OR3 OR2 OR1 OR0", "OB1 OB0 OG5 OG4 OG3 OG2 OG1",
                         "DE NA NA OB5 OB4 OB3 OB2",    "NA OB7 OB6 OG7 OG6 OR7 OR6",
                         "EG0 ER5 ER4 ER3 ER2 ER1 ER0", "EB1 EB0 EG5 EG4 EG3 EG2 EG1",
                         "DE NA NA EB5 EB4 EB3 EB2",    "NA EB7 EB6 EG7 EG6 ER7 ER6"};
  const spec::Lvds& spec = test::panel("V236H1").lvds;
  const lvds::Link link = lvds::Link::named(spec.mapping->name, spec.links);
  const std::string cells = core::join(sheet, " ");
  for (const std::string_view name : core::words(cells)) {
    if (name.size() < 3) continue;
    std::vector<io::Rgb> pixels(2);
    pixels[name[0] == 'O' ? 0 : 1] = only(name.substr(1));
    std::vector<std::string> due;
    for (const char* row : sheet) {
      due.emplace_back();
      for (const std::string_view cell : core::words(row))
        due.back() += cell == name || cell == "DE" ? '1' : '0';
    }
    CHECK(core::join(lanes_of(pixels, link)) == core::join(due));
  }
}

TEST_CASE("the table names the TxIN pins of V296W1-L02 §5.4") {
  const auto sheet = core::words(
      "R0 0 R1 1 R2 2 R3 3 R4 4 R5 6 G0 7 G1 8 G2 9 G3 12 G4 13 G5 14 B0 15 B1 18 B2 19 B3 20 B4 21 B5 22 "
      "DE 26 R6 27 R7 5 G6 10 G7 11 B6 16 B7 17");
  const std::string table = lvds::describe_slots(lvds::Link::named(test::panel("V296W1").lvds.mapping->name));
  const auto cells = core::words(table);
  for (size_t i = 0; i < sheet.size(); i += 2) {
    const auto signal = std::ranges::find(cells, sheet[i]);
    REQUIRE(signal != cells.end());
    CHECK(*(signal + lvds::kSlots) == fmt::format("TxIN{}", sheet[i + 1]));  // the cell below
  }
}

TEST_CASE("colours worked out from Linux's lvds-data-mapping.yaml") {
  CHECK(sent("vesa-24", {0x12, 0x34, 0x56}) == "0010010 1011010 1000101 0010000");
  CHECK(sent("jeida-24", {0x12, 0x34, 0x56}) == "1000100 0100110 1000101 0100010");
  CHECK(sent("jeida-18", {0x12, 0x34, 0x56}) == "1000100 0100110 1000101");
  CHECK(sent("vesa-30", {0x112, 0x234, 0x356}) == "0010010 1011010 1000101 0010000 0111001");
  CHECK(sent("jeida-30", {(0x12 * 4) + 1, (0x34 * 4) + 2, (0x56 * 4) + 3}) ==
        "1000100 0100110 1000101 0100010 0111001");
}

TEST_CASE("four links take the pixels in turn") {
  CHECK(core::join(lanes_of({{}, {}, {0x12, 0x34, 0x56}, {}}, lvds::Link::named("vesa-24", 4)), " ") ==
        "0000000 0000000 1000000 0000000 0000000 0000000 1000000 0000000 "
        "0010010 1011010 1000101 0010000 0000000 0000000 1000000 0000000");
}

TEST_CASE("mirrored slots run backwards, and swapped links exchange the pixels") {
  lvds::Link link = lvds::Link::named("vesa-24", 2);
  link.mirrored = link.swapped = true;
  CHECK(core::join(lanes_of({{0x12, 0x34, 0x56}, {}}, link), " ") ==
        "0000000 0000000 0000001 0000000 0100100 0101101 1010001 0000100");
}

TEST_CASE("the specs' mappings and the bit tables agree") {
  for (const std::string& name : spec::mapping_names()) {
    const lvds::BitTable table = lvds::Link::named(name).table();
    CHECK(table.lanes == spec::parse_mapping(name).lanes);
    CHECK(table.bits == spec::parse_mapping(name).bits);
  }
}
