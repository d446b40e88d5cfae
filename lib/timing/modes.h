// Modes from whatever a user has. panel-modes(7) lists the forms.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "io/input.h"
#include "timing/mode.h"

namespace timing {

inline constexpr size_t kMaxModeFileBytes = 16U << 20U;
inline constexpr size_t kMaxModes = 20'000;  ///< in one input

/// Receives a mode that is there but cannot be read.
using OnFault = std::function<void(const core::Error&)>;

/// What is known of an input from outside it.
struct ReadContext {
  std::vector<std::string> include_folders;  ///< of devicetree source
  std::optional<std::int64_t> reference_hz;  ///< of a bridge whose registers it holds
};

/// Every mode in the input, in its order and in every form found, or only in the form named `format`.
/// Throws when there is none, and at the first fault unless `on_fault` takes it.
std::vector<Mode> read_modes(io::Input& input, std::string_view format = "", const OnFault& on_fault = {},
                             const ReadContext& context = {});

/// Leaves out the modes of disabled devicetree nodes, with a warning, if there is another.
void drop_disabled_modes(std::vector<Mode>& modes, const core::Warn& warn);
/// The modes that their source prefers, else the first.
std::vector<Mode> preferred_modes(std::vector<Mode> modes);
/// The modes with that name, size or panel's name, or the one with that number, from 1. Throws when there is
/// none.
std::vector<Mode> select_modes(const std::vector<Mode>& modes, std::string_view which);

/// The mode that the value of an option means: "vic:16", "dmt:0x56", a mode in any one-line form, or
/// the preferred mode of a file.
Mode named_mode(const std::string& text, const core::Warn& warn = {}, const ReadContext& context = {});

}  // namespace timing
