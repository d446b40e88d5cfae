# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "B116XW03"
compatible: "auo,b116xw03"
description: "11.6\" auo,b116xw03 from Linux 6.12.122"
basis: driver
resolution: {width: 1366, height: 768}
general: {active-width: 256 mm, active-height: 144 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {typ: 70.589, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {typ: 1478}
  hfront:  {typ: 40}
  hsync:   {typ: 40}
  hback:   {typ: 32}
  vtotal:  {typ: 796}
  vfront:  {typ: 10}
  vsync:   {typ: 12}
  vback:   {typ: 6}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 1, unit: ms}
    signal-to-backlight: {min: 200, unit: ms}
    backlight-to-signal-off: {min: 200, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 500, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: fixed
  flags: [NVSYNC, NHSYNC]
  delays: {prepare: 1 ms, enable: 200 ms, disable: 200 ms, unprepare: 500 ms}
