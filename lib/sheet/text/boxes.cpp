// pdftotext's own layout lets a watermark or a subscript tear a table's rows apart, so the lines are put
// together here from the boxes of the words.
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/number.h"
#include "core/statistics.h"
#include "core/text.h"
#include "sheet/text/line.h"

namespace sheet {
namespace {

constexpr double kPointsPerColumn = 5;
constexpr double kPointsPerLine = 12;
constexpr size_t kMostWordsInLine = 200;

struct Box {
  std::string text;
  double left, top, right, bottom;

  [[nodiscard]] double height() const { return bottom - top; }
  [[nodiscard]] double middle() const { return (top + bottom) / 2; }
};

double coordinate(std::string_view tag, std::string_view name) {
  const size_t at = tag.find(name);
  if (at == std::string_view::npos) return 0;
  const std::string_view rest = tag.substr(at + name.size());
  return std::clamp(core::to_double(rest.substr(0, rest.find('"'))).value_or(0), -1e6, 1e6);
}

std::string without_entities(std::string_view text) {
  std::string out{text};
  for (const auto& [entity, sign] : {std::pair<std::string_view, const char*>{"&lt;", "<"},
                                     {"&gt;", ">"},
                                     {"&quot;", "\""},
                                     {"&apos;", "'"},
                                     {"&amp;", "&"}}) {
    for (size_t at = out.find(entity); at != std::string::npos; at = out.find(entity, at + 1))
      out.replace(at, entity.size(), sign);
  }
  return out;
}

// A watermark is far larger than the page's text, or far smaller.
void drop_watermarks(std::vector<Box>& boxes, bool cover) {
  std::vector<double> heights;
  heights.reserve(boxes.size());
  for (const Box& box : boxes) heights.push_back(box.height());
  const double usual = core::median(std::move(heights));
  std::erase_if(boxes, [&](const Box& box) {
    // A cover has large titles, and a sign from another font may have a tall box.
    const bool may_be_large = cover || !core::is_ascii(box.text);
    return box.height() > (may_be_large ? std::max(3 * usual, 34.0) : std::max(2.4 * usual, 22.0)) ||
           box.height() < usual / 4;
  });
}

// A subscript follows its letter in pdftotext's order, and touches it.
std::vector<Box> join_subscripts(std::vector<Box> boxes) {
  std::vector<Box> joined;
  for (Box& box : boxes) {
    Box* last = joined.empty() ? nullptr : &joined.back();
    if (last == nullptr || std::abs(box.left - last->right) > 0.1 * last->height() ||
        box.top >= last->bottom || box.bottom <= last->top) {
      joined.push_back(std::move(box));
      continue;
    }
    // A small raised figure after a number is a footnote's mark, not one more digit.
    const bool mark = core::is_digit(last->text.back()) && box.height() < 0.85 * last->height();
    last->text += (mark ? "*" : "") + box.text;
    last->right = box.right;
    if (last->height() < box.height() && box.height() < 1.7 * last->height()) {
      last->top = box.top;
      last->bottom = box.bottom;
    }
  }
  return joined;
}

// Some printer drivers draw parts of a word a second time, on top of it.
bool is_echo(const Box& part, const Box& whole) {
  if (part.left < whole.left - 1 || part.right > whole.right + 1) return false;
  size_t at = 0;
  for (const char c : part.text) {
    at = whole.text.find(c, at);
    if (at++ == std::string::npos) return false;
  }
  return true;
}

Line line_of(std::vector<Box> boxes, int page) {
  Line line{.page = page, .y = boxes[0].middle() / kPointsPerLine};
  std::ranges::stable_sort(boxes, std::greater{}, [](const Box& box) { return box.text.size(); });
  std::vector<Box> kept;
  for (Box& box : boxes) {
    if (kept.size() < kMostWordsInLine &&
        std::ranges::none_of(kept, [&](const Box& whole) { return is_echo(box, whole); }))
      kept.push_back(std::move(box));
  }
  std::ranges::stable_sort(kept, {}, &Box::left);
  const Box* last = nullptr;
  for (const Box& box : kept) {
    const double gap =
        last == nullptr ? 1e9 : (box.left - last->right) / std::min(box.height(), last->height());
    if (gap < 0.8) {
      line.cells.back().text += (std::abs(gap) < 0.08 ? "" : " ") + box.text;
    } else {
      line.cells.push_back({box.text, box.left / kPointsPerColumn});
    }
    line.cells.back().right = box.right / kPointsPerColumn;
    last = &box;
  }
  line.join_cells();
  return line;
}

void add_page(std::vector<Box> boxes, int page, Lines& lines) {
  if (boxes.empty()) return;
  drop_watermarks(boxes, page == 1);
  boxes = join_subscripts(std::move(boxes));
  std::ranges::stable_sort(boxes, {}, &Box::middle);
  for (auto first = boxes.begin(); first != boxes.end();) {
    const auto end = std::find_if(first + 1, boxes.end(), [&](const Box& box) {
      return box.middle() - first->middle() > 0.36 * std::min(std::max(box.height(), first->height()), 14.0);
    });
    lines.push_back(line_of({first, end}, page));
    first = end;
  }
}

}  // namespace

Lines lines_of_boxes(std::string_view xhtml) {
  Lines lines;
  std::vector<Box> boxes;
  int page = 0;
  for (const std::string_view element : core::split(xhtml, '<')) {
    if (lines.size() > kMaxLines) break;
    if (element.starts_with("page ")) add_page(std::exchange(boxes, {}), page++, lines);
    const size_t end = element.find('>');
    if (!element.starts_with("word ") || end == std::string_view::npos) continue;
    Box box{plain_text(without_entities(element.substr(end + 1, 200))), coordinate(element, "xMin=\""),
            coordinate(element, "yMin=\""), coordinate(element, "xMax=\""), coordinate(element, "yMax=\"")};
    if (!box.text.empty() && box.height() > 0) boxes.push_back(std::move(box));
  }
  add_page(std::move(boxes), page, lines);
  return lines;
}

}  // namespace sheet
