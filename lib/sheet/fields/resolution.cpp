#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "sheet/fields/fields.h"
#include "sheet/text/value.h"

namespace sheet {
namespace {

constexpr std::string_view kResolutionLabels =
    "resolution|pixel number|pixels number|number of pixel*|number of dot*|no of pixel*|pixel format|dot "
    "format|"
    "display format|dot matrix|pixels h x v|pixel h x v|dot number|active pixels|pixel count";
constexpr std::string_view kResolutionWords =
    "pixel*|dots|rgb|vga|svga|wvga|wsvga|xga|wxga|sxga|wsxga|uxga|wuxga|qxga|hd|fhd|uhd|hdtv|format|supports";

constexpr std::string_view kAcross = "horizontal|thd|tha|thv|twha|tdisp h|h active";
constexpr std::string_view kDown = "vertical|tvd|tva|tvv|twva|tdisp v|v active";

using Size = std::pair<int, int>;

std::optional<Size> size_of(std::vector<double> factors) {
  std::erase(factors, 3);
  if (factors.size() < 2) return std::nullopt;
  for (const double side : {factors[0], factors[1]}) {
    if (side != std::floor(side) || side < 160 || side > 12000) return std::nullopt;
  }
  return Size{static_cast<int>(factors[0]), static_cast<int>(factors[1])};
}

struct SizeEvidence {
  const Line* line = nullptr;
  bool labelled = false;
  int mentions = 0;
};

// What the timing tables count along one axis: its active lines or clocks are among them.
std::set<double> counts_along(const std::vector<Row>& rows, std::string_view axis) {
  std::set<double> counts;
  for (const Row& row : rows) {
    if (row.table > 0 && !row.line->topics.optics && row.wide.has(axis)) counts.insert(row.usual());
  }
  return counts;
}

}  // namespace

std::optional<Resolution> read_resolution(const Lines& lines, const std::vector<Row>& rows) {
  const std::set<double> across = counts_along(rows, kAcross);
  const std::set<double> down = counts_along(rows, kDown);
  std::map<Size, SizeEvidence> found;
  for (const Line& line : lines) {
    if (line.topics.aside || found.size() > 50) continue;
    const bool labelled = line.words.has(kResolutionLabels) || line.words.find("pixel|pixels") == 0;
    const bool worded = labelled || line.words.has(kResolutionWords);
    for (const auto& factors : products_in(line.text)) {
      const auto size = size_of(factors);
      // Where its label is on another line, the timing table must bear it out.
      if (!size || (!worded && !down.contains(size->second))) continue;
      SizeEvidence& evidence = found[*size];
      if (evidence.line == nullptr || (labelled && !evidence.labelled)) evidence.line = &line;
      evidence.labelled = evidence.labelled || labelled;
      ++evidence.mentions;
    }
  }

  std::map<Size, std::pair<int, const Line*>> scores;
  for (const auto& [printed, evidence] : found) {
    auto [width, height] = printed;
    // Some sheets count the three dots of each pixel, and some name a panel that scans upright by its long
    // side.
    if (width % 3 == 0 &&
        (found.contains({width / 3, height}) ||
         (width > 3 * height && evidence.line->words.has("dot*") && across.contains(width / 3.0))))
      width /= 3;
    if (down.contains(width) && across.contains(height) && !down.contains(height)) std::swap(width, height);
    auto& [score, line] = scores[{width, height}];
    score += (evidence.labelled ? 3 : 0) + std::min(evidence.mentions, 3) + (down.contains(height) ? 3 : 0) +
             (across.contains(width) || across.contains(width / 2.0) ? 3 : 0);
    if (line == nullptr || Size{width, height} == printed) line = evidence.line;
  }
  const auto best =
      std::ranges::max_element(scores, {}, [](const auto& entry) { return entry.second.first; });
  if (best == scores.end() || std::ranges::count_if(scores, [&](const auto& entry) {
                                return entry.second.first + 2 > best->second.first;
                              }) > 1)
    return std::nullopt;
  return Resolution{best->first.first, best->first.second, best->second.second};
}

}  // namespace sheet
