#pragma once

#include "io/yaml.h"
#include "spec/vocabulary.h"

namespace spec {

/// Reads one file's rows of a table into `table`. Where `extending`, a row changes the one already there
/// bound by bound, and is marked with its file and line; a null row removes it.
void read_table(const io::YamlNode& document, const TableKind& kind, bool extending, LimitTable& table);

/// The `basis` entry of a node, or `fallback`.
core::Basis read_basis(const io::YamlNode& node, core::Basis fallback = core::Basis::stated,
                       std::string_view key = "basis");
int read_page(const io::YamlNode& node, int fallback = 0, std::string_view key = "page");

/// Throws unless a key that the spec chose can be part of a path and of a check's id.
void require_plain_name(const io::YamlNode& node);

}  // namespace spec
