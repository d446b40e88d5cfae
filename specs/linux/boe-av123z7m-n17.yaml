# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "AV123Z7M-N17"
compatible: "boe,av123z7m-n17"
description: "12.3\" boe,av123z7m-n17 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1920, height: 720}
general: {active-width: 292 mm, active-height: 110 mm}
lvds:
  links: 2
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
  de-active: high
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 43.3, typ: 44, max: 45.4, unit: MHz}
  refresh: {typ: 60.03, unit: Hz}
  htotal:  {min: 974.5, typ: 976, max: 982.5}
  hfront:  {typ: 5}
  hsync:   {min: 4.5, typ: 6, max: 12.5}
  hback:   {typ: 5}
  vtotal:  {min: 741, typ: 751, max: 760}
  vfront:  {min: 7, typ: 10, max: 13}
  vsync:   {min: 7, typ: 11, max: 14}
  vback:   {min: 7, typ: 10, max: 13}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 50, unit: ms}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 50, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH, HSYNC_LOW, VSYNC_LOW]
  delays: {prepare: 50 ms, disable: 50 ms}
