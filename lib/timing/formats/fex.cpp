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
    const std::string_view code =
        line.lower.substr(0, std::min(line.lower.find_first_of(";#"), line.lower.find("//")));
    const auto words = core::words(code, " \t=[]");
    if (line.text.starts_with('[') && !words.empty()) {
      section = &tree.child(tree.root(), std::string{words[0]}, where);
    } else if (words.size() >= 2 && !words[1].starts_with('<')) {
      // A value with more after it is kept whole, so that it is refused and not taken as left out.
      const std::string_view value = core::trim(code.substr(words[1].data() - code.data()));
      if (words.size() > 2 && !core::trim(code.substr(words[0].size())).starts_with('=')) return;
      section->properties[std::string{words[0]}] = {
          {{core::to_integer(value), std::string{value}}}, "", where};
    }
  });
  const auto has_timing = [](const tree::Node& node) { return node.has("lcd_dclk_freq"); };
  if (std::ranges::any_of(tree.nodes(), has_timing)) tree::read_bindings(devicetree, reading);
}

}  // namespace timing
