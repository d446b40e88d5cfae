#!/usr/bin/env bats
# What was released must keep working. Later releases may add to these files' keys, ids and options.
load helpers

FROZEN=$ROOT/tests/compat/format-1

# replay FOLDER: runs its commands.txt, among its files and those of the first release.
replay() {
  cp "$FROZEN"/* .
  cp "$1"/* .
  local line command exit_code keys
  while read -r line; do
    case $line in
      '$ '*) command=${line#'$ '} ;;
      exit*)
        read -r _ exit_code keys <<<"$line"
        run --separate-stderr bash -o pipefail -c "$command" </dev/null
        same "$command: $status" "$command: $exit_code"
        [[ -z $keys ]] || same "$command: $(comm -23 <(tr ' ' '\n' <<<"$keys" | sort) <(jq -rf keys.jq <<<"$output" | sort -u))" "$command: "
        ;;
    esac
  done <commands.txt
}

@test "each released command line keeps its exit code, its JSON keys and its check ids" {
  replay "$FROZEN"
}

@test "so does each for boards, captures, drafts, burn-ins and lots" {
  replay "$FROZEN-boards"
}

@test "and each for dated captures, ASCII curves and Verilog expressions" {
  replay "$FROZEN-readers"
}

@test "each released option and choice is still accepted" {
  cut -f1 "$FROZEN"*/options.tsv | sort -u | while read -r tool; do
    "$tool" --describe-options | awk -f "$FROZEN/options.awk" -v tool="$tool"
  done | sort -u >now.tsv
  same "$(comm -23 <(sort -u "$FROZEN"*/options.tsv) now.tsv)" ""
}

@test "released specs open whole" {
  for spec in tv monitor extends; do
    run -0 panel-spec show "$FROZEN/$spec.yaml" --format json
    same "$(jq -r --slurpfile was "$FROZEN/$spec.json" '.values as $now | $was[0] | to_entries[] | select($now[.key] != .value) | .key' <<<"$output")" ""
  done
}

@test "released records open whole" {
  run -1 panel-report --to json "$FROZEN/records.json"
  same "$(jq -s --slurpfile was "$FROZEN/records.json" '[., $was] | transpose | all(.[1] as $old | .[0] | contains($old))' <<<"$output")" true
}
