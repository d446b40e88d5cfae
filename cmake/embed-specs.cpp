// Build step: embed-specs OUTPUT.cpp RELEASES.txt SPEC.yaml... writes the table behind
// spec::built_in_specs(). All of it is one string, which costs the compiler next to nothing however many
// specs there are.
#include <algorithm>
#include <filesystem>
#include <span>

#include "core/text.h"
#include "io/escape.h"
#include "io/output.h"
#include "io/yaml.h"

namespace {

struct Spec {
  std::string file;
  std::string text;
  io::YamlNode root;
  std::pair<size_t, size_t> place;  // its release, and its place in that release
};

/// Bytes, and the C literal that holds them.
struct Pool {
  size_t size = 0;
  std::string literal;

  std::string add(std::string_view bytes) {
    for (const std::string_view piece : core::split(bytes, '\0'))
      literal += fmt::format("{} \"\\0\"\n", io::c_string(piece));
    return fmt::format("{{{}, {}}}", std::exchange(size, size + bytes.size() + 1), bytes.size());
  }
};

std::string flatten(const io::YamlNode& node) {
  std::string children;
  for (const io::YamlNode& child : node.children) children += flatten(child);
  return fmt::format("{1}{0}{2}{0}{3}{0}{4}{0}{5}{0}{6}{0}{7}", '\0', static_cast<int>(node.kind),
                     node.where.line, node.children.size(), children.size(), node.key, node.scalar, children);
}

std::pair<size_t, size_t> place_of(const std::string& model, std::string_view releases) {
  size_t release = 0;
  for (const std::string_view line : core::words(releases, "\n")) {
    if (line.starts_with('#')) continue;
    const auto models = core::words(line);
    if (const auto found = std::ranges::find(models, model); found != models.end())
      return {release, found - models.begin()};
    ++release;
  }
  return {release, 0};
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string releases = io::Input::open(argv[2]).read_all(io::kMaxYamlBytes, "a list of releases");
  std::vector<Spec> specs;
  for (const char* path : std::span{argv + 3, argv + argc}) {
    io::Input input = io::Input::open(path);
    Spec& spec = specs.emplace_back(
        Spec{std::filesystem::path{path}.filename(), std::string{input.peek(io::kMaxYamlBytes)}});
    spec.root = io::read_yaml(input, "a spec");
    spec.place = place_of(spec.root.text("model"), releases);
  }
  std::ranges::stable_sort(specs, {}, &Spec::place);

  // The names come first and together, so that a look-up touches few pages.
  Pool pool;
  std::vector<std::string> rows;
  for (const Spec& spec : specs) {
    const std::string model = spec.root.text("model");
    std::string& row = rows.emplace_back();
    for (const std::string& name :
         {core::name_key(model), model, core::join(spec.root["compatible"].texts(), " "), spec.file})
      row += pool.add(name) + ", ";
  }
  for (size_t i = 0; i < specs.size(); ++i) {
    rows[i] += pool.add(specs[i].text);
    rows[i] += fmt::format(", {}, {}, {}", pool.add(flatten(specs[i].root)), specs[i].place.first,
                           specs[i].root.find("driver") != nullptr);
  }

  io::Output out = io::Output::open(argv[1]);
  out.print(
      "#include \"spec/built_in.h\"\n#pragma GCC diagnostic ignored \"-Woverlength-strings\"\nnamespace spec "
      "{{\n"
      "constexpr BuiltInSpec kSpecs[] = {{\n{{{}}}}};\n"
      "std::span<const BuiltInSpec> built_in_specs() {{ return kSpecs; }}\n"
      "const char* built_in_bytes() {{ return\n{}; }}\n}}\n",
      core::join(rows, "},\n{"), pool.literal);
  out.commit();
} catch (const core::Error& error) {
  fmt::print(stderr, "{}\n", error.str());
  return 1;
}
