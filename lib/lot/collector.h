#pragma once

#include <deque>
#include <unordered_map>

#include "io/input.h"
#include "lot/lot.h"

namespace lot {

inline constexpr size_t kMaxAttempts = 1'000'000;
inline constexpr size_t kMaxParameters = 1000;

/// Sorts records into attempts and units, whatever files they are in. Of a record it keeps only the figures.
class Collector {
 public:
  /// `required` may be empty, and must outlive the lot.
  explicit Collector(const report::Requirements& required);

  /// What cannot be read goes among the lot's bad files, and makes an error of its attempt.
  void read(io::Input& input);
  void add_bad_file(BadFile file) { lot_.bad_files.push_back(std::move(file)); }

  Lot finish() &&;

 private:
  struct File;

  Attempt& attempt_at(const core::Dut& dut);
  void add(const core::Record& record, Attempt& attempt);
  void add_measurement(const core::Record& record, const core::Check& check, Attempt& attempt);
  void take_record(core::Record record, File& file);
  void take_bad_line(const core::Error& error, const core::Record& part, File& file);
  void place_loose_records(File& file);

  const report::Requirements& required_;
  Lot lot_;
  std::deque<Attempt> attempts_;
  std::set<Caveat> caveats_;
  std::unordered_map<std::string, Attempt*> attempt_index_;
  std::unordered_map<std::string, size_t> parameter_index_;
};

}  // namespace lot
