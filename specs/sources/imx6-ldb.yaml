# Figures from Linux 6.12.
format: 1
name: imx6-ldb
description: NXP i.MX6 Quad, Dual and DualLite LVDS display bridge, clocked from PLL5
compatible: ["fsl,imx6q-ldb"]
basis: driver
from: imx-ldb.c
links: [1, 2]
mappings: [vesa-24, jeida-24, jeida-18]
link-clock: {max: 85 MHz}
counts:
  vfront: {min: 2, advice: true, from: ipu-di.c}  # the driver takes what is lacking from the back porch
align: {hactive: 8, from: ipuv3-crtc.c}
clock-tree:
  from: clk-imx6q.c
  pll: {min: 648 MHz, max: 1296 MHz}  # 24 MHz x 27 to 54, with a fraction (clk-pllv3.c)
  divider: [1, 2, 4, 8, 16]
  gives: bit-clock
  rounds: down
devicetree:  # the numbers are those of imx6qdl-clock.h
  mux: [33, IMX6QDL_CLK_LDB_DI0_SEL]
  second-mux: [34, IMX6QDL_CLK_LDB_DI1_SEL]
  pll: [195, IMX6QDL_CLK_PLL5_VIDEO_DIV]
  driver-sets-pll: true
  fixed-parents:
    - {id: [172, IMX6QDL_CLK_PLL3_USB_OTG], rate: 480 MHz}
  outputs: [ldb_panel_out]
  overlay: |
    &clks {
      /* LDB_DI0_SEL and LDB_DI1_SEL from PLL5_VIDEO_DIV. This replaces the board's own list: add what it had. */
      assigned-clocks = <&clks 33>, <&clks 34>;
      assigned-clock-parents = <&clks 195>, <&clks 195>;
    };

    &ldb {
      status = "okay";

      lvds-channel@0 {
        #address-cells = <1>;
        #size-cells = <0>;
        fsl,data-mapping = "${spwg_or_jeida}";
        fsl,data-width = <${bits_per_pixel}>;
        status = "okay";

        port@4 {
          reg = <4>;

          ldb_panel_out: endpoint {
            remote-endpoint = <&${panel_in}>;
          };
        };
      };
    };
  second-link: |
    /* The first channel's node stands for both. */
    &ldb {
      fsl,dual-channel;
    };
