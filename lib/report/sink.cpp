#include "report/sink.h"

#include <algorithm>
#include <utility>

#include "report/record_formats.h"

namespace report {

void Sink::set_panel(std::string model, std::string datasheet) {
  panel_ = std::move(model);
  datasheet_ = std::move(datasheet);
}

void Sink::set_layout(Format format, std::string header,
                      std::function<std::string(const core::Record&)> write) {
  if (format != settings_.format) return;
  header_ = std::move(header);
  layout_ = std::move(write);
}

void Sink::add(core::Record record) {
  count(record.verdict());
  show(std::move(record));
}

void Sink::count(core::Verdict verdict) {
  worst_ = std::max(worst_, verdict);
  ++counted_;
}

void Sink::show(core::Record record) {
  if (settings_.quiet) return;
  if (record.tool.empty()) {
    record.tool = settings_.tool;
    record.version = settings_.version;
  }
  if (record.panel.empty()) {
    record.panel = panel_;
    record.datasheet = datasheet_;
  }
  if (record.dut.serial.empty()) record.dut = settings_.dut;
  write(record);
}

void Sink::write(const core::Record& record) {
  const bool first = !std::exchange(started_, true);
  if (layout_) {
    if (first) output_.write(header_);
    output_.write(layout_(record));
  } else if (settings_.format == Format::json) {
    output_.write(to_json(record));
  } else if (settings_.format == Format::csv) {
    if (first) output_.write(csv_header());
    output_.write(to_csv(record));
  } else {
    if (!first) output_.write("\n");
    output_.write(to_text(record, settings_.colour));
  }
}

}  // namespace report
