# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "EV121WXM-N10-1850"
compatible: "boe,ev121wxm-n10-1850"
description: "12.1\" boe,ev121wxm-n10-1850 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 261 mm, active-height: 163 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 69.922, typ: 71, max: 72.293, unit: MHz}
  refresh: {typ: 59.91, unit: Hz}
  htotal:  {typ: 1440}
  hfront:  {typ: 48}
  hsync:   {typ: 32}
  hback:   {typ: 80}
  vtotal:  {typ: 823}
  vfront:  {typ: 3}
  vsync:   {typ: 6}
  vback:   {typ: 14}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 9, unit: ms}
    signal-to-backlight: {min: 300, unit: ms}
    backlight-to-signal-off: {min: 560, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 300, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {prepare: 9 ms, enable: 300 ms, disable: 560 ms, unprepare: 300 ms}
