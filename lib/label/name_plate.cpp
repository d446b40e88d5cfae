#include "label/name_plate.h"

#include <algorithm>
#include <vector>

#include "core/list.h"
#include "core/text.h"
#include "label/scan.h"

namespace label {
namespace {

// The datasheets' revisions are a letter and a digit. Without a model before it, one must be captioned,
// or any two characters of a broken scan would pass.
std::optional<std::string> revision_in(std::string_view text, bool needs_caption) {
  const bool captioned = text.starts_with("REV");
  if (captioned) text.remove_prefix(std::min(text.find_first_not_of(".:", 3), text.size()));
  const bool shaped = text.size() == 2 && core::is_alpha(text[0]) && core::is_digit(text[1]);
  return shaped && (captioned || !needs_caption) ? std::optional{std::string{text}} : std::nullopt;
}

}  // namespace

std::optional<NamePlate> read_name_plate(std::string_view label, std::span<const spec::Panel* const> panels) {
  if (const auto revision = revision_in(label, true))
    return NamePlate{.kind = "revision", .revision = *revision};
  std::vector<std::string> regions;
  for (const spec::Panel* panel : panels) {
    if (const std::string model = clean(panel->model); label.starts_with(model)) {
      const auto revision = revision_in(label.substr(model.size()), false);
      if (revision || label == model) return NamePlate{"model", panel->model, revision.value_or("")};
    }
    for (const auto& [id, region] : panel->labels.factory_ids) {
      if (id == label) core::add_once(regions, region);
    }
  }
  if (regions.empty()) return std::nullopt;
  return NamePlate{
      .kind = "factory-id", .factory = std::string{label}, .region = core::join(regions, " or ")};
}

}  // namespace label
