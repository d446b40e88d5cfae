# Figures from Linux 6.12.
format: 1
name: imx8mp-ldb
description: NXP i.MX8M Plus LVDS display bridge, clocked from VIDEO_PLL1
compatible: ["fsl,imx8mp-ldb"]
basis: driver
from: fsl-ldb.c
links: [1, 2]
mappings: [vesa-24, jeida-24, jeida-18]
link-clock: {max: 80 MHz}
clock-tree:
  from: clk-imx8mp.c
  # clk-pll14xx.c finds a fraction for any rate. Two links at their fastest take 1120 MHz.
  pll: {max: 1120 MHz}
  divider: {min: 1, max: 64}
  gives: bit-clock
  shared: true
  rounds: down
