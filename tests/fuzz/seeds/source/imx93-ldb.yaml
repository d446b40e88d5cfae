# Figures from Linux 6.12.
format: 1
name: imx93-ldb
description: NXP i.MX93 LVDS display bridge, clocked from VIDEO_PLL
compatible: ["fsl,imx93-ldb"]
basis: driver
from: fsl-ldb.c
links: [1]  # as in the binding, fsl,ldb.yaml
mappings: [vesa-24, jeida-24, jeida-18]
link-clock: {max: 80 MHz}
clock-tree:
  from: clk-fracn-gppll.c
  pll:  # the driver sets no rate that is not in its table
    rates: [300 MHz, 393.216 MHz, 400 MHz, 445.333333 MHz, 484 MHz, 498 MHz, 519.75 MHz, 560 MHz, 594 MHz,
            650 MHz, 1039.5 MHz]
  divider: {min: 1, max: 36}  # the pixel clock's divider, seven times this, ends at 256 (clk-composite-93.c)
  gives: bit-clock
  shared: true
