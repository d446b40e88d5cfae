#compdef panel-spec panel-mode-check panel-mode-gen panel-mode-convert panel-pattern lvds-pack lvds-unpack power-seq-plan power-seq-check panel-limits optics-calc label-decode panel-rig panel-report panel-board-check
# Completion for every tool of panel-tools. `TOOL --describe-options` lists its commands and options.

_panel_tools_models() {
  compadd -M 'm:{a-z}={A-Z}' -- ${${(f)"$(panel-spec list 2>/dev/null)"}%% *} || _files
}

local line name command action rest=_files
local -a field specs commands

for line in ${(f)"$($words[1] --describe-options 2>/dev/null)"}; do
  field=("${(@ps:\t:)line}")  # command, names, placeholder, choices, help
  if [[ -z $field[2] ]]; then
    [[ -n $field[1] ]] && commands+=("$field[1]:$field[5]")
    [[ -z $command && -n $field[1] && -n ${(M)words[2,CURRENT-1]:#$field[1]} ]] && command=$field[1]
    continue
  fi
  [[ -z $field[1] || $field[1] == $command ]] || continue

  action=_files
  [[ -n $field[4] ]] && action="($field[4])"
  [[ $field[3] == MODEL* || $field[2] == (MODEL|SPARE) ]] && action=_panel_tools_models
  [[ $field[2] == -* ]] || { rest=$action; continue }
  for name in ${(s:,:)field[2]}; do
    specs+=("*${name}[${field[5]//[\[\]]/}]${field[3]:+:${field[3]//:/\\:}:$action}")
  done
done

[[ -z $command && -n $commands ]] && rest='{_describe command commands}'
_arguments $specs '--help[Show the help]' '--version[Show the version]' "*: :$rest"
