# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "LTL106AL01"
compatible: "samsung,ltl106al01"
description: "10.6\" samsung,ltl106al01 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1366, height: 768}
general: {active-width: 235 mm, active-height: 132 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
timing:
  clock:   {typ: 71.98, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {typ: 1542}
  hfront:  {typ: 56}
  hsync:   {typ: 14}
  hback:   {typ: 106}
  vtotal:  {typ: 778}
  vfront:  {typ: 3}
  vsync:   {typ: 1}
  vback:   {typ: 6}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 5, unit: ms}
    signal-to-backlight: {min: 10, unit: ms}
    backlight-to-signal-off: {min: 10, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 5, unit: ms}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
  flags: [HSYNC_LOW, VSYNC_LOW]
  delays: {prepare: 5 ms, enable: 10 ms, disable: 10 ms, unprepare: 5 ms}
