# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "TCG121XGLP"
compatible: "kyo,tcg121xglp"
description: "12.1\" kyo,tcg121xglp from Linux 6.12.122"
basis: driver
resolution: {width: 1024, height: 768}
general: {active-width: 246 mm, active-height: 184 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 52, typ: 65, max: 71, unit: MHz}
  refresh: {typ: 70, unit: Hz}
  htotal:  {min: 1114, typ: 1152, max: 1272}
  hfront:  {typ: 2}
  hsync:   {min: 86, typ: 124, max: 244}
  hback:   {typ: 2}
  vtotal:  {min: 778, typ: 806, max: 845}
  vfront:  {typ: 2}
  vsync:   {min: 6, typ: 34, max: 73}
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
  mode: ranges
  flags: [DE_HIGH]
