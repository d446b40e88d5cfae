# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "T215HVN01"
compatible: "auo,t215hvn01"
description: "20.0\" auo,t215hvn01 from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 430 mm, active-height: 270 mm}
lvds:
  links: 2
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
timing:  # the clock and the horizontal figures are per link
  clock:   {typ: 74.4, unit: MHz}
  refresh: {typ: 60.12, unit: Hz}
  htotal:  {typ: 1100}
  hfront:  {typ: 44}
  hsync:   {typ: 22}
  hback:   {typ: 74}
  vtotal:  {typ: 1125}
  vfront:  {typ: 4}
  vsync:   {typ: 5}
  vback:   {typ: 36}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 5, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: fixed
  delays: {disable: 5 ms, unprepare: 1000 ms}
errata:
  aspect: "In the driver, 430x270 mm would make the 1920x1080 pixels 12% from square."
