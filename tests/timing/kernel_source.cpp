#include "modes_in.h"
#include "spec/loader.h"
#include "spec/rows.h"
#include "support/support.h"
#include "timing/check.h"
#include "timing/draft_spec.h"
#include "timing/formats/modeline.h"

namespace {

std::vector<timing::Mode> modes_in_c(const std::string& text) { return modes_in(text, "x.c"); }

}  // namespace

// DMT's 800x600 at 60 Hz: 40 MHz, which is 25000 ps, with both syncs high.
TEST_CASE("an fb_videomode is read by its fields or by position") {
  for (const char* text : {
           "struct fb_videomode m = {.xres = 800, .yres = 600, .pixclock = 25000, .left_margin = 88, "
           ".right_margin = 40,"
           ".upper_margin = 23, .lower_margin = 1, .hsync_len = 128, .vsync_len = 4,"
           ".sync = FB_SYNC_HOR_HIGH_ACT | FB_SYNC_VERT_HIGH_ACT, .vmode = FB_VMODE_NONINTERLACED};",
           "static struct fb_videomode db[] __initdata = {\n"
           "{NULL, 60, 800, 600, 25000, 88, 40, 23, 1, 128, 4, 3, FB_VMODE_NONINTERLACED}, {0}, {}};",
           "const struct fb_videomode m = {\"svga\", 60, 800, 600, KHZ2PICOS(40000), 88, 40, 23, 1, 128, 4, "
           "3};",
           "struct display_info_t d[] = {{.bus = 1, .mode = {\"svga\", 60, 800, 600, 25000, 88, 40, 23, 1, "
           "128, 4, 3}}};",
       }) {
    const auto modes = modes_in_c(text);
    REQUIRE(modes.size() == 1);
    CHECK(timing::modeline_figures(modes[0]) == "40.00 800 840 968 1056 600 601 605 628 +hsync +vsync");
  }
}

TEST_CASE("code that fills in an fb_videomode is no mode") {
  CHECK_ERROR(
      modes_in_c("void f(struct fb_videomode *m) { var.xres = width; var.left_margin = m->left_margin; }"),
      "no video mode");
}

TEST_CASE("a driver's range that is out of order is widened, and kept as printed") {
  const auto modes = modes_in_c(
      "struct display_timing t = {.pixelclock = {30000000, 33000000, 36000000},"
      ".hactive = {800, 800, 800}, .hfront_porch = {50, 40, 30}, .hsync_len = {1, 1, 1}, .hback_porch = {99, "
      "199, 299},"
      ".vactive = {480, 480, 480}, .vfront_porch = {9, 9, 9}, .vsync_len = {1, 1, 1}, .vback_porch = {30, "
      "30, 30}};");
  const spec::Panel panel = spec::parse(timing::draft_spec(modes.at(0), {}, [](auto&, auto&) {}));
  CHECK(panel.find(spec::row::timing::hfront)->str() == "30..50");
  CHECK(panel.find(spec::row::timing::hfront)->printed->min == 50);
}

TEST_CASE("each of the kernel's panels takes the mode that its driver sends") {
  int count = 0;
  for (const spec::SpecFile& file : spec::known_specs()) {
    const spec::Panel panel = spec::load(file);
    const auto mode = timing::driver_mode(panel);
    if (!mode) continue;
    ++count;
    CAPTURE(panel.model);
    CHECK(test::ids(timing::check(*mode, panel)).empty());
    CHECK(mode->h.front == *panel.typ(spec::row::timing::hfront) * panel.lvds.links);
    CHECK(mode->h.sync == *panel.typ(spec::row::timing::hsync) * panel.lvds.links);
    CHECK(mode->h.back == *panel.typ(spec::row::timing::hback) * panel.lvds.links);
    CHECK(mode->v.front == *panel.typ(spec::row::timing::vfront));
    CHECK(mode->v.back == *panel.typ(spec::row::timing::vback));
    CHECK((mode->h.polarity == timing::Polarity::unknown) == !panel.lvds.hsync_active);
    CHECK(spec::find_by_compatible(panel.compatible.at(0))->model == panel.model);
  }
  CHECK(count >= 69);
}

TEST_CASE("a bus format that is not LVDS is named, not dropped") {
  const auto modes = modes_in_c(
      "struct drm_display_mode m = {DRM_MODE(\"wxga\", 0, 76000, 1366, 1414, 1446, 1560, 0, 768, 778, 784, "
      "806, 0, 0)};"
      "struct panel_desc d = {.modes = &m, .bus_format = MEDIA_BUS_FMT_RGB888_1X24};");
  CHECK_CONTAINS(timing::check(modes.at(0), test::panel("v370")).check("unused")->hint, "RGB888_1X24");
}
