#include "timing/formats/initialisers.h"

#include <array>

#include "core/text.h"

namespace timing {
namespace {

using tree::Node;

// The arguments of DRM_MODE() in drm_modes.h.
constexpr auto kMacroFields = std::to_array<std::string_view>(
    {"name", "type", "clock", "hdisplay", "hsync_start", "hsync_end", "htotal", "hskew", "vdisplay",
     "vsync_start", "vsync_end", "vtotal", "vscan", "flags"});
// struct fb_videomode in linux/fb.h.
constexpr auto kVideomodeFields = std::to_array<std::string_view>(
    {"name", "refresh", "xres", "yres", "pixclock", "left_margin", "right_margin", "upper_margin",
     "lower_margin", "hsync_len", "vsync_len", "sync", "vmode", "flag"});

}  // namespace

Initialisers::Initialisers(tree::Source& source, const core::Location& start, bool has_videomodes)
    : source_{source}, tree_{start}, has_videomodes_{has_videomodes} {
  while (source_.peek() != '\0') read_body(tree_.root(), "");
}

// `type` is the struct that braces here initialise, where that is known.
void Initialisers::read_body(Node& node, std::string type) {
  std::string word;
  std::string variable;  // only between its '=' and its braces
  while (source_.peek() != '\0' && !source_.accept("}")) {
    const core::Location where = source_.where();
    if (source_.accept(".")) {
      read_field(node, where);
    } else if (source_.accept("{")) {
      Node& inner = tree_.child(node, "", where);
      inner.name = variable.empty() ? node.name : variable;
      const bool initialises = !variable.empty() || word.empty();
      if (!variable.empty()) tree_.set_label(std::exchange(variable, ""), inner);
      const char first = source_.peek();
      if ((initialises && type == "fb_videomode" && (first == '"' || core::is_alnum(first))) ||
          (has_videomodes_ && type.empty() && first == '"'))
        read_in_order(inner, kVideomodeFields, ",}");
      read_body(inner, initialises ? type : "");
      word.clear();
    } else if (source_.accept("[")) {
      source_.until("]");
    } else if (source_.accept("=")) {
      variable = word;
    } else if (source_.accept(";") || source_.accept("(")) {
      variable.clear();
      type.clear();
    } else if (source_.peek() == '"') {
      source_.string();
    } else if (const std::string_view next = source_.word("_"); next.empty()) {
      source_.skip_character();
    } else if (next == "DRM_MODE" && source_.accept("(")) {
      read_in_order(node, kMacroFields, ",)");
    } else if (word.empty() || !next.starts_with("__")) {  // not an attribute, such as __initconst
      if (word == "struct") type = next;
      word = next;
    }
  }
}

void Initialisers::read_value(tree::Property& property, std::string_view stops) {
  property.cells.push_back(source_.cell(source_.until(stops)));
  source_.accept(",");
}

void Initialisers::read_in_order(Node& node, std::span<const std::string_view> fields,
                                 std::string_view stops) {
  for (const std::string_view field : fields) {
    if (source_.peek() == stops.back() || source_.peek() == '.') return;
    read_value(node.properties[std::string{field}] = {.where = source_.where()}, stops);
  }
}

void Initialisers::read_field(Node& node, const core::Location& where) {
  std::string name = core::lower(source_.word("_."));
  if (!source_.accept("=") || name.ends_with(".min") || name.ends_with(".max")) return;
  if (name.ends_with(".typ")) name.resize(name.size() - 4);
  tree::Property property{.where = where};
  if (!source_.accept("{")) {
    read_value(property, ",}");
    node.properties[name] = std::move(property);
    return;
  }
  // Only an fb_videomode starts with its name.
  const char first = source_.peek();
  const bool is_videomode = name.ends_with("mode") && (first == '"' || first == 'N');
  if (is_videomode || first == '.' || first == '{' || first == 'D') {
    Node& inner = tree_.child(node, "", where);
    inner.name = node.name;
    inner_[{&node, name}] = &inner;
    if (is_videomode) read_in_order(inner, kVideomodeFields, ",}");
    read_body(inner, "");
    if (inner.has("typ")) property.cells = inner.find("typ")->cells;
  } else {
    while (!source_.accept("}") && source_.peek() != ';' && source_.peek() != '\0')
      read_value(property, ",}");
  }
  node.properties[name] = std::move(property);
}

const Node* Initialisers::pointee(const Node& node, std::string_view field) const {
  if (const auto found = inner_.find({&node, std::string{field}}); found != inner_.end())
    return found->second;
  // After any cast, and before any index.
  const std::string text = node.word(field);
  const auto names = core::words(std::string_view{text}.substr(0, text.find('[')), " \t\n()*&");
  return names.empty() ? nullptr : tree_.referred({{}, fmt::format("&{}", names.back())});
}

std::optional<std::int64_t> Initialisers::inner(const Node& node, const std::string& outer,
                                                std::string_view field, size_t index) const {
  if (const auto found = inner_.find({&node, outer}); found != inner_.end())
    return found->second->known(field);
  const tree::Property* listed = node.find(outer);
  if (listed != nullptr && index < listed->cells.size()) return listed->cells[index].value;
  return node.known(fmt::format("{}.{}", outer, field));
}

}  // namespace timing
