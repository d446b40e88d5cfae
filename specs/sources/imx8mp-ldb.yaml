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
devicetree:  # the numbers are those of imx8mp-clock.h
  mux: [174, IMX8MP_CLK_MEDIA_LDB]
  pll: [20, IMX8MP_VIDEO_PLL1, 40, IMX8MP_VIDEO_PLL1_OUT]
  outputs: [ldb_lvds_ch0, ldb_lvds_ch1]
  overlay: |
    &lcdif2 {
      status = "okay";
    };

    &lvds_bridge {
      /* MEDIA_LDB from VIDEO_PLL1_OUT, and the rate of VIDEO_PLL1, which the DSI output shares */
      assigned-clocks = <&clk 174>, <&clk 20>;
      assigned-clock-parents = <&clk 40>;
      assigned-clock-rates = <0>, <${pll_hz}>;
      status = "okay";
    };

    &ldb_lvds_ch0 {
      remote-endpoint = <&${panel_in}>;
    };
  second-link: |
    &ldb_lvds_ch1 {
      remote-endpoint = <&${panel_in_even}>;
    };
