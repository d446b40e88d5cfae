#include "lvds/fields.h"

#include "lvds/codec/codec.h"

namespace lvds {

StripUnpacker::StripUnpacker(const Link& link, io::Size size, size_t strip_bytes,
                             std::function<void(const io::Strip&)> take)
    : link_{link},
      shape_{size, link.maximum()},
      take_{std::move(take)},
      pixels_(std::clamp<size_t>(strip_bytes / shape_.row_bytes(), 1, size.height) * shape_.row_bytes()) {}

size_t StripUnpacker::feed(Bytes words) {
  const size_t strip_bytes = std::min(pixels_.size(), (shape_.size.height - first_row_) * shape_.row_bytes());
  const size_t count = std::min(words.size() / link_.lanes(), (strip_bytes - filled_) / shape_.pixel_bytes());
  fastest_codec().unpack(link_, words.first(count * link_.lanes()),
                         {&pixels_[filled_], count * shape_.pixel_bytes()});
  filled_ += count * shape_.pixel_bytes();
  if (filled_ == strip_bytes) {
    take_({shape_, first_row_, {pixels_.data(), filled_}});
    first_row_ = whole_rows() % shape_.size.height;
    filled_ = 0;
  }
  return count * link_.lanes();
}

FieldReader::FieldReader(WordSource& source, const Link& link, bool one_line)
    : link_{link}, runs_{source, link}, one_line_{one_line} {
  for (Line& line : lines_) waiting_ += read_line(runs_, link, line) ? 1 : 0;
  if (waiting_ == 0)
    throw core::Error{"DE is never high in its {} clocks; {}", runs_.position(), kDoubtTheLink};
  if (lines_[0].start == 0 && lines_[0].blank() == 0) {
    throw core::Error{"DE is never low; for words without blanking give --active-only, else try --diagnose"};
  }
  // At most one of two gaps in a row is vertical.
  usual_gap_ = lines_[1].followed ? std::min(lines_[0].blank(), lines_[1].blank()) : lines_[0].blank();
  usual_width_ = std::max(lines_[0].active, lines_[1].active);
}

bool FieldReader::read(Field& field, StripUnpacker* strips) {
  if (waiting_ == 0) return false;
  begin(field);
  for (bool more = true; more;) {
    const Line& line = lines_[0];
    add(field, line, strips);
    field.last_line = line;
    field.closed = is_vertical(line.blank());
    more = line.followed && !field.closed;
    if (more && line.total != field.first_line.total) field.uneven_total = line.total;
    std::swap(lines_[0], lines_[1]);
    if (!read_line(runs_, link_, lines_[1])) --waiting_;
  }
  if (strips == nullptr) field.image.bytes.resize(field.image.frame_bytes());
  line_before_ = field.last_line;
  return true;
}

void FieldReader::begin(Field& field) const {
  const Line& line = lines_[0];
  field.first_line = line;
  field.line_before = line_before_;
  field.uneven_total.reset();
  field.opened = line_before_ || is_vertical(line.start);
  field.cut = line.start == 0 && line.active < usual_width_;
  field.defect.clear();
  field.image.size = {static_cast<int>(line.active) * link_.count(), 0};
  field.image.maximum = link_.maximum();
}

void FieldReader::add(Field& field, const Line& line, StripUnpacker* strips) const {
  io::Image& image = field.image;
  const std::int64_t width = line.active * link_.count();
  field.cut |= !line.followed && line.blank() == 0 && line.active < usual_width_;
  if (field.cut || !field.defect.empty()) return;
  if (width != image.size.width) {
    field.defect = fmt::format("DE marks a line of {} pixels at clock {}, after {} of {}", width, line.start,
                               image.size.height, image.size.width);
    return;
  }
  image.size = io::Size::checked(width, image.size.height + 1);
  if (strips == nullptr) {
    if (image.bytes.size() < image.frame_bytes()) image.bytes.resize(image.frame_bytes());
    fastest_codec().unpack(link_, line.words, image.row(image.size.height - 1));
  } else if (const io::Size due = strips->shape().size;
             width == due.width && image.size.height <= due.height) {
    strips->feed(line.words);
  }
}

}  // namespace lvds
