// Accepts, changes or drops the extracted figures of a spec. It edits the file's text, so comments stay.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sheet {

/// In the note of a figure that is to be tentative, not stated, once it is accepted.
inline constexpr std::string_view kTentativeNote = "Printed in parentheses.";

class Review {
 public:
  /// Throws if the spec does not load.
  Review(const std::string& text, std::string file);

  /// The paths of what has the basis `extracted`, in the file's order.
  [[nodiscard]] std::vector<std::string> waiting() const;
  /// Its lines in the file, under the comments that quote its source.
  [[nodiscard]] std::string show(const std::string& path) const;

  // Each of these throws, and changes nothing, if the spec would no longer load.
  void accept(const std::string& path);
  /// Sets figures and accepts the result. `typed` is "65 69.3 -" for min, typ and max; or "max=85 typ=-";
  /// or the one value of the links or the mapping; or "7=GND" for a pin.
  void change(const std::string& path, std::string_view typed);
  /// Leaves a comment in its place.
  void drop(const std::string& path);

  [[nodiscard]] std::string text() const;

 private:
  struct Item;
  [[nodiscard]] std::vector<Item> items() const;
  [[nodiscard]] Item item(const std::string& path) const;
  void replace_lines(std::vector<std::string> lines);

  std::string file_;
  std::vector<std::string> lines_;
};

}  // namespace sheet
