#!/usr/bin/env bats
load helpers

setup_file() {
  cmake --install "${PANEL_BUILD:-$ROOT/build}" --prefix "$BATS_FILE_TMPDIR/usr" >/dev/null
  export INSTALLED=$BATS_FILE_TMPDIR/usr
}

@test "the installed tools find their specs, and each has a man page and a completion" {
  run -0 "$INSTALLED/bin/panel-spec" list --format json
  json 'select(.panel == "V370B1-L03") | .source' "$INSTALLED/share/panel-tools/specs/v370b1-l03.yaml"
  for tool in "$INSTALLED"/bin/*; do
    [[ -s $INSTALLED/share/man/man1/${tool##*/}.1 ]]
    grep -qw "${tool##*/}" "$INSTALLED/share/bash-completion/completions/${tool##*/}"
    grep -qw "${tool##*/}" "$INSTALLED"/share/zsh/*/_panel-tools
  done
}

# in_bash WORD...: the completions of the last word.
in_bash() {
  # shellcheck source=/dev/null
  source "$INSTALLED/share/bash-completion/completions/$1"
  local COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMPREPLY
  _panel_tools "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
  echo "${COMPREPLY[*]}"
}

@test "bash completes panels, commands, options and their choices" {
  same "$(in_bash panel-mode-check -p v236)" "V236BJ1-PE2 V236H1-L01"
  same "$(in_bash panel-spec li)" "list lint"
  same "$(in_bash panel-spec compare m2)" "M236HGJ-L21"
  same "$(in_bash panel-spec import --li)" "--links"
  same "$(in_bash panel-mode-gen --to dts)" "dts dts-file"
  same "$(in_bash panel-mode-check boa)" ""
}

# in_zsh LINE: what an interactive zsh makes of the line after a tab.
in_zsh() {
  # shellcheck disable=SC2016
  timeout 60 zsh -f -c '
    zmodload zsh/zpty
    zpty shell "TERM=dumb zsh -f -i"
    zpty -w shell "fpath=($1/share/zsh/*(/) \$fpath); autoload compinit; compinit -u -D"
    zpty -w shell "finish() { print -r -- \"<<\$BUFFER>>\" >completed; print FINI\"\"SHED }; zle -N finish; bindkey ^B finish"
    zpty -w -n shell "$2"$'\''\t\C-b'\''
    zpty -r shell seen "*FINISHED*"
    cat completed' zsh "$INSTALLED" "$1"
}

@test "zsh completes them too" {
  same "$(in_zsh 'panel-mode-check -p v37')" "<<panel-mode-check -p V370B1-L03 >>"
  same "$(in_zsh 'panel-spec comp')" "<<panel-spec compare >>"
  same "$(in_zsh 'panel-mode-gen --to ub')" "<<panel-mode-gen --to uboot >>"
}
