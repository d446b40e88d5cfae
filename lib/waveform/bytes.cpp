#include "waveform/bytes.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "io/process.h"

namespace waveform {
namespace {

[[noreturn]] void refuse_temporary_file() {
  throw core::Error{"cannot keep the samples in a temporary file: {}; set TMPDIR to a folder with room",
                    std::strerror(errno)};
}

// std::tmpfile would ignore TMPDIR.
int open_nameless_file() {
  std::string path = io::environment("TMPDIR", "/tmp") + "/panel-tools-XXXXXX";
  const int descriptor = ::mkostemp(path.data(), O_CLOEXEC);
  if (descriptor < 0) refuse_temporary_file();
  ::unlink(path.c_str());
  return descriptor;
}

}  // namespace

Bytes::~Bytes() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

std::shared_ptr<Bytes> Bytes::of(io::Input& input) {
  struct stat status{};
  if (::fstat(input.descriptor(), &status) == 0 && S_ISREG(status.st_mode)) {
    auto file = std::make_shared<Bytes>();
    file->descriptor_ = ::fcntl(input.descriptor(), F_DUPFD_CLOEXEC, 0);
    file->size_ = static_cast<std::uint64_t>(status.st_size);
    // Standard input may have been left in the middle of its file.
    if (file->descriptor_ >= 0 && file->text(0, 512) == input.peek(512)) return file;
  }
  auto copy = std::make_shared<Bytes>();
  std::vector<char> chunk(1U << 16U);
  while (const size_t count = input.read(chunk)) copy->append(std::as_bytes(std::span{chunk}.first(count)));
  return copy;
}

void Bytes::write(std::span<const std::byte> data) const {
  while (!data.empty()) {
    const ssize_t count = ::write(descriptor_, data.data(), data.size());
    if (count < 0 && errno != EINTR) refuse_temporary_file();
    data = data.subspan(static_cast<size_t>(std::max<ssize_t>(count, 0)));
  }
}

std::uint64_t Bytes::append(std::span<const std::byte> data) {
  if (size_ + data.size() > kMaxTemporaryBytes)
    throw core::Error{"the samples take more than {} GiB; save fewer", kMaxTemporaryBytes >> 30U};
  if (descriptor_ < 0 && size_ + data.size() > memory_bytes_) {
    descriptor_ = open_nameless_file();
    write(std::as_bytes(std::span{memory_}));
    std::string{}.swap(memory_);
  }
  if (descriptor_ < 0) {
    memory_.append(reinterpret_cast<const char*>(data.data()), data.size());
  } else {
    write(data);
  }
  size_ += data.size();
  return size_ - data.size();
}

void Bytes::require(std::uint64_t offset, std::uint64_t count, std::string_view what) const {
  if (offset <= size_ && count <= size_ - offset) return;
  throw core::Error{"the file is cut off or damaged: {} should take {} bytes, and {} are left; save it again",
                    what, count, size_ - std::min(offset, size_)};
}

void Bytes::read(std::uint64_t offset, std::span<std::byte> data) const {
  require(offset, data.size(), "a field");
  if (descriptor_ < 0) {
    memory_.copy(reinterpret_cast<char*>(data.data()), data.size(), offset);
  } else if (::pread(descriptor_, data.data(), data.size(), static_cast<off_t>(offset)) != std::ssize(data)) {
    throw core::Error{"the file shrank or failed while it was read; try again once it is saved"};
  }
}

std::string Bytes::text(std::uint64_t offset, size_t count) const {
  std::string text(std::min<std::uint64_t>(count, size_ - std::min(offset, size_)), '\0');
  if (!text.empty()) read(offset, std::as_writable_bytes(std::span{text}));
  return text;
}

}  // namespace waveform
