// A spec that has been found, and not yet loaded.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "io/yaml.h"

namespace spec {

struct BuiltInSpec;

/// Top-level keys of a spec.
using Sections = std::span<const std::string_view>;

struct SpecFile {
  std::string model;
  std::string path;  ///< for a built-in spec, only a name
  const BuiltInSpec* built_in = nullptr;
  std::string compatible;  ///< separated by spaces

  static SpecFile of(const BuiltInSpec& spec);
  /// Reads only the `model` and `compatible` lines, so that a broken spec stops nobody who is not using it.
  static SpecFile at(const std::string& path);

  [[nodiscard]] std::string text() const;
  /// A shipped spec, which is known to be sound, comes without the `unneeded` sections. Any other comes
  /// whole.
  [[nodiscard]] io::YamlNode parse(const core::Warn& warn = {}, Sections unneeded = {}) const;
  [[nodiscard]] bool same_file(const SpecFile& other) const;
};

/// Ends in .yaml or .yml.
bool has_spec_extension(std::string_view path);

}  // namespace spec
