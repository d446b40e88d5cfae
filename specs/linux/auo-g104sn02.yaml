# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G104SN02"
compatible: "auo,g104sn02"
description: "10.4\" auo,g104sn02 from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 600}
general: {active-width: 211 mm, active-height: 158 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {typ: 40, unit: MHz}
  refresh: {typ: 52.22, unit: Hz}
  htotal:  {typ: 1184}
  hfront:  {typ: 40}
  hsync:   {typ: 216}
  hback:   {typ: 128}
  vtotal:  {typ: 647}
  vfront:  {typ: 10}
  vsync:   {typ: 35}
  vback:   {typ: 2}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: fixed
