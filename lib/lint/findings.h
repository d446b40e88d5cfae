#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/check.h"
#include "spec/panel.h"
#include "spec/rows.h"

namespace lint {

namespace row = spec::row;

using Figure = std::optional<double>;

/// A product, or nothing when a factor is not known.
inline Figure operator*(Figure a, Figure b) { return a && b ? Figure{*a * *b} : std::nullopt; }

/// Collects the checks of one spec. One that lacks a figure is left out: a spec may be as short as it likes.
class Findings {
 public:
  explicit Findings(const spec::Panel& spec) : panel{spec} {}

  /// Figures of a row's limit.
  [[nodiscard]] Figure min(const spec::Row& kind) const;
  [[nodiscard]] Figure typ(const spec::Row& kind) const;
  [[nodiscard]] Figure max(const spec::Row& kind) const;

  /// `worked`, described as `what`, must lie within the limit of `kind`.
  core::Check* within(std::string id, Figure worked, std::string_view what, const spec::Row& kind);
  core::Check* within(std::string id, Figure worked, std::string_view what, const core::Limit* limit,
                      std::string_view path);
  /// `worked` must equal `stated`, a figure of the limit of `kind`, to `tolerance_pct`.
  core::Check* agree(std::string id, Figure worked, std::string_view what, Figure stated,
                     const spec::Row& kind, double tolerance_pct);
  /// A finding that is not a figure. `fault` is empty when all is well.
  core::Check* require(std::string id, std::string fault, std::string section);

  const spec::Panel& panel;
  std::vector<core::Check> checks;
};

/// Turns a failure into a warning, with the reason why it is none.
void excuse(core::Check* check, std::string_view reason);

void check_geometry(Findings& findings);
void check_timing(Findings& findings);
void check_electrical(Findings& findings);
void check_optics(Findings& findings);
void check_pins(Findings& findings);
void check_driver(Findings& findings);

}  // namespace lint
