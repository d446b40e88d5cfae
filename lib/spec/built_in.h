// The specs that are compiled in. The table is written by cmake/embed-specs.cpp.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace spec {

/// A piece of built_in_bytes(). It is no pointer, which the loader would have to relocate at every start.
struct BuiltInText {
  std::uint32_t start;
  std::uint32_t size;

  [[nodiscard]] std::string_view str() const;
};

struct BuiltInSpec {
  BuiltInText key;  ///< the model's core::name_key
  BuiltInText model;
  BuiltInText compatible;  ///< separated by spaces
  BuiltInText file;
  BuiltInText text;
  /// The parsed nodes, depth first: kind, line, number of children, their bytes, key and scalar, each ended
  /// by a NUL.
  BuiltInText nodes;
  int release;  ///< its line in specs/releases.txt, from 0; past the last when it is on none
  bool from_driver;
};

/// By release.
std::span<const BuiltInSpec> built_in_specs();
const char* built_in_bytes();

inline std::string_view BuiltInText::str() const { return {built_in_bytes() + start, size}; }

}  // namespace spec
