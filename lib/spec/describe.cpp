#include "spec/describe.h"

#include <algorithm>

#include "core/number.h"
#include "core/text.h"
#include "io/columns.h"

namespace spec {
namespace {

std::string inline_text(const io::YamlNode& node) {
  std::vector<std::string> parts;
  for (const io::YamlNode& child : node.children) {
    const std::string text = child.is_scalar() ? child.scalar : fmt::format("({})", inline_text(child));
    parts.push_back(node.is_map() ? fmt::format("{}: {}", child.key, text) : text);
  }
  return node.is_scalar() ? node.scalar : core::join(parts);
}

std::string limit_rows(const LimitTable& table, const std::string& indent) {
  const auto figure = [](std::optional<double> value, const char* mark) {
    return value ? mark + core::format_number(*value) : "-";
  };
  io::Rows rows{{"", "min", "typ", "max", "unit", "section", ""}};
  std::string notes;
  for (const auto& [id, limit] : table.rows) {
    std::vector<std::string> remarks{
        limit.symbol,
        limit.basis == core::Basis::stated ? "" : std::string{to_string(limit.basis)},
        limit.advice ? "advice" : "",
        limit.condition,
        limit.page > 0 ? fmt::format("page {}", limit.page) : "",
        limit.source};
    std::erase(remarks, "");
    for (const core::Band& band : limit.bands.empty() ? std::vector<core::Band>{{}} : limit.bands) {
      rows.push_back({id, figure(band.min, band.min_strict ? ">" : ""), figure(band.typ, ""),
                      figure(band.max, band.max_strict ? "<" : ""), limit.unit, limit.section,
                      core::join(remarks, "; ")});
    }
    if (!limit.note.empty())
      notes += io::wrap(core::printable(fmt::format("{}: {}", id, limit.note)), indent);
  }
  return table.rows.empty() ? "" : io::format_columns(rows, "lrrr", indent) + notes;
}

// A map gets a heading when it is a table, or has more inside than fits a line.
std::string section_text(const Panel& panel, const std::string& path, const io::YamlNode& node,
                         const std::string& indent) {
  const LimitTable* table = panel.table(path);
  std::string text = table != nullptr ? limit_rows(*table, indent) : "";
  for (const io::YamlNode& child : node.children) {
    const std::string key = io::yaml_key(child.key);
    if (child.is_null() ||
        (table != nullptr && (key == "section" || key == "whole-line" || table->named(key) != nullptr)))
      continue;
    const std::string inner = path.empty() ? key : fmt::format("{}.{}", path, key);
    const std::string line = core::printable(
        node.is_map() ? fmt::format("{}: {}", child.key, inline_text(child)) : inline_text(child));
    if (node.is_map() && !child.is_scalar() && key != "pins" &&
        (line.size() > 90 || panel.table(inner) != nullptr)) {
      text += fmt::format("{}{}{}\n{}", path.empty() ? "\n" : "", indent, core::printable(child.key),
                          section_text(panel, inner, child, indent + "  "));
    } else {
      text += (path.empty() && text.find("\n\n") != std::string::npos ? "\n" : "") + io::wrap(line, indent);
    }
  }
  return text;
}

}  // namespace

std::string describe(const Panel& panel) { return section_text(panel, "", panel.document, ""); }

std::string describe(const Pin& pin, const Lvds& lvds) {
  std::string text = pin.function();
  if (const auto strap = std::ranges::find(lvds.straps, text, &Strap::name); strap != lvds.straps.end()) {
    text =
        fmt::format("low: {}; high: {}; open: {}", strap->low.str(), strap->high.str(),
                    strap->open_means ? fmt::format("as {}", to_string(*strap->open_means)) : "not allowed");
  }
  if (text == core::upper(pin.name)) return pin.note;
  return pin.note.empty() ? text : fmt::format("{}; {}", text, pin.note);
}

}  // namespace spec
