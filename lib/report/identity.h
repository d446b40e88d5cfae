// Which unit a record is about.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/record.h"

namespace report {

/// Equal for two spellings of one serial: letter case and blanks do not count.
std::string serial_key(std::string_view serial);

/// The serial on the label or in the readings that the record judges, or "".
std::string serial_read(const core::Record& record);

/// Gathers the serials that records give, to show that they are all of one unit.
class Identity {
 public:
  void add(const core::Record& record);
  /// `by` is where the serial comes from.
  void add(const std::string& serial, std::string_view by, bool is_label = false);

  /// The different serials, up to a few.
  [[nodiscard]] size_t size() const { return names_.size(); }
  /// "'A' in the label, 'B' in optics-calc's readings".
  [[nodiscard]] std::string str() const;

 private:
  struct Name {
    std::string serial;
    std::string by;
    bool is_label;
  };
  std::vector<Name> names_;
};

}  // namespace report
