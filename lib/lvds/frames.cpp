#include "lvds/frames.h"

#include "io/hints.h"
#include "lvds/fields.h"

namespace lvds {
namespace {

class FrameFinder {
 public:
  FrameFinder(const FrameOptions& options, const std::function<void(const std::string&)>& warn,
              const std::function<void(const Frame&)>& take)
      : options_{options}, warn_{warn}, take_{take}, size_{options.size} {}

  void read_raster(WordSource& source, const Link& link) {
    FieldReader fields{source, link, size_ && size_->height == 1};
    Field field;
    reserve(field);
    fields.read(field);
    if (!is_whole(field)) {
      Field second;
      reserve(second);
      const bool has_second = fields.read(second);
      settle_first(field, has_second ? &second : nullptr);
      if (!has_second) return;
      field = std::move(second);
    }
    if (!satisfied()) accept(field, false);

    std::optional<StripUnpacker> strips;
    if (options_.take_rows) strips.emplace(link, *size_, kPieceBytes, options_.take_rows);
    while (!satisfied() && fields.read(field, strips ? &*strips : nullptr)) accept(field, strips.has_value());
  }

  void read_active(WordSource& source, const Link& link) {
    (void)link.clocks(size_->width, "a width");
    const auto take_whole = [&](const io::Strip& strip) {
      Frame frame{io::Image{strip.frame}};
      std::ranges::copy(strip.bytes, frame.image.bytes.begin());
      take_(frame);
    };
    StripUnpacker strips{link, *size_, options_.take_rows ? kPieceBytes : SIZE_MAX,
                         options_.take_rows ? options_.take_rows : take_whole};
    RunReader runs{source, link};
    bool warned = false;
    while (!satisfied() && runs.peek()) {
      if (!runs.peek()->control.de && !std::exchange(warned, true)) {
        warn_(fmt::format("DE is low at clock {}; if the stream has blanking, leave out --active-only",
                          runs.position()));
      }
      runs.take(strips.feed(runs.peek()->words));
      if (!strips.inside_frame()) ++count_;
    }
    if (strips.inside_frame() || count_ == 0) stop_short(strips.whole_rows());
  }

 private:
  void reserve(Field& field) const {
    if (size_) io::reserve_frame(field.image.bytes, io::FrameShape{*size_}.frame_bytes());
  }

  [[nodiscard]] bool satisfied() const { return options_.most && count_ >= *options_.most; }

  [[nodiscard]] bool is_whole(const Field& field) const {
    return !field.cut && field.defect.empty() &&
           ((field.opened && field.closed) || field.image.size == size_);
  }

  // Nothing shows where the first field began. It is whole if it is as large as the next, or as anything
  // known.
  void settle_first(const Field& first, const Field* second) {
    const io::Size size = first.image.size;
    const bool sound = !first.cut && first.defect.empty() && first.closed;
    if (second != nullptr && is_whole(*second)) {
      if (sound && size == second->image.size)
        give(first);
      else
        warn_("the stream starts inside a frame, which is left out");
      return;
    }
    if (!first.defect.empty()) throw core::Error{"{}; {}", first.defect, kDoubtTheLink};
    const bool too_short = (size_ && size_->width == size.width && size_->height > size.height) ||
                           (second != nullptr && second->image.size.height > size.height);
    if (!sound || too_short) {
      throw core::Error{"it holds no whole frame{}, from one vertical blanking to the next; is it cut off?",
                        size_ ? " of " + size_->str() : ""};
    }
    if (!size_)
      warn_(fmt::format("taking the first {} lines as a whole frame; -p or --size would confirm it",
                        size.height));
    give(first);
  }

  void accept(const Field& field, bool passed_on) {
    if (!field.defect.empty()) throw core::Error{"{}; {}", field.defect, kDoubtTheLink};
    if (!is_whole(field)) {
      stop_short(field.image.size.height);
    } else if (!passed_on) {
      give(field);
    } else if (field.image.size == size_) {
      ++count_;
    } else {
      throw core::Error{"frame {} is {}, after frames of {}; --frames {} takes only those", count_ + 1,
                        field.image.size.str(), size_->str(), count_};
    }
  }

  void give(const Frame& frame) {
    size_ = frame.image.size;
    ++count_;
    take_(frame);
  }

  void stop_short(int lines) const {
    const std::string what =
        fmt::format("frame {} is cut off after {} of its {} lines", count_ + 1, lines, size_->height);
    if (count_ == 0) throw core::Error{"{}; check the size, --mapping and --links", what};
    if (!options_.may_stop_short)
      throw core::Error{"{}; --frames {} takes only the whole ones", what, count_};
    warn_(what + ", and is left out");
  }

  const FrameOptions& options_;
  const std::function<void(const std::string&)>& warn_;
  const std::function<void(const Frame&)>& take_;
  std::optional<io::Size> size_;
  long count_ = 0;
};

}  // namespace

void read_frames(WordSource& source, const Link& link, const FrameOptions& options,
                 const std::function<void(const std::string&)>& warn,
                 const std::function<void(const Frame&)>& take) {
  refuse_inverted_clock(source);
  FrameFinder finder{options, warn, take};
  if (!options.active_only) {
    finder.read_raster(source, link);
  } else if (options.size) {
    finder.read_active(source, link);
  } else {
    throw core::Error{"without blanking nothing marks the lines; give --size or -p"};
  }
}

}  // namespace lvds
