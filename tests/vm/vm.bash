# Boots Debian's kernel in QEMU with a busybox initramfs and no network, to test against real kernel drivers.
# Run the tests with scripts/test-vm. They need an x86-64 Debian host, and fetch the kernel that its installed
# headers belong to into build/vm the first time.
# shellcheck source=../cli/helpers.bash
source "$BATS_TEST_DIRNAME/../cli/helpers.bash"

RELEASE=$(dpkg-query -W -f '${Depends}' linux-headers-amd64 | sed -E 's/^linux-headers-([^ ]*).*/\1/')
KERNEL=${PANEL_BUILD:-$ROOT/build}/vm/$RELEASE

# unpack PACKAGE: prints its files as a tar archive.
unpack() {
  mkdir -p "$KERNEL"
  compgen -G "$KERNEL/$1_*.deb" >/dev/null || (cd "$KERNEL" && apt-get -qq download "$1" >&2)
  dpkg-deb --fsys-tarfile "$KERNEL/$1"_*.deb
}

fetch_kernel() {
  [[ -e $KERNEL/files/whole ]] && return
  unpack "linux-image-$RELEASE" | tar -x --one-top-level="$KERNEL/files" --wildcards '*/vmlinuz-*' '*/lib/crc8*' \
    '*/drivers/'{i2c,gpu/drm,video,hwmon,iio}'/*'
  touch "$KERNEL/files/whole"
}

# Debian's kernel has neither gpio-mockup nor the simulated interrupts that it needs, so both are built from
# its source as one module. A module may not call irq_to_desc.
build_gpio_mockup() {
  local folder=$KERNEL/mockup
  [[ -e $KERNEL/files/mockup.ko ]] && return
  mkdir -p "$folder"
  unpack "linux-source-$(grep -oE '^[0-9]+\.[0-9]+' <<<"$RELEASE")" | tar -xO --wildcards '*/linux-source-*.tar.xz' |
    xz -dT0 | tar -x -C "$folder" --transform 's,.*/,,' --wildcards '*/drivers/gpio/'{gpio-mockup.c,gpiolib.h} '*/irq/irq_sim.c'
  sed -i 's/handle_simple_irq(irq_to_desc(irqnum))/generic_handle_irq(irqnum)/' "$folder/irq_sim.c"
  printf 'obj-m := mockup.o\nmockup-y := gpio-mockup.o irq_sim.o\n' >"$folder/Kbuild"
  make -s -C "/usr/src/linux-headers-$RELEASE" M="$folder" modules >&2
  cp "$folder/mockup.ko" "$KERNEL/files/"
}

# add_panel: /panel.yaml, whose windows are wide enough for an emulator on a busy machine.
add_panel() { sed 's/max: 400/max: 3000/' "$FIXTURES/rig/quick.yaml" >guest/panel.yaml; }

printed() { output=$(<"$BATS_FILE_TMPDIR/console") says "$@"; }

# add_program PROGRAM...: into guest/, the guest's root folder, with their libraries.
add_program() {
  local program
  mkdir -p guest/bin
  for program; do
    program=$(PATH=$PATH:/usr/sbin command -v "$program")
    strip -o "guest/bin/${program##*/}" "$program"
    ldd "$program" 2>/dev/null | grep -o '/[^ ]*' | xargs -r cp --parents -L -t guest
  done
}

# add_module NAME [PARAMETER...]: the guest loads it at boot, after the modules that it depends on.
add_module() {
  local file needed
  mkdir -p guest/modules
  [[ -e guest/modules/$1.ko ]] && return
  file=$(find "$KERNEL/files" -name "${1//[-_]/[-_]}.ko*" -print -quit)
  xz -dcf "${file:?no module $1}" >"guest/modules/$1.ko"
  for needed in $(tr '\0' '\n' <"guest/modules/$1.ko" | sed -n 's/^depends=//p' | tr , ' '); do add_module "$needed"; done
  echo "insmod /modules/$1.ko ${*:2}" >>guest/modules/load
}

# boot SCRIPT [QEMU OPTION...]: runs a shell script in the guest, in /, and prints what it prints.
boot() {
  add_program busybox
  cp "$1" guest/test.sh
  cat >guest/init <<'INIT'
#!/bin/busybox sh
/bin/busybox mkdir -p /dev /proc /sys /tmp /applets
/bin/busybox --install -s /applets
export PATH=/bin:/applets HOME=/tmp
mount -t devtmpfs none /dev
mount -t proc none /proc
mount -t sysfs none /sys
sh /modules/load
sh /test.sh
poweroff -f
INIT
  chmod +x guest/init
  (cd guest && find . | cpio --quiet -o -H newc) >initramfs
  timeout 300 qemu-system-x86_64 -m 512 -nodefaults -nic none -display none -no-reboot -serial stdio \
    -kernel "$KERNEL"/files/boot/vmlinuz-* -initrd initramfs -append 'console=ttyS0 loglevel=0 panic=-1 mitigations=off' \
    "${@:2}" </dev/null | tr -d '\r'
}
