#include "compare/compare.h"

#include "commands.h"
#include "spec/loader.h"

namespace {

void compare_specs(cli::Session& session, const std::string& first, const std::string& second) {
  const spec::Panel fitted = spec::load(first, session.warner());
  const spec::Panel spare = spec::load(second, session.warner());
  std::vector<spec::Strap> straps = fitted.lvds.straps;
  straps.insert(straps.end(), spare.lvds.straps.begin(), spare.lvds.straps.end());
  const auto levels =
      core::at({"--strap"}, [&] { return spec::parse_strap_levels(session.options().straps, straps); });
  session.sink().add(compare::compare(fitted, spare, levels));
}

}  // namespace

void add_compare(cli::Command& compare) {
  const auto& fitted = compare.argument("FITTED", "The panel that the product was built for");
  const auto& spare = compare.argument("SPARE", "The panel to put in its place");
  compare.action([&](cli::Session& session) { compare_specs(session, fitted, spare); });
}
