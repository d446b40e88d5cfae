#include "spec/spec_file.h"

#include <algorithm>
#include <filesystem>

#include "core/text.h"
#include "io/text_reader.h"
#include "spec/built_in.h"

namespace spec {
namespace {

// A node of BuiltInSpec::nodes.
class FlatNode {
 public:
  explicit FlatNode(const char* start) : rest_{start} {}

  /// Without the children whose keys are among `unneeded`.
  void unfold(io::YamlNode& node, const std::string& file, Sections unneeded = {}) const {
    node.kind = static_cast<io::YamlNode::Kind>(kind_);
    node.key = key_;
    node.scalar = scalar_;
    node.where.file = file;
    node.where.line = line_;
    node.children.reserve(children_);
    for (const char* next = rest_; next != rest_ + children_bytes_;) {
      const FlatNode child{next};
      if (std::ranges::count(unneeded, child.key_) == 0) child.unfold(node.children.emplace_back(), file);
      next = child.rest_ + child.children_bytes_;
    }
  }

 private:
  std::string_view next_text() {
    const std::string_view text{rest_};
    rest_ += text.size() + 1;
    return text;
  }
  unsigned next_number() {
    unsigned number = 0;
    for (; *rest_ != '\0'; ++rest_) number = (10 * number) + (*rest_ - '0');
    ++rest_;
    return number;
  }

  const char* rest_;  // at the first child, once the fields below are read
  unsigned kind_ = next_number();
  unsigned line_ = next_number();
  unsigned children_ = next_number();
  unsigned children_bytes_ = next_number();
  std::string_view key_ = next_text();
  std::string_view scalar_ = next_text();
};

// One line of a `compatible` entry, whichever way its list is written.
void add_compatibles(std::string_view text, std::string& compatibles) {
  for (std::string_view word : core::words(text, " \t\r\"'[]")) {
    while (word.ends_with(',')) word.remove_suffix(1);
    if (!word.empty() && word != "-") (compatibles += compatibles.empty() ? "" : " ") += word;
  }
}

}  // namespace

SpecFile SpecFile::of(const BuiltInSpec& spec) {
  return {std::string{spec.model.str()}, fmt::format("<built-in>/{}", spec.file.str()), &spec,
          std::string{spec.compatible.str()}};
}

SpecFile SpecFile::at(const std::string& path) {
  SpecFile file{.path = path};
  try {
    io::Input input = io::Input::open(path);
    const std::string start = io::peek_text(input);
    std::string key;
    for (std::string_view line : core::split(start, '\n')) {
      line = line.substr(0, line.starts_with('#') ? 0 : line.find(" #"));
      if (!line.empty() && core::is_alpha(line[0])) {
        key = core::lower(line.substr(0, line.find(':')));
        line.remove_prefix(std::min(key.size() + 1, line.size()));
      }
      if (key == "compatible") add_compatibles(line, file.compatible);
      if (key != "model" || !file.model.empty()) continue;
      if (const auto quoted = core::words(core::trim(line), "\"'"); !quoted.empty()) file.model = quoted[0];
    }
  } catch (const core::Error&) {  // NOLINT(bugprone-empty-catch): it is reported if the spec is loaded
  }
  if (file.model.empty()) file.model = std::filesystem::path{path}.stem();
  return file;
}

std::string SpecFile::text() const {
  if (built_in != nullptr) return std::string{built_in->text.str()};
  io::Input input = io::Input::open(path);
  return io::read_text(input, io::kMaxYamlBytes, "a spec", io::Typography::keep);
}

io::YamlNode SpecFile::parse(const core::Warn& warn, Sections unneeded) const {
  const BuiltInSpec* parsed = built_in;
  if (parsed == nullptr) {
    io::Input input = io::Input::open(path);
    input.on_warning = warn;
    // An installed copy of a shipped spec need not be parsed again.
    const auto shipped = built_in_specs();
    const auto same = std::ranges::find(shipped, input.peek(io::kMaxYamlBytes),
                                        [](const BuiltInSpec& spec) { return spec.text.str(); });
    if (same == shipped.end()) return io::read_yaml(input, "a spec");
    parsed = &*same;
  }
  io::YamlNode root;
  FlatNode{built_in_bytes() + parsed->nodes.start}.unfold(root, path, unneeded);
  return root;
}

bool SpecFile::same_file(const SpecFile& other) const {
  std::error_code ignored;
  return path == other.path || std::filesystem::equivalent(path, other.path, ignored);
}

bool has_spec_extension(std::string_view path) {
  const std::string extension = core::lower(std::filesystem::path{path}.extension().string());
  return extension == ".yaml" || extension == ".yml";
}

}  // namespace spec
