load helpers

SHEET=$ROOT/examples/datasheet.txt

pdf() {
  python3 "$BATS_TEST_DIRNAME/text-to-pdf.py" "$@"
}

@test "a PDF and its text give the same draft, with pages" {
  pdf <"$SHEET" >sheet.pdf
  panel-spec import sheet.pdf >from-pdf.yaml
  panel-spec import "$SHEET" >from-text.yaml
  same "$(sed 1d from-pdf.yaml)" "$(sed 1d from-text.yaml)"
  run -0 panel-spec get -p from-pdf.yaml model timing.clock.max timing.clock.basis timing.clock.page \
    electrical.vcc.typ lvds.links lvds.mapping
  same "${lines[*]}" "EX121WX1-A01 80 extracted 4 3.3 1 vesa-24"
}

@test "a PDF may come through a pipe, and options override it" {
  pdf <"$SHEET" | panel-spec import --model MINE --mapping jeida-24 >draft.yaml
  run -0 panel-spec get -p draft.yaml model lvds.mapping
  same "${lines[*]}" "MINE jeida-24"
}

@test "a draft serves the other tools, and passes nothing until it is reviewed" {
  panel-spec import "$SHEET" >draft.yaml
  panel-spec lint draft.yaml
  power-seq-plan on -p draft.yaml
  panel-mode-gen -p draft.yaml >mode.txt
  run -0 panel-mode-check -p draft.yaml --format json mode.txt
  json '.checks[] | select(.id == "clock") | .verdict' warn

  grep '#' draft.yaml >comments
  run -0 panel-spec review draft.yaml < <(yes a)
  says "# p. 4: Clock frequency  1/Tc  66  71.1  80  MHz" "0 still extracted"
  same "$(grep '#' draft.yaml)" "$(cat comments)"
  run -0 panel-mode-check -p draft.yaml --format json mode.txt
  json '.checks[] | select(.id == "clock") | .verdict' pass
}

@test "review asks again after a bad answer, and keeps the answers before the input ends" {
  panel-spec import "$SHEET" >draft.yaml
  run -0 panel-spec review draft.yaml <<<$'d\nwhat\ns\nc\ntyp=261\nd'
  says "Not done: a spec cannot be without it" "2 reviewed"
  run -0 panel-spec get -p draft.yaml resolution.basis general.active-width.typ general.active-width.basis
  same "${lines[*]}" "extracted 261 stated"
  run -2 panel-spec get -p draft.yaml general.active-height
}

@test "review with --output leaves the draft alone" {
  panel-spec import "$SHEET" | tee before.yaml >draft.yaml
  panel-spec review draft.yaml -o reviewed.yaml <<<a
  cmp before.yaml draft.yaml
  same "$(panel-spec get -p reviewed.yaml resolution.basis)" stated
}

@test "review does not write over its answers" {
  panel-spec import "$SHEET" >draft.yaml
  echo a >answers
  run -2 panel-spec review draft.yaml -o ./answers <answers
  says "it is an input too"
  same "$(cat answers)" a
  panel-spec review draft.yaml -o ./draft.yaml <answers
  same "$(panel-spec get -p draft.yaml resolution.basis)" stated
}

@test "a PDF that cannot be read is refused by its cause, and nothing is written" {
  printf '\f' | pdf >blank.pdf
  run -2 panel-spec import blank.pdf -o draft.yaml
  says "blank.pdf: it has no text, so it is a scan"
  pdf --locked <"$SHEET" >locked.pdf
  run -2 panel-spec import locked.pdf -o draft.yaml
  says "locked.pdf: it is encrypted"
  head -c 300 locked.pdf >cut.pdf
  run -2 panel-spec import cut.pdf -o draft.yaml
  says "damaged or cut short"
  run -2 env PATH=/nonexistent "$(command -v panel-spec)" import blank.pdf -o draft.yaml
  says "pdftotext, which is not on the PATH; install poppler-utils"
  [[ ! -e draft.yaml ]]
}

@test "a sheet's own contradiction is kept, and named" {
  sed 's/71\.1 /73.0 /' "$SHEET" >sheet.txt
  run -0 panel-spec import sheet.txt -o draft.yaml
  says "see whether the sheet says so"
  same "$(panel-spec get -p draft.yaml timing.clock.typ)" 73
  run -0 panel-spec lint draft.yaml
  says "warn typical-rate"
}

@test "an eDP panel is refused" {
  sed 's/LVDS/eDP/g' "$SHEET" | pdf >edp.pdf
  run -2 panel-spec import edp.pdf
  says "interface is eDP, not LVDS"
}
