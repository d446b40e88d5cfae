#include "sheets.h"

namespace {

using test::draft_of;
using test::figures;

std::string totals(const std::string& draft) {
  return fmt::format("{} | {} | {}", figures(draft, "timing.clock"), figures(draft, "timing.htotal"),
                     figures(draft, "timing.vtotal"));
}

const std::string kTimingHead = "Item                  Symbol     Min.     Typ.     Max.     Unit\n";
const std::string kUsualTotals = "66 71.1 80 | 1360 1440 1560 | 810 823 900";

}  // namespace

TEST_CASE("one timing table reads the same in every layout") {
  for (const char* table : {
           R"(
   Signal       Item        Symbol    Min.    Typ.    Max.    Unit
   Clock      Frequency     1/Tc       66     71.1     80     MHz
              Period        TV         810    823     900
  Vertical
              Active        TVD               800             TLine
  Section
              Blanking      TVB        10      23     100
              Period        TH        1360    1440    1560
 Horizontal
              Active        THD               1280            TClock
)",
           R"(
Parameter               Symbol    Unit       Min.       Typ.       Max.
LVDS Clock Frequency    Fdck      MHz        (66)      (71.1)      (80)
H Total Time            Thp       Clocks    (1,360)    (1,440)    (1,560)
V Total Time            Tvp       Lines      (810)      (823)      (900)
)",
           R"(
Parameter                  Symbol     min.      typ.      max.     Unit
CLK    Frequency           1/tc        66       71,1       80      ＭＨｚ
                                      19.5      20.25     22.0     µs
DE     Horizontal Cycle    th
                                     1,360     1,440     1,560     CLK
                                       810       823       900     line
       Frame Period        tv           -         60        -      Hz
                                        -        16.7       -      ms
)",
           R"(
Item                       Symbol      Max.          Typ.          Min.
Clock frequency [MHz]      1/tc         80           71.1           66
One line scanning time     Th        1560 x tc     1440 x tc     1360 x tc
Frame period               Tv         900 x Th      823 x Th      810 x Th
)",
           "Signal\tItem\tSymbol\tMin.\tТур.\tMax.\tUnit\nClock\tFrequency\t$F_{c}$\t66\t71.1\t80\tMHZ\n"
           "Vertical Active Display Term\tTotal\tT <sub>v</sub>\t810\t823\t900\tTh\n"
           "Total\tTh\t1360\t1440\t1560\tTc\n",
           "| Item | Min. | Typ. | Max. | Unit |\n|---|---|---|---|---|\n| DCLK | 66 | 71.1 | 80 | MHz |\n"
           "| HS period time | 1360 | 1440 | 1560 | DCLK |\n| VS period time | 810 | 823 | 900 | H |\n",
           "Item Symbol Min Typ Max Unit\nDCLK frequency fclk 66 71.1 80 MHz\n"
           "1 Horizontal Line th 1360 1440 1560 DCLK\nVertical period tv 810 823 900 H\n",
       }) {
    CAPTURE(table);
    CHECK(totals(draft_of(table)) == kUsualTotals);
  }
}

TEST_CASE("a figure has its basis, its page and its source line") {
  const std::string draft =
      draft_of(kTimingHead + "Clock frequency       fclk                71.1      80      MHz\n");
  const spec::Panel panel = spec::parse(draft);
  const core::Limit& clock = *panel.limit(std::string{"timing.clock"});
  CHECK(clock.basis == core::Basis::extracted);
  CHECK(clock.page == 2);
  CHECK(figures(draft, "timing.clock") == "- 71.1 80");
  CHECK_CONTAINS(draft, "# p. 2: Clock frequency  fclk  71.1  80  MHz\n  clock:");
}

TEST_CASE("two links") {
  const auto draft = [](const char* clock, const char* active, const char* total) {
    return draft_of(fmt::format("Interface: dual channel LVDS\n{}"
                                "Clock frequency       fclk        -       {}      -      MHz\n"
                                "Horizontal active     thd         -       {}       -      clocks\n"
                                "Horizontal total      th          -       {}       -      clocks\n"
                                "Vertical total        tv          -       1125       -      lines\n",
                                kTimingHead, clock, active, total),
                    "1920 x 1080");
  };
  for (const std::string& each : {draft("74.25", " 960", "1100"), draft("74.25", "1920", "2200"),
                                  draft("148.5", "1920", "2200"), draft("74.25", "1920", "1100")}) {
    CHECK(totals(each) == "- 74.25 - | - 1100 - | - 1125 -");
    CHECK(spec::parse(each).lvds.links == 2);
  }
  CHECK(spec::parse(draft("74.25", " 480", " 550")).lvds.links == 4);
}

TEST_CASE("totals as times, as a line rate, and as blanking") {
  const std::string clock = kTimingHead + "Clock frequency       fclk        -        72        -      MHz\n";
  const std::string times = draft_of(clock +
                                     "Line period           T3          -        20        -      us\n"
                                     "Frame period          T1          20       16.6     12.5    ms\n");
  CHECK(figures(times, "timing.htotal") == "- 1440 -");
  CHECK(figures(times, "timing.refresh").starts_with("50 60.24"));

  const std::string rate =
      draft_of(clock + "Horizontal frequency  fH          -        50        -      kHz\n");
  CHECK(figures(rate, "timing.line-rate") == "- 50 -");
  CHECK(figures(rate, "timing.htotal") == "- 1440 -");

  const std::string blanking = draft_of(clock +
                                        "Horizontal active     tHA        1280     1280     1280     tCLK\n"
                                        "Horizontal blanking   tHB         20       160       --     tCLK\n");
  CHECK(figures(blanking, "timing.htotal") == "1300 1440 -");
}

TEST_CASE("two ranges of frame rate") {
  const std::string draft = draft_of(kTimingHead +
                                     "Frame rate            Fr5         47       50       53      Hz\n"
                                     "                      Fr6         57       60       63      Hz\n"
                                     "Vertical total        Tv          810      823      900     Th\n");
  CHECK(spec::parse(draft).limit(std::string{"timing.refresh"})->str() == "47..53 or 57..63 Hz");
}

TEST_CASE("of several tables, the panel's own for DE mode counts") {
  const std::string usual = kTimingHead +
                            "Clock frequency       fclk        66      71.1      80      MHz\n"
                            "Horizontal total      th         1360     1440     1560     DCLK\n"
                            "Vertical total        tv          810      823      900     H\n";
  const std::string other = kTimingHead +
                            "Clock frequency       fclk        60       68       75      MHz\n"
                            "Horizontal total      th         1340     1400     1500     DCLK\n"
                            "Vertical total        tv          806      810      850     H\n";
  const std::string receiver =
      kTimingHead + "Clock frequency       RxFCLK      20       65       85      MHz\n";
  CHECK(totals(draft_of(receiver + usual)) == kUsualTotals);
  CHECK(totals(draft_of("HV mode\n" + other + "DE mode\n" + usual)) == kUsualTotals);
  CHECK(totals(draft_of("Revision history\n" + other + "\f1. Timing specification\n" + usual)) ==
        kUsualTotals);
  CHECK(totals(draft_of(other + "Vertical display      tvd                  768              H\n" + usual)) ==
        kUsualTotals);

  CHECK(totals(draft_of(usual + "                                 (972)    (988)    (1080)   H\n")) ==
        kUsualTotals);
  CHECK(totals(draft_of(usual + "Refresh rate 50Hz\n" + other)) == kUsualTotals);

  const std::string both = draft_of(usual + other);
  CHECK(totals(both) == "none | none | none");
  CHECK_CONTAINS(both, "# Left out, clock: the sheet gives it more than once");
}

TEST_CASE("what does not add up is left out, and quoted") {
  for (const auto& [rows, path, why] : {
           std::tuple{"Clock frequency       fclk        66      81.1      80      MHz\n", "timing.clock",
                      "out of order"},
           {"Clock frequency       fclk           71.1                   MHz\n", "timing.clock",
            "do not stand under"},
           {"Clock frequency       fclk         -      7110       -      MHz\n", "timing.clock",
            "no panel has"},
           {"Clock frequency       fclk         -       90        -      MHz\n"
            "Frame rate            fv           -       60        -      Hz\n"
            "Horizontal total      th           -      1440       -      DCLK\n"
            "Vertical total        tv           -       823       -      H\n",
            "timing.htotal", "make 75.9 Hz"},
           {"Horizontal total      th           -      1440       -      DCLK\n"
            "Horizontal front porch  thf        -       48        -      DCLK\n"
            "Hsync width           thw          -       32        -      DCLK\n"
            "Horizontal back porch  thb         -       112       -      DCLK\n",
            "timing.hback", "do not add up"},
       }) {
    const std::string draft = draft_of(kTimingHead + rows);
    CHECK(figures(draft, path) == "none");
    CHECK_CONTAINS(draft, why);
  }
  const std::string variants = draft_of(
      "Item               Min.   Typ.   Max.    Min.   Typ.   Max.   Unit\n"
      "Clock frequency     55     59     66      66    71.1    80    MHz\n");
  CHECK(figures(variants, "timing.clock") == "none");
}

TEST_CASE("a formula in place of a bound is named") {
  const std::string draft =
      draft_of(kTimingHead + "Vertical total        tv          810      823     800+A    H\n");
  CHECK(figures(draft, "timing.vtotal") == "810 823 -");
  CHECK_CONTAINS(draft, "printed as '800+A'");
}

TEST_CASE("a row with a cell missing is not guessed at where columns have no place") {
  const std::string draft =
      draft_of("Item\tSymbol\tMin.\tTyp.\tMax.\tUnit\nClock frequency\tfclk\t71.1\t80\tMHz\n");
  CHECK(figures(draft, "timing.clock") == "none");
}

TEST_CASE("the axes may be X and Y, and the frame rate's unit may stand under the line rate's") {
  const std::string draft = test::draft_of(R"(
Item                      Min.     Typ.     Max.     Unit
Y total time              810      823      900      [tx]
Horizontal frequency      45       49.4     55       kHz
                          57       60       63
Vertical frequency                                   Hz
                         (47)     (50)     (53)
)");
  CHECK(test::figures(draft, "timing.vtotal") == "810 823 900");
  CHECK(test::figures(draft, "timing.refresh") == "57 60 63");
}

TEST_CASE("of two typical columns, NTSC's is read") {
  const std::string rows = R"(
Clock frequency       66      71.1     70       80      MHz
Horizontal total      1360        1440          1600    clocks
Vertical total                823      967      990     lines
)";
  const std::string beside = "Item                  Min.    NTSC     PAL      Max.    Unit";
  const std::string under =
      "Item                  Min.        Typ.          Max.    Unit\n"
      "                              NTSC     PAL";
  for (const std::string& heading : {beside, under}) {
    const std::string draft = test::draft_of(heading + rows);
    CHECK(test::figures(draft, "timing.clock") == "66 71.1 80");
    CHECK(test::figures(draft, "timing.htotal") == "1360 1440 1600");
    CHECK(test::figures(draft, "timing.vtotal") == "none");
  }
}
