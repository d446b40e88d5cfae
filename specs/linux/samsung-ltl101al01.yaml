# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "LTL101AL01"
compatible: "samsung,ltl101al01"
description: "10.1\" samsung,ltl101al01 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 135 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
timing:
  clock:   {typ: 66.663, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {typ: 1350}
  hfront:  {typ: 18}
  hsync:   {typ: 16}
  hback:   {typ: 36}
  vtotal:  {typ: 823}
  vfront:  {typ: 4}
  vsync:   {typ: 3}
  vback:   {typ: 16}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 40, unit: ms}
    signal-to-backlight: {min: 300, unit: ms}
    backlight-to-signal-off: {min: 200, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 600, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [HSYNC_LOW, VSYNC_LOW]
  delays: {prepare: 40 ms, enable: 300 ms, disable: 200 ms, unprepare: 600 ms}
