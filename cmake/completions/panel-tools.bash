# Completion for every tool of panel-tools. `TOOL --describe-options` lists its commands and options.

_panel_tools() {
  local tool=$1 word=$2 before=$3
  local command='' each names placeholder choices line words=() options=() commands=()
  local -A values=()
  local listing
  listing=$("$tool" --describe-options 2>/dev/null) || return

  while IFS= read -r line; do
    IFS=$'\x1f' read -r each names placeholder choices _ <<<"${line//$'\t'/$'\x1f'}"
    if [[ -z $names && -n $each ]]; then
      commands+=("$each")
      [[ -z $command && " ${COMP_WORDS[*]:1:COMP_CWORD-1} " == *" $each "* ]] && command=$each
    elif [[ -z $each || $each == "$command" ]]; then
      if [[ $names == -* ]]; then
        options+=("${names##*,}")
        [[ -n $placeholder && ,$names, == *",$before,"* ]] && values[option]=${choices:-$placeholder}
      else
        values[argument]=${choices:-$names}
      fi
    fi
  done <<<"$listing"

  local wanted=${values[option]-${values[argument]-}}
  if [[ ! -v values[option] && $word == -* ]]; then
    words=("${options[@]}" --help --version)
  elif [[ ! -v values[option] && -z $command && ${#commands[@]} -gt 0 ]]; then
    words=("${commands[@]}")
  elif [[ $wanted == MODEL* || $wanted == SPARE ]]; then
    mapfile -t words < <(panel-spec list 2>/dev/null | cut -d' ' -f1)
  elif [[ $wanted == *[a-z]* ]]; then
    read -ra words <<<"$wanted"
  fi

  COMPREPLY=()
  for each in "${words[@]}"; do
    [[ ${each,,} == "${word,,}"* ]] && COMPREPLY+=("$each")
  done
  return 0
}

complete -o default -F _panel_tools panel-spec panel-mode-check panel-mode-gen panel-mode-convert panel-pattern \
  lvds-pack lvds-unpack power-seq-plan power-seq-check panel-limits optics-calc label-decode panel-rig panel-report \
  panel-board-check
