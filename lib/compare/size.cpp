// Whether the spare goes where the fitted panel was.
#include <algorithm>
#include <cmath>

#include "compare/comparison.h"
#include "core/number.h"
#include "core/text.h"
#include "spec/rows.h"

namespace compare {
namespace {

using Sides = std::initializer_list<const spec::Row*>;

/// Two panels' sizes, as far as both specs give them.
struct Sizes {
  std::vector<std::string> fitted;
  std::vector<std::string> spare;
  std::vector<std::string> larger;  // the sides on which the spare is
  std::vector<std::string> smaller;
  core::Basis basis = core::Basis::stated;

  [[nodiscard]] bool differ() const { return !larger.empty() || !smaller.empty(); }
  [[nodiscard]] core::Check check(bool holds, std::string fault) const {
    core::Check made = core::confirm("size", holds, {"", basis}, std::move(fault));
    made.found = core::join(spare, "x") + " mm";
    made.expected = core::join(fitted, "x") + " mm";
    return made;
  }
};

Sizes sizes_of(const spec::Panel& fitted, const spec::Panel& spare, Sides sides, double slack_mm,
               double slack_share) {
  const auto size = [](const core::Limit* limit) {
    return limit == nullptr ? std::nullopt : (limit->typ() ? limit->typ() : limit->max());
  };
  Sizes sizes;
  for (const spec::Row* row : sides) {
    const auto old = size(fitted.find(*row));
    const auto now = size(spare.find(*row));
    if (!old || !now) continue;
    sizes.fitted.push_back(core::format_number(*old));
    sizes.spare.push_back(core::format_number(*now));
    sizes.basis = std::max({sizes.basis, fitted.find(*row)->basis, spare.find(*row)->basis});
    if (std::abs(*now - *old) > std::max(slack_mm, *old * slack_share))
      (*now > *old ? sizes.larger : sizes.smaller).emplace_back(row->id());
  }
  return sizes;
}

// Drivers give whole millimetres, and some measure the bezel's opening.
Sizes picture_sizes(const spec::Panel& fitted, const spec::Panel& spare) {
  return sizes_of(fitted, spare, {&spec::row::general::active_width, &spec::row::general::active_height}, 2,
                  0.015);
}

}  // namespace

std::optional<bool> same_picture_size(const spec::Panel& a, const spec::Panel& b) {
  const Sizes picture = picture_sizes(a, b);
  return picture.fitted.size() == 2 ? std::optional{!picture.differ()} : std::nullopt;
}

// A smaller panel fits the housing but not the screws, and a millimetre is within any sheet's tolerance.
void compare_size(Comparison& c) {
  namespace rows = spec::row::mechanical;
  const Sizes outline = sizes_of(c.fitted, c.spare, {&rows::width, &rows::height, &rows::depth}, 1, 0);
  const Sizes picture = picture_sizes(c.fitted, c.spare);
  const bool whole_outline = outline.fitted.size() == 3;
  core::Check check = core::unchecked("size", "a spec does not say");
  if (!outline.larger.empty()) {
    check = outline.check(false, fmt::format("larger in {}; it may not fit", core::join(outline.larger)));
  } else if (picture.differ() && !(whole_outline && outline.differ())) {
    check = picture.check(false, "the picture has another size, so it does not suit the product's opening");
  } else if (outline.differ()) {
    check = outline.check(true, "");
    check.hint.clear();
    check.worsen(core::Verdict::warn,
                 fmt::format("smaller in {}; check the mounting", core::join(outline.smaller)));
  } else if (whole_outline) {
    check = outline.check(true, "");
    explain_basis(check);
  } else if (!picture.fitted.empty()) {
    check = picture.check(true, "");
    check.verdict = core::Verdict::unchecked;
    check.hint = "the pictures have one size, but a spec does not give the whole outline";
  }
  c.checks.push_back(std::move(check));
}

}  // namespace compare
