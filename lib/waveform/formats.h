// The readers behind waveform::open. A new one is a source file, and a row in file.cpp.
#pragma once

#include "waveform/file.h"

namespace waveform {

// Each is_ function is given the first few hundred bytes.

bool is_keysight_bin(std::string_view start);
std::unique_ptr<File> open_keysight_bin(io::Input& input);

bool is_lecroy_trc(std::string_view start);
std::unique_ptr<File> open_lecroy_trc(io::Input& input);

bool is_tektronix_isf(std::string_view start);
std::unique_ptr<File> open_tektronix_isf(io::Input& input);

bool is_zip(std::string_view start);
std::unique_ptr<File> open_sigrok_session(io::Input& input);

std::unique_ptr<File> open_dump(io::Input& input);
std::unique_ptr<File> open_table(io::Input& input, std::optional<double> period_s);

}  // namespace waveform
