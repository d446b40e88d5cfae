#!/usr/bin/env bats
# The kernel's panels, how a name finds a spec, and the search for a substitute.
load helpers

DRIVER=$FIXTURES/linux/drivers/gpu/drm/panel/panel-simple.c

figures() { panel-spec get -p "$@" | paste -sd' '; }
on_path() { export PANEL_SPEC_PATH=$1; }

# spec FILE MODEL [LINE]: a small spec whose width, 640, no shipped one of that name has.
spec() {
  mkdir -p "$(dirname "$1")"
  printf 'format: 1\nmodel: %s\nresolution: {width: 640, height: 400}\nlvds: {links: 1, mapping: vesa-24}\n%s\n' "$2" "${3-}" >"$1"
}

# A folder that is large and old enough to be indexed, and its index.
large_folder() {
  for n in {10..29}; do spec "many/$n.yaml" "OWN-$n"; done
  touch -d '1 minute ago' many/* many
  export PANEL_SPEC_PATH=many XDG_CACHE_HOME=$PWD/cache
  same "$(figures own-12 model)" OWN-12
  compgen -G 'cache/panel-tools/*'
}

@test "a kernel's panel is found by compatible or by model, with the figures of its driver" {
  # From panel-simple.c and its binding for two ports.
  for name in auo,g133han01 AUO,G133HAN01 g133han01 g133; do
    same "$(figures "$name" lvds.links lvds.mapping timing.clock.{min,typ,max,basis} general.active-width.typ)" \
      "2 jeida-24 67 70.6 74.5 driver 293"
  done
  same "$(figures g133han01 power-sequence.intervals.{off-time,vcc-rise}.basis)" "driver assumed"
  run -2 panel-spec show auo,g133han10
  says "did you mean 'auo,g133han01'"
}

@test "more specs do not change what a released prefix finds" {
  same "$(figures m model) $(figures v370b1 model)" "M236HGJ-L21 V370B1-L03"
  spec mine/a.yaml M100
  on_path mine
  run -0 panel-spec get -p m model
  says "M236HGJ-L21" "type more of the name for M100"
  same "$(figures m1 model)" M100
  spec mine/b.yaml G133-MINE
  same "$(figures g133 model)" G133-MINE
  spec g190 IN-A-FILE
  same "$(figures g190 model)" IN-A-FILE
}

@test "a datasheet's spec wins over a driver's" {
  on_path mine
  spec mine/a.yaml G133HAN01.1 $'compatible:\n  - "auo,g133han01"  # as on the board'
  same "$(figures auo,g133han01 model)" G133HAN01.1
  printf 'format: 1\nextends: auo,g133han01\nmodel: G133HAN01\nlvds: {links: 2}\nelectrical: {vcc: 3.3 V}\n' >mine/a.yaml
  same "$(figures auo,g133han01 electrical.vcc.typ lvds.{links,mapping}-basis)" "3.3 stated driver"
}

@test "the index of a large folder follows its files" {
  large_folder
  spec many/12.yaml RENAMED
  same "$(figures renamed model)" RENAMED
  run -2 panel-spec show own-12
  spec many/new.yaml V370B1-L03
  same "$(figures v370b1 resolution.width)" 640
  rm many/new.yaml
  same "$(figures v370b1 resolution.width)" 1366
}

@test "an index that is old, broken or cannot be written does no harm" {
  large_folder
  spec many/13.yaml V370B1-L03
  touch -d '1 minute ago' cache/panel-tools/*
  same "$(figures v370b1 resolution.width)" 640
  truncate -s 100 cache/panel-tools/*
  same "$(figures own-29 model)" OWN-29
  XDG_CACHE_HOME=/dev/null run -0 panel-spec get -p own-29 model
  same "$output" OWN-29
}

@test "import names the panels that share a timing, and drafts any of them" {
  run -0 panel-spec import "$DRIVER"
  says SIX-A EIGHT --select
  panel-spec import -q "$DRIVER" --select acme,six-b -o six.yaml
  same "$(figures six.yaml model compatible lvds.{mapping,bpc,hsync-active,de-active,links-basis})" \
    "SIX-B acme,six-b jeida-18 6 low high assumed"
  same "$(figures six.yaml power-sequence.intervals.{vcc-to-signal,signal-to-backlight,backlight-to-signal-off,off-time}.min)" \
    "12 210 120 700"
  panel-spec import -q "$DRIVER" --select acme_eight -o eight.yaml
  same "$(figures eight.yaml lvds.{mapping,de-active,data-mirror} general.active-height.typ driver.delays.enable)" \
    "jeida-24 low true 131 90 ms"
  run -0 panel-spec import "$DRIVER" --select acme,parallel
  says "a DPI panel"
}

@test "import-linux drafts a kernel's LVDS panels, with their links and errata" {
  mkdir specs
  echo SIX-A >specs/releases.txt
  PANEL_SPECS=specs run -0 "$ROOT/scripts/import-linux" "$FIXTURES/linux"
  same "$(cd specs/linux && echo *)" "acme-eight.yaml acme-six-a.yaml acme-six-b.yaml acme-wide.yaml"
  same "$(tail -1 specs/releases.txt)" "EIGHT SIX-B WIDE"
  same "$(figures specs/linux/acme-wide.yaml lvds.links{,-basis} timing.hfront.typ driver.source)" \
    "2 driver 20.5 Linux 9.4, panel-simple.c"
  same "$(figures specs/linux/acme-six-a.yaml lvds.links-basis) $(figures specs/linux/acme-six-b.yaml lvds.links-basis)" \
    "driver assumed"
  run -0 panel-spec lint specs/linux/acme-wide.yaml
  says "warn bpc" acknowledged
}

@test "a kernel's panel has a power plan, which says what is assumed" {
  run -0 power-seq-plan -p auo,g133han01 cycle
  says assumed
}

@test "find filters the catalogue" {
  run -0 panel-spec find --resolution 1280x800 --links 1 --mapping jeida-18 --diagonal 10..10.4
  same "$(cut -d' ' -f1 <<<"$output")" G101EVN010
  run -0 panel-spec find --mapping jeida-24 --diagonal 37 --format json
  json .subject V370B1-L03
  run -1 panel-spec find --resolution 123x456
  run -2 panel-spec find --diagonal 12..10
  says "10..10.4"
}

@test "find --like puts the least change first, and says what is not known" {
  run -0 panel-spec find --like innolux,g121x1-l03 --format json
  same "$(head -1 <<<"$output" | jq -c '[.subject, .values.changes, (.values.unknown | index("supply") != null)]')" \
    '["G121XCE-L01",["mapping vesa-24"],true]'
  run -0 panel-spec find --like m236hgj
  same "${output%% *}" V236H1-L01
}

@test "compare --wiring gives a record for each wire, and fails where no cable will do" {
  run -0 panel-spec compare --wiring V236BJ1-PE2 V370B1-L03 --format json
  json 'select(.values.to_name == "RX0-") | .values.from_pin' 12
  run -1 panel-spec compare --wiring V370B1-L03 M236HGJ-L21
  says "a supply of its own"
  run -2 panel-spec compare --wiring V370B1-L03 g133han01
  says "has no pins"
}
