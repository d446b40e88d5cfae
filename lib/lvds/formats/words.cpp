// The words themselves, with no header.
#include "lvds/formats/formats.h"

namespace lvds {
namespace {

class BinarySink : public WordSink {
 public:
  explicit BinarySink(io::Output& output) : output_{output} { output.refuse_terminal("a stream of words"); }
  void write(Bytes words) override { output_.write(io::as_text(words)); }

 private:
  io::Output& output_;
};

class BinarySource : public WordSource {
 public:
  BinarySource(io::Input& input, const Link& link) : input_{input}, link_{link} {}

  Bytes read(MutableBytes room) override {
    const size_t stride = link_.clock_bytes();
    const Bytes words = io::as_bytes(input_.read_units(stride, io::as_chars(room)));
    const size_t count = words.size();
    total_ += count;
    // The whole clocks before a broken end are still given.
    if (count < stride && total_ % stride != 0) {
      throw core::Error{input_.where(),
                        "{} bytes are no whole number of {}-byte clocks ({}); it is cut off, or "
                        "needs another --mapping or --links",
                        total_, stride, link_.str()};
    }
    return words.first(count - (count % stride));
  }

 private:
  io::Input& input_;
  Link link_;
  std::uint64_t total_ = 0;
};

}  // namespace

std::unique_ptr<WordSink> words_sink(io::Output& output, const SinkOptions& /*options*/) {
  return std::make_unique<BinarySink>(output);
}

std::unique_ptr<WordSource> words_source(io::Input& input, const SourceOptions& options) {
  return std::make_unique<BinarySource>(input, options.link);
}

}  // namespace lvds
