#include "sheet/review.h"

#include "core/text.h"
#include "sheets.h"

namespace {

const std::string kDraft = R"(# Mine, with basis: extracted in a comment.
format: 1
model: EX-1
resolution: {width: 1280, height: 800, basis: extracted, page: 2}
connectors:
  lvds:
    basis: extracted
    pins:
      1: "VDD"   # p. 3: 1  VDD
lvds:
  links: 1
  links-basis: extracted
  mapping: vesa-24
  mapping-basis: extracted
timing:
  # p. 4: Clock  66  71.1  80  MHz
  clock: {note: "max: 1, basis: extracted", min: 66, typ: 71.1, max: 80, unit: MHz, basis: extracted}  # ask
  htotal: {typ: 1440, basis: extracted, note: "Printed in parentheses."}
  vtotal:
    typ: 823
    basis: extracted
  refresh: {typ: 60, unit: Hz}
)";

core::Basis basis_at(const sheet::Review& review, const std::string& path) {
  return spec::parse(review.text()).limit(path)->basis;
}

}  // namespace

TEST_CASE("review lists what is extracted, with its source") {
  const sheet::Review review{kDraft, "draft.yaml"};
  CHECK(core::join(review.waiting(), " ") ==
        "resolution connectors.lvds lvds.links lvds.mapping timing.clock timing.htotal timing.vtotal");
  CHECK(review.show("timing.clock").starts_with("  # p. 4: Clock  66  71.1  80  MHz\n  clock: {"));
  CHECK(review.text() == kDraft);
}

TEST_CASE("accepting changes the basis and nothing else") {
  sheet::Review review{kDraft, "draft.yaml"};
  review.accept("timing.clock");
  std::string expected = kDraft;
  expected.replace(expected.find("extracted}  # ask"), 9, "stated");
  CHECK(review.text() == expected);

  for (const std::string& path : review.waiting()) review.accept(path);
  CHECK(review.waiting().empty());
  CHECK(basis_at(review, "timing.htotal") == core::Basis::tentative);
  CHECK(spec::parse(review.text()).lvds.links_basis == core::Basis::stated);
}

TEST_CASE("changing") {
  sheet::Review review{kDraft, "draft.yaml"};
  review.change("timing.clock", "- 72 85");
  review.change("timing.htotal", "min=1360, max: 1560");
  review.change("timing.vtotal", "810 823 900");
  review.change("lvds.mapping", "jeida-24");
  review.change("connectors.lvds", "1=VCC 2=RX0-");
  CHECK(test::figures(review.text(), "timing.clock") == "- 72 85");
  CHECK(test::figures(review.text(), "timing.htotal") == "1360 1440 1560");
  CHECK(test::figures(review.text(), "timing.vtotal") == "810 823 900");
  CHECK(basis_at(review, "timing.clock") == core::Basis::stated);
  CHECK(spec::parse(review.text()).lvds.mapping->name == "jeida-24");
  CHECK_CONTAINS(review.text(), "1: VCC   # p. 3: 1  VDD\n      2: RX0-\n");
}

TEST_CASE("dropping leaves a comment") {
  sheet::Review review{kDraft, "draft.yaml"};
  for (const char* path : {"timing.vtotal", "connectors.lvds", "lvds.mapping"}) review.drop(path);
  CHECK(test::figures(review.text(), "timing.vtotal") == "none");
  CHECK(spec::parse(review.text()).connectors.empty());
  CHECK(!spec::parse(review.text()).lvds.mapping);
  CHECK_CONTAINS(review.text(), "  # Dropped: vtotal:\n  #   typ: 823\n");
}

TEST_CASE("an answer that would break the spec changes nothing") {
  sheet::Review review{kDraft, "draft.yaml"};
  CHECK_ERROR(review.change("timing.clock", "min=90"), "above its maximum");
  CHECK_ERROR(review.change("timing.clock", "typ=711"), "outside");
  CHECK_ERROR(review.change("timing.clock", "72"), "give min, typ and max");
  CHECK_ERROR(review.change("lvds.links", "3"), "3 links");
  CHECK_ERROR(review.drop("resolution"), "cannot be without it");
  CHECK(review.text() == kDraft);
}
