// Allwinner's sys_config.fex: sections of `key = value`, with the keys of its devicetree binding.
#include "core/number.h"
#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/tree/bindings.h"

namespace timing {

void read_fex(Reading& reading) {
  if (!reading.mentions({"lcd_dclk_freq"})) return;
  tree::Devicetree devicetree{reading.input().where(1)};
  tree::Tree& tree = devicetree.tree;
  tree::Node* section = &tree.root();
  reading.each_line([&](const Reading::Line& line) {
    const core::Location where = reading.input().where(line.number);
    const auto words = core::words(line.lower.substr(0, line.lower.find(';')), " \t=[]");
    if (line.text.starts_with('[') && !words.empty()) {
      section = &tree.child(tree.root(), std::string{words[0]}, where);
    } else if (words.size() == 2 && !words[1].starts_with('<')) {
      section->properties[std::string{words[0]}] = {
          {{core::to_integer(words[1]), std::string{words[1]}}}, "", where};
    }
  });
  const auto has_timing = [](const tree::Node& node) { return node.has("lcd_dclk_freq"); };
  if (std::ranges::any_of(tree.nodes(), has_timing)) tree::read_bindings(devicetree, reading);
}

}  // namespace timing
