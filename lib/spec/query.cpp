#include "spec/query.h"

#include <algorithm>

#include "core/number.h"
#include "core/text.h"

namespace spec {
namespace {

void add_band(const std::string& path, const core::Band& band, Figures& figures) {
  for (const auto& [name, value] : {std::pair{".min", band.min}, {".typ", band.typ}, {".max", band.max}}) {
    if (value) figures.emplace_back(path + name, core::tidy(*value));
  }
  if (band.min_strict) figures.emplace_back(path + ".min-strict", true);
  if (band.max_strict) figures.emplace_back(path + ".max-strict", true);
}

void add_limit(const std::string& path, const core::Limit& limit, Figures& figures) {
  add_band(path, limit.bands.size() == 1 ? limit.bands[0] : core::Band{limit.min(), limit.typ(), limit.max()},
           figures);
  for (size_t i = 0; limit.bands.size() > 1 && i < limit.bands.size(); ++i)
    add_band(fmt::format("{}.bands.{}", path, i + 1), limit.bands[i], figures);
  figures.emplace_back(path + ".basis", to_string(limit.basis));
  if (limit.page > 0) figures.emplace_back(path + ".page", limit.page);
  if (limit.advice) figures.emplace_back(path + ".advice", true);
  for (const auto& [name, text] : {std::pair{".unit", limit.unit},
                                   {".section", limit.section},
                                   {".symbol", limit.symbol},
                                   {".condition", limit.condition},
                                   {".note", limit.note}}) {
    if (!text.empty()) figures.emplace_back(path + name, text);
  }
  if (limit.printed) add_band(path + ".printed", *limit.printed, figures);
}

// A name is text, even when it looks like a number; so is what a number would not print back as.
bool is_name(std::string_view path, std::string_view text) {
  const auto names =
      core::words("model maker description compatible version section name parts mates note source");
  const auto keys = core::split(path, '.');
  return std::ranges::find_first_of(keys, names) != keys.end() || text.starts_with('0') || text.size() > 12 ||
         text.find_first_not_of("0123456789.-") != std::string_view::npos;
}

void add_node(const Panel& panel, const std::string& path, const io::YamlNode& node, Figures& figures) {
  const Connector* connector = path.starts_with("connectors.") && path.ends_with(".pins")
                                   ? find_connector(panel.connectors, core::split(path, '.')[1])
                                   : nullptr;
  if (const core::Limit* limit = panel.limit(path)) {
    add_limit(path, *limit, figures);
  } else if (connector != nullptr) {
    for (const Pin& pin : connector->pins)
      figures.emplace_back(fmt::format("{}.{}", path, pin.number), pin.name);
  } else if (node.is_scalar()) {
    const auto number = is_name(path, node.scalar) ? std::nullopt : core::to_double(node.scalar);
    figures.emplace_back(path, number ? core::Value{*number} : core::Value{node.scalar});
  } else {
    for (size_t i = 0; i < node.children.size(); ++i) {
      const std::string key = node.is_map() ? io::yaml_key(node.children[i].key) : std::to_string(i + 1);
      add_node(panel, path.empty() ? key : fmt::format("{}.{}", path, key), node.children[i], figures);
    }
  }
}

}  // namespace

Figures flatten(const Panel& panel) {
  Figures figures;
  add_node(panel, "", panel.document, figures);
  for (const auto& [path, basis] : {std::pair{"resolution.basis", panel.resolution.basis},
                                    {"lvds.links-basis", panel.lvds.links_basis},
                                    {"lvds.mapping-basis", panel.lvds.mapping_basis}}) {
    if (std::ranges::count(figures, path, &Figures::value_type::first) == 0)
      figures.emplace_back(path, to_string(basis));
  }
  return figures;
}

Figures query(const Panel& panel, std::string_view path) {
  const std::string wanted = io::yaml_key(path);
  Figures figures = flatten(panel);
  const std::vector<std::string> paths = core::names_of(figures, &Figures::value_type::first);
  std::erase_if(figures, [&](const auto& figure) {
    return figure.first != wanted && !figure.first.starts_with(wanted + '.');
  });
  if (!figures.empty()) return figures;

  const std::string parent = wanted.substr(0, wanted.rfind('.'));
  const bool is_bound = wanted.ends_with(".min") || wanted.ends_with(".typ") || wanted.ends_with(".max");
  if (const core::Limit* limit = panel.limit(parent); limit != nullptr && is_bound) {
    throw core::Error{"{} has no {}: {}", panel.model, wanted,
                      limit->basis == core::Basis::missing
                          ? "it is missing from the spec; supply it in a file that extends the spec"
                          : "the datasheet leaves it open"};
  }
  const std::string near = core::nearest(wanted, paths);
  throw core::Error{"{} has no {}; {}", panel.model, core::quoted(path),
                    near.empty() ? "'panel-spec get' with a section, such as timing, lists what is in it"
                                 : fmt::format("did you mean '{}'?", near)};
}

}  // namespace spec
