# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "TX26D202VM0BWA"
compatible: "koe,tx26d202vm0bwa"
description: "10.1\" koe,tx26d202vm0bwa from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1200}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 2
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 75.91, typ: 78.36, max: 79.89, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1050, typ: 1075, max: 1087}
  hfront:  {min: 52.5, typ: 65, max: 71}
  hsync:   {typ: 15}
  hback:   {min: 22.5, typ: 35, max: 41}
  vtotal:  {min: 1210, typ: 1215, max: 1225}
  vfront:  {min: 3, typ: 5, max: 10}
  vsync:   {typ: 5}
  vback:   {min: 2, typ: 5, max: 10}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 1000, unit: ms}
    signal-to-backlight: {min: 1000, unit: ms}
    backlight-to-signal-off: {min: 1000, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH]
  delays: {prepare: 1000 ms, enable: 1000 ms, disable: 1000 ms, unprepare: 1000 ms}
