// One record as text, as a line of JSON and as CSV rows. panel-record(5) describes the last two.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/record.h"

namespace report {

/// The keys of a record's `dut`.
inline constexpr std::array<std::pair<std::string_view, std::string core::Dut::*>, 5> kDutFields{{
    {"serial", &core::Dut::serial},
    {"started", &core::Dut::started},
    {"lot", &core::Dut::lot},
    {"station", &core::Dut::station},
    {"operator", &core::Dut::operator_name},
}};

/// A heading, the values, and an aligned table of the checks with their hints.
std::string to_text(const core::Record& record, bool colour = false);
/// The value with its unit, or the word found. Six digits, unless they would hide on which side of a limit it
/// is.
std::string value_text(const core::Check& check);
/// "§4.5 p.12", or as much of that as is known.
std::string citation(const core::Check& check);
/// "PASS", "FAIL", ..., coloured when asked.
std::string verdict_word(core::Verdict verdict, bool colour);

/// One line of JSON Lines.
std::string to_json(const core::Record& record);
std::string to_json(const core::Value& value);
/// Fills an empty record. When it throws, the record holds what came before the fault.
void from_json(std::string_view line, core::Record& record);

/// A row for each value and each check, under csv_header().
std::string to_csv(const core::Record& record);
std::string_view csv_header();

}  // namespace report
