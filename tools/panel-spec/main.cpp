#include "commands.h"

int main(int argc, char** argv) {
  cli::Tool tool{"panel-spec", "List, find, show, query, lint, compare and import panel specs"};
  tool.panel_option();
  tool.strap_option();
  tool.record_options();
  tool.encoding_option();
  add_list(tool.command("list", "List the known panels"));
  add_find(tool.command("find", "Search the known panels, or rank substitutes for one"));
  add_show(tool.command("show", "Print a spec as tables"));
  add_get(tool.command("get", "Print single figures"));
  add_pins(tool.command("pins", "Print the connectors' pins"));
  add_lint(tool.command("lint", "Do the datasheet's arithmetic"));
  add_compare(tool.command("compare", "Say whether the second panel can replace the first"));
  add_import(tool.command("import", "Draft a spec from a datasheet, a driver or a mode"));
  add_review(tool.command("review", "Accept, change or drop each figure that was read from a datasheet"));
  return tool.run(argc, argv);
}
