// What the reports on a unit and on a lot share.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace report {

/// Terms, each with its words.
using Facts = std::vector<std::pair<std::string, std::string>>;

/// A whole page that needs no other file, and runs no script. `body` is HTML, and `style` adds to the shared
/// style sheet.
std::string html_page(std::string_view title, std::string_view body, std::string_view style = "");
std::string html_facts(const Facts& facts);
/// "PASS" in the colour of the class "pass".
std::string html_verdict(std::string_view word);
std::string_view html_simulated(bool simulated);

/// "2026-03-01 14:05:00 +01:00" for an ISO 8601 time; other text as it is.
std::string time_text(std::string time);

/// The same facts as indented lines of text.
std::string text_facts(const Facts& facts);

}  // namespace report
