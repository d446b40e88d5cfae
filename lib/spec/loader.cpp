#include "spec/loader.h"

#include <algorithm>
#include <filesystem>

#include "core/text.h"
#include "spec/limit_reader.h"
#include "spec/origins.h"
#include "spec/sections/timing.h"
#include "spec/vocabulary.h"

namespace spec {
namespace {

using io::YamlNode;

void check_top_level(const YamlNode& document) {
  document.allow_format(
      kFormatVersion,
      {"format",  "extends",    "model",    "maker",          "description", "datasheet", "resolution",
       "general", "mechanical", "absolute", "environment",    "electrical",  "backlight", "connectors",
       "straps",  "lvds",       "timing",   "power-sequence", "optics",      "labels",    "reliability",
       "packing", "cosmetic",   "errata",   "compatible",     "supplies",    "basis",     "driver"});
}

// Maps merge key by key; anything else replaces what was there.
void merge(YamlNode& base, YamlNode&& over) {
  if (!base.is_map() || !over.is_map()) {
    base = std::move(over);
    return;
  }
  base.where = over.where;
  for (YamlNode& entry : over.children) {
    const auto same = std::ranges::find(base.children, io::yaml_key(entry.key),
                                        [](const YamlNode& child) { return io::yaml_key(child.key); });
    if (same == base.children.end()) {
      base.children.push_back(std::move(entry));
    } else {
      merge(*same, std::move(entry));
    }
  }
}

// Limits are read file by file, since each file has its own units and basis. The rest is read once merged.
void read_layers(YamlNode document, std::vector<SpecFile> chain, const core::Warn& warn, Panel& panel) {
  check_top_level(document);
  const YamlNode* extends = document.find("extends");
  if (extends != nullptr) {
    const std::string folder = std::filesystem::path{chain.back().path}.parent_path();
    const SpecFile base = core::at(extends->where, [&] { return find_spec(extends->text(), folder, chain); });
    if (std::ranges::any_of(chain, [&](const SpecFile& file) { return file.same_file(base); })) {
      extends->fail("{} leads back to this file; break the circle", core::quoted(extends->text()));
    }
    if (chain.size() > kMaxExtendsDepth) {
      extends->fail("'extends' goes more than {} files deep; merge some of them", kMaxExtendsDepth);
    }
    chain.push_back(base);
    read_layers(base.parse(warn), chain, warn, panel);
    const YamlNode& timing = document["timing"];
    const bool inherits_counts = std::ranges::any_of(
        panel.timing.rows, [](const auto& row) { return row.first.starts_with('h') && row.first != "hold"; });
    if (timing.find("whole-line") != nullptr && inherits_counts &&
        counts_whole_line(timing) != counts_whole_line(panel.document["timing"])) {
      timing.at("whole-line")
          .fail("{} counts its lines the other way; count them as it does, or change it there",
                core::quoted(extends->text()));
    }
  }
  for (const TableKind& kind : table_kinds()) read_table(document, kind, extends != nullptr, kind.in(panel));
  settle_origins(document, panel.document);
  merge(panel.document, std::move(document));
}

bool is_present(const YamlNode& document, std::string_view path) {
  const YamlNode* node = &document;
  for (const std::string_view key : core::split(path, '.')) node = &(*node)[key];
  return !node->is_null();
}

void read_identity(const YamlNode& document, Panel& panel) {
  const YamlNode& model = document.at("model");
  panel.model = model.text();
  if (panel.model.empty() || panel.model.size() > 64 || core::printable(panel.model) != panel.model) {
    model.fail("the model must be one line of 1 to 64 characters");
  }
  panel.compatible = read_compatible(document["compatible"]);
  panel.driver = read_driver(document["driver"]);
  panel.maker = document.text("maker");
  panel.description = document.text("description");

  const YamlNode& sheet = document["datasheet"];
  sheet.allow({"version", "status", "date", "first-issued", "note"});
  panel.datasheet = {sheet.text("version"), sheet.text("status"), sheet.text("date")};
  if (const YamlNode* year = sheet.find("first-issued")) {
    panel.datasheet.first_issued = static_cast<int>(year->integer(1980, 2200));
  }

  const YamlNode& size = document.at("resolution");
  size.allow({"width", "height", "section", "basis", "page", "note"});
  panel.resolution = {static_cast<int>(size.at("width").integer(1, 16384)),
                      static_cast<int>(size.at("height").integer(1, 16384)), size.text("section"),
                      read_basis(size), read_page(size)};
  if (const YamlNode* mode = document["general"].find("mode")) {
    panel.normally_white = mode->choice({"normally-black", "normally-white"}) == 1;
  }
}

Panel build(YamlNode top, const SpecFile& file, const core::Warn& warn) {
  Panel panel{.file = file.path};
  read_layers(std::move(top), {file}, warn, panel);
  const YamlNode& document = panel.document;
  for (const TableKind& kind : table_kinds()) {
    if (!is_present(document, kind.path)) kind.in(panel).rows.clear();  // removed with `section: null`
  }

  read_identity(document, panel);
  panel.lvds = read_lvds(document.at("lvds"), document["straps"]);
  if (panel.resolution.width % panel.lvds.links != 0) {
    document.at("lvds").fail("{} links cannot share {} pixels evenly; correct the width or the links",
                             panel.lvds.links, panel.resolution.width);
  }
  settle_timing(panel);
  panel.connectors = read_connectors(document["connectors"]);
  read_environment(document["environment"], document["reliability"], panel.environment);
  read_backlight(document["backlight"], panel.backlight);
  read_power_sequence(document["power-sequence"], panel);
  read_optics(document["optics"], panel.optics);
  panel.labels = read_labels(document["labels"]);
  for (const YamlNode& entry : document["errata"].entries()) {
    if (!entry.is_null()) panel.errata.push_back({io::yaml_key(entry.key), entry.text()});
  }
  return panel;
}

}  // namespace

Panel load(const SpecFile& file, const core::Warn& warn) { return build(file.parse(warn), file, warn); }

Panel load(std::string_view name, const core::Warn& warn, Sections unneeded) {
  const SpecFile file = find_spec(name, "", {}, warn);
  return build(file.parse(warn, unneeded), file, warn);
}

Panel parse(std::string text, const std::string& name) {
  io::Input input = io::Input::from_memory(name, std::move(text));
  return build(io::read_yaml(input, "a spec"), {.path = name}, {});
}

}  // namespace spec
