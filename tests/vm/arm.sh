#!/usr/bin/env bash
# Builds the LVDS codecs for 64-bit ARM, and checks NEON against the reference under qemu-user.
# Needs the packages of "scripts/setup test arm".
set -euo pipefail
cd "$(dirname "$0")/../.."

out=${PANEL_BUILD:-build}/arm
mkdir -p "$out"
# Highway and doctest are used as headers only, so the host's copies serve.
aarch64-linux-gnu-g++ -std=c++20 -O2 -Wall -Wextra -Werror -static -Ilib -idirafter /usr/include \
  lib/lvds/codec/*.cpp tests/lvds/codec.cpp tests/support/main.cpp -o "$out/test-codec"

# A Raspberry Pi 3's core, and everything that QEMU knows.
for cpu in cortex-a53 max; do
  qemu-aarch64 -cpu "$cpu" "$out/test-codec" | tee "$out/log"
  grep -q 'target NEON' "$out/log"
done
