#include "report/requirements.h"

#include "core/text.h"
#include "io/text_reader.h"

namespace report {

bool Requirement::names(const core::Record& record, const core::Check& check) const {
  return id.size() == check.id.size() && core::iequals(id, check.id) && (tool.empty() || tool == record.tool);
}

Requirements read_requirements(io::Input& input) {
  Requirements required;
  io::TextReader reader{input};
  while (const auto line = reader.next()) {
    for (const std::string_view word : core::words(line->substr(0, line->find('#')), " \t,;\"'`")) {
      const std::string name = core::lower(word);
      const auto parts = core::split(name, ':');
      if (parts.size() > 2 || parts[0].empty() || parts.back().empty() || name.starts_with('{')) {
        throw core::Error{reader.where(), "{} is not a check; write an id such as luminance, or TOOL:ID",
                          core::quoted(word)};
      }
      if (required.size() == kMaxRequirements)
        throw core::Error{reader.where(), "more than {} checks; is this the right file?", kMaxRequirements};
      required.push_back(
          {std::string{parts.size() == 2 ? parts[0] : ""}, std::string{parts.back()}, reader.where()});
    }
  }
  if (required.empty()) throw core::Error{input.where(), "it names no check; write their ids, one a line"};
  return required;
}

void warn_of_misspellings(const Requirements& required, const std::set<std::string>& seen,
                          const core::Warn& warn) {
  std::set<std::string> others;
  for (const std::string& id : seen) others.insert(core::lower(id));
  std::vector<const Requirement*> absent;
  for (const Requirement& each : required) {
    if (!others.contains(each.id)) absent.push_back(&each);
  }
  // An id that is required too is not the one that was meant.
  for (const Requirement& each : required) others.erase(each.id);
  for (const Requirement* each : absent) {
    // Backwards, so that of two equally near the longer is named.
    const std::string meant = core::nearest(each->id, {others.rbegin(), others.rend()});
    if (!meant.empty()) {
      warn(each->where, fmt::format("no record has the check {}; did you mean {}?", core::quoted(each->id),
                                    core::quoted(meant)));
    }
  }
}

}  // namespace report
