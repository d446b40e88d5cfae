#include <cmath>

#include "lint/findings.h"

namespace lint {

void check_geometry(Findings& f) {
  const spec::Resolution& pixels = f.panel.resolution;
  const Figure pitch = f.typ(row::general::pixel_width) ? f.typ(row::general::pixel_width)
                                                        : f.typ(row::general::subpixel_width) * Figure{3};
  const Figure width = f.typ(row::general::active_width);
  const Figure height = f.typ(row::general::active_height);
  // A pitch is often printed to only three digits.
  f.agree("active-width", pitch * Figure{pixels.width}, "pitch x pixels", width, row::general::active_width,
          0.3);
  f.agree("active-height", f.typ(row::general::pixel_height) * Figure{pixels.height}, "pitch x pixels",
          height, row::general::active_height, 0.3);
  if (width && height) {
    f.agree("diagonal", std::hypot(*width, *height) / 25.4, "the active area's diagonal",
            f.typ(row::general::diagonal), row::general::diagonal, 1);
  }

  for (const auto& [active, bezel, outline] :
       {std::array{&row::general::active_width, &row::mechanical::bezel_width, &row::mechanical::width},
        std::array{&row::general::active_height, &row::mechanical::bezel_height, &row::mechanical::height}}) {
    Figure inner = f.typ(*active);
    for (const spec::Row* around : {bezel, outline}) {
      const std::string id{around->id()};
      const Figure outer = f.typ(*around);
      if (inner && outer) {
        f.require("outline." + id,
                  *outer < *inner
                      ? fmt::format("{} is {} mm, less than the {} mm that it surrounds", id, *outer, *inner)
                      : "",
                  f.panel.find(*around)->section);
      }
      inner = outer ? outer : inner;
    }
  }
}

}  // namespace lint
