#!/usr/bin/env bats
load helpers

@test "list starts each line with the model, and finds the user's specs" {
  same "$(panel-spec list | head -5 | cut -d' ' -f1 | paste -sd' ')" "$MODELS"
  mkdir -p data/panel-tools/specs
  cp "$ROOT/examples/my-panel.yaml" data/panel-tools/specs/
  same "$(panel-spec get -p example resolution.width)" 1280
}

@test "a spec on the path hides the shipped one that it extends" {
  mkdir mine
  printf 'format: 1\nextends: V370B1-L03\nmodel: V370B1-L03\ntiming: {clock: {max: 80 MHz}}\n' >mine/v370.yaml
  same "$(PANEL_SPEC_PATH=mine PANEL=v370 panel-spec get timing.clock.max timing.clock.min | paste -sd' ')" "80 60"
}

@test "specs that extend each other in a circle are refused" {
  printf 'format: 1\nextends: b.yaml\n' >a.yaml
  printf 'format: 1\nextends: a.yaml\n' >b.yaml
  run -2 panel-spec show a.yaml
  says "b.yaml:2" "circle"
}

@test "show and pins work for every panel, in every format" {
  for model in $MODELS; do
    run -0 panel-spec show "$model"
    says "model: $model" htotal
    run -0 panel-spec show -p "$model" --format json
    json '.values["lvds.links"] > 0' true
    run -0 panel-spec pins "$model" --format json
    json 'select(.values.connector == "lvds" and .values.pin == 30) | .panel' "$model"
  done
}

@test "lint passes what is acknowledged, and fails what is not" {
  run -0 panel-spec lint
  run -1 panel-spec lint --strict
  run -0 panel-spec lint "$ROOT/examples/my-panel.yaml"
  sed 's/typ: 823/typ: 832/' "$ROOT/examples/my-panel.yaml" >slip.yaml
  run -1 panel-spec lint slip.yaml --format json
  failing typical-rate
}

@test "compare takes the straps as wired" {
  run -1 panel-spec compare V236BJ1-PE2 V370B1-L03 --format json
  json '.checks[] | select(.id == "mapping") | .verdict' fail
  run -1 panel-spec compare V236BJ1-PE2 V370B1-L03 --strap SELLVDS=low --format json
  json '.checks[] | select(.id == "mapping") | .verdict' pass
}

@test "an imported spec loads, and takes the mode that it came from" {
  for format in edid dts display-timing; do
    panel-mode-gen -p m236hgj --to "$format" -o source
    panel-spec import -q source -o draft.yaml
    run -0 panel-spec lint draft.yaml
    run -0 panel-mode-check -p draft.yaml source
    # Only a driver's or a devicetree's typical figure is one that can pass.
    [[ $format != edid ]] || run -1 panel-mode-check -p draft.yaml source --strict
    same "$(panel-spec get -p draft.yaml lvds.links)" 2
  done
}

@test "the format's man page names every row that a spec may have" {
  while read -r id; do
    grep -qw -- "$id" "$ROOT/man/panel-spec.5.scd" || same "$id" "an id in panel-spec(5)"
  done < <(grep -oP '^ROW\(\w+, \K\w+' "$ROOT/lib/spec/rows.inc" | tr _ -)
}
