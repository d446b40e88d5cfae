#!/usr/bin/env bash
# A tool's start with a thousand specs on the path, beside its start with five.
source "$(dirname "$0")/common.bash"

export XDG_CACHE_HOME=$SCRATCH/cache
mkdir five thousand
for n in $(seq 1000 1999); do sed "s/^model:.*/model: OWN-$n/" "$ROOT/examples/my-panel.yaml" >"thousand/$n.yaml"; done
cp thousand/100[0-4].yaml five/
for panel in v370b1 own-1002 auo,g133han01; do
  RUNS=100 race "get -p $panel, 1,000 specs" "env PANEL_SPEC_PATH=thousand panel-spec get -p $panel model" \
    "five specs" "env PANEL_SPEC_PATH=five panel-spec get -p $panel model" --shell none
done
