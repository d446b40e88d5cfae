// Devicetree source as it stands in a kernel tree or a mail: with its headers absent, as an overlay, or
// as a fragment among other text. dtc reads none of these.
#include <algorithm>
#include <array>

#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/tree/bindings.h"
#include "timing/formats/tree/source.h"

namespace timing {
namespace {

using tree::Node;

constexpr std::string_view kNameCharacters = ",._+?#@-";
constexpr std::array kIdleTokens{";", "/dts-v1/", "/plugin/", "/omit-if-no-ref/"};
constexpr size_t kMaxUnread = 5;

class DtsParser {
 public:
  /// `top` is the tree's root, or the node that takes an overlay.
  DtsParser(tree::Source& source, tree::Tree& tree, Node& top) : source_{source}, tree_{tree}, top_{top} {}

  void read() {
    // A pasted fragment may end with the braces of nodes that were not pasted.
    for (read_body(top_, 0); source_.peek() != '\0'; read_body(top_, 0)) {
      pass_over(source_.where());
      source_.accept("}");
    }
  }

  /// The innermost node that the text ends in.
  [[nodiscard]] const std::optional<core::Location>& unclosed() const { return unclosed_; }
  [[nodiscard]] const std::vector<std::string>& unread() const { return unread_; }

 private:
  // Whatever is no node or property is passed over: macros that stand for statements, or prose.
  void read_body(Node& node, size_t depth) {
    std::vector<std::string> labels;
    while (source_.peek() != '\0' && source_.peek() != '}') {
      const core::Location where = source_.where();
      if (source_.accept("/memreserve/")) source_.until("\n");
      if (std::ranges::any_of(kIdleTokens, [&](const char* token) { return source_.accept(token); }))
        continue;
      if (source_.accept("/delete-node/")) {
        if (Node& doomed = open(node, name(), where); &doomed != &top_) doomed.deleted = true;
        continue;
      }
      if (source_.accept("/delete-property/")) {
        node.properties.erase(core::lower(name()));
        continue;
      }
      const std::string word = name();
      if (word.empty() && source_.peek() != '{') {
        pass_over(where);
        skip_token();
      } else if (source_.accept(":")) {
        labels.push_back(word);
        continue;
      } else if (source_.accept("{")) {
        read_node(open(node, word, where), labels, depth + 1, where);
      } else if (source_.accept("=")) {
        read_value(node, core::lower(word), where);
      } else if (source_.accept(";")) {
        node.properties[core::lower(word)] = {.where = where};
      } else {
        pass_over(where);
      }
      labels.clear();
    }
  }

  void pass_over(const core::Location& where) {
    if (unread_.size() < kMaxUnread && (unread_.empty() || unread_.back() != where.str()))
      unread_.push_back(where.str());
  }

  void skip_token() {
    if (source_.peek() == '"') {
      source_.string();
    } else {
      source_.skip_character();
    }
  }

  // A node's or property's name, "/", "&label" or "&{/path}".
  std::string name() {
    if (source_.accept("/")) return "/";
    if (source_.accept("&{")) {
      const std::string path{source_.until("}")};
      source_.accept("}");
      return "&{" + path + '}';
    }
    return source_.accept("&") ? '&' + std::string{source_.word("_")}
                               : std::string{source_.word(kNameCharacters)};
  }

  Node& open(Node& parent, const std::string& word, const core::Location& where) {
    if (word == "/") return top_;
    if (!word.starts_with('&')) return tree_.child(parent, core::lower(word), where);
    Node* known = tree_.referred({{}, word});
    if (&top_ == &tree_.root()) return known != nullptr ? *known : tree_.elsewhere(word, where);
    if (known != nullptr && known->is_within(top_)) return *known;
    // As dtc does, an overlay makes a fragment of each node that it refers to.
    Node& fragment = tree_.child(top_, "", where);
    fragment.properties["target"] = {.cells = {{{}, word, known}}, .where = where};
    return tree_.child(fragment, "__overlay__", where);
  }

  void read_node(Node& node, const std::vector<std::string>& labels, size_t depth,
                 const core::Location& where) {
    if (depth > tree::kMaxDepth)
      throw core::Error{where, "nested more than {} deep; is a '}}' missing?", tree::kMaxDepth};
    for (const std::string& label : labels) tree_.set_label(label, node);
    read_body(node, depth);
    if (!source_.accept("}") && !unclosed_) unclosed_ = where;
  }

  // False when the text ends first, so that the last number may be cut short.
  bool read_cells(tree::Property& property) {
    while (!source_.accept(">")) {
      if (source_.peek() == '\0') return false;
      const std::string text = source_.peek() == '&' ? name() : std::string{source_.until(" \t\n>")};
      if (text.empty()) throw core::Error{property.where, "this '<' is never closed; add the '>'"};
      if (property.cells.size() < tree::kMaxCells) property.cells.push_back(source_.cell(text));
    }
    return true;
  }

  void read_value(Node& node, const std::string& word, const core::Location& where) {
    tree::Property property{.where = where};
    bool bracketed = false;
    do {
      if (source_.accept("/bits/")) source_.word("");
      if (source_.accept("<")) {
        bracketed = true;
        if (!read_cells(property)) return;
      } else if (source_.peek() == '"') {
        property.strings.emplace_back(source_.string());
      } else if (source_.peek() == '&') {
        property.strings.push_back(name());  // outside '<>' it is a path, and no phandle
      } else {
        source_.until(",\n{}");
      }
    } while (source_.accept(","));
    if (!property.strings.empty()) property.text = property.strings[0];
    if (source_.accept(";") || (bracketed && source_.peek() == '\0')) {
      node.properties[word] = std::move(property);
    } else if (bracketed && core::is_alpha(source_.peek()) && word.find_first_of("-_") != std::string::npos) {
      throw core::Error{where, "{} does not end with ';'; add it", core::quoted(word)};
    } else {
      pass_over(where);
    }
  }

  tree::Source& source_;
  tree::Tree& tree_;
  Node& top_;
  std::optional<core::Location> unclosed_;
  std::vector<std::string> unread_;
};

}  // namespace

void tree::Devicetree::add_source(std::string_view text, const io::Input& input) {
  Source source{text, input, include_folders_};
  Node& top = start_file(source.holds("/plugin/") || source.holds("__overlay__"), input.where(1));
  missing.insert(missing.end(), source.missing().begin(), source.missing().end());
  doubts.insert(doubts.end(), source.doubts().begin(), source.doubts().end());
  DtsParser parser{source, tree, top};
  parser.read();
  unread.insert(unread.end(), parser.unread().begin(), parser.unread().end());
  // People paste excerpts. A file that starts as a whole one and then stops has lost something.
  if (parser.unclosed()) {
    (source.holds("/dts-v1/") ? doubts : notes)
        .push_back(
            fmt::format("the node at {} is never closed, so the text is cut off and read as far as it goes",
                        parser.unclosed()->str()));
  }
  finish_file(top);
}

void read_dts(Reading& reading) {
  if (!reading.mentions({"/dts-v1/", "compatible =", "-porch", "panel-timing", "display-timings",
                         "hactive = <", "lcd_ht = <", "basic_setting", ".dtsi", ".dts\"", ".dts>",
                         "/include/ "}))
    return;
  reading.attempt(reading.input().where(), [&] {
    tree::Devicetree devicetree{reading.input().where(1), reading.include_folders()};
    devicetree.add_source(reading.text(), reading.input());
    tree::read_bindings(devicetree, reading);
  });
}

}  // namespace timing
