#include "fuzz/fuzz.h"
#include "io/text_reader.h"
#include "label/explain.h"
#include "spec/loader.h"

FUZZ_TARGET(labels, "labels") {
  static const std::array panels{spec::load("m236hgj"), spec::load("v236h1"), spec::load("v236bj1")};
  const core::Date today = core::parse_date("2020-01-01");
  label::Decoder decoder{
      nullptr, [] { return std::span{panels}; }, {today, label::cutoff_for("2y", today), true}};
  io::TextReader reader{input};
  while (const auto line = reader.next()) {
    const label::Decoded& decoded = decoder.decode(*line, reader.line_number());
    label::explain(decoded, today);
    (void)decoder.to_record(decoded);
  }
}
